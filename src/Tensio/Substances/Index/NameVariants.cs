using System.Text.RegularExpressions;

namespace Tensio.Substances.Index;

/// <summary>Other names for the same structure, by the rules of nomenclature: "heptan-3-one" for "3-heptanone".</summary>
internal static partial class NameVariants
{
    private const int MostVariants = 64;

    private const string Chain =
        "(?:cyclo)?(?:eth|prop|but|(?:un|do|tri|tetra|penta|hexa|hepta|octa|nona)?dec|pent|hex|hept|oct|non|e?icos)";

    private const string Suffix = "(?:di|tri|tetra)?(?:ol|one|ene|yne|thiol|amine)";

    // Each pair is replaced in both directions.
    private static readonly (string, string)[] Equivalents =
    [
        ("methanoate", "formate"), ("ethanoate", "acetate"), ("propanoate", "propionate"), ("butanoate", "butyrate"),
        ("pentanoate", "valerate"), ("hexanoate", "caproate"), ("octanoate", "caprylate"), ("decanoate", "caprate"),
        ("dodecanoate", "laurate"), ("tetradecanoate", "myristate"), ("hexadecanoate", "palmitate"), ("octadecanoate", "stearate"),
        ("ethanoic", "acetic"), ("propanoic", "propionic"), ("butanoic", "butyric"), ("pentanoic", "valeric"),
        ("propanedioate", "malonate"), ("butanedioate", "succinate"), ("pentanedioate", "glutarate"), ("hexanedioate", "adipate"),
        ("decanedioate", "sebacate"), ("ethanoyl", "acetyl"), ("propanoyl", "propionyl"), ("butanoyl", "butyryl"),
        ("propanamide", "propionamide"), ("butanamide", "butyramide"), ("propanenitrile", "propionitrile"), ("butanenitrile", "butyronitrile"),
        ("benzenamine", "aniline"), ("phenylamine", "aniline"), ("pyrrolidinone", "pyrrolidone"), ("ethenyl", "vinyl"), ("ethene", "ethylene"),
        ("pentyl ", "amyl "), ("(1-methylethyl)", "isopropyl"), ("(propan-2-yl)", "isopropyl"), ("(1,1-dimethylethyl)", "tert-butyl"),
        ("(2-methylpropyl)", "isobutyl"), ("aluminium", "aluminum"), ("caesium", "cesium"), ("oestr", "estr"), ("glycerine", "glycerol"),
    ];

    // Keys have no spaces, so "Diethylether" needs no rule.
    private static readonly (string, string)[] German =
    [
        ("benzol", "benzene"), ("toluol", "toluene"), ("xylol", "xylene"), ("styrol", "styrene"), ("anisol", "anisole"), ("kresol", "cresol"), ("formiat", "formate"),
        ("alkohol", " alcohol"), ("glykol", "glycol"), ("englycol", "ene glycol"), ("enchlorid", "ene chlorid"), ("encarbonat", "ene carbonat"), ("enoxid", "ene oxid"),
        ("endiamin", "enediamin"), ("andiol", "anediol"), ("äth", "eth"), ("saeure", "säure"), ("jod", "iod"),
    ];

    /// <summary>The variants, those with the fewest changes first.</summary>
    public static IEnumerable<string> Of(string name)
    {
        List<string> known = [name.ToLowerInvariant()];
        for (int i = 0; i < known.Count && known.Count < MostVariants; i++)
        {
            foreach (string variant in Rewrites(known[i]).Where(variant => !known.Contains(variant)))
            {
                known.Add(variant);
                yield return variant;
            }
        }
    }

