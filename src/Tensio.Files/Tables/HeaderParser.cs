using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Tensio.Files.Tables;

/// <summary>Takes a header apart: T/K, t (°C), p[mbar], Druck bar, rho_kg_m3, 10^3 eta/Pa s, u(P)/kPa.</summary>
internal static partial class HeaderParser
{
    private const int Longest = 120;
    private const string Separators = " /([{,_:;";

    private static readonly SearchValues<char> MarkupSigns = SearchValues.Create(@"\$*{<`");

    public static Column Parse(int index, string header)
    {
        var column = new Column(index, header);
        string text = header.Length > Longest ? "" : WithoutMarkup(header);
        if (Lookalike.Of(text) is Lookalike lookalike)
        {
            return column with { Name = text, Role = Role.Derived, Lookalike = UncertaintyWord().IsMatch(text) || UncertaintySymbol().IsMatch(text) ? null : lookalike };
        }

        if (DerivedName().IsMatch(text) && RoleNames.OfName(text) != Role.VaporizationEnthalpy && !text.Contains("vap", StringComparison.Ordinal)
            || VaporName().IsMatch(text) || TransformedName().IsMatch(text) || ComparedName().IsMatch(text) || NeighborName().IsMatch(text))
        {
            return column with { Name = text, Role = Role.Derived };
        }

        (text, double factor) = WithoutPowerOfTen(text);
        return AsUncertainty(column with { Factor = factor }, text) ?? AsQuantity(column with { Factor = factor }, text);
    }

    /// <summary>Whether the header multiplies by a power of ten with a sign, as in "p x 10^3": authors mean that either way round.</summary>
    public static bool HasLoosePower(string header) =>
        header.Length <= Longest && PowerOfTen().Match(WithoutMarkup(header)).Value.Trim() is ['x' or '×' or '*' or '·' or '⋅', ..];

    /// <summary>Whether a cell holds a unit and nothing else: "K", "[mbar]", "/(10^3 kg m-3)".</summary>
    public static bool IsUnit(string cell) =>
        cell.Length is > 0 and <= Longest && RoleNames.OfUnit(Unwrapped(WithoutPowerOfTen(WithoutMarkup(cell)).Text)) != Role.Unknown;

    private static Column AsQuantity(Column column, string text)
    {
        (string name, string? unit) = SplitUnit(text);
        Role named = RoleNames.OfName(name);
        Role told = unit is null ? Role.Unknown : RoleNames.OfUnit(unit);

        // A name that says which viscosity it is stands against its unit, and so does a diffusivity.
        bool insists = (named == Role.KinematicViscosity && told == Role.Viscosity) || (told == Role.KinematicViscosity && NotKinematicName().IsMatch(name));
        Role role = unit is not null && told != Role.Unknown && !RoleNames.Fits(named, unit) && !insists ? told : named;
        if ((role == Role.Unknown || role.IsFraction()) && ShareName().Match(text) is { Success: true } share)
        {
            role = share.Groups["mass"].Success ? Role.MassFraction : share.Groups["mole"].Success ? Role.MoleFraction : Role.Unknown;
        }

        bool percent = role.IsFraction() && text.Contains('%');
        return column with
        {
            Name = name,
            Role = role,
            UnitText = role.IsPureNumber() ? null : unit,
            Factor = percent ? column.Factor / 100 : column.Factor,
            IsGauge = GaugeName().IsMatch(text),
        };
    }

