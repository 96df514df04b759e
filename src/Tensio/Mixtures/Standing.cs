using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

/// <summary>What the answers about one state of a real mixture rest on, and what they must warn of.</summary>
internal sealed class Standing
{
    // A component with less than this share of the vapor does not lend an answer its basis or its warnings.
    private const double Negligible = 1e-3;

    private static readonly Notice HighPressure = new(
        NoticeKind.Scope, $"The vapor's corrections hold up to {Text.Pressure(Vapor.MostPascals)}. Beyond, the error is unknown, so there is no interval.");

    private readonly Core core;
    private readonly double kelvin;
    private List<Notice>? notices;

    /// <summary>The standing of the liquid alone.</summary>
    public Standing(Core core, double kelvin, ReadOnlySpan<double> x)
    {
        (this.core, this.kelvin, Basis, Sources, Errors) = (core, kelvin, core.Liquid.Basis, core.Liquid.Sources, core.Liquid.Errors);
        foreach (PairRange range in core.Liquid.Ranges)
        {
            Add(range.Outside(kelvin, x), extrapolated: true);
        }

        for (int i = 0; i < x.Length; i++)
        {
            Add(x[i] > 0 ? core.Limits.Solid(i, kelvin) : null, extrapolated: true);
        }
    }

    public Basis Basis { get; private set; }

    public bool IsExtrapolated { get; private set; }

    public IReadOnlyList<string> Sources { get; private set; }

    public IReadOnlyList<Notice> Notices => notices ?? core.Liquid.Notices;

    /// <summary>Null if there can be no interval.</summary>
    public PairErrors? Errors { get; private set; }

    /// <summary>The half-width of each ln Psat, once <see cref="WithVapor"/> was called.</summary>
    public double[] PureHalfWidths { get; private set; } = [];

    public Standing With(Miscibility miscibility)
    {
        Add(miscibility.Splits ? Miscibility.TwoLiquids : null);
        Add(miscibility.IsSure ? null : Miscibility.CannotTell);
        return this;
    }

    /// <summary>Adds what the pure vapor pressures bring.</summary>
    public Standing WithVapor(double pascals, ReadOnlySpan<double> y)
    {
        (Sources, PureHalfWidths) = (core.Boiling.Sources, new double[y.Length]);
        for (int i = 0; i < y.Length; i++)
        {
            Component component = core.Boiling.Boundary.Vapor.Components[i];
            PureHalfWidths[i] = component.LogHalfWidth(kelvin);
            Errors = double.IsFinite(PureHalfWidths[i]) ? Errors : null;
            if (y[i] >= Negligible)
            {
                Basis = (Basis)Math.Max((int)Basis, (int)component.Pressure.Basis);
                Add(component.Outside(kelvin), extrapolated: true);
                for (int k = 0; k < component.Pressure.Notices.Count; k++)
                {
                    Add(component.Pressure.Notices[k]);
                }
            }
        }

        if (pascals > Vapor.MostPascals)
        {
            Add(HighPressure, extrapolated: true);
            Errors = null;
        }

        return this;
    }

    public void Add(Notice? notice, bool extrapolated = false)
    {
        if (notice is not null)
        {
            notices ??= [.. core.Liquid.Notices];
            IsExtrapolated |= extrapolated;
            if (!notices.Contains(notice))
            {
                notices.Add(notice);
            }
        }
    }

    /// <summary>The squared half-width of Σ weight × ln(partial pressure); NaN if unknown.</summary>
    public double Variance(PhaseState[] liquids, ReadOnlySpan<double> weights)
    {
        double variance = Errors?.Variance(kelvin, liquids, weights) ?? double.NaN;
        for (int i = 0; i < PureHalfWidths.Length; i++)
        {
            variance += weights[i] * weights[i] * PureHalfWidths[i] * PureHalfWidths[i];
        }

        return variance;
    }

    /// <summary>An answer; its interval is unknown unless both ends are finite.</summary>
    public Answer Answer(string property, string unit, string name, double value, double low, double high, double? atKelvin = null, double? atPascals = null) =>
        new(property, value, unit, Basis, core.Liquid.Method)
        {
            Substance = name,
            Kelvin = atKelvin,
            Pascals = atPascals,
            Low = double.IsFinite(low + high) ? low : null,
            High = double.IsFinite(low + high) ? high : null,
            Status = IsExtrapolated ? AnswerStatus.Extrapolated : AnswerStatus.Ok,
            Sources = Sources,
            Notices = Notices,
        };
}
