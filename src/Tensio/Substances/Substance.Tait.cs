using Tensio.Fitting;

namespace Tensio.Substances;

public sealed partial class Substance
{
    /// <summary>A copy that takes its compressed density from a fit, with the fit's widest confidence interval among the points as its interval.</summary>
    public Substance With(TaitFit fit) => new(Data with { OwnTait = fit.Surface });
}
