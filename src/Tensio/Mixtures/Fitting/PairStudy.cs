using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Mixtures.Fitting;

/// <summary>A pair's data made ready for any model: split into series, checked against the pure liquids, and anchored on their ends.</summary>
internal sealed class PairStudy
{
    public const int MostPoints = 20_000;

    private readonly List<Notice> notices = [];
    private Vapor? vapor;

    public PairStudy(Substance first, Substance second, IEnumerable<PairDataSet> data, PairFitOptions options)
    {
        (First, Second, Options, Sets) = (first, second, options, [.. data]);
        Check();
        Series = [.. Sets.Select(Subcritical).SelectMany(PairSeries.Split).Select(Prepared)];
        PairPoint[] mixed = [.. Series.SelectMany(series => series.Mixed)];
        if (mixed.Sum(point => point.OtherX1 is null ? 1 : 2) < 2)
        {
            throw new TensioException($"A fit needs at least two measured values of mixtures. {string.Join(' ', notices.Where(notice => notice.Kind == NoticeKind.Scope))}".TrimEnd());
        }

        Range = (mixed.Min(point => point.Kelvin), mixed.Max(point => point.Kelvin));
        Problem = new(Series, options.Cancellation);
    }

    public Substance First { get; }

    public Substance Second { get; }

    public PairFitOptions Options { get; }

    public PairDataSet[] Sets { get; }

    public PairSeries[] Series { get; }

    public PairProblem Problem { get; }

    public (double Min, double Max) Range { get; }

    /// <summary>What to know about the data, whatever the model.</summary>
    public IReadOnlyList<Notice> Notices => notices;

    /// <summary>The vapor with the substances' own pressures.</summary>
    public Vapor Vapor => vapor ??= new([Volatile(First), Volatile(Second)], Options.IdealVapor);

    /// <summary>How many further temperature terms the data could decide. Along one isobar, temperature and composition cannot be told apart.</summary>
    public int TemperatureTerms => Series is [{ Pascals: not null }] || Series.All(series => series.Kind == PairPointKind.ExcessEnthalpy) ? 0
        : Range.Max - Range.Min >= 40 ? 2
        : Range.Max - Range.Min >= 10 || Has(PairPointKind.ExcessEnthalpy) ? 1 : 0;

    public bool Has(PairPointKind kind) => Array.Exists(Series, series => series.Kind == kind && series.Mixed.Any());

    private static Component Volatile(Substance substance) => Component.Of(substance)
        ?? throw new TensioException($"Bubble points need the vapor pressure of {substance.Name}, which is not known. Give its structure, or a substance file with a fitted curve.");

    private void Check()
    {
        if (MixtureSystem.AreSame(First, Second))
        {
            throw new UsageException($"A pair takes two different components, but both are {First.Name}.");
        }

        if (Options.Alpha is double alpha && !(Math.Abs(alpha) is > 0 and <= 2))
        {
            throw new UsageException($"NRTL's alpha cannot be {Text.Number(alpha)}. It usually lies between 0.2 and 0.5.");
        }

        if ((PureLimits.WhyNoComponent(First) ?? PureLimits.WhyNoComponent(Second)) is string reason)
        {
            throw new TensioException(reason);
        }

        if (Sets.Sum(set => set.Points.Count) > MostPoints)
        {
            throw new TensioException(Text.Of($"A pair is fitted to at most {MostPoints:N0} points. Give fewer."));
        }
    }

    private PairDataSet Subcritical(PairDataSet set)
    {
        PairPoint[] kept = [.. set.Points.Where(point => point.Kind != PairPointKind.Boiling || point.Kelvin <= Vapor.MaxKelvin)];
        if (kept.Length < set.Points.Count)
        {
            Component limit = Vapor.Components.MinBy(component => component.MaxKelvin)!;
            notices.Add(new(NoticeKind.Scope, Text.Of($"Left out {set.Points.Count - kept.Length} of the points of {Text.Quote(set.Name)}: {limit.Substance.Name} has no vapor pressure above ")
                + $"{Text.Temperature(limit.MaxKelvin)}, and a supercritical component needs Henry's law. Check the unit of the temperatures."));
        }

        return set with { Points = kept };
    }

