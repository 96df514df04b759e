using Tensio.Numerics;

namespace Tensio.Mixtures.Activity.Unifac;

/// <summary>UNIFAC, original (Fredenslund, Jones and Prausnitz 1975) or modified (Dortmund; Weidlich and Gmehling 1987).</summary>
/// <remarks><code>
/// Gᴱ/RT = Σi xi [ln(ri^p / Σj xj rj^p) + 5 qi ln(θi/φi) − Σk νki Qk ln(Σm Θm Ψmk / Σm Θm(i) Ψmk)]      p = 1, or ¾ for Dortmund
/// </code>Subgroups of one main group have the same Ψ, so the sums run over main groups.</remarks>
internal sealed class UnifacModel : ActivityModel
{
    private readonly int mains;
    private readonly double[] volumes;
    private readonly double[] powers;
    private readonly double[] surfaces;

    // For each component, the surface that it has of each main group.
    private readonly double[] shares;
    private readonly double[][] interactions;

    private UnifacModel(UnifacTable table, GroupCount[][] components, List<int> mainGroups, double[][] interactions)
        : base(table.IsDortmund ? "unifac-dortmund" : "unifac", components.Length)
    {
        (mains, this.interactions) = (mainGroups.Count, interactions);
        (volumes, powers, surfaces, shares) = (new double[Count], new double[Count], new double[Count], new double[Count * mains]);
        for (int i = 0; i < Count; i++)
        {
            foreach ((UnifacGroup group, int count) in components[i])
            {
                volumes[i] += count * group.R;
                surfaces[i] += count * group.Q;
                shares[(i * mains) + mainGroups.IndexOf(group.Main)] += count * group.Q;
            }

            powers[i] = table.IsDortmund ? Math.Pow(volumes[i], 0.75) : volumes[i];
        }
    }

    // Ψ by rows, and then each pure component's residual term.
    internal override int StateSize => (mains * mains) + Count;

    /// <summary>Null if an interaction is not published; the two main groups are then named.</summary>
    public static UnifacModel? Of(UnifacTable table, GroupCount[][] components, out (string, string) missing)
    {
        List<int> mainGroups = [];
        List<string> names = [];
        foreach (GroupCount[] component in components)
        {
            foreach ((UnifacGroup group, _) in component)
            {
                if (!mainGroups.Contains(group.Main))
                {
                    mainGroups.Add(group.Main);
                    names.Add(group.MainName);
                }
            }
        }

        double[][] interactions = new double[names.Count * names.Count][];
        for (int at = 0; at < interactions.Length; at++)
        {
            (int from, int to) = Math.DivRem(at, names.Count);
            if (table.Interaction(mainGroups[from], mainGroups[to]) is not double[] terms)
            {
                missing = (names[from], names[to]);
                return null;
            }

            interactions[at] = terms;
        }

        missing = ("", "");
        return new(table, components, mainGroups, interactions);
    }

    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x)
    {
        Span<Dual> psi = stackalloc Dual[mains * mains];
        for (int at = 0; at < psi.Length; at++)
        {
            psi[at] = Dual.Exp(-((interactions[at][0] / kelvin) + interactions[at][1] + (interactions[at][2] * kelvin)));
        }

        Span<Dual> mixed = stackalloc Dual[mains];
        Span<Dual> own = stackalloc Dual[mains];
        (Dual volume, Dual power, Dual surface, Dual sum) = (0, 0, 0, 0);
        for (int i = 0; i < Count; i++)
        {
            (volume, power, surface) = (volume + (x[i] * volumes[i]), power + (x[i] * powers[i]), surface + (x[i] * surfaces[i]));
        }

        for (int i = 0; i < Count; i++)
        {
            for (int k = 0; k < mains; k++)
            {
                own[k] = shares[(i * mains) + k];
                mixed[k] += x[i] * own[k];
            }

            sum += x[i] * (Dual.Log(powers[i] / power) + (5 * surfaces[i] * Dual.Log(surfaces[i] * volume / (surface * volumes[i]))) - Residual(own, surfaces[i], psi));
        }

        return sum + Residual(mixed, surface, psi);
    }

    internal override void Prepare(double kelvin, Span<double> state)
    {
        for (int at = 0; at < interactions.Length; at++)
        {
            state[at] = Math.Exp(-((interactions[at][0] / kelvin) + interactions[at][1] + (interactions[at][2] * kelvin)));
        }

        Span<double> logs = stackalloc double[mains];
        for (int i = 0; i < Count; i++)
        {
            GroupLogs(state, shares.AsSpan(i * mains, mains), surfaces[i], logs);
            state[interactions.Length + i] = Weigh(i, logs);
        }
    }

    internal override void LogCoefficients(ReadOnlySpan<double> state, ReadOnlySpan<double> x, Span<double> logs)
    {
        Span<double> mixed = stackalloc double[mains];
        Span<double> groupLogs = stackalloc double[mains];
        (double volume, double power, double surface) = (0, 0, 0);
        for (int i = 0; i < Count; i++)
        {
            (volume, power, surface) = (volume + (x[i] * volumes[i]), power + (x[i] * powers[i]), surface + (x[i] * surfaces[i]));
            for (int k = 0; k < mains; k++)
            {
                mixed[k] += x[i] * shares[(i * mains) + k];
            }
        }

        GroupLogs(state, mixed, surface, groupLogs);
        for (int i = 0; i < Count; i++)
        {
            (double size, double shape) = (powers[i] / power, volumes[i] * surface / (volume * surfaces[i]));
            logs[i] = 1 - size + Math.Log(size) - (5 * surfaces[i] * (1 - shape + Math.Log(shape))) + Weigh(i, groupLogs) - state[interactions.Length + i];
        }
    }

    private Dual Residual(ReadOnlySpan<Dual> amounts, Dual total, ReadOnlySpan<Dual> psi)
    {
        Dual sum = 0;
        for (int k = 0; k < mains; k++)
        {
            Dual around = 0;
            for (int m = 0; m < mains; m++)
            {
                around += amounts[m] * psi[(m * mains) + k];
            }

            sum -= amounts[k] * Dual.Log(around / total);
        }

        return sum;
    }

    // ln Γk / Qk.
    private void GroupLogs(ReadOnlySpan<double> psi, ReadOnlySpan<double> amounts, double total, Span<double> logs)
    {
        logs.Fill(1);
        for (int k = 0; k < mains; k++)
        {
            double around = 0;
            for (int m = 0; m < mains; m++)
            {
                around += amounts[m] * psi[(m * mains) + k];
            }

            logs[k] -= Math.Log(around / total);
            for (int m = 0; m < mains; m++)
            {
                logs[m] -= amounts[k] * psi[(m * mains) + k] / around;
            }
        }
    }

    private double Weigh(int component, ReadOnlySpan<double> groupLogs)
    {
        double sum = 0;
        for (int k = 0; k < mains; k++)
        {
            sum += shares[(component * mains) + k] * groupLogs[k];
        }

        return sum;
    }
}