    private static Column? AsUncertainty(Column column, string text)
    {
        Match stated = CoverageWords().Match(text);
        double? Number(string group) => stated.Groups[group].Success ? double.Parse(stated.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : null;
        double? coverage = Number("factor") ?? Coverage.OfConfidence(Number("level"));
        text = CoverageWords().Replace(text, "").Trim();
        Match symbol = UncertaintySymbol().Match(text);
        Match word = UncertaintyWord().Match(text);
        string rest = word.Success ? UncertaintyWord().Replace(text, " ").Trim(' ', '_') : symbol.Success ? symbol.Groups["of"].Value + symbol.Groups["unit"].Value : "";
        Column of = AsQuantity(column, rest.Replace("%", "", StringComparison.Ordinal));
        if (!word.Success && RoleNames.OfName(of.Name) == Role.Unknown)
        {
            return null;
        }

        bool expanded = (symbol.Success && text[0] == 'U' && text.Any(char.IsLower)) || text.StartsWith("U(", StringComparison.Ordinal) || text.Contains("expanded", StringComparison.OrdinalIgnoreCase);
        bool percent = text.Contains('%');
        bool relative = percent || symbol.Groups["relative"].Success || text.Contains("rel", StringComparison.OrdinalIgnoreCase) || RatioName().IsMatch(text);
        return of with { Uncertainty = new UncertaintyKind(coverage ?? (expanded ? Coverage.Usual : 1), relative), Factor = percent ? column.Factor / 100 : column.Factor };
    }

    // The longest ending that is a unit; else whatever stands where a unit would.
    private static (string Name, string? Unit) SplitUnit(string text)
    {
        for (int at = 0; at < text.Length; at++)
        {
            if (at > 0 && !Separators.Contains(text[at]) && text[at] is not ('°' or '℃'))
            {
                continue;
            }

            // "Cp" is not centipoise, nor "P_a" pascals.
            if (at == 0 && text != "cP" && RoleNames.OfName(text) != Role.Unknown)
            {
                continue;
            }

            string name = text[..at].TrimEnd(Separators.ToCharArray());
            string unit = Unwrapped(text[at..]);
            bool bareLetter = unit.Length == 1 && text[at] is not ('/' or '(' or '[') && !(at == 0 && unit == "K");
            if (RoleNames.Fits(RoleNames.OfName(name), unit) || (!bareLetter && RoleNames.OfUnit(unit) != Role.Unknown))
            {
                // In "rate (mbar/K)" or "p (thousand Pa)" the ending is only a piece of the unit; in "Density (l, mol/l)" it is all of it.
                bool inBrackets = name.AsSpan().LastIndexOfAny('(', '[') > name.AsSpan().LastIndexOfAny(')', ']');
                return name.Contains('/') || (inBrackets && text[at] is not (',' or ';')) ? Unknown(text) : (name, unit);
            }
        }

        return Unknown(text);
    }

    private static (string Name, string? Unit) Unknown(string text) =>
        text.AsSpan().IndexOfAny("/([,") is > 0 and int at ? (text[..at].Trim(), Unwrapped(text[at..]) is { Length: > 0 } unit ? unit : null)
        : ForeignUnit().Match(text) is { Success: true } last ? (text[..last.Index], last.Groups[1].Value)
        : (text, null);

    private static string Unwrapped(string unit)
    {
        unit = unit.TrimStart(Separators.ToCharArray()).TrimEnd(' ', ']', '}', ':', '_');
        unit = unit.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? unit[3..] : unit;
        while (unit.EndsWith(')') && unit.AsSpan().Count(')') > unit.AsSpan().Count('('))
        {
            unit = unit[..^1].TrimEnd();
        }

        return unit;
    }

    // By quantity calculus a cell is the header's value: a power of ten beside the symbol divides, one beside the unit multiplies.
    private static (string Text, double Factor) WithoutPowerOfTen(string text)
    {
        Match power = PowerOfTen().Match(text);
        if (!power.Success)
        {
            return (text, 1);
        }

        Group exponent = power.Groups["exponent"];
        double factor = double.Parse(exponent.Success ? "1e" + exponent.Value : power.Groups["plain"].Value, CultureInfo.InvariantCulture);
        string before = text[..power.Index];
        bool besideUnit = before.TrimEnd() is [.., '/' or '(' or '[' or ','] or [.., ' ', 'i', 'n'] && before.Any(char.IsLetter);
        string after = text[(power.Index + power.Length)..].Trim();
        return ((before.TrimEnd() + (besideUnit && before.TrimEnd()[^1] != 'n' ? "" : " ") + after).Trim(), besideUnit ? factor : 1 / factor);
    }

    private static string WithoutMarkup(string header)
    {
        string text = CellText.Plain(header).Replace("Â", "", StringComparison.Ordinal);
        return text.AsSpan().ContainsAny(MarkupSigns)
            ? Markup().Replace(text.Replace(@"\circ", "°", StringComparison.Ordinal).Replace(@"\cdot", " ", StringComparison.Ordinal), "").Trim()
            : text;
    }

    [GeneratedRegex(@"\\(?:math|text)[a-z]*|\\hline|\\[a-z]+rule|\\si\b|\\[,;!]|[\\${}`]|\*\*|</?[a-z]+>")]
    private static partial Regex Markup();

    [GeneratedRegex(@"(?:[×*·⋅]|(?<![a-zA-Z])x(?= ?10\^)|(?<=\S )x)? ?(?<![0-9.]|(?<![ ηρ])[a-wyzA-Z_]|[a-zA-Z_]x)(?:(?:10\^|10(?=-)|1[eE])(?<exponent>[-+]?[0-9]{1,2})|(?<plain>100+))(?![0-9])(?: ?[×*·⋅])?")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"^(?:[0-9^]+ ?[*·×]? ?)?\(?(?:[Δ∆δ]|[Dd]elta|d[TPp](?![a-z]))|(?<![a-zA-Z])(?i:dev|deviation|resid[a-z]*|diff[a-z]*|excess|crit[a-z]*|reduced)(?![a-zA-Z])(?<!(?i:std|standard).{1,11})|\^E|^[TP]c\b|^[TP]_?r$|^[pP][a-z_ ]*- ?[pP]")]
    private static partial Regex DerivedName();