    private PairSeries Prepared(PairSeries series)
    {
        if (series.Kind != PairPointKind.Boiling)
        {
            return series.Kind == PairPointKind.Solubility && series.Halfway() is null && Array.TrueForAll(series.Points, point => point.OtherX1 is null)
                ? series with { Between = MiddleOfGap(series.Points.Average(point => point.Kelvin)) }
                : series;
        }

        series = series with { Vapor = Vapor };
        if (!series.Mixed.Any())
        {
            return series;
        }

        series = Oriented(series);
        series = series with { Ends = [End(series, 0), End(series, 1)] };
        NameEnds(series);
        return Options.KeepVaporPressures ? series : series with { Vapor = Vapor.Shifted([series.Ends[0] ?? 0, series.Ends[1] ?? 0]) };
    }

    // A saturated liquid does not show which side it is on: wet butanol is half water by moles. The databank's gap does.
    private double MiddleOfGap(double kelvin) => PairSource.Of(First, Second) is { } pair && LiquidSplit.Gap(ExtendedNrtl.Of(pair), kelvin) is var (lean, rich)
        ? LiquidSplit.Middle(lean, rich)
        : 0.5;

    private double? End(PairSeries series, int component) => series.Points.Where(point => point.X1 == 1 - component && !point.IsExcluded)
        .Average(point => (double?)(Math.Log(point.Value) - Vapor.Components[component].LogPascals(point.Kelvin)));

    // A set is turned round only if no model follows it as it stands, and one follows it closely the other way.
    private PairSeries Oriented(PairSeries series)
    {
        double Misfit(PairSeries one, PairForm form)
        {
            var problem = new PairProblem([one], Options.Cancellation, withEnds: true);
            double cost = form == PairForm.Margules ? problem.Descent(form, [0, 1]).Improve(new double[PairProblem.Size], 1e-2) : new PairSearch(problem, form).Plain()[0].Cost;
            return Math.Sqrt(cost / problem.Rows);
        }

        if (series.Points.Count(point => !point.IsExcluded) < 4 || Misfit(series, PairForm.Margules) < 1.5)
        {
            return series;
        }

        PairSeries swapped = series with { Points = Array.ConvertAll(series.Points, point => point.Swapped()) };
        (double given, double other) = (Misfit(series, PairForm.Nrtl), Misfit(swapped, PairForm.Nrtl));
        if (!(given > 1.5 && other < given / 4 && other < 8))
        {
            return series;
        }

        notices.Add(new(NoticeKind.Identity, $"The components of {Text.Quote(series.Name)} are swapped: its fractions agree with the vapor pressures only as those of {Second.Name}, "
            + $"not of {First.Name}, and were taken so. In the results, 1 is still {First.Name}."));
        return swapped;
    }

    private void NameEnds(PairSeries series)
    {
        foreach ((int i, Component component) in Vapor.Components.Index())
        {
            PairPoint[] pure = Array.FindAll(series.Points, point => point.X1 == 1 - i && !point.IsExcluded);
            if (series.Ends[i] is not double shift)
            {
                notices.AddNew(
                    component.Pressure.Basis == Basis.Estimated ? [new(NoticeKind.Assumption, $"The vapor pressure of {component.Substance.Name} is only estimated, and its error goes into the parameters. Add a row of the pure liquid.")]
                    : (component.Outside(series.Points.Min(point => point.Kelvin)) ?? component.Outside(series.Points.Max(point => point.Kelvin))) is { } outside ? [outside] : []);
            }
            else if (!Consistency.EndAgrees(component, pure[0].Kelvin, shift))
            {
                string size = Math.Abs(shift) < 0.5 ? $"{Text.Number(100 * Math.Abs(Math.Exp(shift) - 1), 2)} % {(shift > 0 ? "above" : "below")}" : $"{Text.Number(Math.Exp(shift), 2)} times";
                notices.Add(new(Math.Abs(shift) < 0.5 ? NoticeKind.Comparison : NoticeKind.Implausible,
                    $"The pure end of {Text.Quote(series.Name)} disagrees with the databank: the pressure of {component.Substance.Name} is {size} its {component.Pressure.Basis.Name()} value"
                    + $"{(Math.Abs(shift) < 0.5 ? $", as from {Text.Number(Math.Abs(shift) / component.LogSlope(pure[0].Kelvin), 2)} K" : "")}. Check the substance, its purity and the units."));
            }
        }
    }
}
