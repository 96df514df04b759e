using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Fits;
using Tensio.Substances;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>fit, and the steps of it that the page shares.</summary>
internal static class FitRoute
{
    private const int MostConstraints = 8;

    private static readonly Parameter Model = new("model", "The equation; by default, or with all, those that the data support are ranked.", "antoine");
    private static readonly Parameter Goal = new("objective", $"What to minimize: {string.Join(", ", FitForm.ObjectiveNames)}; log unless given.");
    private static readonly Parameter Compared = new("substance", "Compare with this substance, and take its critical point and molar mass.");
    private static readonly Parameter Robust = Parameter.Flag("robust", "Give outliers less weight, or none.");
    private static readonly Parameter Unweighted = Parameter.Flag("unweighted", "Ignore the uncertainties that the file states.");
    private static readonly Parameter CriticalTemperature = new("tc", "The critical temperature; wagner and dippr106 need it.", "591.75K");
    private static readonly Parameter CriticalPressure = new("pc", "The critical pressure for wagner, or fit; by default the substance's, or else fitted.");
    private static readonly Parameter Fix = new Parameter("fix", "Hold a parameter.", "C=-53.7").Repeated(MostConstraints);
    private static readonly Parameter Through = new Parameter("through", "Force the curve through a point.", "110.6C@1atm").Repeated(MostConstraints);
    private static readonly Parameter Exclude = new("exclude", "Keep these lines of the file out of the fit.", "4,9-12");
    private static readonly Parameter Split = Parameter.Flag("split-phases", "Fit the crystal and the liquid separately, and find the triple point.");
    private static readonly Parameter Melting = new("melting-point", "Split the phases at this temperature.");
    private static readonly Parameter At = new Parameter("at", "Read the fit at a temperature, or find the boiling point at a pressure.", "25C").Repeated();
    private static readonly Parameter Exports = new Parameter("export", "A convention to write the coefficients in.", "nist").Repeated(MostConstraints);

    public static Route Route { get; } = new(
        "fit",
        [
            .. ((Parameter[])[Model, Goal, Compared, Robust, Unweighted, CriticalTemperature, CriticalPressure, Fix, Through, Exclude, Split, Melting, At, Exports, .. FileParameters.OfMeasurements])
                .Select(parameter => parameter.Supplies([.. parameter.Settings, .. FitForm.SettingsOf(parameter.Name)])),
        ],
        Fit)
    {
        Summary = "Fit equations to a file of measurements, and rank them",
        Schema = "Fits",
        TakesFile = true,
    };

    public static (MeasurementFile File, FitRequest Wanted) Read(Request request)
    {
        FitForm form = Form(request);
        ReadOptions options = FileParameters.Options(request);
        FitRequest wanted = form.Request(request.Cancellation) with
        {
            Substance = request.Get(Compared, Substance.Find, null),
            KilogramsPerMole = options.MolarMassKilogramsPerMole,
        };
        MeasurementFile file = Problem.Blame(Upload.Name, () => MeasurementFile.Read(request.Body, form.Reading(options, wanted)));
        return (file, form.For(wanted, file));
    }

    public static FitOutcome Run(IReadOnlyList<DataSet> sets, FitRequest wanted, ReadAccount account)
    {
        Limits.Require(sets.Count, Limits.DataSets, "data sets", "dataset");
        Limits.Require(sets.Sum(data => data.Points.Count), Limits.Rows, "points", Upload.Name);
        return FitJob.Run(sets, wanted, account);
    }

    private static Reply Fit(Request request)
    {
        (MeasurementFile file, FitRequest wanted) = Read(request);
        FitOutcome outcome = Run(file.DataSets, wanted, file.Account);

        // The command says these on standard error, which a response lacks. None may be lost.
        return outcome.Failures.Count > 0
            ? throw new Problem(422, $"{string.Join(' ', outcome.Failures)} Choose one of the other data sets with 'dataset'.", "dataset")
            : Reply.Json(json => json.Fits(outcome, [.. file.Account.Sentences(), .. Audience.Words(file.Account.Notices)]));
    }

    private static FitForm Form(Request request) => new()
    {
        Model = request[Model],
        Objective = request[Goal],
        Robust = request.Flag(Robust),
        Unweighted = request.Flag(Unweighted),
        CriticalTemperature = request[CriticalTemperature],
        CriticalPressure = request[CriticalPressure],
        Fix = request.Texts(Fix),
        Through = request.Texts(Through),
        Exclude = request.Texts(Exclude),
        SplitPhases = request.Flag(Split),
        MeltingPoint = request[Melting],
        At = request.Texts(At),
        Exports = request.Texts(Exports),
        Blame = (name, work) => Problem.Blame(name, () =>
        {
            work();
            return true;
        }),
    };
}
