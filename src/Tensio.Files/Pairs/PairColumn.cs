using System.Text;
using System.Text.RegularExpressions;
using Tensio.Files.Tables;
using Tensio.Substances;

namespace Tensio.Files.Pairs;

internal enum PairRole
{
    Other,
    Liquid,
    Vapor,
    Dilution,

    /// <summary>An activity coefficient that is not said to be at infinite dilution.</summary>
    Activity,
    Heat,
    Label,

    /// <summary>A value from a model, or a difference.</summary>
    Computed,
}

/// <summary>What a header says in a table of a binary mixture.</summary>
internal sealed partial record PairColumn(Column Column, PairRole Role)
{
    /// <summary>0 for the first component and 1 for the second; null if the header does not say.</summary>
    public int? Component { get; init; }

    /// <summary>Whether it gives the index 1 to the second component, or 2 to the first, as "x1 (water)" may.</summary>
    public bool IsRenumbered { get; init; }

    /// <summary>Whether it names its component, beyond an index.</summary>
    public bool IsNamed { get; init; }

    /// <summary>A substance that the header names and that is neither component.</summary>
    public string? Stranger { get; init; }

    public bool ByMass { get; init; }

    /// <summary>Whether it names one of two liquids.</summary>
    public bool IsLayer { get; init; }

    public bool IsSolubility { get; init; }

    /// <summary>Whether it says what the component is in, as "water in butanol" does.</summary>
    public bool NamesMedium { get; init; }

    public bool IsLogarithm { get; init; }

    public static PairRole RoleOf(Column column)
    {
        string text = Spelled(column.Header), spaced = string.Join(' ', RoleNames.Words(text));
        Match symbol = Symbol().Match(spaced);
        bool share = symbol.Success || ShareWords().IsMatch(spaced) || column.Role.IsFraction();
        return column.Uncertainty is not null || column.IsHidden || ComputedWords().IsMatch(spaced) ? PairRole.Computed
            : HeatWords().IsMatch(spaced) ? PairRole.Heat
            : DifferenceWords().IsMatch(spaced) ? PairRole.Computed
            : ActivityWords().IsMatch(spaced) ? (DiluteWords().IsMatch(spaced) ? PairRole.Dilution : PairRole.Activity)
            : LabelWords().IsMatch(spaced) ? PairRole.Label
            : !share || column.Role is Tables.Role.Temperature or Tables.Role.Pressure || ForeignWords().IsMatch(spaced) || (!symbol.Success && text.Contains("g/", StringComparison.Ordinal)) ? PairRole.Other
            : symbol.Groups["symbol"].Value == "y" || VaporWords().IsMatch(spaced) ? PairRole.Vapor : PairRole.Liquid;
    }

    public static PairColumn Of(Column column, Substance[] pair, string[] typed)
    {
        string text = Spelled(column.Header);
        string[] words = RoleNames.Words(text);
        string spaced = string.Join(' ', words);
        bool percent = text.Contains('%') || words.Any(word => word is "percent" or "pct" or "prozent");
        return new PairColumn(column with { Factor = percent && !(column.Role.IsFraction() && text.Contains('%')) ? column.Factor / 100 : column.Factor }, RoleOf(column))
        {
            ByMass = Symbol().Match(spaced).Groups["symbol"].Value == "w" || MassWords().IsMatch(spaced) || column.Role == Tables.Role.MassFraction,
            IsLayer = LayerWords().IsMatch(spaced),
            IsSolubility = words.Contains("solubility"),
            NamesMedium = words.SkipWhile(word => word != "in").Any(word => word.Length > 2 && pair.Select(one => one.Name).Concat(typed).SelectMany(RoleNames.Words).Contains(word)),
            IsLogarithm = words is ["ln", ..],
        }.About(spaced, pair, typed);
    }

    /// <summary>The same column, as what the user says that it is.</summary>
    public PairColumn As(PairRole role, Substance[] pair, string[] typed) => (this with { Role = role }).About(string.Join(' ', RoleNames.Words(Spelled(Column.Header))), pair, typed);

    // x₁′ becomes "x1 prime", γ∞ "gamma inf", and xEtOH "x EtOH".
    private static string Spelled(string header) => Joined().Replace(
        new StringBuilder(header[..Math.Min(header.Length, 120)].Replace("″", "'", StringComparison.Ordinal).Normalize(NormalizationForm.FormKC))
            .Replace("γ", " gamma ").Replace("∞", " inf ").Replace("Δ", " delta ").Replace("∆", " delta ").Replace("δ", " delta ").Replace("α", " alpha ").Replace("β", " beta ")
            .Replace("'", " prime ").Replace("′", " prime ").Replace("’", " prime ").Replace("\"", " prime ").ToString(),
        "$1 ");

