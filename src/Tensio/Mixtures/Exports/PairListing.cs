using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Mixtures.Exports;

/// <summary>A pair in one program's names, units and syntax.</summary>
internal sealed record PairListing(string Title, string Comment, string Formula, (string Name, double Value)[] Parameters, string[] Remarks, string[] Lines)
{
    public const string Aspen = "aspen", ChemSep = "chemsep", Dwsim = "dwsim", Thermo = "thermo";

    // In cal/(mol K), as DWSIM's source has it; the exact value is 3 ppm lower.
    private const double GasConstant = 1.98721;

    public static string[] Programs { get; } = [Aspen, ChemSep, Dwsim, Thermo];

    /// <summary>Whether a model can be written for a program. The other two bring their own volumes and sizes to Wilson and UNIQUAC.</summary>
    public static bool Takes(string program, string model) => model == PairTerms.Nrtl || (model != PairTerms.Margules && program is Aspen or Thermo);

    public static PairListing Of(string program, PairTerms terms, Pair pair, double kelvin, double x1) => program switch
    {
        Aspen => ForAspen(terms),
        ChemSep => ForChemSep(terms, pair),
        Dwsim => ForDwsim(terms),
        _ => ForThermo(terms, kelvin, x1),
    };

    private static string Digits(double value) => value.ToString("G10", System.Globalization.CultureInfo.InvariantCulture);

    private static string[] Assignments((string Name, double Value)[] parameters) => Array.ConvertAll(parameters, one => $"{one.Name} = {Digits(one.Value)}");

    private static (string, double)[] Both(PairTerms terms, char term, string forward, string backward, double scale = 1) =>
        [(forward, scale * terms[term + "12"]), (backward, scale * terms[term + "21"])];

    private static PairListing ForAspen(PairTerms terms)
    {
        (string Name, double Value)[] parameters =
        [
            .. Both(terms, 'a', "aij", "aji"), .. Both(terms, 'b', "bij", "bji"),
            .. terms.Model switch
            {
                PairTerms.Nrtl => [("cij", terms["alpha"]), ("dij", terms["alpha_slope"]), .. Both(terms, 'e', "eij", "eji"), .. Both(terms, 'f', "fij", "fji")],
                PairTerms.Uniquac => [("GMUQR_i", terms["r1"]), ("GMUQQ_i", terms["q1"]), ("GMUQR_j", terms["r2"]), ("GMUQQ_j", terms["q2"])],
                _ => ((string, double)[])[],
            },
        ];
        (string form, string formula) = terms.Model switch
        {
            PairTerms.Nrtl => ("NRTL-1", "tau_ij = aij + bij/T + eij ln T + fij T, alpha = cij + dij (T - 273.15), G_ij = exp(-alpha tau_ij); T in K"),
            PairTerms.Wilson => ("WILSON-1", "ln A_ij = aij + bij/T; T in K"),
            _ => ("UNIQ-1", "tau_ij = exp(aij + bij/T); T in K"),
        };
        string sizes = terms.Model == PairTerms.Uniquac ? " Enter GMUQR and GMUQQ as pure-component parameters: Aspen's own may differ." : "";
        return new($"Aspen Plus, binary parameters {form}", ";", formula, parameters, [$"Component i is 1 and j is 2. Set the temperature units to K, and any other element to 0.{sizes}"], Assignments(parameters));
    }

    private static PairListing ForChemSep(PairTerms terms, Pair pair)
    {
        static string Id(Substance substance) => Text.Printable(substance.Cas ?? substance.Name).Replace(' ', '_');
        (string Name, double Value)[] parameters = [.. Both(terms, 'b', "A12", "A21", GasConstant), ("alpha12", terms["alpha"])];
        return new("ChemSep, NRTL", "#", "tau_12 = A12/(R T), G_12 = exp(-alpha12 tau_12); A in cal/mol, T in K", parameters, [],
        [
            "[IPD]", "Comment=NRTL from Tensio", "Units=cal/mol", "# ID/CASN  ID/CASN  A12  A21  alpha12  Name/Name",
            $"{Id(pair.First)}  {Id(pair.Second)}  {string.Join("  ", parameters.Select(one => Digits(one.Value)))}  {Text.Printable($"{pair.First.Name}/{pair.Second.Name}")}",
        ]);
    }

    private static PairListing ForDwsim(PairTerms terms)
    {
        (string Name, double Value)[] parameters =
            [.. Both(terms, 'b', "A12", "A21", GasConstant), .. Both(terms, 'a', "B12", "B21", GasConstant), .. Both(terms, 'f', "C12", "C21", GasConstant), ("alpha12", terms["alpha"])];
        return new("DWSIM, NRTL", "#", "tau_12 = (A12 + B12 T + C12 T^2)/(1.98721 T), G_12 = exp(-alpha12 tau_12); A in cal/mol, T in K", parameters,
            ["If DWSIM lists the two compounds in the other order, exchange each 12 with its 21."], Assignments(parameters));
    }

    private static PairListing ForThermo(PairTerms terms, double kelvin, double x1)
    {
        (string Argument, double Forward, double Backward) Matrix(string argument, char term) => (argument, terms[term + "12"], terms[term + "21"]);
        (double slope, double alpha) = (terms["alpha_slope"], terms["alpha"] - (Physics.ZeroCelsius * terms["alpha_slope"]));
        (string type, string formula, (string Argument, double Forward, double Backward)[] matrices) = terms.Model switch
        {
            PairTerms.Nrtl => ("NRTL", "tau_ij = a_ij + b_ij/T + e_ij ln T + f_ij T, alpha = c + d T; T in K",
                [Matrix("tau_as", 'a'), Matrix("tau_bs", 'b'), Matrix("tau_es", 'e'), Matrix("tau_fs", 'f'), ("alpha_cs", alpha, alpha), ("alpha_ds", slope, slope)]),
            PairTerms.Wilson => ("Wilson", "ln Lambda_ij = a_ij + b_ij/T; T in K", [Matrix("lambda_as", 'a'), Matrix("lambda_bs", 'b')]),
            _ => ("UNIQUAC", "ln tau_ij = a_ij + b_ij/T; T in K", ((string, double, double)[])[Matrix("tau_as", 'a'), Matrix("tau_bs", 'b')]),
        };
        char[] sizes = terms.Model == PairTerms.Uniquac ? ['r', 'q'] : [];
        (string, double)[] parameters =
        [
            .. matrices.SelectMany(one => new[] { (one.Argument + "[0][1]", one.Forward), (one.Argument + "[1][0]", one.Backward) }),
            .. sizes.SelectMany(size => new[] { ($"{size}s[0]", terms[size + "1"]), ($"{size}s[1]", terms[size + "2"]) }),
        ];
        return new($"Python's thermo, {type}", "#", formula, parameters, ["Component 1 has the index 0."],
        [
            $"from thermo import {type}",
            $"model = {type}(",
            $"    T={Digits(kelvin)}, xs=[{Digits(x1)}, {Digits(1 - x1)}],",
            .. sizes.Select(size => $"    {size}s=[{Digits(terms[size + "1"])}, {Digits(terms[size + "2"])}],"),
            .. matrices.Where(one => one.Forward != 0 || one.Backward != 0 || one.Argument is "tau_bs" or "lambda_bs")
                .Select(one => $"    {one.Argument}=[[0, {Digits(one.Forward)}], [{Digits(one.Backward)}, 0]],"),
            ")",
            "print(model.gammas())",
        ]);
    }
}
