using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Rules;
using Tensio.Sources;

namespace Tensio.Evaluator.Checks;

/// <summary>Repeats the whole evaluation without a fifth of the publications, and predicts their measurements from the stored text.</summary>
internal static class LeaveOut
{
    public const int Fifths = 5;

    /// <summary>The fifth that is kept for reporting. Tuning never sees it, not even as data to fit.</summary>
    public const int ReportedFifth = 0;

    private static readonly ConcurrentDictionary<string, int> FifthsByName = new();

    /// <summary>Which fifth a point's publication falls in; null for handbooks and reference equations.</summary>
    public static int? Fifth(SourcePoint point) => point.Kind == Basis.Measured ? FifthOf(point.Source) : null;

    public static List<Prediction> Run(IReadOnlyList<Dossier> dossiers, Expectations fromConstants, int fifth)
    {
        Dossier Seen(Dossier dossier) => dossier.Without(point => Fifth(point) is int own && (own == fifth || own == ReportedFifth));
        List<Dossier> liquids = [.. dossiers.Where(dossier => dossier.Key == dossier.Liquid)];
        Expectations learned = Evaluation.Learn(liquids.Select(Seen), fromConstants);
        return [.. liquids.Where(full => full.Points.Any(points => points.Any(point => Fifth(point) == fifth)))
            .SelectMany(full => Prediction.Of(Evaluation.Of(Seen(full), learned), full, point => Fifth(point) == fifth, _ => false))];
    }

    /// <summary>For what few publications measure: in each substance, hides one compilation of each property and constant, or its reference equation.</summary>
    public static List<Prediction> Compilations(IEnumerable<Dossier> liquids, Expectations learned) => [.. liquids.SelectMany(full =>
    {
        string? Pick(string quantity, IEnumerable<string> sources, int others) =>
            sources.Distinct().Count() + others > 1 ? sources.MinBy(source => Hash(full.Key + quantity + source)) : null;
        Dictionary<string, string?> ofConstant = full.Constants.ToDictionary(rows => rows.Key, rows => Pick(rows.Key, rows.Select(row => row.Source), 0));
        Dictionary<Property, string?> ofProperty = full.Points.ToDictionary(points => points.Key, points => points.Key == Property.BoilingPoint ? null : Pick(
            points.Key.Name(),
            points.Where(point => point.Kind == (points.Any(other => other.Kind == Basis.Reference) ? Basis.Reference : Basis.Compiled)).Select(point => point.Source),
            points.Any(point => point.Kind != Basis.Compiled) || (points.Key == Property.SublimationPressure && full.Points.Contains(Property.BoilingPoint)) ? 1 : 0));
        HashSet<SourcePoint> hidden = [.. full.Points.SelectMany(points => points.Where(point => point.Source == ofProperty[points.Key]))];
        bool Hidden(SourceConstant row) => row.Source == ofConstant[row.Quantity];
        return hidden.Count == 0 && ofConstant.Values.All(source => source is null) ? []
            : Prediction.Of(Evaluation.Of(full.Without(hidden.Contains).Without(Hidden), learned), full, hidden.Contains, Hidden);
    })];

    public static int FifthOf(string name) => FifthsByName.GetOrAdd(name, static text => (int)(Hash(text) % Fifths));

    private static uint Hash(string text) => BinaryPrimitives.ReadUInt32BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
