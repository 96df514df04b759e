using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Evidence;

/// <summary>Turns a dossier's sets into observations, each with the scatter that is usual for its kind.</summary>
internal static class Observing
{
    private const int MostPoints = 24;

    public static List<Series> Of(Dossier dossier)
    {
        var binodal = new Binodal(Array.FindAll(dossier.Sets, set => set.Kind == Kind.Solubility));
        List<Series> series = [.. dossier.Sets.Where(set => set.Kind != Kind.Mixing).Select(set => set.Kind == Kind.Solubility ? binodal.Series(set) : Of(set, dossier))];
        series.Add(new(Kind.Mixing, null, [.. OneLiquid.Of(dossier, binodal), .. binodal.Hollow()]));
        return series.FindAll(one => one.Observations.Length > 0);
    }

    public static Series Of(DataSet set, Dossier dossier) => set.Kind switch
    {
        Kind.Boiling => new BoilingSet(set, dossier.Vapor!).Series(),
        Kind.Dilution => new(set.Kind, set, Array.ConvertAll(DataSet.Thin(set.Points, MostPoints), Dilution)),
        Kind.Heat => new(set.Kind, set, Array.ConvertAll(DataSet.Thin(set.Points, MostPoints), point => Heat(point, dossier))),
        _ => new Binodal([set]).Series(set),
    };

    private static Observation Dilution(Point point)
    {
        double log = Math.Log(point.Value), sigma = 0.025 + (0.01 * Math.Abs(log));
        return new(new(point.Kelvin, point.X), log, sigma) { ByHere = new(1 - point.X, point.X), Modes = [0.8 * sigma, 0, 0] };
    }

    // The difference of Gᴱ/RT over two kelvin.
    private static Observation Heat(Point point, Dossier dossier)
    {
        double factor = Physics.GasConstant * point.Kelvin * point.Kelvin / 2;
        double size = Quantiles.Of(dossier.Sets.Where(set => set.Kind == Kind.Heat).SelectMany(set => set.Points).Select(other => Math.Abs(other.Value)), 0.9);
        return new(new(point.Kelvin - 1, point.X), point.Value, (4 + (0.02 * size)) * (0.5 + (2 * point.X * (1 - point.X))))
        {
            There = new(point.Kelvin + 1, point.X),
            ByHere = new(factor * point.X, factor * (1 - point.X)),
            ByThere = new(-factor * point.X, -factor * (1 - point.X)),
            Modes = [0.01 * point.Value, 0, 0],
        };
    }
}
