using Tensio.Mixtures.Activity;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>
/// The stable phases of a feed in which every component is present. A phase is added only when the tangent plane calls for it,
/// and the result is returned only when it calls for none. Null means that the solver failed.
/// </summary>
internal static class Splitting
{
    private const int MostRounds = 12, MostPhases = 5, MostVaporSteps = 100;

    /// <summary>The liquids, under enough pressure that no vapor forms.</summary>
    public static PhaseState[]? Liquids(ActivityModel model, double kelvin, ReadOnlySpan<double> z) =>
        Solve(new Conditions(new LiquidAt(model, kelvin, stackalloc double[model.StateSize]), default, double.NaN), z);

    public static PhaseState[]? Flash(ActivityModel model, Vapor vapor, double kelvin, double pascals, ReadOnlySpan<double> z) =>
        Solve(new Conditions(new LiquidAt(model, kelvin, stackalloc double[model.StateSize]), vapor.At(kelvin, stackalloc double[vapor.StateSize]), pascals), z);

    private static PhaseState[]? Solve(in Conditions at, ReadOnlySpan<double> z)
    {
        // The start is a liquid: a virial vapor of heavy molecules far above their vapor pressure would look falsely stable.
        PhaseState[]? phases = [at.Phase(false, 1, z.ToArray())];
        bool oneLiquidAtMost = z.Length == 1 || TangentPlane.MixesFreely(at.Liquid, 0);
        for (int round = 0; round < MostRounds && phases is { Length: < MostPhases }; round++)
        {
            (bool hasVapor, bool hasLiquid) = (false, false);
            foreach (PhaseState phase in phases)
            {
                (hasVapor, hasLiquid) = (hasVapor || phase.IsVapor, hasLiquid || !phase.IsVapor);
            }

            double[] trial = new double[z.Length];
            bool boils = !hasVapor && !double.IsNaN(at.Pascals) && Boils(at, phases[0], trial);
            double distance = boils ? -1 : hasLiquid && oneLiquidAtMost ? 0 : TangentPlane.Lowest(at.Liquid, phases[0].LogActivities, trial);
            if (!(distance < 3 * TangentPlane.Negative))
            {
                return double.IsNaN(distance) ? null : phases;
            }

            phases = GibbsDescent.Settle(at, [.. phases, at.Phase(boils, 0, trial)], z);
        }

        return null;
    }

    private static bool Boils(in Conditions at, PhaseState liquid, Span<double> y)
    {
        double pascals = at.Vapor.Over(liquid.X, liquid.LogCoefficients, y);
        if (double.IsNaN(pascals))
        {
            // The bubble pressure is beyond the virial equation, so take the corrections at the given pressure.
            liquid.X.CopyTo(y);
            at.Vapor.Improve(0, liquid.X, liquid.LogCoefficients, y, out double moved);
            for (int step = 0; step < MostVaporSteps && moved > 1e-12; step++)
            {
                pascals = at.Vapor.Improve(at.Pascals, liquid.X, liquid.LogCoefficients, y, out moved);
            }
        }

        return !(pascals <= at.Pascals * (1 + 1e-9));
    }
}
