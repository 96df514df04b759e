using System.Globalization;

namespace Tensio.Estimation.Structure;

/// <summary>Turns the causes of error into half the width of a 95 % interval of ln(value).</summary>
internal static class IntervalRule
{
    public static double HalfWidth(ReadOnlySpan<double> weights, in Doubts doubts, double inherited, double widening)
    {
        // The first cause is the networks' disagreement, which grows with a molecule's novelty by itself.
        double squares = 0;
        for (int i = 1; i < Doubts.Count; i++)
        {
            squares += weights[i] * doubts[i] * weights[i] * doubts[i];
        }

        return Math.Sqrt((inherited * inherited) + (weights[0] * doubts[0] * weights[0] * doubts[0]) + (widening * widening * squares));
    }

    public static double Widening(ReadOnlySpan<double> weights, ReadOnlySpan<double> novelty)
    {
        double sum = 1;
        for (int i = 0; i < novelty.Length; i++)
        {
            sum += weights[i] * novelty[i];
        }

        return sum;
    }
}

/// <summary>The numbers that were fitted on substances which the networks had not seen: named rows, as in data/structure/calibration.tsv.</summary>
internal sealed class Calibration(Dictionary<string, double[]> rows)
{
    public const string DriftRow = "drift";
    public const string NomographRow = "nomograph";
    public const string NomographLiquidRow = "nomograph-liquid";
    public const string NomographDriftRow = "nomograph-drift";

    public static Calibration Shipped => field ??= Read(StructureModel.Open("calibration.tsv"));

    public Dictionary<string, double[]> Rows => rows;

    /// <summary>A known point says little about a structure's other numbers once it is far from what was predicted.</summary>
    public Anchoring OfStructure => new(Numbers(DriftRow), Reach: 0.4, SlopeDeviation: 0.5);

    public Anchoring OfNomograph => new(Numbers(NomographDriftRow), Reach: 10, SlopeDeviation: 1.2);

    /// <summary>The liquid that is assumed where there is no structure.</summary>
    public Prediction UsualLiquid => new(new(MoleculeSize.Usual, Numbers(NomographLiquidRow)), [], []);

    public static string RowOf(Prediction prediction, Target target) => prediction.Members.Length == 0 ? NomographRow : target switch
    {
        Target.VaporPressure => prediction.Known.Length > 0 ? "anchored-vapor-pressure" : "vapor-pressure",
        Target.Density => "density",
        Target.SurfaceTension => "surface-tension",
        Target.Viscosity => "viscosity",
        Target.VaporizationEnthalpy => "vaporization-enthalpy",
        Target.HeatCapacity => "heat-capacity",
        Target.SpeedOfSound => "speed-of-sound",
        Target.IsothermalCompressibility => "isothermal-compressibility",
        Target.ThermalConductivity => "thermal-conductivity",
        Target.MeltingPoint => "melting-point",
        Target.FusionEnthalpy => prediction.MeltingKelvin is null ? "fusion-enthalpy" : "fusion-entropy",
        Target.NormalBoilingPoint => "normal-boiling-point",
        Target.CriticalTemperature => prediction.Known.Length > 0 ? "anchored-critical-temperature" : "critical-temperature",
        Target.CriticalPressure => "critical-pressure",
        Target.CriticalVolume => "critical-volume",
        _ => throw new ArgumentOutOfRangeException(nameof(target), target, "It has no interval of its own."),
    };

    /// <summary>The row that weighs a molecule's <see cref="Prediction.Novelty"/>. Kindred targets share one.</summary>
    public static string NoveltyRowOf(Target target) => target switch
    {
        Target.MeltingPoint or Target.FusionEnthalpy => "novelty-of-melting",
        Target.VaporPressure or Target.NormalBoilingPoint or Target.CriticalTemperature or Target.VaporizationEnthalpy => "novelty-of-boiling",
        _ => "novelty-of-liquid",
    };

    public static Calibration Read(Stream stream)
    {
        using var reader = new StreamReader(stream);
        Dictionary<string, double[]> rows = [];
        while (reader.ReadLine() is string line)
        {
            if (line.Split('\t') is [string name, .. string[] numbers] && !name.StartsWith('#'))
            {
                rows[name] = Array.ConvertAll(numbers, number => double.Parse(number, CultureInfo.InvariantCulture));
            }
        }

        return new(rows);
    }

    /// <summary>Half the width of the 95 % interval of ln(value), by temperature.</summary>
    public Func<double, double> LogHalfWidth(Prediction prediction, Target target)
    {
        if (target == Target.NormalBoilingPoint && prediction.Known.Length > 0)
        {
            double boiling = prediction.Liquid.BoilingKelvin;
            return _ => LogHalfWidth(prediction, Target.VaporPressure)(boiling) / (boiling * prediction.Liquid.LogPressureSlope(boiling));
        }

        double[] weights = rows[RowOf(prediction, target)];
        double widening = IntervalRule.Widening(rows[NoveltyRowOf(target)], prediction.Novelty);
        return kelvin =>
        {
            (Doubts doubts, double inherited) = prediction.DoubtsAt(target, kelvin);
            return IntervalRule.HalfWidth(weights, doubts, inherited, widening);
        };
    }

    private LiquidNumbers Numbers(string row)
    {
        LiquidNumbers numbers = default;
        rows[row].CopyTo(numbers);
        return numbers;
    }
}
