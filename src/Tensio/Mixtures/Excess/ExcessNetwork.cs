using System.Runtime.CompilerServices;
using Tensio.Learning;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Mixtures.Excess;

/// <summary>What the network that predicts excess functions is told, and what its outputs mean.</summary>
internal static class ExcessNetwork
{
    /// <summary>Nearly all that the network learned from lies between these.</summary>
    public const double MinKelvin = 283.15, MaxKelvin = 343.15;

    private const int FirstFreeMeasure = 26;

    private static readonly ConditionalWeakTable<Substance, Traits> Known = [];

    /// <summary>Null for a substance without a structure.</summary>
    public static Traits? TraitsOf(Substance substance) => substance.Molecule is null ? null : Known.GetValue(substance, Describe);

    /// <summary>How one liquid differs from the other.</summary>
    public static float[] Inputs(Traits own, Traits other)
    {
        float[] inputs = new float[2 * (Matrix.Block - FirstFreeMeasure)];
        for (int i = FirstFreeMeasure, next = 0; i < Matrix.Block; i++)
        {
            float difference = own.Measures[i] - other.Measures[i];
            difference = float.IsFinite(difference) ? 2 * MathF.Asinh(difference / 2) : 0;
            (inputs[next++], inputs[next++]) = (difference, 0.3f * difference * difference);
        }

        return inputs;
    }

    /// <summary>Where a property's coefficients stand among the outputs, and their size. For surface tension, ln r follows them.</summary>
    public static (int Start, int Terms, int Powers, double Scale) Layout(Property property) => property switch
    {
        Property.Density => (0, 5, 2, 0.012),
        Property.Viscosity => (10, 4, 1, 0.4),
        _ => (14, 5, 1, 0.15),
    };

    /// <summary>The weights of the two sides' outputs in a coefficient: swapping the liquids turns the sign of the odd terms.</summary>
    public static (double First, double Second) Weights(Property property, int coefficient)
    {
        (_, _, int powers, double scale) = Layout(property);
        int term = coefficient / powers;
        scale /= 1 + term;
        return (scale, term % 2 == 0 ? scale : -scale);
    }

    public static ExcessFunction Decode(Property property, ReadOnlySpan<float> first, ReadOnlySpan<float> second)
    {
        (int start, int terms, int powers, _) = Layout(property);
        double[] coefficients = new double[terms * powers];
        for (int i = 0; i < coefficients.Length; i++)
        {
            (double one, double other) = Weights(property, i);
            coefficients[i] = (one * first[start + i]) + (other * second[start + i]);
        }

        int last = start + coefficients.Length;
        double ratio = property == Property.SurfaceTension ? Math.Exp(Math.Clamp(first[last] - second[last], -12, 12)) : 1;
        return new(property, ratio, MinKelvin, MaxKelvin, powers, coefficients);
    }

    // Each is scaled so that two liquids differ by about 1.
    private static Traits Describe(Substance substance)
    {
        double Log(Property property) => Math.Log(Ingredient.Of(substance, property)?.Usual ?? double.NaN);
        Ingredient? density = Ingredient.Of(substance, Property.Density);
        double expansivity = density is null ? double.NaN : -density.At(Numerics.Dual.Variable(density.UsualKelvin)).Slope / density.Usual;
        double[] own =
        [
            0.7 * Log(Property.Viscosity), 3 * Log(Property.SurfaceTension), 2 * Math.Log(density?.Size ?? double.NaN), 4 * Log(Property.Density),
            3000 * expansivity, 2500 / substance.Sourced(Constant.CriticalTemperature)?.Value ?? double.NaN,
        ];
        Traits shared = SubstanceTraits.Of(substance)!;
        float[] measures = [.. shared.Measures];
        for (int i = 0; i < own.Length; i++)
        {
            measures[FirstFreeMeasure + i] = (float)own[i];
        }

        return shared with { Measures = measures };
    }
}
