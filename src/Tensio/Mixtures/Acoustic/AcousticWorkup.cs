using Tensio.Substances;

namespace Tensio.Mixtures.Acoustic;

/// <summary>All that follows from an ultrasonic study of a binary system. The order of its points changes nothing.</summary>
/// <example><code>
/// AcousticWorkup workup = AcousticWorkup.Of(Substance.Find("benzene"), Substance.Find("toluene"), measurements);
/// double excess = workup.Results[1].Values["excess_molar_volume"];
/// </code></example>
public sealed class AcousticWorkup
{
    /// <summary>Rows this close in temperature form one isotherm: a densimeter logs 298.148 and 298.152 K.</summary>
    private const double SameKelvin = 0.0500001;

    private const int MostPoints = 10_000;
    private const int MostIsotherms = 200;

    internal AcousticWorkup(AcousticStudy study, IReadOnlyList<double?>? heatCapacityRatios = null)
    {
        Study = study;
        IReadOnlyList<double?> ratios = SanthiRule.Check(heatCapacityRatios, 2);
        (PureEnds first, PureEnds second) = (new(study.First, ratios[0]), new(study.Second, ratios[1]));
        List<AcousticPoint[]> groups = ByTemperature(study.Points);
        var slopes = new DensitySlopes(groups);
        Isotherms =
        [
            .. from bare in groups
               let points = bare.Select(slopes.AddExpansivity).ToArray()
               let kelvin = points.Select(point => point.Kelvin).Order().ElementAt(points.Length / 2)
               let mixtures = points.Where(point => !point.IsPure).ToArray()
               select new Isotherm(
                   kelvin, points, first.At(kelvin, [.. points.Where(point => point.X1 == 1)], mixtures), second.At(kelvin, [.. points.Where(point => point.X1 == 0)], mixtures)),
        ];
        Checks = [.. first.Checks, .. second.Checks];
        ExcessChecks = ExcessCheck.Of(study.First, study.Second, Rows);
        Sources = [.. first.Sources.Concat(second.Sources).Concat(ExcessChecks.SelectMany(check => check.Databank.Sources)).Distinct()];
        Notes = [.. study.Notes, .. first.Notes(), .. second.Notes(), .. slopes.Notes(), .. Assumptions()];
        Notices =
        [
            .. study.Notices.Concat(Doubts()).Concat(first.Notices()).Concat(second.Notices()).Concat(ExcessCheck.Doubts(ExcessChecks, Isotherms))
                .Concat(SanthiRule.Doubts(ratios).Select(doubt => new Notice(NoticeKind.Implausible, doubt))).Distinct(),
        ];
        Omissions = [.. MissingInputs()];
        Results = [.. Rows.Select(row => new AcousticResult(row))];
        Fits = [.. AcousticQuantity.Excesses.SelectMany(quantity => Isotherms.Select(isotherm => isotherm.FitOf(quantity)).OfType<RedlichKister>())];
    }

    /// <summary>One for each measurement, by temperature and then by composition.</summary>
    public IReadOnlyList<AcousticResult> Results { get; }

    /// <summary>One for each excess function or deviation at each temperature that has two or more mixtures.</summary>
    public IReadOnlyList<RedlichKister> Fits { get; }

    /// <summary>What to know before using the results: a missing pure end, a value that disagrees with the databank, components that look swapped.</summary>
    public IReadOnlyList<string> Warnings => Notice.Texts(Notices);

    /// <summary>The same as <see cref="Warnings"/>, each with its kind.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    /// <summary>One line for each missing input, with the quantities that need it.</summary>
    public IReadOnlyList<string> LeftOut => Notice.Texts(Omissions);

    internal IReadOnlyList<Notice> Omissions { get; }

    internal AcousticStudy Study { get; }

    internal IReadOnlyList<Isotherm> Isotherms { get; }

    internal IEnumerable<AcousticRow> Rows => Isotherms.SelectMany(isotherm => isotherm.Rows);

    internal IReadOnlyList<EndCheck> Checks { get; }

    internal IReadOnlyList<ExcessCheck> ExcessChecks { get; }

    /// <summary>The sources of what was taken from the databank.</summary>
    internal IReadOnlyList<string> Sources { get; }

    /// <summary>What was read, and where the other inputs came from.</summary>
    internal IReadOnlyList<string> Notes { get; }

    /// <summary>Works up measurements at one or several temperatures.</summary>
    /// <param name="first">The component that x1 belongs to.</param>
    /// <param name="second">The other.</param>
    /// <param name="measurements">The mixtures and, if measured, the pure liquids. A missing pure liquid comes from the substance's own data.</param>
    /// <param name="heatCapacityRatios">Cp/Cv of the two liquids; null takes it from the speed of sound, expansivity and heat capacity.</param>
    /// <exception cref="TensioException">There is no measurement, a value is not physical, or a molar mass is unknown.</exception>
    public static AcousticWorkup Of(Substance first, Substance second, IEnumerable<AcousticMeasurement> measurements, IReadOnlyList<double?>? heatCapacityRatios = null) =>
        new(new AcousticStudy(first, second, [.. measurements.Select(measurement => measurement.ToPoint())]), heatCapacityRatios);

