using Tensio.Molecules;
using Tensio.Pairs.Inputs;

namespace Tensio.Pairs.Evidence;

/// <summary>Where a pair is known to be one liquid: wherever anything was measured on it in small steps of composition, beside its gap, and beyond the end of that.</summary>
internal static class OneLiquid
{
    private const double WidestStep = 0.22;

    // The least slope of ln(a1/a2) against ln(x1/x2); it is 1 for an ideal mixture, and negative where the liquid splits.
    private const double Margin = 0.04;

    private static readonly double[] Grid = [0.01, 0.03, 0.06, 0.11, 0.17, 0.24, 0.32, 0.41, 0.5, 0.59, 0.68, 0.76, 0.83, 0.89, 0.94, 0.97, 0.99];

    public static IEnumerable<Observation> Of(Dossier dossier, Binodal binodal)
    {
        List<(double Kelvin, double Low, double High)> runs = [.. dossier.Sets.SelectMany(Runs).Where(run => binodal.Points.Length == 0 || Outside(binodal, run))];
        for (int i = 1; i < Grid.Length; i++)
        {
            double[] known = [.. runs.Where(run => run.Low <= Grid[i - 1] + 0.02 && run.High >= Grid[i] - 0.02).Select(run => run.Kelvin).Order()];
            double last = 0;
            foreach (double kelvin in known.Length == 0 ? [] : new[] { known[0], known[known.Length / 2], known[^1] })
            {
                if (kelvin > last + 15)
                {
                    yield return Stable(last = kelvin, i, Margin, 0.008);
                }
            }
        }

        foreach ((double kelvin, double low, double high) in binodal.Typical())
        {
            foreach (int step in Enumerable.Range(1, Grid.Length - 1).Where(i => Grid[i] <= low || Grid[i - 1] >= high))
            {
                yield return Stable(kelvin, step, 0.01, 0.008);
            }
        }

        foreach (int direction in (int[])[1, -1])
        {
            if (binodal.CriticalKelvin(direction) is double critical)
            {
                foreach (Observation observation in Throughout(critical + (1.5 * direction), 0.003, 0.002).Concat(Throughout(critical + (25 * direction), 0.02, 0.015)))
                {
                    yield return observation;
                }
            }
        }
    }

    /// <summary>A few temperatures at which the pair is known to split, or to mix in all proportions.</summary>
    public static IEnumerable<(double Kelvin, bool Splits)> Verdicts(Dossier dossier)
    {
        var binodal = new Binodal(Array.FindAll(dossier.Sets, set => set.Kind == Kind.Solubility));
        List<double> mixed = [.. dossier.Sets.SelectMany(Runs).Where(run => run.Low < 0.2 && run.High > 0.8 && (binodal.Points.Length == 0 || Outside(binodal, run))).Select(run => run.Kelvin)];
        mixed.AddRange(((int[])[1, -1]).Select(direction => binodal.CriticalKelvin(direction) + (10 * direction)).OfType<double>());
        IEnumerable<Point> split = binodal.Points.Length > 0 || mixed.Count > 0 ? binodal.Points
            : dossier.Sets.Where(set => set.Kind == Kind.Dilution).SelectMany(set => set.Points).Where(point => IsInsoluble(dossier, point));
        return DataSet.Thin([.. split.Select(point => point.Kelvin).Order()], 3).Select(kelvin => (kelvin, true))
            .Concat(DataSet.Thin([.. mixed.Order()], 3).Select(kelvin => (kelvin, false)));
    }

    /// <summary>The stretches of composition that a set covers in small steps, each at its lowest temperature.</summary>
    public static IEnumerable<(double Kelvin, double Low, double High)> Runs(DataSet set)
    {
        if (set.Kind is Kind.Dilution or Kind.Solubility)
        {
            yield break;
        }

        foreach (IGrouping<double, Point> isotherm in set.Points.GroupBy(point => set.Kind == Kind.Boiling ? 0 : Math.Round(point.Kelvin)))
        {
            Point[] points = [.. isotherm.Where(point => !point.IsPure).OrderBy(point => point.X)];
            for (int from = 0, to = 0; from < points.Length; from = ++to)
            {
                while (to + 1 < points.Length && points[to + 1].X - points[to].X <= WidestStep)
                {
                    to++;
                }

                if (to - from >= 3 && !(set.Kind == Kind.Boiling && IsLevel(points[from..(to + 1)])))
                {
                    yield return (points[from..(to + 1)].Min(point => point.Kelvin), points[from].X < 0.12 ? 0 : points[from].X, points[to].X > 0.88 ? 1 : points[to].X);
                }
            }
        }
    }

    // So large a γ means a gap, unless the solute loses it by associating with itself, as an alcohol does in anything but water.
    private static bool IsInsoluble(Dossier dossier, Point dilute)
    {
        (Molecule solute, Molecule solvent) = dilute.X == 0 ? (dossier.First.Molecule!, dossier.Second.Molecule!) : (dossier.Second.Molecule!, dossier.First.Molecule!);
        return solute.HasHydrogenBonds && solute.Formula != "H2O" ? solvent.Formula == "H2O" && dilute.Value > 70 : dilute.Value > 35;
    }

    // Two liquids boil at one temperature and pressure, whatever the feed.
    private static bool IsLevel(Point[] points) => points.Any(start =>
        points.Where(point => point.X >= start.X).TakeWhile(point => Math.Abs(point.Kelvin - start.Kelvin) < 0.15 && Math.Abs((point.Value / start.Value) - 1) < 0.003)
            .ToArray() is { Length: >= 3 } level && level[^1].X - start.X > 0.3);

    private static bool Outside(Binodal binodal, (double Kelvin, double Low, double High) run) =>
        run is { Low: 0, High: 1 } && binodal.Width(run.Kelvin) < 0.9
        && (Array.TrueForAll(binodal.Points, point => point.Kelvin < run.Kelvin - 8) || Array.TrueForAll(binodal.Points, point => point.Kelvin > run.Kelvin + 8));

    private static IEnumerable<Observation> Throughout(double kelvin, double margin, double sigma) => Enumerable.Range(1, Grid.Length - 1).Select(i => Stable(kelvin, i, margin, sigma));

    private static Observation Stable(double kelvin, int step, double margin, double sigma)
    {
        (double low, double high) = (Grid[step - 1], Grid[step]);
        double weight = 1 / Math.Log(high * (1 - low) / (low * (1 - high)));
        return new(new(kelvin, high), margin - 1, sigma) { There = new(kelvin, low), ByHere = new(weight, -weight), ByThere = new(-weight, weight), IsLowerBound = true };
    }
}
