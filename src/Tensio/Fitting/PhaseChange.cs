using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>A melting point inside a series of pressures: a kink at which the slope of ln P against 1/T drops by the heat of fusion.</summary>
internal sealed record PhaseChange(double Kelvin, double FusionEnthalpy)
{
    private const int LeastBelow = 2;
    private const int LeastAbove = 3;
    private const int LeastTemperatures = 7;
    private const int KinkParameters = 5;
    private const double FalseAlarm = 0.005;

    // Heats of fusion run from a twelfth of the heat of vaporization to about as much.
    private const double LeastShare = 0.08;
    private const double MostShare = 1.2;

    // How much better the kink must fit than a smooth curve with as many parameters.
    private const double LeastGain = 2;

    public static bool IsStated(DataSet data) =>
        data.IsPressure() && data.Points.Any(point => point.Phase == Phase.Crystal) && data.Points.Any(point => point.Phase != Phase.Crystal);

    public static PhaseChange? Find(DataSet data)
    {
        double[] kelvin = [.. data.Points.Select(point => point.Kelvin).Distinct().Order()];
        if (data.Property != Property.VaporPressure || kelvin.Length < LeastTemperatures || data.Points.All(point => point.Phase != Phase.Unknown))
        {
            return null;
        }

        double top = kelvin[^1];
        double Kink(double place) => double.Lerp(kelvin[LeastBelow - 1], kelvin[^LeastAbove], place);
        (double Sum, double[] Coefficients) Kinked(double kink) => Regress(data, t => [1, top / t, Math.Log(t / top), Math.Max(0, (top / t) - (top / kink))]);
        double Smooth(int terms) => Regress(data, t => ((double[])[1, top / t, Math.Log(t / top), t / top, t * t / (top * top)])[..terms]).Sum;

        double melting = Kink(GlobalMinimum.Of(place => Kinked(Kink(place)) is var (sum, found) && found[3] < 0 ? sum : double.PositiveInfinity).Place);
        (double kinked, double[] coefficients) = Kinked(melting);
        double fusion = -Physics.GasConstant * top * coefficients[3];
        double vaporization = Physics.GasConstant * ((coefficients[2] * melting) - (coefficients[1] * top));
        int freedom = data.Points.Count - KinkParameters;
        bool significant = Distributions.FisherTail((Smooth(3) - kinked) / 2 / (kinked / freedom), 2, freedom) < FalseAlarm;

        // Among many points even a small gain over the smooth curve is no accident.
        double gain = Math.Min(LeastGain, 1 + (20.0 / freedom));
        return significant && Smooth(KinkParameters) > gain * kinked && fusion > LeastShare * vaporization && fusion < MostShare * vaporization ? new(melting, fusion) : null;
    }

    private static (double Sum, double[] Coefficients) Regress(DataSet data, Func<double, double[]> terms)
    {
        double[] coefficients = terms(data.Points[0].Kelvin);
        var system = new LeastSquares(data.Points.Count, coefficients.Length);
        for (int row = 0; row < data.Points.Count; row++)
        {
            system.SetRow(row, terms(data.Points[row].Kelvin), Math.Log(data.Points[row].Value));
        }

        return (system.Solve(coefficients) ? system.SumOfSquares : double.PositiveInfinity, coefficients);
    }
}
