using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Pairs;
using Tensio.Numerics;

namespace Tensio.Mixtures.Fitting;

/// <summary>One activity model fitted to a pair's data. Immutable.</summary>
public sealed class PairFit
{
    private readonly LeastSquares? linear;

    internal PairFit(PairStudy study, PairForm form)
    {
        (Study, Form) = (study, form);
        Minimum = new PairSearch(study.Problem, form, form == PairForm.Nrtl ? study.Options.Alpha : null).Best(study.TemperatureTerms);
        if (!double.IsFinite(Minimum.Cost))
        {
            throw new TensioException($"No parameters of {form.Name} give these data a finite value. Check the units.");
        }

        Terms = TermsOf(Minimum.Parameters);
        Activity = Terms.ToModel();
        linear = DegreesOfFreedom > 0 ? study.Problem.Descent(form, Minimum.Free).Linearized(Minimum.Parameters) : null;
    }

    /// <summary><c>nrtl</c>, <c>wilson</c>, <c>uniquac</c> or <c>margules</c>.</summary>
    public string Model => Form.Name;

    /// <summary>How the parameters enter the model, with T in K.</summary>
    public string Formula => Terms.Formula;

    /// <summary>The parameters by their names in the formula, the held ones too. Index 1 is the first component.</summary>
    public IReadOnlyDictionary<string, double> Parameters => field ??= Terms.Values.ToDictionary().AsReadOnly();

    /// <summary>The standard error of each parameter: 0 if it was held, NaN if the data leave nothing to judge it by.</summary>
    public IReadOnlyDictionary<string, double> StandardErrors => field ??= Terms.Values.ToDictionary(
        one => one.Key, one => IsHeld(one.Key) ? 0 : Deviation([.. Nudged.Select(moved => moved.Terms[one.Key] - one.Value)])).AsReadOnly();

    /// <summary>The residual deviation of the first row's property, in its SI unit, with n − p degrees of freedom.</summary>
    public double S => Rows.Where(row => row.Property == Rows[0].Property && !row.Point.IsExcluded).Select(row => row.Fitted - row.Measured).OfType<double>().ToArray() is var misses
        && misses.Length > Minimum.Free.Length ? Math.Sqrt(LeastSquares.Dot(misses, misses) / (misses.Length - Minimum.Free.Length)) : double.NaN;

    /// <summary>The bare model, for hot loops.</summary>
    public ActivityModel Activity { get; }

    /// <summary>Every point beside its fitted value.</summary>
    public IReadOnlyList<PairFitRow> Rows => field ??=
        [.. Study.Series.SelectMany(series => series.Points.Select(point => new PairFitRow(series, point, series.Predict(Activity, point))))];

    /// <summary>What to know about the data and this fit before using it.</summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. Study.Notices, .. PairDiagnostics.Of(this)];

    internal PairStudy Study { get; }

    internal PairForm Form { get; }

    internal PairMinimum Minimum { get; }

    internal PairTerms Terms { get; }

    internal int DegreesOfFreedom => Study.Problem.Rows - Minimum.Free.Length;

    /// <summary>The residual deviation in units of the usual errors: about the percent by which the fit misses a pressure.</summary>
    internal double Misfit => Math.Sqrt(Minimum.Cost / Math.Max(DegreesOfFreedom, 1));

    /// <summary>Schwarz's criterion: the lower the better.</summary>
    internal double Score => (Study.Problem.Rows * Math.Log(Math.Max(Minimum.Cost, 1e-10) / Study.Problem.Rows)) + (Minimum.Free.Length * Math.Log(Study.Problem.Rows));

    internal LiquidSplit? Split => (Checked ??= [LiquidSplit.Of(Activity, Study)])[0];

    private LiquidSplit?[]? Checked { get; set; }

    private (PairTerms Terms, ActivityModel Model)[] Nudged => field ??= Array.ConvertAll(Minimum.Free, place =>
        TermsOf([.. Minimum.Parameters.Select((value, k) => k == place ? value + (10 * Descent.Nudge) : value)]) is var terms ? (terms, terms.ToModel()) : default);

    private double Student => field == 0 && DegreesOfFreedom > 0 ? field = Distributions.StudentT95(DegreesOfFreedom) : field;

    /// <summary>The pair, for a <see cref="MixtureSystem"/>, a pair file or an export. Among more components, NRTL's fit to the same data serves.</summary>
    public Pair ToPair()
    {
        PairFit nrtl = Form == PairForm.Nrtl ? this : new(Study, PairForm.Nrtl);
        string[] sources = [.. Study.Sets.Select(set => set.Source ?? set.Name).Distinct()];
        return new FittedModel(Terms, Study.Options.IdealVapor).ToPair(
            Study.First, Study.Second, nrtl.Terms.AsNrtl, Study.Range, PairDiagnostics.Errors(this), sources, [.. PairDiagnostics.Lasting(this, nrtl)]);
    }

    /// <summary>The model and its parameters.</summary>
    public override string ToString() => $"{Model}: {string.Join(", ", Terms.Values.Select(one => $"{one.Key} = {Text.Number(one.Value)}"))}";

    internal bool IsHeld(string name) => Array.TrueForAll(Nudged, moved => moved.Terms[name] == Terms[name]);

    /// <summary>Half the width of the 95 % confidence band of anything that follows from the model; NaN if unknown.</summary>
    internal double HalfWidth(Func<ActivityModel, double> quantity) =>
        linear is not null && quantity(Activity) is var value ? Student * Deviation([.. Nudged.Select(moved => quantity(moved.Model) - value)]) : double.NaN;

    private double Deviation(double[] changes) => Misfit * Math.Sqrt(linear?.Variance(changes) ?? double.NaN) / (10 * Descent.Nudge);

    private PairTerms TermsOf(double[] parameters) => Study.Problem.Terms(Form, parameters, Minimum.Free.Contains(5));
}
