using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

/// <summary>The intervals of an equilibrium that is too far from linear for a formula: it is solved again at both ends of each error.</summary>
internal static class Perturbations
{
    private const int MostDirections = 16;

    /// <summary>The results at both ends of each direction of error; none if the errors are unknown.</summary>
    /// <param name="core">The substances.</param>
    /// <param name="standing">Their errors. Without its vapor, the solver is given none.</param>
    /// <param name="kelvin">The temperature at which to take the errors.</param>
    /// <param name="solve">The equilibrium.</param>
    public static Spread<T>? Solve<T>(Core core, Standing standing, double kelvin, Func<ActivityModel, Vapor?, T> solve)
    {
        if (standing.Errors is null)
        {
            return null;
        }

        (ErrorMode[] modes, double[] pure) = (standing.Errors.Modes(kelvin), standing.PureHalfWidths);
        int errors = modes.Length + pure.Length;

        // Among many components, all errors act at once with scrambled signs: the mean square over such directions is the same sum of squares.
        bool scrambled = errors > MostDirections;
        T At(int direction, int sign)
        {
            int Part(int error) => sign * (!scrambled ? (error == direction ? 1 : 0) : ScrambledSign(error, direction));
            ErrorMode[] moved = [.. modes.Select((mode, error) => mode with { Size = Part(error) * mode.Size }).Where(mode => mode.Size != 0)];
            Vapor? vapor = pure.Length == 0 ? null : core.Boiling.Boundary.Vapor.Shifted([.. pure.Select((width, i) => Part(modes.Length + i) * width)]);
            return solve(new ShiftedModel(core.Liquid.Activity, moved), vapor);
        }

        int directions = Math.Min(errors, MostDirections);
        return new([.. Enumerable.Range(0, 2 * directions).Select(end => At(end / 2, (2 * (end % 2)) - 1))], scrambled ? 1.0 / directions : 1);
    }

    private static int ScrambledSign(int error, int direction)
    {
        uint hash = unchecked((uint)((error * MostDirections) + direction + 1) * 0x9E3779B1);
        return unchecked((hash ^ (hash >> 15)) * 0x85EBCA6B) >> 31 == 0 ? 1 : -1;
    }
}

/// <param name="Ends">The results, two for each direction.</param>
/// <param name="Weight">What each squared change counts for.</param>
internal sealed record Spread<T>(T[] Ends, double Weight)
{
    /// <summary>The interval about a value, from the changes downward and upward apart. A result that reads as NaN is passed over.</summary>
    public (double Low, double High) About(double value, Func<T, double> read)
    {
        (double down, double up) = (0, 0);
        for (int end = 0; end < Ends.Length; end += 2)
        {
            (double one, double other) = (read(Ends[end]) - value, read(Ends[end + 1]) - value);
            down += Math.Pow(double.MinNumber(0, double.MinNumber(one, other)), 2);
            up += Math.Pow(double.MaxNumber(0, double.MaxNumber(one, other)), 2);
        }

        return (value - Math.Sqrt(Weight * down), value + Math.Sqrt(Weight * up));
    }

    /// <summary>The same for a fraction, by its odds, which keeps the interval inside 0 to 1.</summary>
    public (double Low, double High) AboutFraction(double value, Func<T, double> read)
    {
        static double LogOdds(double fraction) => Math.Log(Math.Max(fraction, 1e-300) / Math.Max(1 - fraction, 1e-16));
        (double low, double high) = About(LogOdds(value), result => LogOdds(read(result)));
        return (Math.Min(value, 1 / (1 + Math.Exp(-low))), Math.Max(value, 1 / (1 + Math.Exp(-high))));
    }
}
