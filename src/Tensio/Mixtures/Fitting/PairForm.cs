using Tensio.Mixtures.Activity.Unifac;
using Tensio.Substances;

namespace Tensio.Mixtures.Fitting;

/// <summary>The two interactions of a binary at one temperature, their exponentials, and the model's third parameter.</summary>
internal readonly record struct Interaction(double T12, double T21, double G12, double G21, double Third);

/// <summary>A model as the search sees it: ln γ of a binary in closed form, where its interactions may lie, and where to start.</summary>
internal abstract class PairForm(string name, double low, double high, double[] starts)
{
    public string Name => name;

    /// <summary>The limits of an interaction at the data's mean temperature.</summary>
    public (double Low, double High) Limits => (low, high);

    /// <summary>Pairs of interactions to start from.</summary>
    public double[] Starts => starts;

    /// <summary>The usual value of the third parameter, and its limits.</summary>
    public virtual (double Usual, double Low, double High) Third => default;

    /// <summary>The a12 of the model's classic form, in which only b is fitted; a21 is its negative.</summary>
    public virtual double Offset => 0;

    /// <summary>The parameters that belong to the substances.</summary>
    public virtual (string Name, double Value)[] Constants => [];

    public static PairForm Nrtl { get; } = new NrtlForm();

    public static PairForm Margules { get; } = new MargulesForm();

    /// <exception cref="TensioException">The model cannot be used for these substances.</exception>
    public static PairForm Of(string model, Substance first, Substance second) => model switch
    {
        PairTerms.Nrtl => Nrtl,
        PairTerms.Wilson => new WilsonForm(Math.Log(MolarVolume(second) / MolarVolume(first) ?? 1)),
        PairTerms.Uniquac => new UniquacForm(Size(first), Size(second)),
        _ => Margules,
    };

    public virtual Interaction Prepare(double t12, double t21, double third) => new(t12, t21, Math.Exp(t12), Math.Exp(t21), third);

    public abstract (double First, double Second) Logs(in Interaction at, double x1);

    private static double? MolarVolume(Substance substance) => substance.Sourced(Constant.MolarMass)?.Value
        / (substance.Get(Property.Density, 298.15).ValueOrNull ?? substance.Get(Property.Density, substance.Sourced(Constant.NormalBoilingPoint)?.Value ?? 0).ValueOrNull);

    private static (double R, double Q) Size(Substance substance) => substance.Molecule is { } molecule && UnifacTable.Original.GroupsOf(molecule) is { Length: > 0 } groups
        ? (Math.Round(groups.Sum(one => one.Count * one.Group.R), 6), Math.Round(groups.Sum(one => one.Count * one.Group.Q), 6))
        : throw new TensioException($"UNIQUAC takes its r and q from UNIFAC's groups, and there are none for {substance.Name}.");

    private sealed class NrtlForm() : PairForm(PairTerms.Nrtl, -6, 16, [0.5, 0.5, -1, 2, 2, -1, 3, 3, -2.5, 6, 6, -2.5, 1, 11, 11, 1])
    {
        public override (double Usual, double Low, double High) Third => (0.3, 0.1, 0.8);

        public override Interaction Prepare(double t12, double t21, double third) => new(t12, t21, Math.Exp(-third * t12), Math.Exp(-third * t21), third);

        public override (double First, double Second) Logs(in Interaction at, double x1)
        {
            double x2 = 1 - x1;
            (double around1, double around2) = (x1 + (x2 * at.G21), x2 + (x1 * at.G12));
            (double first, double second) = (at.T21 * at.G21 / (around1 * around1), at.T12 * at.G12 / (around2 * around2));
            return (x2 * x2 * ((first * at.G21) + second), x1 * x1 * ((second * at.G12) + first));
        }
    }

    private sealed class WilsonForm(double offset) : PairForm(PairTerms.Wilson, -16, 4, [-0.5, -0.5, -2, 0.7, 0.7, -2, -3, -3, -5, 1.5, 1.5, -5])
    {
        public override double Offset => offset;

        public override (double First, double Second) Logs(in Interaction at, double x1)
        {
            double x2 = 1 - x1;
            (double around1, double around2) = (x1 + (x2 * at.G12), x2 + (x1 * at.G21));
            double difference = (at.G12 / around1) - (at.G21 / around2);
            return ((x2 * difference) - Math.Log(around1), -(x1 * difference) - Math.Log(around2));
        }
    }

    private sealed class UniquacForm((double R, double Q) one, (double R, double Q) other)
        : PairForm(PairTerms.Uniquac, -8, 3, [-0.2, -0.2, -1.2, 0.6, 0.6, -1.2, -1.5, -1.5, -4, 1, 1, -4])
    {
        public override (string Name, double Value)[] Constants => [("r1", one.R), ("q1", one.Q), ("r2", other.R), ("q2", other.Q)];

        public override (double First, double Second) Logs(in Interaction at, double x1)
        {
            (double volume, double area) = (double.Lerp(other.R, one.R, x1), double.Lerp(other.Q, one.Q, x1));
            double share1 = x1 * one.Q / area, share2 = 1 - share1;
            (double around1, double around2) = (share1 + (share2 * at.G21), share2 + (share1 * at.G12));
            double difference = (at.G21 / around1) - (at.G12 / around2);
            return (
                Combinatorial(one.R / volume, one.Q / area, one.Q) + (one.Q * ((share2 * difference) - Math.Log(around1))),
                Combinatorial(other.R / volume, other.Q / area, other.Q) - (other.Q * ((share1 * difference) + Math.Log(around2))));
        }

        private static double Combinatorial(double volume, double area, double q) =>
            1 - volume + Math.Log(volume) - (5 * q * (1 - (volume / area) + Math.Log(volume / area)));
    }

    // The third parameter is the C of the four-suffix equation, which only the point test frees: Gᴱ/RT falls by C x1² x2².
    private sealed class MargulesForm() : PairForm(PairTerms.Margules, -30, 30, [0, 0, 4, 4])
    {
        public override (double Usual, double Low, double High) Third => (0, -30, 30);

        public override Interaction Prepare(double t12, double t21, double third) => new(t12, t21, 0, 0, third);

        public override (double First, double Second) Logs(in Interaction at, double x1)
        {
            double x2 = 1 - x1;
            return (
                x2 * x2 * (at.T12 + (2 * (at.T21 - at.T12 - at.Third) * x1) + (3 * at.Third * x1 * x1)),
                x1 * x1 * (at.T21 + (2 * (at.T12 - at.T21 - at.Third) * x2) + (3 * at.Third * x2 * x2)));
        }
    }
}