    // A name counts for more than an index: "x1 (water)" is water's, whichever component that is.
    private PairColumn About(string spaced, Substance[] pair, string[] typed)
    {
        if (Role is not (PairRole.Liquid or PairRole.Vapor or PairRole.Dilution or PairRole.Activity))
        {
            return this;
        }

        Match attached = AttachedIndex().Match(spaced);
        string[] rest = RoleNames.Words(Filler().Replace(Medium().Replace(AttachedIndex().Replace(spaced, " "), " "), " "));
        int? index = attached.Success ? attached.Groups[1].Value is "1" or "a" ? 0 : 1 : rest is ["1" or "a", ..] ? 0 : rest is ["2" or "b", ..] ? 1 : null;
        string? stranger = null;
        foreach (string[] name in ((string[][])[rest, rest is ["1" or "2", .. var after] ? after : [], rest is [.. var before, "1" or "2"] ? before : []]).Where(name => name.Any(word => word.Length > 1)))
        {
            int named = Array.FindIndex([0, 1], i => new[] { typed[i], pair[i].Name }.Any(known => string.Concat(RoleNames.Words(known)) == string.Concat(name)));
            Substance? found = named < 0 && (Substance.TryFind(string.Join(' ', name), out Substance? known) || Substance.TryFind(string.Concat(name).ToUpperInvariant(), out known)) ? known : null;
            named = found is null ? named : Array.FindIndex(pair, one => Mixtures.MixtureSystem.AreSame(one, found));

            // "butanol" for 1-butanol, or "eth" for ethanol.
            if (named < 0 && Array.FindAll([0, 1], i => string.Concat(name) is { Length: > 2 } part && RoleNames.Words(pair[i].Name).Any(word => word.StartsWith(part, StringComparison.Ordinal))) is [int only])
            {
                named = only;
            }

            if (named >= 0)
            {
                return this with { Component = named, IsNamed = true, IsRenumbered = attached.Success && index != named };
            }

            stranger ??= found?.Name;
        }

        return this with { Component = index, Stranger = stranger };
    }

    [GeneratedRegex(@"^([xyw])(?=[A-Z][A-Za-z0-9])")]
    private static partial Regex Joined();

    [GeneratedRegex(@"^(?:10+ (?:[0-9] )?)?(?<symbol>[xyw])[12ab]?(?:exp|obs|l|v|i+)?\b")]
    private static partial Regex Symbol();

    [GeneratedRegex(@"\b(?:[xyw]|gamma ?)([12ab])(?:exp|obs|l|v|i+|inf)?\b")]
    private static partial Regex AttachedIndex();

    [GeneratedRegex(@"frac|^solubility.* [xw][12]?\b|^(?!solubility).*\b(?:liquid|liq|vapou?r|composition|molenbruch|molanteil|massenanteil)\b")]
    private static partial Regex ShareWords();

    [GeneratedRegex(@"\b(?:vol|volume|v v|molality|molarity|ppm|dens\w*|refract\w*|index|visc\w*|enthalpy|feed|overall|z[12]?)\b")]
    private static partial Regex ForeignWords();

    [GeneratedRegex(@"\b(?:vapou?r|vap|gas|distillate|condensate|dampf\w*|y[12]?|w[12]?v)\b|^w ?[12]? v\b")]
    private static partial Regex VaporWords();

    [GeneratedRegex(@"\b(?:mass\w*|wt|weight\w*|gew|w w)\b|^solubility.* w[12]?\b")]
    private static partial Regex MassWords();

    [GeneratedRegex(@"\b(?:prime|org|organic|aq|aqueous|rich|layer|upper|lower|top|bottom|alpha|beta|ii?|x[12]?ii?|l[12]|(?:phase|liquid) ?[12ab]|solubility)\b")]
    private static partial Regex LayerWords();

    [GeneratedRegex(@"calc|\b(?:[xytp][12]?)?(?:cal(?! mol)|fit|fitted|pred\w*|model|nrtl|wilson|uniquac|unifac|margules|laar|raoult|ideal|lit|dev\w*|resid\w*|err\w*)\b|^u ")]
    private static partial Regex ComputedWords();

    [GeneratedRegex(@"^(?:10+ )?(?:delta|d[xytp][12]?\b|d [xytp])|\b([xy][12]?) (?:exp )?\1\b")]
    private static partial Regex DifferenceWords();

    [GeneratedRegex(@"^(?:10+ (?:[0-9] )?)?(?:h ?m? ?(?:e|ex|excess)(?: ?m)?|(?:delta |d)?h ?mix|(?:delta |d)mix ?h|delta h(?: ?m)?)\b|excess (?:molar )?enthalp|(?:heat|enthalpy) of mixing|mixing enthalp|mischungsenthalp")]
    private static partial Regex HeatWords();

    [GeneratedRegex(@"^(?:ln )?gamma|activity coef|\bidac\b")]
    private static partial Regex ActivityWords();

    [GeneratedRegex(@"inf|limiting|\bidac\b|\boo\b")]
    private static partial Regex DiluteWords();

    [GeneratedRegex(@"^(?:set|data ?set|series|source|ref|reference|block|authors?|doi|system|mixture)$")]
    private static partial Regex LabelWords();

    // What the component is dissolved in, or which layer it is in.
    [GeneratedRegex(@"(?<=\w )\bin\b.*|\b(?:phase|liquid|layer) [12ab]\b|\b(?:[0-9] )?\w+ (?:rich|phase|layer)\b")]
    private static partial Regex Medium();

    [GeneratedRegex(@"^10+ (?:[0-9] )?|\b(?:[xywlv]|ln|gamma(?:inf)?|inf\w*|dilution|limiting|activity|coef\w*|idac|at|of|the|mol|mole|molar|mass|wt|weight|(?:mole?|mass)?frac\w*|percent|pct|liquid|liq|vapou?r|vap|gas"
        + @"|[xy]?(?:exp\w*|obs)|meas\w*|component|comp|composition|solubility|prime|org|organic|aq|aqueous|phase|layer|upper|lower|top|bottom|alpha|beta|ii?|l[12])\b")]
    private static partial Regex Filler();
}
