using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.Display;
using Tensio.Jobs.Wording;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Jobs.Mixtures;

/// <summary>Whether two liquids mix at a temperature, and whether they form an azeotrope. Each is found on first use; a refusal is kept as its reason.</summary>
internal sealed class PairFindings(MixtureSystem pair, double kelvin, MixtureQuestion boiling)
{
    private readonly Lazy<(FlashResult? Result, string? Reason)> gap = new(() => Try(() => pair.MiscibilityGap(kelvin)));
    private readonly Lazy<(AzeotropeSearch? Result, string? Reason)> search = new(() => Try(() => boiling.Azeotropes(pair)));

    public Substance First => pair.Components[0];

    public Substance Second => pair.Components[1];

    public FlashResult? Gap => gap.Value.Result;

    public AzeotropeSearch? Search => search.Value.Result;

    public string? WhyNoSearch => search.Value.Reason;

    public bool Splits => Gap?.Phases.Count > 1;

    public bool HasInterval => pair.ByMoles(0.5, 0.5).Core.Liquid.Errors is not null;

    public bool IsGapCertain => Gap is not null && HasInterval && !Gap.Notices.Contains(Miscibility.CannotTell);

    public string MixingHeadline => Gap is null ? "No answer on mixing" : $"They {(IsGapCertain ? "" : "probably ")}{(Splits ? "separate into two liquids" : "mix")}";

    public string BoilingHeadline => Search is null ? "No answer on boiling" : $"They {(Search.IsCertain ? "" : "probably ")}form {(Search.Plain.Any() ? "an" : "no")} azeotrope";

    /// <summary>Why a finding is missing.</summary>
    public IEnumerable<string> Reasons => new[] { gap.Value.Reason, search.Value.Reason }.OfType<string>().Distinct();

    public IEnumerable<string> Warnings => Audience.Words([.. (Gap?.Notices ?? []).Concat(Search?.Notices ?? []).Distinct()]);

    /// <summary>"ethanol and water mix in all proportions at 25 °C. [measured]"</summary>
    public string MixingSentence(DisplayUnits units, bool withBasis = true)
    {
        string start = $"At {PhaseText.Temperature(kelvin, units)}, {First.Name} and {Second.Name}";
        if (Gap is null)
        {
            return $"Tensio cannot say whether {First.Name} and {Second.Name} mix: {gap.Value.Reason}";
        }

        string standing = End(IsGapCertain, withBasis ? Gap.Basis : null);
        return !Splits ? $"{start} {(IsGapCertain ? "" : "probably ")}mix in all proportions{standing}"
            : $"{start} {(IsGapCertain ? "" : "probably ")}separate into two liquids: {Second.Name} takes up {Share(Gap.Phases[^1].MoleFractions[0], First, Second)}, "
                + $"and {First.Name} takes up {Share(Gap.Phases[0].MoleFractions[1], Second, First)}{standing}";
    }

    /// <summary>"At 1 atm, they form a minimum-boiling azeotrope at 78.2 °C with ..."</summary>
    public string BoilingSentence(DisplayUnits units, bool withBasis = true)
    {
        if (Search is null)
        {
            return $"Tensio cannot say whether {First.Name} and {Second.Name} form an azeotrope: {search.Value.Reason}";
        }

        string[] found = [.. Search.Plain.Select(one =>
            $"a {PhaseText.Kind(one.Kind)} azeotrope at {(boiling.IsPressure ? PhaseText.Temperature(one.Kelvin, units) : PhaseText.Pressure(one.Pascals, units))} with {Share(one.Fraction, First, Second)}")];
        return $"At {(boiling.IsPressure ? PhaseText.Pressure(boiling.Value, units) : PhaseText.Temperature(boiling.Value, units))}, {First.Name} and {Second.Name} "
            + $"{(Search.IsCertain ? "" : "probably ")}form {(found.Length == 0 ? "no azeotrope" : string.Join(", and ", found))}"
            + End(Search.IsCertain, withBasis ? Search.Basis : null);
    }

    /// <summary>Both findings without intervals, as a cell of the solvent chart has them.</summary>
    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteString("first", First.Name);
        json.WriteString("second", Second.Name);
        json.WriteStartObject("miscibility");
        json.Number("T_K", kelvin);
        json.WriteString("verdict", Gap is null ? null : Splits ? "splits" : "mixes");
        json.WriteBoolean("certain", IsGapCertain);
        json.Number("first_in_second", Splits ? Gap!.Phases[^1].MoleFractions[0] : null);
        json.Number("second_in_first", Splits ? Gap!.Phases[0].MoleFractions[1] : null);
        json.WriteString("basis", Gap?.Basis.Name());
        json.WriteEndObject();
        json.WriteStartObject("boiling");
        json.WriteString("verdict", Search is null ? null : Search.Plain.Any() ? "azeotrope" : "none");
        json.WriteBoolean("certain", Search?.IsCertain == true);
        json.Objects("azeotropes", Search?.Plain ?? [], one =>
        {
            json.WriteString("kind", PhaseText.Kind(one.Kind));
            json.Number("T_K", one.Kelvin);
            json.Number("P_Pa", one.Pascals);
            json.Number("fraction", one.Fraction);
        });
        json.WriteString("basis", Search?.Basis.Name());
        json.WriteEndObject();
        json.WriteString("method", Gap?.Method ?? Search?.Method);
        json.Strings("warnings", [.. Reasons, .. Warnings]);
    }

    private static string End(bool isCertain, Basis? basis) => $".{(isCertain ? "" : " The model cannot tell for sure.")}{(basis is null ? "" : $" [{basis.Value.Name()}]")}";

    private static string Share(double x, Substance own, Substance other) => PhaseText.MassFraction(x, own, other) is double mass
        ? $"{Text.Number(100 * mass, 3)} % {own.Name} by mass (x = {PhaseText.Fraction(x)})"
        : $"a mole fraction of {PhaseText.Fraction(x)} {own.Name}";

    private static (T? Result, string? Reason) Try<T>(Func<T> find)
        where T : class
    {
        try
        {
            return (find(), null);
        }
        catch (TensioException fault) when (fault is not UsageException)
        {
            return (null, Audience.Words(fault));
        }
    }
}
