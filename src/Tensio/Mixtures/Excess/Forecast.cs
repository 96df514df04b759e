using Tensio.Learning;

namespace Tensio.Mixtures.Excess;

/// <summary>A predicted excess function, with the signs of how wrong it may be.</summary>
/// <param name="Function">The prediction.</param>
/// <param name="Size">The root mean square of its values.</param>
/// <param name="Spread">That of the differences among the networks; for the speed of sound, how hard the density is to predict.</param>
/// <param name="Strangers">How many of the two liquids the networks have no weights of their own for.</param>
internal sealed record Forecast(ExcessFunction Function, double Size, double Spread, int Strangers)
{
    private const int Nodes = 8;
    private const double RoomKelvin = 298.15;

    /// <summary>Density, viscosity or surface tension, from the structures; null if one is unknown.</summary>
    public static Forecast? Of(PairEnsemble ensemble, Ingredient first, Ingredient second)
    {
        if (ExcessNetwork.TraitsOf(first.Substance) is not { } one || ExcessNetwork.TraitsOf(second.Substance) is not { } other)
        {
            return null;
        }

        Property property = first.Property;
        PairOutput[] outputs = ensemble.Run(one, other, ExcessNetwork.Inputs(one, other), ExcessNetwork.Inputs(other, one));
        (float[] meanFirst, float[] meanSecond) = (new float[PairNetwork.Side], new float[PairNetwork.Side]);
        foreach (PairOutput output in outputs)
        {
            Matrix.Add(meanFirst, output.First, 1f / outputs.Length);
            Matrix.Add(meanSecond, output.Second, 1f / outputs.Length);
        }

        ExcessFunction mean = ExcessNetwork.Decode(property, meanFirst, meanSecond);
        double squares = 0;
        foreach (PairOutput output in outputs)
        {
            squares += Math.Pow(Distance(ExcessNetwork.Decode(property, output.First, output.Second), mean, first, second), 2) / outputs.Length;
        }

        int Stranger(Traits traits) => Array.BinarySearch(ensemble.Code.Identities, traits.Identity) < 0 ? 1 : 0;
        return new(mean, SizeOf(mean, first, second), Math.Sqrt(squares), Stranger(one) + Stranger(other));
    }

    /// <summary>
    /// The speed of sound, from the density's excess: a mixture that shrinks is stiffer. Too few pairs are measured to teach a network more.
    /// </summary>
    /// <param name="factors">Of the density's excess; of that and of that times (2φ − 1), where φ is water's; and of each of <see cref="SoundTerms"/>.</param>
    /// <param name="density">The pair's excess of density.</param>
    /// <param name="first">The speed of sound of the first liquid.</param>
    /// <param name="second">That of the second.</param>
    public static Forecast OfSound(ReadOnlySpan<double> factors, PairExcess density, Ingredient first, Ingredient second)
    {
        ExcessFunction from = density.Function;
        double[] coefficients = new double[(from.Terms + 1) * from.Powers], terms = SoundTerms(first, second);
        int water = WaterSide(first, second), step = from.Powers;
        for (int i = 0; i < from.Coefficients.Length; i++)
        {
            // z Tk = (Tk+1 + T|k−1|) / 2.
            double half = 0.5 * water * factors[2] * from.Coefficients[i];
            coefficients[i] += (factors[0] + (Math.Abs(water) * factors[1])) * from.Coefficients[i];
            coefficients[i + step] += half;
            coefficients[i < step ? i + step : i - step] += half;
        }

        for (int i = 0; i < terms.Length; i++)
        {
            coefficients[0] += factors[i + 3] * terms[i];
        }

        var function = new ExcessFunction(Property.SpeedOfSound, 1, from.MinKelvin, from.MaxKelvin, from.Powers, coefficients);
        return new(function, SizeOf(function, first, second), density.Wander, 0);
    }

    /// <summary>1 if the first liquid is water, −1 if the second is, else 0. A solute stiffens water's open structure far more than it shrinks it.</summary>
    public static int WaterSide(Ingredient first, Ingredient second) => (first.Substance.Formula is "H2O" or "D2O" ? 1 : 0) - (second.Substance.Formula is "H2O" or "D2O" ? 1 : 0);

    /// <summary>The products of the differences in ln u and ln ρ, and a constant.</summary>
    public static double[] SoundTerms(Ingredient first, Ingredient second)
    {
        double speed = Math.Log(first.Usual / second.Usual);
        double density = Math.Log(Composition.MolarMass(first.Substance) / first.Size / (Composition.MolarMass(second.Substance) / second.Size));
        return [speed * speed, speed * density, density * density, 1];
    }

    public static double SizeOf(ExcessFunction function, Ingredient first, Ingredient second) => Distance(function, ExcessFunction.Zero(function.Property), first, second);

    /// <summary>Half the width of the interval, by four weights that were set on unseen pairs.</summary>
    public double HalfWidth(ReadOnlySpan<double> weights) => (weights[0] + (weights[1] * Size) + (weights[2] * Spread)) * (1 + (weights[3] * Strangers));

    public PairExcess With(ReadOnlySpan<double> weights) => new(Function, HalfWidth(weights), HalfWidth(weights));

    private static double Distance(ExcessFunction one, ExcessFunction other, Ingredient first, Ingredient second)
    {
        (double squares, double a, double b) = (0, first.Usual, second.Usual);
        for (double fraction = 0.5 / Nodes; fraction < 1; fraction += 1.0 / Nodes)
        {
            squares += Math.Pow(one.At(fraction, RoomKelvin, a, b) - other.At(fraction, RoomKelvin, a, b), 2) / Nodes;
        }

        return Math.Sqrt(squares);
    }
}
