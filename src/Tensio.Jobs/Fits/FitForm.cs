using Tensio.Conventions;
using Tensio.Correlations;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Units;

namespace Tensio.Jobs.Fits;

/// <summary>The options of a fit as people type them. The command and the server know them by the same names.</summary>
internal sealed record FitForm
{
    /// <summary>What frees the critical pressure.</summary>
    public const string Fitted = "fit";

    private static readonly (string Option, string Setting)[] Settings =
    [
        ("model", FitNeeds.Model.Setting), ("robust", FitNeeds.Robust.Setting), ("unweighted", FitJob.Unweighted.Setting), ("tc", FitNeeds.CriticalKelvin.Setting),
        ("pc", FitNeeds.CriticalPascals.Setting), ("fix", FitNeeds.Fixed.Setting), ("split-phases", FitNeeds.SplitPhases.Setting), ("melting-point", FitNeeds.MeltingKelvin.Setting),
        ("substance", FitNeeds.Substance.Setting), ("molar-mass", ReadNeeds.MolarMass.Setting), ("at", FitJob.At.Setting), ("exclude", ReadNeeds.SkippedLines.Setting),
        ("tc", ConvertNeeds.CriticalKelvin.Setting), ("molar-mass", ConvertNeeds.MolarMass.Setting),
    ];

    public static string[] ObjectiveNames => Objectives.Names;

    public string? Model { get; init; }

    public string? Objective { get; init; }

    public bool Robust { get; init; }

    public bool Unweighted { get; init; }

    public string? CriticalTemperature { get; init; }

    public string? CriticalPressure { get; init; }

    public string[] Fix { get; init; } = [];

    public string[] Through { get; init; } = [];

    public string[] Exclude { get; init; } = [];

    public bool SplitPhases { get; init; }

    public string? MeltingPoint { get; init; }

    public string[] At { get; init; } = [];

    public string[] Exports { get; init; } = [];

    /// <summary>Runs work whose faults are those of the option named.</summary>
    public Action<string, Action> Blame { get; init; } = (_, work) => work();

    private (int First, int Last, string Text)[] Ranges => field ??= Parsed("exclude", () => Exclude.SelectMany(list => list.Split(',')).Select(Lines).ToArray());

    /// <summary>What can be checked before the file is read.</summary>
    public FitRequest Request(CancellationToken cancellation = default)
    {
        ILookup<bool, string> readings = At.ToLookup(text => Quantity.HasUnitOf(text.Trim(), Dimension.Pressure));
        bool frees = Fitted.Equals(CriticalPressure?.Trim(), StringComparison.OrdinalIgnoreCase);
        Correlation? equation = Parsed("model", Equation);
        return new FitRequest
        {
            Model = Model,
            SplitPhases = SplitPhases,
            FreesCriticalPressure = frees,
            MeltingKelvin = Parsed("melting-point", MeltingPoint, Quantity.Kelvin),
            AtKelvin = Parsed("at", () => readings[false].Select(Quantity.Kelvin).ToArray()),
            AtPascals = Parsed("at", () => readings[true].Select(Quantity.Pascals).ToArray()),
            Exports = Parsed("export", () => Array.ConvertAll(Exports, Convention.Find)),
            Options = new FitOptions
            {
                Objective = Parsed("objective", () => Objective is null ? Fitting.Objective.Log : Objectives.Parse(Objective)),
                Cancellation = cancellation,
                Robust = Robust,
                IgnoreUncertainties = Unweighted,
                CriticalKelvin = Parsed("tc", CriticalTemperature, Quantity.Kelvin),
                CriticalPascals = Parsed("pc", frees ? null : CriticalPressure, Quantity.Pascals),
                Fixed = Parsed("fix", () => Fixed(equation)),
            },
        };
    }

    /// <summary>The library's settings that an option stands for.</summary>
    public static string[] SettingsOf(string option) => [.. Settings.Where(pair => pair.Option == option).Select(pair => pair.Setting)];

    /// <summary>How to read the file: with the substance's molar mass, and past a bad value on a line that is excluded.</summary>
    public ReadOptions Reading(ReadOptions options, FitRequest request) =>
        options with { MolarMassKilogramsPerMole = request.MolarMass, MaySkipLine = Ranges.Length == 0 ? null : IsExcluded };

    /// <summary>Adds what depends on the data: forced points, whose unit is the property's, and the lines to leave out.</summary>
    public FitRequest For(FitRequest request, MeasurementFile file)
    {
        RequireLines(file.DataSets.SelectMany(data => data.Points.Select(point => point.Line)).Concat(file.Account.SkippedRows.Select(row => row.Line)));
        return request with
        {
            Options = request.Options with { Through = Parsed("through", () => Array.ConvertAll(Through, text => Point(text, file.DataSets[0].Property))) },
            LeaveOut = Ranges.Length == 0 ? null : (data, index) => IsExcluded(data.Points[index].Line),
        };
    }

    /// <summary>Refuses to exclude lines that hold no row.</summary>
    public void RequireLines(IEnumerable<int> lines)
    {
        foreach ((int first, int last, string text) in Ranges)
        {
            Parsed("exclude", () => lines.Any(line => line >= first && line <= last)
                ? true
                : throw new UsageException($"{Text.Quote(text)} names no line that holds a point. The table of residuals gives each point's line."));
        }
    }

    private static Measurement Point(string text, Property property) => text.Split('@') is [string kelvin, string value]
        ? new(Quantity.Kelvin(kelvin), Quantity.Parse(value, property.Dimension()).Si)
        : throw new UsageException($"{Text.Quote(text)} is not a point. Write a temperature, @ and a value with its unit, like 110.6C@1atm.");

    private static (int First, int Last, string Text) Lines(string text) =>
        text.Split('-', 2, StringSplitOptions.TrimEntries) is var ends && int.TryParse(ends[0], out int first) && int.TryParse(ends[^1], out int last)
            ? (first, last, text)
            : throw new UsageException($"{Text.Quote(text)} is not a line or a range of lines. Write it like 4,9-12.");

    public bool IsExcluded(int line) => Array.Exists(Ranges, range => line >= range.First && line <= range.Last);

    // Null for a ranking, and for the equations that are not in the catalogue.
    private Correlation? Equation() =>
        new FitRequest { Model = Model }.RanksAll || Model!.StartsWith(KislenkoCorrelation.Family, StringComparison.OrdinalIgnoreCase) || TaitPart.IsCalled(Model) ? null : Correlation.Find(Model);

    // A coefficient is a bare number in SI; a parameter that is a physical quantity takes a unit, like any other.
    private Dictionary<string, double> Fixed(Correlation? equation)
    {
        Dictionary<string, double> values = [];
        foreach (string text in Fix)
        {
            if (text.Split('=', StringSplitOptions.TrimEntries) is not [string name, string value])
            {
                throw new UsageException($"{Text.Quote(text)} is not a parameter and its value. Write it like {FitNeeds.Fixed.Like("C=-53.7")}.");
            }

            CorrelationParameter? parameter = equation?.Parameters[equation.RequireIndex(name)];
            if (!values.TryAdd(parameter?.Name ?? name, Quantity.Parse(value, parameter?.Dimension ?? Dimension.Number).Si))
            {
                throw new UsageException($"{Text.Quote(name)} is fixed twice. Give it one value.");
            }
        }

        return values;
    }

    private double? Parsed(string option, string? text, Func<string, double> parse) => text is null ? null : Parsed(option, () => parse(text));

    public T Parsed<T>(string option, Func<T> parse)
    {
        T value = default!;
        Blame(option, () => value = parse());
        return value;
    }
}