    private static IEnumerable<string> Rewrites(string name)
    {
        yield return InnerLocants().Replace(name, "-$3-$1$2$4");
        yield return OuterLocants().Replace(name, "$2$3-$1-$4");
        yield return RingPosition().Replace(name, match => Locant(match) + "-" + match.Groups[2].Value);
        yield return RingPositions().Replace(name, match => "1," + Locant(match) + "-" + match.Groups[2].Value);
        yield return NumberedRing().Replace(name, match => "omp"[match.Groups[1].Value[0] - '2'] + "-" + match.Groups[2].Value);
        yield return SimpleAlkene().Replace(name, match => match.Groups[1].Value switch { "cis" => "(z)", "trans" => "(e)", "z" => "cis", _ => "trans" } + "-");
        yield return TwoGroups().Replace(name, "$2 $1 $3");
        yield return Halide().Replace(name, "1-$2o$1ane");
        yield return Alcohol().Replace(name, "1-$1anol");
        yield return Rotation().Replace(name, "");
        yield return RegistersRemark().Replace(name, "");
        yield return Refrigerant().Replace(name, "r-");
        yield return GermanEnding().Replace(GermanHalogen().Replace(name, "$0o"), "$0e");
        foreach ((string one, string other) in German)
        {
            yield return name.Contains(other, StringComparison.Ordinal) ? name : name.Replace(one, other, StringComparison.Ordinal);
        }

        foreach ((string one, string other) in Equivalents)
        {
            yield return name.Replace(one, other, StringComparison.Ordinal);
            yield return name.Replace(other, one, StringComparison.Ordinal);
        }
    }

    private static char Locant(Match match) => (char)('2' + "omp".IndexOf(match.Groups[1].Value[0], StringComparison.Ordinal));

    [GeneratedRegex($@"({Chain})(ane?|a?)-(\d[\d,]*)-({Suffix}|en(?=-)|yn(?=-))")]
    private static partial Regex InnerLocants();

    [GeneratedRegex($@"(\d[\d,]*)-({Chain})(ane?|a?)({Suffix})$")]
    private static partial Regex OuterLocants();

    [GeneratedRegex(@"^(o|m|p|ortho|meta|para)-([a-z-]+(?:toluene|phenol|aniline|anisole|benzoic acid|benzaldehyde|benzonitrile|styrene))$")]
    private static partial Regex RingPosition();

    [GeneratedRegex(@"^(o|m|p|ortho|meta|para)-(di[a-z-]+benzene)$")]
    private static partial Regex RingPositions();

    [GeneratedRegex(@"^(?:1,(?=.-di[a-z-]+benzene$)|(?!.*benzene))([234])-([a-z-]+(?:benzene|toluene|phenol|aniline|anisole|benzoic acid))$")]
    private static partial Regex NumberedRing();

    // Only without substituents do cis and Z always agree.
    [GeneratedRegex($@"^\(?\d?(cis|trans|e|z)\)?-(?=\d+-{Chain}ene$)")]
    private static partial Regex SimpleAlkene();

    [GeneratedRegex(@"^([a-z-]+yl) ([a-z-]+yl) (ether|ketone|sulfide|disulfide|carbonate)$")]
    private static partial Regex TwoGroups();

    [GeneratedRegex($@"^(?:n-)?({Chain})yl (fluor|chlor|brom|iod)ide$")]
    private static partial Regex Halide();

    [GeneratedRegex($@"^(?:n-)?({Chain})(?:yl alcohol|anol)$")]
    private static partial Regex Alcohol();

    [GeneratedRegex(@"(?:fluor|chlor|brom|iod)(?=meth|eth|prop|but|pent|hex|benz|tolu|phen|anil|cyclo|acet)")]
    private static partial Regex GermanHalogen();

    // Only endings that are no English word: "chlorin" and "furan" are.
    [GeneratedRegex($@"(?:(?:meth|{Chain})(?:an|en|anon)|ethylen|propylen|butadien|dioxan|siloxan|amin|amid|nitril|anilin|idin|pholin|azin|keton|idon|lacton|phenon|aceton|aldehyd"
        + "|(?:acet|carbon|acryl|propion|butyr|benzo|lact|phthal|sulf|phosph)at|(?:ox|chlor|brom|iod|fluor|sulf)id)$")]
    private static partial Regex GermanEnding();

    // What comes along with a name that is copied from a register.
    [GeneratedRegex(@" (?:\(non-preferred name\)|\[(?:inn|ban|dcf|usan|usp|jan|iso|:)+\])$")]
    private static partial Regex RegistersRemark();

    // A racemate goes by the name without a sign.
    [GeneratedRegex(@"^(?:\((?:±|\+/?-|rs)\)|dl|rac)-")]
    private static partial Regex Rotation();

    [GeneratedRegex(@"^(?:freon|refrigerant)[ -]?(?=[ce]?\d)")]
    private static partial Regex Refrigerant();
}
