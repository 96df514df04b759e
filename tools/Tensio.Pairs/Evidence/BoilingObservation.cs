using Tensio.Mixtures.Equilibrium;
using Tensio.Pairs.Inputs;

namespace Tensio.Pairs.Evidence;

/// <summary>The pressure of each substance's single molecules over its pure liquid, with the vapor's corrections as they are at a measured point, and √K of its dimers.</summary>
internal readonly record struct Volatility(Logs Pascals, Logs DimerRoots)
{
    public static Volatility At(Vapor vapor, Point point)
    {
        Span<double> state = stackalloc double[vapor.StateSize];
        Span<double> logs = stackalloc double[2];
        VaporAt at = vapor.At(point.Kelvin, state);
        double first = point.X * Math.Exp(at.LogLiquids[0]), second = (1 - point.X) * Math.Exp(at.LogLiquids[1]), y = first / (first + second);
        new VaporAt(2, false, state).LogCoefficients(point.Value, [y, 1 - y], logs);
        return new(new(point.Value * Math.Exp(-logs[0]), point.Value * Math.Exp(-logs[1])), new(at.DimerRoots[0], at.DimerRoots[1]));
    }

    /// <summary>ln P, and each substance's pressure with its dimers counted twice.</summary>
    public (double LogPascals, double First, double Second, double Total) Over(double x, Logs logs)
    {
        double first = x * Pascals.First * Math.Exp(Math.Clamp(logs.First, -60, 60)), second = (1 - x) * Pascals.Second * Math.Exp(Math.Clamp(logs.Second, -60, 60));
        double dimers = (DimerRoots.First * first) + (DimerRoots.Second * second), total = first + second + (dimers * dimers);
        return (Math.Log(total), first * (1 + (2 * DimerRoots.First * dimers)), second * (1 + (2 * DimerRoots.Second * dimers)), total);
    }
}

/// <summary>ln of a bubble pressure, or the vapor's mole fraction.</summary>
internal sealed class BoilingObservation(Point point, Volatility volatility, bool isVapor, double sigma)
    : Observation(new(point.Kelvin, point.X), isVapor ? point.Y : Math.Log(point.Value), sigma)
{
    public bool IsVapor => isVapor;

    protected override double Value(Logs here, out Logs byHere)
    {
        (double log, double first, double second, double total) = volatility.Over(Here.X, here);
        double y = first / (first + second);
        byHere = isVapor ? new(y * (1 - y), -y * (1 - y)) : new(first / total, second / total);
        return isVapor ? y : log;
    }
}
