using System.Globalization;
using Tensio.Learning;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;
using Tensio.Substances.Stored;

namespace Tensio.Mixtures.Excess;

/// <summary>Reads single lines of data/pairs/excess-*.tsv; each file's heading names its fields.</summary>
internal static class ExcessTables
{
    public const string Ends = "excess-ends.tsv";
    public const string Factors = "excess-factors.tsv";
    public const string Weights = "excess.bin";
    public const string SoundFromDensity = "sound-from-density";

    public static bool Has(Property property) => property is Property.Density or Property.Viscosity or Property.SurfaceTension or Property.SpeedOfSound;

    public static string FileOf(Property property) => "excess-" + property.Name() + ".tsv";

    /// <summary>Coefficients and half-widths are whole multiples of this.</summary>
    public static double Step(Property property) => property is Property.Density or Property.SpeedOfSound ? 1e-5 : 1e-3;

    /// <summary>The evaluated excess; null if the pair has no measurements.</summary>
    public static PairExcess? Pair(Property property, Substance first, Substance second)
    {
        if (PairKey.Of(first, second) is not { } key || Find(FileOf(property), key.Text) is not { } cells)
        {
            return null;
        }

        PairExcess excess = Parse(property, cells);
        return key.IsSwapped ? excess.Reversed() : excess;
    }

    public static PairExcess Parse(Property property, string[] cells)
    {
        (double[] range, double[] form) = (Numbers(cells[0], 1), Numbers(cells[1], 1));
        double[] widths = Numbers(cells[3], Step(property));
        var function = new ExcessFunction(property, form[0], range[0], range[1], (int)form[1], Numbers(cells[2], Step(property)));
        return new(function, widths[0], widths[2]) { OwnHalfWidth = widths[1], MinFraction = range[2], MaxFraction = range[3], Sources = cells[4].Split('|') };
    }

    /// <summary>Null where mixtures agree with the pure curve, or that curve is a reference equation's or the user's own.</summary>
    public static SeenEnd? End(Property property, Substance substance) =>
        Has(property) && Ingredient.CurveOf(substance, property) is { Basis: Basis.Estimated } or { Basis: not Basis.Reference, Method: StoredRecord.Method }
        && PairKey.Of(substance) is { } key && Find(Ends, key + " " + property.Name()) is { } cells && Numbers(cells[0], 1) is var numbers
            ? new(numbers[0], numbers[1], numbers[2])
            : null;

    public static double[] FactorsOf(string name) => Numbers(Find(Factors, name)![0], 1);

    private static string[]? Find(string file, string key) => new KeyedTable("pairs/" + file).Find(key);

    private static double[] Numbers(string cell, double step)
    {
        string[] words = cell.Split(' ');
        double[] numbers = new double[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            numbers[i] = step * double.Parse(words[i], NumberStyles.Float, CultureInfo.InvariantCulture);
        }

        return numbers;
    }
}
