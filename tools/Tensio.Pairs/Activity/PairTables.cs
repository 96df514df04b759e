using System.Globalization;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Activity;

/// <summary>Writes the evaluated pairs, the laws of the intervals, and the sets that were left out.</summary>
internal static class PairTables
{
    private const string Laws = "error-laws.tsv";
    private const string Origin = "Written by tools/Tensio.Pairs; docs/mixture-accuracy.md explains the method and the fields.";

    public static void WritePairs(IEnumerable<Evaluation> evaluations, ErrorLaw law) => Tables.Write(
        "activity.tsv",
        [Origin, "pair\tevidence\tNRTL terms\textended terms\tK: range of the data, and of those with an azeotrope\t95 % half-widths\tsources"],
        evaluations.Select(evaluation => Line(evaluation, law)));

    public static void WriteLaws(Dictionary<string, ErrorLaw> laws) => Tables.Write(
        Laws,
        [Origin, "method\tweights of ErrorLaw"],
        laws.Select(law => $"{law.Key}\t{Join(law.Value.Weights, "0.###").Replace(' ', '\t')}"));

    public static ErrorLaw ReadLaw(string method) =>
        new([.. File.ReadLines(Tables.PathOf(Laws)).Select(line => line.Split('\t')).Single(cells => cells[0] == method).Skip(1).Select(SourceData.Number)]);

    public static void WriteFindings(IEnumerable<Dossier> dossiers) => Tables.Write(
        "activity-left-out.tsv",
        [Origin, "pair\tnames\tkind\tsource\tblock\tpoints\treason"],
        dossiers.SelectMany(dossier => dossier.Findings.Select(finding => Text.Of(
            $"{dossier.Key}\t{dossier}\t{finding.Set.Kind.ToString().ToLowerInvariant()}\t{finding.Set.Source}\t{finding.Set.Block}\t{finding.Set.Points.Length}\t{finding.Reason}"))));

    private static string Line(Evaluation evaluation, ErrorLaw law)
    {
        Dossier dossier = evaluation.Dossier;
        PairError error = law.Errors(evaluation.Posterior).Inside;
        string[] sources = [.. dossier.Sets.Where(set => set.Kind != Kind.Mixing || !dossier.IsMeasured).Select(set => set.Source).Distinct().GroupBy(Collection).Select(Cite)];
        double[] azeotropes = [.. dossier.Sets.Where(set => set.Kind == Kind.Boiling).Select(AzeotropeKelvin).OfType<double>()];
        return string.Join(
            '\t',
            dossier.Key,
            string.Concat(Enum.GetValues<Kind>().Where(dossier.Has).Select(kind => kind.ToString()[0])),
            Join(evaluation.Fit.Plain, "0.####"),
            Join(evaluation.Fit.Extended ?? [], "0.####"),
            Join([Math.Floor(evaluation.MinKelvin), Math.Ceiling(evaluation.MaxKelvin), .. azeotropes.Length == 0 ? [] : (double[])[azeotropes.Min(), azeotropes.Max()]], "0"),
            Join([error.Middle, error.Skew, error.FirstDilute, error.SecondDilute], "G2") + " " + Join([error.Enthalpy], "0"),
            string.Join('|', sources));
    }

    // Where the vapor is clearly richer than the liquid on one side of a point, and clearly poorer on the other.
    private static double? AzeotropeKelvin(DataSet set)
    {
        Point[] points = [.. set.Points.Where(point => !point.IsPure && Math.Abs(point.Y - point.X) > 0.001).OrderBy(point => point.X)];
        Point[] crossings = [.. points.Skip(1).Where((point, i) => point.Y > point.X != points[i].Y > points[i].X)];
        return crossings is [var only] && points.Length >= 6 ? only.Kelvin : null;
    }

    private static string Collection(string source) =>
        source.StartsWith("Jaubert", StringComparison.Ordinal) ? "Jaubert" : source.Split(':', 2) is [("KDB" or "TRC" or "PGL6") and string name, _] ? name : source;

    private static string Cite(IGrouping<string, string> sources) => sources.Key switch
    {
        "KDB" or "PGL6" => $"{sources.Key} ({string.Join(", ", sources.Select(source => source.Split(':', 2)[1]))})",
        "TRC" => Text.Of($"NIST TRC ({sources.Count()} {(sources.Count() == 1 ? "publication" : "publications")})"),
        "Jaubert" => "Jaubert et al., in PGL6",
        string source => source.StartsWith("10.", StringComparison.Ordinal) ? "doi:" + source : source,
    };

    private static string Join(IEnumerable<double> numbers, string format) => string.Join(' ', numbers.Select(number => number.ToString(format, CultureInfo.InvariantCulture)));
}
