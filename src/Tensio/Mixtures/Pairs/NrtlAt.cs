namespace Tensio.Mixtures.Pairs;

/// <summary>A binary's <see cref="NrtlTerms"/> at one temperature. The term of a dilute end has the form of NRTL's own, with a fixed G.</summary>
internal readonly struct NrtlAt
{
    private const double Fade = ExtendedNrtl.Fade;

    private readonly double tau12;
    private readonly double tau21;
    private readonly double g12;
    private readonly double g21;
    private readonly double firstEnd;
    private readonly double secondEnd;

    public NrtlAt(ReadOnlySpan<double> terms, in Warmth warmth)
    {
        static double Sum(ReadOnlySpan<double> three, in Warmth warmth) => three[0] + (three[1] * warmth.Slope) + (three[2] * warmth.Bend);
        double alpha = NrtlTerms.Alpha(terms, warmth.Kelvin);
        (tau12, tau21) = (Sum(terms, warmth), Sum(terms[3..], warmth));
        (g12, g21) = (Math.Exp(-alpha * tau12), Math.Exp(-alpha * tau21));
        (firstEnd, secondEnd) = terms.Length > NrtlTerms.Plain ? (Sum(terms[8..], warmth), Sum(terms[11..], warmth)) : (0, 0);
    }

    /// <summary>Q at the nodes of a <see cref="GibbsGrid"/>.</summary>
    public void Sample(Span<double> values)
    {
        static double Term(double tau, double g, double x) => tau * g / (x + ((1 - x) * g));
        for (int n = 0; n < GibbsGrid.Nodes; n++)
        {
            double x = GibbsGrid.Fractions[n];
            values[n] = Term(tau21, g21, x) + Term(tau12, g12, 1 - x) + Term(firstEnd, Fade, x) + Term(secondEnd, Fade, 1 - x);
        }
    }

    /// <summary>ln γ of both.</summary>
    public (double First, double Second) Logs(double x)
    {
        static double Term(double tau, double g, double x) => tau * g / ((x + ((1 - x) * g)) * (x + ((1 - x) * g)));
        (double one, double other, double first, double second) = (Term(tau21, g21, x), Term(tau12, g12, 1 - x), Term(firstEnd, Fade, x), Term(secondEnd, Fade, 1 - x));
        return ((1 - x) * (1 - x) * ((one * g21) + other + (first * Fade) + second), x * x * ((other * g12) + one + (second * Fade) + first));
    }

    /// <summary>The least slope of ln(a1/a2) against ln(x1/x2) in each half of the compositions. The liquid splits where it is negative.</summary>
    public (double Lean, double Rich) Stability()
    {
        (double lean, double rich) = (1, 1);
        foreach (double x in (ReadOnlySpan<double>)[0.025, 0.05, 0.09, 0.14, 0.2, 0.27, 0.36, 0.45])
        {
            (lean, rich) = (Math.Min(lean, Slope(x)), Math.Min(rich, Slope(1 - x)));
        }

        return (lean, rich);
    }

    private double Slope(double x)
    {
        static double Term(double tau, double g, double x)
        {
            double around = x + ((1 - x) * g);
            return tau * g * g / (around * around * around);
        }

        return 1 - (2 * x * (1 - x) * (Term(tau21, g21, x) + Term(tau12, g12, 1 - x) + Term(firstEnd, Fade, x) + Term(secondEnd, Fade, 1 - x)));
    }
}
