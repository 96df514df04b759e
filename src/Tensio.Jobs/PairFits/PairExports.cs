using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.LookUp;
using Tensio.Jobs.Mixtures;
using Tensio.Mixtures;
using Tensio.Mixtures.Exports;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Jobs.PairFits;

/// <summary>Pairs for simulators: the user's own, the databank's or predicted ones.</summary>
internal static class PairExports
{
    private const double Reach = 15;

    /// <summary>The programs that people typed, where "all" stands for each.</summary>
    public static string[] Programs(IEnumerable<string> names) =>
        [.. names.SelectMany(name => name.Split(',')).SelectMany(name => name.Trim() == "all" ? PairExport.Programs : [PairExport.Parse(name)]).Distinct()];

    /// <summary>Each pair among some components, for each program.</summary>
    /// <param name="source">The user's own pairs, which come first.</param>
    /// <param name="components">Two or more.</param>
    /// <param name="programs">As typed.</param>
    /// <param name="at">The temperature or pressure that they are for; null for the usual range.</param>
    public static PairExport[] Of(MixtureSource source, IReadOnlyList<Substance> components, IEnumerable<string> programs, MixtureQuestion? at = null)
    {
        string[] names = Programs(programs);
        if (source.Model != MixingModel.Best || components.Count < 2 || components.Distinct().Count() < components.Count)
        {
            throw new UsageException("An export takes two or more different components, and the best model: the others have no parameters of a pair.");
        }

        return
        [
            .. from name in names
               from i in Enumerable.Range(0, components.Count)
               from other in components.Skip(i + 1)
               let pair = Find(source, components[i], other, components.Count == 2)
               select PairExport.Of(pair, name, at is null ? null : at.IsPressure ? PairExport.BoilingRange(pair, at.Value) : (Math.Max(at.Value - Reach, at.Value / 2), at.Value + Reach)),
        ];
    }

    public static void Exports(this Utf8JsonWriter json, string? name, IEnumerable<PairExport> exports) => json.Objects(name, exports, export =>
    {
        json.WriteString("convention", export.Program);
        json.Strings("components", [export.Pair.First.Name, export.Pair.Second.Name]);
        json.WriteString("model", export.Model);
        json.WriteString("formula", export.Formula);
        json.Numbers("parameters", export.Parameters);
        json.WriteString("vapor_model", export.VaporModel);
        json.Numbers("check", [new("T_K", export.CheckKelvin), new("x1", export.CheckX1), new("gamma1", export.CheckCoefficients[0]), new("gamma2", export.CheckCoefficients[1])]);
        json.WriteString("basis", export.Pair.Basis.Name());
        json.WriteString("method", export.Pair.Method);
        json.Strings("sources", export.Pair.Sources);
        json.Strings("warnings", Wording.Audience.Words(export.Notices));
        json.WriteString("text", export.Text);
    });

    public static void Numbers(this Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, double>> numbers)
    {
        json.WriteStartObject(name);
        foreach ((string key, double value) in numbers)
        {
            json.Number(key, value);
        }

        json.WriteEndObject();
    }

    // A simulator takes one model for all its pairs, so among more components a user's pair is its NRTL.
    private static Pair Find(MixtureSource source, Substance first, Substance second, bool alone) =>
        (PureLimits.WhyNoComponent(first) ?? PureLimits.WhyNoComponent(second)) is string reason ? throw new TensioException(reason)
        : source.Pairs?.FirstOrDefault(pair => OwnFiles.IsOf(pair, first, second)) is Pair own ? Tensio.Mixtures.Fitting.FittedModel.Arranged(own, first, alone)
        : Pair.Find(first, second);
}