    private static List<AcousticPoint[]> ByTemperature(IReadOnlyList<AcousticPoint> points)
    {
        List<List<AcousticPoint>> groups = [];
        foreach (AcousticPoint point in points.OrderBy(point => point.Kelvin))
        {
            if (groups.Count == 0 || point.Kelvin - groups[^1][0].Kelvin > SameKelvin)
            {
                groups.Add([]);
            }

            groups[^1].Add(point);
        }

        return points.Count == 0 ? throw new TensioException("There are no measurements. Give at least one.")
            : points.Count > MostPoints || groups.Count > MostIsotherms
            ? throw new TensioException(Text.Of($"A study may have {MostPoints} rows at {MostIsotherms} temperatures; this has {points.Count} at {groups.Count}. Split the file."))
            : [.. groups.Select(group => group.OrderBy(point => (point.X1, point.Kelvin, point.Density, point.Speed, point.Viscosity)).ToArray())];
    }

    private IEnumerable<string> Assumptions()
    {
        if (Rows.Any(row => !row.Point.IsPure && double.IsNaN(row.Point.HeatCapacity) && !double.IsNaN(row.HeatCapacity + row.Expansivity)))
        {
            yield return "The exact internal pressure takes a mixture's heat capacity, where the file has none, as the mole-fraction mean of the pure liquids'.";
        }

        if (Study.Points.Any(point => double.IsNaN(point.Density) && !double.IsNaN(point.ExcessVolume)))
        {
            yield return "Where the file gives an excess volume in place of a density, the density follows from it and from the pure liquids'.";
        }
    }

    private IEnumerable<Notice> Doubts()
    {
        if (Study.First.Name == Study.Second.Name)
        {
            yield return new(NoticeKind.Identity, $"Both components are {Study.First.Name}. Check their names.");
        }

        if (LooksSwapped())
        {
            yield return new(NoticeKind.Identity, $"The densities suggest that the fractions are those of {Study.Second.Name}, not of {Study.First.Name}. Check the order of the components.");
        }
        else if (Rows.Any(row => Math.Abs(AcousticQuantity.ExcessVolume.Of(row) ?? 0) > 0.06 * row.Volume))
        {
            yield return new(NoticeKind.Implausible, "An excess volume is above 6 % of the molar volume, which is rare. Check the components, the kind of fraction and each density.");
        }

        foreach (string misfit in new[] { Study.First, Study.Second }.SelectMany(substance => SanthiRule.Misfit(substance, Isotherms[Isotherms.Count / 2].Kelvin)))
        {
            yield return new(NoticeKind.Scope, misfit);
        }

        if (Rows.Count(row => row.IsDensityInterpolated) is > 0 and int interpolated)
        {
            yield return new(NoticeKind.Assumption, Text.Of($"Rows without a density of their own ({interpolated}) take it from the Redlich-Kister fit of the excess volume; tables mark them with *."));
        }

        if (Isotherms.Max(isotherm => isotherm.Rows.Max(row => row.Kelvin) - isotherm.Rows.Min(row => row.Kelvin)) is > 0.0101 and double spread)
        {
            yield return new(NoticeKind.Assumption, $"Temperatures up to {Text.Number(spread, 2)} K apart count as one isotherm; each 0.01 K moves an excess volume by about 0.001 cm³/mol.");
        }
    }

    // Whether the mirrored composition brings the densities far nearer to those of the databank's ideal mixture.
    private bool LooksSwapped()
    {
        Isotherm isotherm = Isotherms.MaxBy(isotherm => isotherm.Rows.Count)!;
        if (Study.First.Get(Property.Density, isotherm.Kelvin) is not { HasValue: true } first
            || Study.Second.Get(Property.Density, isotherm.Kelvin) is not { HasValue: true } second)
        {
            return false;
        }

        (PureLiquid one, PureLiquid other) = (isotherm.First with { Density = first.Value }, isotherm.Second with { Density = second.Value });
        double Miss(Func<double, double> place) => isotherm.Rows.Where(row => !double.IsNaN(row.Density))
            .Select(row => new AcousticRow(row.Point with { X1 = place(row.X1) }, one, other))
            .Select(row => Math.Abs((row.Volume / row.IdealVolume) - 1)).DefaultIfEmpty(0).Average();

        return isotherm.Rows.DistinctBy(row => row.X1).Count() > 2 && Miss(x1 => x1) > 0.002 + (3 * Miss(x1 => 1 - x1));
    }

    private IEnumerable<Notice> MissingInputs()
    {
        int all = Study.Points.Count;
        return from item in Rows.Index()
               from quantity in AcousticQuantity.All.Except([AcousticQuantity.Density, AcousticQuantity.Speed, AcousticQuantity.Viscosity])
               let input = quantity.Needs.In(item.Item)
               where input is not null
               group (item.Index, quantity.Words) by input into lacking
               let rows = lacking.DistinctBy(gap => gap.Index).Count()
               let remedy = lacking.Key.Contains(MissingInput.Ratio, StringComparison.Ordinal) ? (Phrase)$" ({new Need("heatCapacityRatios")})" : ""
               select new Notice(NoticeKind.Scope, $"Left out{(rows == all ? "" : Text.Of($" of {rows} of {all} rows"))}, for want of {lacking.Key}{remedy}: "
                   + $"{string.Join(", ", lacking.Select(gap => gap.Words).Distinct())}.");
    }
}
