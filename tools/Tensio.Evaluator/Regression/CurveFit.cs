using Tensio.Numerics;

namespace Tensio.Evaluator.Regression;

/// <summary>
/// One curve through all the series, by generalized least squares under a prior. Each series is weighed as a whole:
/// first by Huber's rule, which has one minimum, then by Student's, which lets a contradicting series go.
/// </summary>
internal sealed class CurveFit
{
    private const int MostRounds = 12;
    private const double SettledChange = 0.04;
    private const double Freedom = 3;

    // A series this many of its own standard deviations from the curve is left out.
    private const double Contradiction = 8;

    // The correlation of the errors of two handbooks, which draw on the same measurements and on each other.
    private const double HandbookCorrelation = 0.5;

    // An odd liquid may overrule the prior, but only so far.
    private const double LeastPriorWeight = 0.05;

    // Keeps the terms from cancelling each other's digits.
    private const double LargestCoefficient = 3000;

    private readonly List<WeighedSeries> all;
    private readonly Row[][] priorRows;
    private readonly double[] priorWeights = [1, 1, 1];
    private readonly LeastSquares squares;
    private readonly double votingDeviation;

    public CurveFit(Form form, Prior prior, IReadOnlyList<Series> series)
    {
        Form = form;
        Coefficients = new double[form.Count];
        all = [.. series.Select(one => new WeighedSeries(one, form, Share(one, series)))];
        List<Series> data = [.. series.Where(one => one.Role == Role.Data)];
        votingDeviation = Math.Min(data.Max(one => one.LeastDeviation), 10 * data.Min(one => one.LeastDeviation));
        priorRows = prior.Rows(form, Robust.Median([.. data.Select(one => 0.5 * (one.MinKelvin + one.MaxKelvin))]));
        squares = new LeastSquares(series.Sum(one => one.Points.Count) + priorRows.Sum(rows => rows.Length) + form.Count, form.Count);
        Iterate(student: false);
        Iterate(student: true);

        // The closest series of data always stays.
        WeighedSeries closest = all.Where(one => one.Series.Role == Role.Data).MinBy(one => one.Distance)!;
        LeftOut = [.. all.Where(one => one != closest && one.Series.Basis != Basis.Reference && one.Distance > Contradiction)];
        Used = [.. all.Except(LeftOut)];
        LeftOut.ForEach(one => one.Weight = 0);
        Solve();
    }

    public Form Form { get; }

    public double[] Coefficients { get; }

    public List<WeighedSeries> Used { get; }

    public List<WeighedSeries> LeftOut { get; }

    public double Log(double kelvin) => Form.KnownPart(kelvin) + LeastSquares.Dot(Form.Terms(kelvin), Coefficients);

    /// <summary>d ln y/dT, for the forms with no known part.</summary>
    public double Slope(double kelvin) => LeastSquares.Dot(Form.Slopes(kelvin), Coefficients);

    /// <summary>The standard deviation of ln y, were all the sources as good as usual.</summary>
    public double Deviation(double kelvin) => Math.Sqrt(squares.Variance(Form.Terms(kelvin)));

    /// <summary>Where a rising curve reaches a value, or else the nearer end of its range.</summary>
    public double KelvinAt(double log)
    {
        (double low, double high) = (Form.MinKelvin, Form.MaxKelvin);
        for (int round = 0; round < 26; round++)
        {
            double middle = 0.5 * (low + high);
            (low, high) = Log(middle) < log ? (middle, high) : (low, middle);
        }

        return 0.5 * (low + high);
    }

    private static double Share(Series one, IReadOnlyList<Series> series)
    {
        if (one.Basis != Basis.Compiled || one.Role == Role.Expectation)
        {
            return 1;
        }

        double overlaps = series
            .Where(other => !ReferenceEquals(other, one) && other.Basis == Basis.Compiled && other.Quantity == one.Quantity)
            .Sum(other => one.Points.Count(point => point.Kelvin >= 0.98 * other.MinKelvin && point.Kelvin <= 1.02 * other.MaxKelvin));
        return 1 / (1 + (HandbookCorrelation * overlaps / one.Points.Count));
    }

    private static double StudentWeight(double misfit) => (Freedom + 1) / (Freedom + (misfit * misfit));

    // A precise source is as liable to a blunder as a rough one, so in a gross disagreement each has the same vote.
    private double VotingWeight(WeighedSeries one, double misfit)
    {
        double blur = one.Series.Role == Role.Data ? Math.Max(1, votingDeviation / one.Series.LeastDeviation) : 1;
        return Robust.HuberWeight(misfit / blur) / (blur * blur);
    }

    private void Iterate(bool student)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            Solve();
            double[] before = [.. all.Select(one => one.Weight), .. priorWeights];
            Reweigh(student);
            if (all.Select(one => one.Weight).Concat(priorWeights).Zip(before).All(pair => Math.Abs((pair.First / pair.Second) - 1) < SettledChange))
            {
                return;
            }
        }
    }

    private void Reweigh(bool student)
    {
        foreach (WeighedSeries one in all)
        {
            one.Compare(Coefficients);

            // An equation with the right values and an odd shape keeps its say, or the prior would replace it.
            double misfit = one.Series.IsSmooth ? Math.Max(one.Distance, Math.Min(one.Misfit, 3)) : one.Misfit;
            one.Weight = one.Series.Basis == Basis.Reference ? 1 : student ? StudentWeight(misfit) : VotingWeight(one, misfit);
        }

        for (int block = 0; student && block < priorRows.Length; block++)
        {
            double misfit = Math.Sqrt(priorRows[block].Sum(row => row.SquaredResidual(Coefficients)) / Math.Min(priorRows[block].Length, 3));
            priorWeights[block] = Math.Clamp(StudentWeight(misfit), LeastPriorWeight, 1);
        }
    }

    private void Solve()
    {
        int next = 0;
        void Add(Row[] rows, double weight) => Array.ForEach(rows, row => squares.SetRow(next++, row.Terms, row.Target, weight));
        all.ForEach(one => Add(one.Whitened, one.Weight * one.Share));
        for (int block = 0; block < priorRows.Length; block++)
        {
            Add(priorRows[block], priorWeights[block]);
        }

        double[] unit = new double[Form.Count];
        for (int term = 0; term < Form.Count; term++)
        {
            unit[term] = 1 / LargestCoefficient;
            squares.SetRow(next++, unit, 0);
            unit[term] = 0;
        }

        if (!squares.Solve(Coefficients))
        {
            throw new InvalidOperationException($"The {Form.Property.Words()} from {all[0].Series.Source} has no fit.");
        }
    }
}
