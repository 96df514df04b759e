using Tensio.Conventions;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Fits;
using Tensio.Substances;
using Tensio.Units;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>fit, and the steps of it that the page shares.</summary>
internal static class FitRoute
{
    private const int MostConstraints = 8;

    private static readonly Parameter Model = new("model", "The equation; by default, or with all, those that the data support are ranked.", "antoine");
    private static readonly Parameter Goal = new("objective", $"What to minimize: {string.Join(", ", Objectives.Names)}; log unless given.");
    private static readonly Parameter Compared = new("substance", "Compare with this substance, and take its critical temperature and molar mass.");
    private static readonly Parameter Robust = Parameter.Flag("robust", "Give outliers less weight, or none.");
    private static readonly Parameter Unweighted = Parameter.Flag("unweighted", "Ignore the uncertainties that the file states.");
    private static readonly Parameter CriticalTemperature = new("tc", "The critical temperature; wagner and dippr106 need it.", "591.75K");
    private static readonly Parameter CriticalPressure = new("pc", "The critical pressure for wagner; fitted unless given.");
    private static readonly Parameter Fix = new Parameter("fix", "Hold a parameter.", "C=-53.7").Repeated(MostConstraints);
    private static readonly Parameter Through = new Parameter("through", "Force the curve through a point.", "110.6C@1atm").Repeated(MostConstraints);
    private static readonly Parameter Exclude = new("exclude", "Keep these lines of the file out of the fit.", "4,9-12");
    private static readonly Parameter Split = Parameter.Flag("split-phases", "Fit the crystal and the liquid separately, and find the triple point.");
    private static readonly Parameter Melting = new("melting-point", "Split the phases at this temperature.");
    private static readonly Parameter At = new Parameter("at", "Read the fit at a temperature, or find the boiling point at a pressure.", "25C").Repeated();
    private static readonly Parameter Exports = new Parameter("export", "A convention to write the coefficients in.", "nist").Repeated(MostConstraints);

    public static Route Route { get; } = new(
        "fit",
        [Model, Goal, Compared, Robust, Unweighted, CriticalTemperature, CriticalPressure, Fix, Through, Exclude, Split, Melting, At, Exports, .. FileParameters.OfMeasurements],
        Fit)
    {
        Summary = "Fit equations to a file of measurements, and rank them",
        Schema = "Fits",
        TakesFile = true,
    };

    public static (MeasurementFile File, FitRequest Wanted) Read(Request request)
    {
        Substance? substance = request.Get(Compared, Substance.Find, null);
        ReadOptions options = FileParameters.Options(request);
        double? molarMass = options.MolarMassKilogramsPerMole ?? substance?.Sourced(Constant.MolarMass)?.Value;
        MeasurementFile file = Problem.Blame(Upload.Name, () => MeasurementFile.Read(request.Body, options with { MolarMassKilogramsPerMole = molarMass }));
        return (file, Wanted(request, file.DataSets) with { Substance = substance, KilogramsPerMole = molarMass });
    }

    public static FitResult Run(DataSet data, FitRequest wanted)
    {
        Limits.Require(data.Points.Count, Limits.Rows, "points", Upload.Name);
        return FitJob.Run(data, wanted);
    }

    private static Reply Fit(Request request)
    {
        (MeasurementFile file, FitRequest wanted) = Read(request);
        Limits.Require(file.DataSets.Count, Limits.DataSets, "data sets", "dataset");
        Limits.Require(file.Account.RowsUsed, Limits.Rows, "points", Upload.Name);
        FitOutcome outcome = FitJob.Run(file.DataSets, wanted);

        // The command says these on standard error, which a response lacks. None may be lost.
        if (outcome.Failures.Count > 0)
        {
            throw new Problem(422, $"{string.Join(' ', outcome.Failures)} Choose one of the other data sets with 'dataset'.", "dataset");
        }

        return Reply.Json(json => json.Fits(null, outcome.Results.Select(result => result with
        {
            Notes = [.. file.Account.Sentences(), .. file.Account.Warnings, .. result.Notes],
        })));
    }

    private static FitRequest Wanted(Request request, IReadOnlyList<DataSet> sets)
    {
        string? model = request[Model];
        (int First, int Last)[] excluded = request.Get(Exclude, list => Array.ConvertAll(list.Split(','), text => FitText.Lines(text, sets)), []);
        ILookup<bool, string> readings = request.Texts(At).ToLookup(FitText.IsPressure);
        Problem.Blame(Model.Name, () => FitText.Fixed([], model));
        return new FitRequest
        {
            Model = model,
            SplitPhases = request.Flag(Split),
            MeltingKelvin = request.Find(Melting, Quantity.Kelvin),
            AtKelvin = Problem.Blame(At.Name, () => readings[false].Select(Quantity.Kelvin).ToArray()),
            AtPascals = Problem.Blame(At.Name, () => readings[true].Select(Quantity.Pascals).ToArray()),
            Exports = request.All(Exports, Convention.Find),
            LeaveOut = (data, index) => excluded.Any(range => data.Points[index].Line >= range.First && data.Points[index].Line <= range.Last),
            Options = new FitOptions
            {
                Objective = request.Get(Goal, Objectives.Parse, Objective.Log),
                Cancellation = request.Cancellation,
                Robust = request.Flag(Robust),
                IgnoreUncertainties = request.Flag(Unweighted),
                CriticalKelvin = request.Find(CriticalTemperature, Quantity.Kelvin),
                CriticalPascals = request.Find(CriticalPressure, Quantity.Pascals),
                Fixed = Problem.Blame(Fix.Name, () => FitText.Fixed(request.Texts(Fix), model)),
                Through = request.All(Through, text => FitText.Point(text, sets[0].Property)),
            },
        };
    }
}