    // One symbol on both sides of a minus or a slash: 100(p - pcalc)/p, T_exp-T_lit, p/p(calc) - 1.
    [GeneratedRegex(@"(?<![\p{L}_])(?<symbol>[pPtTuρησγ]|rho|eta|sigma)(?:[_ (]{0,2}(?i:exp|obs|meas|cal|fit|lit|ref|corr|eq)[a-z.]*\)?)? ?[-/] ?\k<symbol>(?:(?i:exp|obs|meas|cal|fit|lit|ref|corr|eq)|(?!\p{L}))")]
    private static partial Regex ComparedName();

    // With no bracket or slash before it, only its looks tell a unit from the rest of a name: "p_cmH2O", but not "p_exp".
    [GeneratedRegex(@"(?i)[ _]((?:[mc]?m|in|ft) ?(?:h2o|hg|w[cs])|[a-zµμ]{0,2}(?:bar|torr)|(?-i:[a-zµμ]{1,2}Pa)|microns?|ksi|psf|mk|(?:°|deg)[a-zé]+)$", RegexOptions.CultureInvariant)]
    private static partial Regex ForeignUnit();

    [GeneratedRegex(@"^(?i:ln|lg|log)(?:10|e)?(?:[ (_\[]|[pP](?![a-z]))|^(?:1|10+|10\^[0-9]) ?K? ?/ ?\(?[Tt](?![a-zA-Z])|^T ?\^ ?-1")]
    private static partial Regex TransformedName();

    [GeneratedRegex(@"\(v, |(?i:(?:vapou?r|gas)[ _](?:dens|visc))|^(?:rho|ρ)_?(?:v|g|vap|gas)(?![a-z])(?![_/]?(?i:c[mc]|ml|l\b|dm))")]
    private static partial Regex VaporName();

    [GeneratedRegex(@"(?i)gauge|(?<![a-z])rel(?:ativ[a-z]*)?(?![a-z])|überdruck|ueberdruck|избыточ")]
    private static partial Regex GaugeName();

    [GeneratedRegex(@"^(?:[uUsσ]|sigma)(?:_?c)?(?<relative>_?r(?=[(_]))?(?: ?\((?<of>[^()]+)\)(?<unit>.*)|_(?<of>.+)|(?<of>[TP](?![a-zA-Z]).*))$")]
    private static partial Regex UncertaintySymbol();

    [GeneratedRegex(@"(?i)(?<![a-z])(?:(?:rel(?:ative|\.)?|expanded|standard|combined)[ _])*(?:uncert[a-z]*|unc|err|error|sd|std(?:[ ._]*dev[a-z]*)?|stdev|standard deviation|fehler|unsicherheit)(?![a-z])\.?(?: (?:of|in)\b)?|±|\+/-")]
    private static partial Regex UncertaintyWord();

    [GeneratedRegex(@"[ ,;_]*[(\[]?(?:(?<![a-zA-Z])k ?= ?(?<factor>[1-9](?:[.,][0-9]+)?)|(?<![0-9.^])(?<factor>[1-3]) ?(?:σ|sigma)(?![/(])|(?<![0-9.^])(?:0[.,])?(?<level>(?:68|9[059])(?:[.,][0-9]+)?)(?![0-9])(?: ?%)?(?: ?(?i:ci|conf[a-z.]*(?: (?:level|interval))?))?)(?:[)\]](?=[ /]|$))?")]
    private static partial Regex CoverageWords();

    // Quantities whose names or units are close to ours.
    [GeneratedRegex(@"(?i)(?:isentropic|adiabatic)[ _]compress|compressibility[ _]factor|molar[ _]refract|^(?:κ|β|kappa|beta|k)_?s(?![a-z])")]
    private static partial Regex NeighborName();

    [GeneratedRegex(@"(?i)dynam|^(?:d|a|α|alpha)[0-9_ ]*$")]
    private static partial Regex NotKinematicName();

    [GeneratedRegex(@"(?i)(?<![a-z])(?:(?<mass>wt|weight|mass|gew|ma)|(?<mole>mole?)|vol(?:ume)?)[-. _]*%|%[ (]*(?:by )?(?:(?<mass>w/w|m/m|wt|weight|mass)|(?<mole>mole?)|v/v|w/v|vol(?:ume)?)(?![a-z])")]
    private static partial Regex ShareName();

    [GeneratedRegex(@"\((\w+)\) ?/ ?\1$")]
    private static partial Regex RatioName();
}
