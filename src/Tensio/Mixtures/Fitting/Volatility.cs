using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures.Fitting;

/// <summary>
/// The vapor over a binary at one measured state, with its small corrections held there, so that a bubble pressure takes no iteration.
/// The dimers of acids stay exact.
/// </summary>
/// <param name="First">The pressure of single molecules of the first component at unit activity, over the measured pressure.</param>
/// <param name="Second">The same for the second.</param>
/// <param name="FirstRoot">√(K P) of the first's dimers.</param>
/// <param name="SecondRoot">The same for the second.</param>
internal readonly record struct Volatility(double First, double Second, double FirstRoot, double SecondRoot)
{
    public static Volatility Of(Vapor vapor, double kelvin, double pascals, double y1)
    {
        VaporAt at = vapor.At(kelvin, stackalloc double[vapor.StateSize]);
        (double row1, double row2) = (double.Lerp(at.Virial[1], at.Virial[0], y1), double.Lerp(at.Virial[3], at.Virial[2], y1));
        double mean = double.Lerp(row2, row1, y1);

        // A pressure in the wrong unit must not blow the corrections up.
        double Monomers(double liquid, double row, double volume) => Math.Exp(liquid - Math.Clamp(((2 * row) - mean - volume) * pascals, -2, 2)) / pascals;
        return new(
            Monomers(at.LogLiquids[0], row1, at.Volumes[0]), Monomers(at.LogLiquids[1], row2, at.Volumes[1]),
            at.DimerRoots[0] * Math.Sqrt(pascals), at.DimerRoots[1] * Math.Sqrt(pascals));
    }

    /// <summary>The bubble pressure over the measured one, and y1.</summary>
    public (double Ratio, double Y1) Over(double x1, (double First, double Second) logs)
    {
        (double first, double second) = (x1 * First * Math.Exp(logs.First), (1 - x1) * Second * Math.Exp(logs.Second));
        double dimers = (FirstRoot * first) + (SecondRoot * second);
        return (first + second + (dimers * dimers), first * (1 + (2 * FirstRoot * dimers)) / (first + second + (2 * dimers * dimers)));
    }
}
