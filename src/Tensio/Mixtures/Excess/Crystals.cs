namespace Tensio.Mixtures.Excess;

/// <summary>Whether a component that is solid when pure will plainly not stay dissolved: ln(x γ) = −(ΔHfus / R) (1/T − 1/Tm).</summary>
internal static class Crystals
{
    // The equation leaves out the heat capacities, and γ is often extrapolated, so its error grows with the depression.
    private const double LeastMarginKelvin = 2;
    private const double MarginShare = 0.3;

    /// <summary>Null unless the temperature lies well below that at which crystals appear.</summary>
    public static Notice? Warning(Core core, int index, double kelvin, double[] x)
    {
        var substance = core.Substances[index];
        if ((substance.Data[Constant.TriplePoint] ?? substance.Data[Constant.MeltingPoint])?.Value is not double melting
            || substance.Data[Constant.FusionEnthalpy]?.Value is not double heat || core.Liquid.Refusal is not null)
        {
            return null;
        }

        double[] logs = new double[x.Length];
        double Saturated() => 1 / ((1 / melting) - (Physics.GasConstant / heat * Math.Min(0, Math.Log(x[index]) + logs[index])));

        // Starting from the ideal solution, so that the text does not depend on the temperature of the question.
        for (int round = 0; round < 3 && Saturated() > 0; round++)
        {
            core.Liquid.Activity.LogCoefficients(Saturated(), x, logs);
        }

        (double saturated, double margin) = (Saturated(), LeastMarginKelvin + (MarginShare * (melting - Saturated())));
        return kelvin < saturated - margin
            ? new(NoticeKind.Phase, $"{substance.Name} crystallizes from this mixture below {Text.Number(Math.Round(saturated - Physics.ZeroCelsius))} °C, "
                + $"give or take {Text.Number(Math.Round(margin))} K: colder values are a supercooled liquid's.")
            : null;
    }
}
