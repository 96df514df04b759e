using Tensio.Mixtures.Activity;

namespace Tensio.Mixtures.Fitting;

/// <summary>
/// The parameters of a binary by any of the four models. Each has two interactions aij + bij/T + eij ln T: NRTL's τ, Wilson's ln Λ,
/// UNIQUAC's ln τ and Margules's A. Only NRTL has e and α, and only UNIQUAC has r and q.
/// </summary>
internal sealed record PairTerms(string Model, IReadOnlyDictionary<string, double> Values)
{
    public const string Nrtl = "nrtl", Wilson = "wilson", Uniquac = "uniquac", Margules = "margules";

    public static string[] Models { get; } = [Nrtl, Wilson, Uniquac, Margules];

    /// <summary>A parameter; 0 if the model lacks it.</summary>
    public double this[string name] => Values.GetValueOrDefault(name);

    public NrtlParameters AsNrtl => new()
    {
        A12 = this["a12"],
        A21 = this["a21"],
        B12 = this["b12"],
        B21 = this["b21"],
        E12 = this["e12"],
        E21 = this["e21"],
        F12 = this["f12"],
        F21 = this["f21"],
        Alpha = this["alpha"],
        AlphaSlope = this["alpha_slope"],
    };

    public string Formula => Model switch
    {
        Nrtl => $"tau_ij = a_ij + b_ij/T{(Values.ContainsKey("e12") ? " + e_ij ln T" : "")}, G_ij = exp(-alpha tau_ij)",
        Wilson => "ln Lambda_ij = a_ij + b_ij/T",
        Uniquac => "ln tau_ij = a_ij + b_ij/T",
        _ => "GE/RT = x1 x2 (A21 x1 + A12 x2), A_ij = a_ij + b_ij/T",
    };

    /// <summary>The names that a model's parameters may have.</summary>
    public static string[] NamesOf(string model) =>
        ["a12", "a21", "b12", "b21", .. model switch { Nrtl => ["e12", "e21", "f12", "f21", "alpha", "alpha_slope"], Uniquac => ["r1", "q1", "r2", "q2"], _ => (string[])[] }];

    public static string UnitOf(string name) => name[0] == 'b' ? "K" : name[0] == 'f' || name == "alpha_slope" ? "1/K" : "";

    public static PairTerms Of(NrtlParameters given) => new(Nrtl, new OrderedDictionary<string, double>(
        NamesOf(Nrtl).Zip([given.A12, given.A21, given.B12, given.B21, given.E12, given.E21, given.F12, given.F21, given.Alpha, given.AlphaSlope], KeyValuePair.Create)));

    /// <summary>The same pair with its components in the other order.</summary>
    public PairTerms Swapped() => this with { Values = Values.ToDictionary(one => string.Concat(one.Key.Select(c => c == '1' ? '2' : c == '2' ? '1' : c)), one => one.Value) };

    public ActivityModel ToModel()
    {
        (double A, double B) Interaction(int i, int j) => i == 0 ? (this["a12"], this["b12"]) : (this["a21"], this["b21"]);
        return Model switch
        {
            Nrtl => new Nrtl(AsNrtl),
            Wilson => new Wilson(2, Interaction),
            Uniquac => new Uniquac([(this["r1"], this["q1"]), (this["r2"], this["q2"])], Interaction),
            _ => new Margules(Interaction(0, 1), Interaction(1, 0)),
        };
    }
}
