namespace Tensio.Mixtures.Fitting;

/// <summary>The fits of several models to a pair's data, and the tests of those data. Immutable.</summary>
public sealed class PairRanking
{
    internal PairRanking(PairStudy study, string[] models)
    {
        (List<PairFit> fits, List<Notice> skipped) = ([], []);
        foreach (string model in models)
        {
            try
            {
                fits.Add(PairFitter.Fit(study, model));
            }
            catch (TensioException fault) when (fits.Count > 0)
            {
                skipped.Add(new(NoticeKind.Scope, fault.Phrase));
            }
        }

        (Fits, Skipped) = ([.. fits.OrderBy(fit => fit.Split?.IsContradicted == true && fits.Exists(other => IsRival(other, fit)))
            .ThenBy(fit => PairDiagnostics.NoGap(fit) is not null).ThenBy(fit => Math.Round(fit.Score, 6))], skipped.AsReadOnly());
    }

    /// <summary>Best first, by Schwarz's criterion. A fit that splits liquids which were measured as one comes last, if another follows the data about as well; so does one that misses a measured gap.</summary>
    public IReadOnlyList<PairFit> Fits { get; }

    /// <summary>The first of <see cref="Fits"/>.</summary>
    public PairFit Best => Fits[0];

    /// <summary>Why a model was not fitted, for each that was not.</summary>
    public IReadOnlyList<Notice> Skipped { get; }

    /// <summary>The area, point and end-point tests of each series of bubble points.</summary>
    public IReadOnlyList<ConsistencyTest> Consistency => field ??= [.. Fitting.Consistency.Of(Best.Study)];

    private static bool IsRival(PairFit other, PairFit fit) => other.Split?.IsContradicted != true && other.Misfit < (2 * fit.Misfit) + 0.5;
}
