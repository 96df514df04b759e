using Tensio.Mixtures.Equilibrium;
using Tensio.Pairs.Inputs;

namespace Tensio.Pairs.Evidence;

/// <summary>The tests of a set that need no model of the pair: its ranges, its pure ends, and whether another source has it too.</summary>
internal static class Screening
{
    public const string WasSwapped = "used with its components swapped";

    private const double Coldest = 130;
    private const double Hottest = 650;

    public static Dossier Of(Dossier dossier)
    {
        List<DataSet> kept = [];
        List<Finding> findings = [];
        HashSet<(Kind, long, long, long)> seen = [];
        double hottest = Math.Min(Hottest, 0.98 * (dossier.Vapor?.MaxKelvin ?? Hottest));

        // A paper with a DOI comes before a collection's copy of it.
        foreach (DataSet whole in dossier.Sets.OrderBy(set => set.Kind).ThenBy(set => !set.Source.StartsWith("10.", StringComparison.Ordinal)))
        {
            DataSet set = whole with { Points = Array.FindAll(whole.Points, point => IsPossible(whole.Kind, point) && point.Kelvin >= Coldest && point.Kelvin <= hottest) };
            string? reason = set.Kind == Kind.Mixing ? null
                : !Array.Exists(set.Points, point => IsMixture(set.Kind, point)) ? WhyEmpty(whole, hottest)
                : set.Kind == Kind.Boiling ? JudgeBoiling(ref set, dossier, findings) : null;
            if (reason is not null)
            {
                findings.Add(new(whole, reason));
            }
            else if (WithoutCopies(set, seen) is { Points.Length: > 0 } fresh)
            {
                kept.Add(fresh);
            }
        }

        return dossier with { Sets = [.. kept], Findings = [.. findings] };
    }

    private static bool IsMixture(Kind kind, Point point) => kind is Kind.Dilution or Kind.Solubility || !point.IsPure;

    private static bool IsPossible(Kind kind, Point point) => point.X is >= 0 and <= 1 && kind switch
    {
        Kind.Boiling => point.Value is > 1 and <= Vapor.MostPascals,
        Kind.Dilution => point.Value > 0,
        Kind.Heat => Math.Abs(point.Value) < 12_000 && !point.IsPure,
        Kind.Solubility => point.X is > 1e-14 and < 1 - 1e-14,
        _ => true,
    };

    private static string WhyEmpty(DataSet set, double hottest) =>
        !Array.Exists(set.Points, point => IsMixture(set.Kind, point)) ? "no mixture in it"
        : Array.TrueForAll(set.Points, point => point.Kelvin < Coldest) ? "below 130 K: cryogenic, or degrees Celsius"
        : Array.Exists(set.Points, point => point.Kelvin > hottest) ? "above 650 K, or a component is near or above its critical point"
        : "impossible values";

    private static string? JudgeBoiling(ref DataSet set, Dossier dossier, List<Finding> findings)
    {
        if (dossier.Vapor is not { } vapor)
        {
            return "a pure vapor pressure is unknown";
        }

        static double Misfit(BoilingSet boiling) => boiling.Margules().Miss + boiling.Offsets.Where(double.IsFinite).Sum(Math.Abs);

        var given = new BoilingSet(set, vapor);
        if (Misfit(given) is > 0.06 and double misfit && set.Points.Length >= 5 && new BoilingSet(set.Swapped(), vapor) is var swapped
            && Misfit(swapped) < Math.Min(0.2, misfit / 4) && set.Points.Max(point => point.X) - set.Points.Min(point => point.X) > 0.4)
        {
            findings.Add(new(set, WasSwapped));
            (set, given) = (set.Swapped(), swapped);
        }

        for (int i = 0; i < 2; i++)
        {
            if (Math.Abs(given.Offsets[i]) > 0.15 + (1.5 * given.HalfWidths[i]))
            {
                return Text.Of($"its pure {vapor.Components[i].Substance.Name} has {Math.Exp(given.Offsets[i]):G2} times the databank's vapor pressure");
            }
        }

        return given.Margules() is var (constant, miss) && (!(miss < 0.7 + given.HalfWidths.Sum()) || constant < -7.5) ? "no liquid mixture of these two has such pressures" : null;
    }

    // Collections repeat each other's numbers, which would count twice.
    private static DataSet WithoutCopies(DataSet set, HashSet<(Kind, long, long, long)> seen)
    {
        if (set.Kind == Kind.Mixing)
        {
            return set;
        }

        (Kind, long, long, long) Print(Point point) => set.Kind switch
        {
            Kind.Boiling => (set.Kind, (long)Math.Round((point.Kelvin * 2) + 0.11), (long)Math.Round((point.X * 500) + 0.013), 0),
            Kind.Solubility => (set.Kind, (long)Math.Round((point.Kelvin * 5) + 0.11), (long)Math.Round(2000 * Math.Log(point.X / (1 - point.X))), 0),
            _ => (set.Kind, (long)Math.Round(point.Kelvin + 0.2), (long)Math.Round(point.X * 1e4), (long)Math.Round(300 * Math.Asinh(point.Value))),
        };

        Point[] mixtures = Array.FindAll(set.Points, point => IsMixture(set.Kind, point)), fresh = Array.FindAll(mixtures, point => !seen.Contains(Print(point)));
        seen.UnionWith(mixtures.Select(Print));
        return set with { Points = set.Kind != Kind.Boiling ? fresh : 2 * fresh.Length > mixtures.Length ? set.Points : [] };
    }
}
