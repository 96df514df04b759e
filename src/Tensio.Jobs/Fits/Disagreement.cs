using Tensio.Fitting;
using Tensio.Numerics;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>Sets a user's data against what is known of the substance.</summary>
internal static class Disagreement
{
    // Good laboratories differ by about this much, whatever their own scatter.
    private const double DensityAllowance = 0.002;
    private const double OtherAllowance = 0.02;

    public static Answer Known(Substance substance, DataSet data, double kelvin) =>
        data.Property == Property.VaporPressure && data.Points[0].Phase == Phase.Unknown && substance.SaturationPressure(kelvin) is { HasValue: true } stable
            ? stable
            : substance.Get(data.Property, kelvin);

    public static IEnumerable<string> Warnings(Fit fit, Substance substance)
    {
        (FitRow Row, Answer Known)[] pairs = Pairs(fit, substance);
        var compared = pairs.Where(pair => pair.Known.HasValue).Select(pair => (pair.Row.Kelvin, Ratio: pair.Row.Measured / pair.Known.Value, pair.Known)).ToArray();
        if (compared.Length < pairs.Length)
        {
            string reason = pairs.First(pair => !pair.Known.HasValue).Known.Warnings[0];
            yield return Text.Of($"Of the {pairs.Length} points, {pairs.Length - compared.Length} could not be compared with {substance.Name}. {reason}");
        }

        double scatter = Robust.Scale([.. fit.Rows.Select(row => row.RelativeResidual)]);
        double allowance = Math.Max(fit.Data.Property == Property.Density ? DensityAllowance : OtherAllowance, Math.Min(3 * scatter, 0.3));
        var beyond = compared.Where(pair => Math.Abs(Math.Log(pair.Ratio)) > double.Hypot(allowance, Math.Log((pair.Known.High ?? pair.Known.Value) / pair.Known.Value))).ToArray();
        if (beyond.Length == 0)
        {
            yield break;
        }

        // The crystal's curve and the liquid's rest on different things: speak of the one that most points miss.
        var worst = beyond.GroupBy(pair => pair.Known.Property).MaxBy(phase => phase.Count())!.MaxBy(pair => Math.Abs(Math.Log(pair.Ratio)));
        string curve = $"{worst.Known.Basis?.Name()} curve of {(IsCrystal(worst.Known) ? "solid " : "")}{substance.Name}";
        string where = beyond.Length == 1 ? "" : $", between {Text.Number(beyond.Min(pair => pair.Kelvin))} K and {Text.Number(beyond.Max(pair => pair.Kelvin))} K";
        yield return Text.Of($"Your data disagree with the {curve} at {beyond.Length} of {compared.Length} points{where}: ")
            + $"at {Text.Temperature(worst.Kelvin)} yours is {Diagnostics.Comparison(worst.Ratio)} it. Check the units, the substance and its purity.";
    }

    // A liquid's series may run on below the melting point, supercooled: there a point is held against the nearer phase.
    private static (FitRow Row, Answer Known)[] Pairs(Fit fit, Substance substance)
    {
        (FitRow Row, Answer Known)[] stable = [.. fit.Rows.Where(row => row.Used).Select(row => (row, Known(substance, fit.Data, row.Kelvin)))];
        Answer Nearer(FitRow row, Answer known) => IsCrystal(known) && substance.VaporPressure(row.Kelvin) is { HasValue: true } liquid
            && Math.Abs(Math.Log(row.Measured / liquid.Value)) < Math.Abs(Math.Log(row.Measured / known.Value)) ? liquid : known;
        return 2 * stable.Count(pair => IsCrystal(pair.Known)) < stable.Length ? [.. stable.Select(pair => (pair.Row, Nearer(pair.Row, pair.Known)))] : stable;
    }

    private static bool IsCrystal(Answer known) => known.HasValue && known.Property == Property.SublimationPressure.Name();
}
