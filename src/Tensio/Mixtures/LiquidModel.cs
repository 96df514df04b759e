using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Activity.Unifac;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>The activity model of some substances, with all that an answer must say about it.</summary>
internal sealed class LiquidModel
{
    private const string IdealMethod = "ideal (Raoult)";

    private LiquidModel(ActivityModel activity, string method) => (Activity, Method) = (activity, method);

    public ActivityModel Activity { get; }

    public string Method { get; }

    /// <summary>Why the model has no answer for these substances; null if it has.</summary>
    public Notice? Refusal { get; private init; }

    public Basis Basis { get; private init; } = Basis.Estimated;

    public IReadOnlyList<string> Sources { get; private init; } = [];

    public IReadOnlyList<Notice> Notices { get; private init; } = [];

    /// <summary>Null if the error of some pair is unknown.</summary>
    public PairErrors? Errors { get; private init; }

    /// <summary>The share of the errors that a verdict is judged on. A measured pair's interval also holds the blunders of new publications, which do not move the truth.</summary>
    public double Doubt => Basis == Basis.Estimated ? 1 : Notices.Count > 0 ? 0.5 : 0.25;

    /// <summary>Null unless there are two components.</summary>
    public GapTable? Gaps => Activity.Count == 2 ? field ??= new(this) : null;

    /// <summary>The pairs whose parameters hold over a range of temperature.</summary>
    public PairRange[] Ranges { get; private init; } = [];

    public static LiquidModel Of(Substance[] substances, MixingModel model, Func<int, int, Pair?> pair)
    {
        int n = substances.Length;
        if (n == 1)
        {
            return new(Ideal(1), "pure liquid") { Basis = Basis.Reference, Errors = new(1, (_, _, _) => default) };
        }

        if (model == MixingModel.Ideal)
        {
            return new(Ideal(n), IdealMethod) { Notices = [new(NoticeKind.Assumption, "Ideal mixing is assumed, which never gives two liquids. Its error is unknown, so there is no interval.")] };
        }

        foreach (Substance substance in substances)
        {
            if (PureLimits.WhyNoComponent(substance) is string reason)
            {
                return Refusing(n, reason);
            }
        }

        return model == MixingModel.Best ? FromPairs(substances, pair) : FromGroups(substances, model == MixingModel.UnifacDortmund);
    }

    private static Nrtl Ideal(int count) => new(count, (_, _) => default);

    private static LiquidModel Refusing(int count, Phrase reason) => new(Ideal(count), "") { Refusal = new(NoticeKind.Refusal, reason) };

    private static LiquidModel FromGroups(Substance[] substances, bool dortmund)
    {
        try
        {
            var unifac = UnifacSource.Of(substances, dortmund);
            return new(unifac.Model, unifac.Model.Name) { Sources = unifac.Sources, Errors = new(substances.Length, unifac.Error) };
        }
        catch (TensioException fault)
        {
            return Refusing(substances.Length, fault.Phrase);
        }
    }

    private static LiquidModel FromPairs(Substance[] substances, Func<int, int, Pair?> find)
    {
        int n = substances.Length;
        (Pair?[] pairs, bool[] swapped) = (new Pair?[n * n], new bool[n * n]);
        (List<string> methods, List<string> sources, List<Notice> notices, List<PairRange> ranges) = ([], [], [], []);
        (Basis basis, bool bounded) = (Basis.Measured, true);
        for (int i = 0; i < n; i++)
        {
            for (int j = i + 1; j < n; j++)
            {
                Pair? pair = pairs[(i * n) + j] = find(i, j);
                (basis, bounded) = ((Basis)Math.Max((int)basis, (int)(pair?.Basis ?? Basis.Estimated)), bounded && pair?.Error is not null);
                methods.AddNew([pair?.Method ?? IdealMethod]);
                notices.AddNew(pair?.Notices ?? [Unknown(substances[i], substances[j])]);
                if (pair is not null)
                {
                    swapped[(i * n) + j] = !MixtureSystem.AreSame(pair.First, substances[i]);
                    sources.AddNew(pair.Sources);
                    ranges.Add(new(pair, i, j));
                }
            }
        }

        PairError Error(int i, int j, double kelvin) => swapped[(i * n) + j] ? pairs[(i * n) + j]!.Error!(kelvin).Swapped() : pairs[(i * n) + j]!.Error!(kelvin);
        ActivityModel activity = n == 2 && pairs[1]?.Own is { } own ? (swapped[1] ? own.Rearranged([1, 0]) : own)
            : ExtendedNrtl.Of(n, (i, j) => (pairs[(i * n) + j], swapped[(i * n) + j]));
        return new(activity, string.Join(" + ", methods))
        {
            Basis = basis,
            Sources = sources.AsReadOnly(),
            Notices = notices.AsReadOnly(),
            Errors = bounded ? new(n, Error) : null,
            Ranges = ranges.ToArray(),
        };
    }

    private static Notice Unknown(Substance one, Substance other) => new(
        NoticeKind.Assumption,
        $"Ideal mixing is assumed for {one.Name} + {other.Name}, which Tensio has no measurements on and cannot predict"
        + $"{(one.Smiles is null || other.Smiles is null ? " without both structures" : "")}. The values may be badly wrong, and have no interval.");
}
