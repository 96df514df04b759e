using Tensio.Estimation.Structure;
using Tensio.Molecules;
using Tensio.Trainer.Examples;
using Tensio.Trainer.Learning;

namespace Tensio.Trainer.Calibrating;

/// <summary>Fits all that needs honest errors: how a known point moves the other numbers, the nomograph's liquid, and the intervals.</summary>
internal static class Calibrator
{
    // Every third is enough for the nomograph's few numbers.
    private const int NomographStride = 3;

    // The numbers of the vapor pressure curve come first.
    private const int PressureNumbers = 6;

    private static readonly Given[] Boiling = [Given.BoilingPoint, Given.VacuumPoint, Given.TwoPoints];

    /// <summary>The nomograph's rows. It needs no network, so it learns from the substances that the networks learned from.</summary>
    public static Calibration Nomograph(IEnumerable<Example> training)
    {
        Example[] liquids =
        [
            .. training.Where(example => example.Molecule.Family != ChemicalFamily.Inorganic && example.Of(Target.VaporPressure).Length > 1)
                .Where((_, i) => i % NomographStride == 0),
        ];
        var calibration = new Calibration([]);
        FitNomograph(calibration, liquids);
        IntervalFit.Run(calibration, [.. liquids.SelectMany(example => Boiling.Select(given => Trial.Of(example, given, calibration.UsualLiquid, calibration.OfNomograph))).OfType<Trial>()]);
        return calibration;
    }

    /// <summary>Those rows, and the structure's from substances that the networks have not seen.</summary>
    public static Calibration Fit(Calibration nomograph, (Example Example, Prediction Alone)[] unseen)
    {
        var calibration = new Calibration(new(nomograph.Rows));
        FitDrift(calibration, unseen);
        IntervalFit.Run(calibration, [.. unseen.SelectMany(pair => Enum.GetValues<Given>().Select(given => Trial.Of(pair.Example, given, pair.Alone, calibration.OfStructure))).OfType<Trial>()]);
        return calibration;
    }

    public static string Stored(Calibration calibration) =>
        "# Written by tools/Tensio.Trainer; see docs/estimation.md.\n" + string.Concat(calibration.Rows.OrderBy(row => row.Key, StringComparer.Ordinal)
            .Select(row => $"{row.Key}\t{string.Join('\t', row.Value.Select(number => Text.Number(Math.Round(number, 6), 4)))}\n"));

    private static void FitDrift(Calibration calibration, (Example Example, Prediction Alone)[] unseen)
    {
        double[] drift = calibration.Rows[Calibration.DriftRow] = new double[LiquidNumbers.Count];
        var cases = unseen.Where(pair => pair.Example.Boiling is not null && pair.Example.Observations.Length > 1)
            .Select(pair => (Loss: new Loss(pair.Example), pair.Alone.Liquid, Known: new[] { pair.Example.Boiling!.Value })).ToArray();

        // The normal boiling point sets the level whatever the drift, so each case is anchored only once.
        Anchoring anchoring = calibration.OfStructure;
        double[] levels = [.. cases.Select(item => anchoring.Through(item.Liquid, item.Known).Liquid.Numbers[LiquidNumbers.Level] - item.Liquid.Numbers[LiquidNumbers.Level])];

        // The last term keeps a number that few substances bear on from following their noise.
        double Cost()
        {
            Anchoring drifting = calibration.OfStructure;
            return cases.Select((item, i) => item.Loss.Of(drifting.Moved(item.Liquid, levels[i], 0))).Sum() + (3 * drift.Sum(number => number * number));
        }

        PatternSearch.Minimize(drift, Cost, firstStep: 0.3, passes: 8);
    }

    private static void FitNomograph(Calibration calibration, Example[] liquids)
    {
        var cases = liquids.Select(example => (Curve: IntervalFit.Thinned(example.Of(Target.VaporPressure)), example.Boiling))
            .Where(item => item.Boiling is not null).Select(item => (item.Curve, Known: new[] { item.Boiling!.Value })).ToArray();
        double[] usual = calibration.Rows[Calibration.NomographLiquidRow] = new double[PressureNumbers];
        double[] drift = calibration.Rows[Calibration.NomographDriftRow] = new double[PressureNumbers];
        double Cost()
        {
            (Anchoring anchoring, Liquid start) = (calibration.OfNomograph, calibration.UsualLiquid.Liquid);
            return (0.1 * usual.Concat(drift).Sum(number => number * number)) + cases.Sum(item =>
            {
                Liquid liquid = anchoring.Through(start, item.Known).Liquid;
                return item.Curve.Average(point => Math.Log(1 + Math.Abs(liquid.Log(Target.VaporPressure, point.Kelvin) - point.Log)));
            });
        }

        for (int round = 0; round < 3; round++)
        {
            PatternSearch.Minimize(usual, Cost, firstStep: 0.3, passes: 5);
            PatternSearch.Minimize(drift, Cost, firstStep: 0.1, passes: 5);
        }
    }
}
