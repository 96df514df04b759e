using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Fits;
using Tensio.Jobs.LookUp;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.PairFits;

/// <summary>A request to fit a pair, as people type it.</summary>
/// <param name="Components">The two names; x1 belongs to the first.</param>
/// <param name="Find">Looks up a component.</param>
internal sealed record PairFitForm(string[] Components, Func<string, Substance> Find)
{
    public static string KelvinSetting => PairReadOptions.KelvinNeed.Setting;

    public static string PascalsSetting => PairReadOptions.PascalsNeed.Setting;

    public static string ByMassSetting => PairReadOptions.ByMassNeed.Setting;

    public static string LiquidSetting => PairReadOptions.LiquidNeed.Setting;

    public static string VaporSetting => PairReadOptions.VaporNeed.Setting;

    /// <summary>The model, the held α, the excluded lines and the exports, which a pure fit has too.</summary>
    public FitForm Shared { get; init; } = new();

    public string? Temperature { get; init; }

    public string? Pressure { get; init; }

    public bool ByMass { get; init; }

    public string? LiquidColumn { get; init; }

    public string? VaporColumn { get; init; }

    public bool IdealVapor { get; init; }

    public bool KeepVaporPressures { get; init; }

    public ReadOptions Reading { get; init; } = new();

    /// <summary>Hears how many rows were read, before they are fitted.</summary>
    public Action<int> Limit { get; init; } = _ => { };

    public PairFitJob Run(params IReadOnlyList<(string Name, byte[] Bytes)> files)
    {
        string? model = Shared.Model is null || Shared.Model.Trim().Equals("all", StringComparison.OrdinalIgnoreCase) ? null : Parsed("model", () => PairFitter.Parse(Shared.Model));
        string[] programs = Parsed("export", () => PairExports.Programs(Shared.Exports));
        var options = new PairFitOptions { Alpha = Parsed("fix", () => Alpha(model)), IdealVapor = IdealVapor, KeepVaporPressures = KeepVaporPressures, Cancellation = Reading.Cancellation };
        var reading = new PairReadOptions
        {
            Kelvin = Temperature is null ? null : Parsed("temperature", () => Quantity.Kelvin(Temperature)),
            Pascals = Pressure is null ? null : Parsed("pressure", () => Quantity.Pascals(Pressure)),
            ByMass = ByMass,
            LiquidColumn = LiquidColumn,
            VaporColumn = VaporColumn,
            Reading = Reading with { MaySkipLine = Excluded(files.Count) },
            Typed = Components,
        };
        (Substance first, Substance second) = (Find(Components[0]), Find(Components[1]));
        PairDataFile Read((string Name, byte[] Bytes) file) => PairDataFile.Read(file.Bytes, Path.GetFileNameWithoutExtension(file.Name), first, second, reading, files.Count == 1);
        (string Name, PairDataFile File)[] read = [.. files.Select(file => (file.Name, files.Count == 1 ? Read(file) : OwnFiles.In(file.Name, () => Read(file))))];
        Limit(read.Sum(one => one.File.Account.RowsUsed));
        Shared.RequireLines(read[0].File.DataSets.SelectMany(set => set.Points.Select(point => point.Line)).Concat(read[0].File.Account.SkippedRows.Select(row => row.Line)));
        var study = new PairStudy(first, second, read.SelectMany(one => one.File.DataSets), options);
        return new(new PairRanking(study, model is null ? PairTerms.Models : [model]), read, programs);
    }

    private Func<int, bool>? Excluded(int files) => Shared.Exclude.Length == 0 ? null
        : files == 1 ? Shared.IsExcluded : throw new UsageException("Lines can be excluded from one file only. With several, put # before those lines.");

    private double? Alpha(string? model) => Shared.Fix switch
    {
        [] => null,
        [string only] when model is null or PairTerms.Nrtl && only.Split('=', StringSplitOptions.TrimEntries) is [var name, var value] && name.ToLowerInvariant() is "alpha" or "α" =>
            Quantity.Parse(value, Dimension.Number).Si,
        _ => throw new UsageException($"Of a pair's parameters only NRTL's alpha can be held, as in {FitNeeds.Fixed.Like("alpha=0.3")}."),
    };

    private T Parsed<T>(string option, Func<T> parse) => Shared.Parsed(option, parse);
}
