using Tensio.Correlations;
using Tensio.Substances.Gaps;

namespace Tensio.Substances;

/// <summary>Where a substance is known to be liquid, and the words for being outside that. Estimated constants set no limit.</summary>
internal sealed class PhaseLimits
{
    /// <summary>Handbooks round temperatures to 0.01 K, so a limit is not held more sharply than that.</summary>
    public const double Slack = 0.0100001;

    private readonly string name;
    private readonly string freezingName;
    private readonly Func<SourcedValue?>? meltingPoint;
    private readonly double? seenLiquidKelvin;

    /// <param name="data">The substance.</param>
    /// <param name="meltingPoint">Gives the estimate of the melting point. It is asked only where the data do not tell the phase.</param>
    public PhaseLimits(SubstanceData data, Func<SourcedValue?>? meltingPoint = null)
    {
        this.meltingPoint = meltingPoint;
        name = data.Identity.Name;
        Freezing = data[Constant.TriplePoint] ?? data[Constant.MeltingPoint];
        freezingName = data[Constant.TriplePoint] is null ? "melting point" : "triple point";
        CriticalKelvin = data[Constant.CriticalTemperature]?.Value;
        CriticalPascals = data[Constant.CriticalPressure]?.Value;
        seenLiquidKelvin = Freezing is null ? Melting.SeenLiquidKelvin(data) : 0;
        if (Freezing is null && data[Property.SublimationPressure] is SourcedCurve crystal)
        {
            SeenSolidKelvin = Math.Min(crystal.DataMaxKelvin, data[Property.VaporPressure]?.DataMinKelvin - Slack ?? double.MaxValue);
        }
    }

    /// <summary>The triple point, or else the melting point.</summary>
    public SourcedValue? Freezing { get; }

    /// <summary>With no melting point known, how far up the crystal's own data show it to be solid.</summary>
    public double? SeenSolidKelvin { get; }

    public double? CriticalKelvin { get; }

    public double? CriticalPascals { get; }

    public string FreezingPoint => $"{freezingName}, {Text.Temperature(Freezing!.Value)}";

    public string Solid => field ??= SeenSolidKelvin is double kelvin
        ? $"{name} has been measured as a solid up to {Text.Temperature(Math.Round(kelvin, 1))}"
        : $"{name} is solid below its {FreezingPoint}";

    public string ProbablySolid => field ??= ProbablySolidBelow(meltingPoint!()!);

    public string Molten => field ??= $"{name} is not solid above its {FreezingPoint}";

    public string AboveCriticalTemperature => field ??= $"{name} has no liquid above its critical temperature, Tc = {Text.Temperature(CriticalKelvin!.Value)}.";

    public string AboveCriticalPressure => field ??= $"{name} does not boil above its critical pressure, Pc = {Text.Pressure(CriticalPascals!.Value)}.";

    public bool IsSolid(double kelvin) => kelvin < Freezing?.Value - Slack;

    /// <summary>Whether it is solid by its melting point or, less surely, by the crystal's data.</summary>
    public bool SeemsSolid(double kelvin) => IsSolid(kelvin) || kelvin <= SeenSolidKelvin;

    /// <summary>Whether no data tell the phase, and the estimated melting point lies higher. That warns, but neither marks nor refuses an answer.</summary>
    public bool IsProbablySolid(double kelvin) => !(kelvin >= seenLiquidKelvin - Slack) && !SeemsSolid(kelvin) && kelvin < meltingPoint?.Invoke()?.Value;

    public bool IsMolten(double kelvin) => kelvin > Freezing?.Value + Slack;

    private string ProbablySolidBelow(SourcedValue melting)
    {
        double factor = Math.Exp(melting.LogHalfWidth ?? 0);
        return Text.Of($"{name} is probably solid at this temperature, since its melting point is estimated at {melting.Value:F0} K ({(int)Math.Round(melting.Value - 273.15)} °C), ")
            + Text.Of($"give or take {0.5 * melting.Value * (factor - (1 / factor)):F0} K");
    }
}
