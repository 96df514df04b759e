using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Evidence;

/// <summary>A pair's mutual solubilities. The data give one saturated liquid at a time, so its partner is found on the other branch.</summary>
internal sealed class Binodal
{
    private const int MostPoints = 24;

    private readonly Dictionary<DataSet, double[]> partners = [];
    private readonly List<(double Kelvin, double Low, double High)> tieLines = [];

    public Binodal(DataSet[] sets)
    {
        Points = [.. sets.SelectMany(set => set.Points)];
        foreach (DataSet set in sets)
        {
            AddTieLines(set.Points, partners[set] = Partners(set.Points));
        }

        if (tieLines.Count == 0)
        {
            AddTieLines(Points, Partners(Points));
        }

        tieLines.Sort();
    }

    public Point[] Points { get; }

    /// <summary>Where the gap closes as the temperature rises (+1) or falls (−1); null if the data do not come near that.</summary>
    public double? CriticalKelvin(int direction)
    {
        double[] narrow = [.. tieLines.Where(line => line.High - line.Low < 0.3).Select(line => direction * line.Kelvin).Order()];
        if (narrow.Length == 0 || !tieLines.Exists(line => line.High - line.Low > 0.2))
        {
            return null;
        }

        double edge = narrow[(int)(0.7 * narrow.Length)];
        int beyond = Points.Count(point => direction * point.Kelvin > edge + 8), within = Points.Count(point => direction * point.Kelvin < edge - 3);
        return within > 0 && beyond <= 0.1 * within && Width(direction * edge) < 0.35 ? direction * edge : null;
    }

    /// <summary>The gap at the nearest measured temperature; 1 if only one branch is known.</summary>
    public double Width(double kelvin) => tieLines.Count == 0 ? 1 : Nearest(kelvin) is var (_, low, high) ? high - low : 1;

    public Series Series(DataSet set)
    {
        List<Observation> observations = [];
        foreach (int i in DataSet.Thin([.. Enumerable.Range(0, set.Points.Length)], MostPoints))
        {
            (double kelvin, double x) = (set.Points[i].Kelvin, set.Points[i].X);
            (double partner, double doubt) = double.IsNaN(partners[set][i]) ? Borrow(kelvin, x) : (partners[set][i], 1);
            double width = Math.Abs(partner - x);
            if (width > 0.08)
            {
                // The scatter is of ln(x1/x2); the activities respond to it less and less as the gap narrows.
                double stiffness = Math.Max(0.06, 1 - ((1 - (width * width)) * Math.Atanh(Math.Min(width, 0.999999)) / width));
                double sigma = doubt * (0.04 + (0.012 * Math.Abs(Math.Log(x / (1 - x))))) * width * stiffness;
                observations.Add(Tangent(kelvin, x, partner, sigma));
            }
        }

        return new(Kind.Solubility, set, [.. observations]);
    }

    /// <summary>A few tie lines through the measured temperatures, each the median of its neighbors.</summary>
    public IEnumerable<(double Kelvin, double Low, double High)> Typical() => DataSet.Thin(tieLines, 4).Select(line => Nearest(line.Kelvin)).Distinct();

    /// <summary>That no third liquid lies between the two.</summary>
    public IEnumerable<Observation> Hollow() => Typical().SelectMany(line => (line.High - line.Low) switch
    {
        > 0.8 => ((double[])[0.2, 0.35, 0.5, 0.65, 0.8]).Select(share => AboveTieLine(line, share)),
        > 0.25 => ((double[])[0.35, 0.5]).Select(share => Falling(line, share)),
        _ => [],
    });

    // Across a wide gap each liquid is nearly pure and obeys Raoult's law, which places the common tangent.
    private static Observation AboveTieLine((double Kelvin, double Low, double High) line, double share)
    {
        double x = double.Lerp(line.Low, line.High, share);
        return new(new(line.Kelvin, x), 0.02 + (x * Math.Log(line.High / x)) + ((1 - x) * Math.Log((1 - line.Low) / (1 - x))), 0.015) { ByHere = new(x, 1 - x), IsLowerBound = true };
    }

    // In the middle of a gap ln(a1/a2) falls, by at least a share of what it would for Margules's model with a gap so wide.
    private static Observation Falling((double Kelvin, double Low, double High) line, double share)
    {
        double At(double along) => 1 / (1 + Math.Exp(-double.Lerp(Logit(line.Low), Logit(line.High), along)));
        (double lean, double rich, double width) = (At(share), At(share + 0.15), line.High - line.Low);
        (double usual, double weight) = ((Math.Atanh(width) / width) - 1, 1 / (Logit(rich) - Logit(lean)));
        return new(new(line.Kelvin, rich), 1 + (0.2 * usual), 0.002 + (0.1 * usual))
        {
            There = new(line.Kelvin, lean),
            ByHere = new(-weight, weight),
            ByThere = new(weight, -weight),
            IsLowerBound = true,
        };
    }

    // The height of the partner's Gibbs energy over the tangent at x. It is zero for a saturated liquid, and a small error in the partner does not change it.
    private static Observation Tangent(double kelvin, double x, double partner, double sigma) =>
        new(new(kelvin, x), -((partner * Math.Log(partner / x)) + ((1 - partner) * Math.Log((1 - partner) / (1 - x)))), sigma)
        {
            There = new(kelvin, partner),
            ByHere = new(-partner, partner - 1),
            ByThere = new(partner, 1 - partner),
            Modes = x < partner ? [0.7 * sigma, 0, 0] : [0, 0.7 * sigma, 0],
        };

    private static double Logit(double x) => Math.Log(x / (1 - x));

    private static double[] Partners(Point[] points)
    {
        double divide = Divide(points);
        return Array.ConvertAll(points, point =>
        {
            Point[] others = Array.FindAll(points, other => other.X > divide != point.X > divide);
            Point[] below = Array.FindAll(others, other => other.Kelvin <= point.Kelvin), above = Array.FindAll(others, other => other.Kelvin > point.Kelvin);
            if (below.Length == 0 || above.Length == 0)
            {
                return others.Length > 0 && others.MinBy(other => Math.Abs(other.Kelvin - point.Kelvin)) is var near
                    && Math.Abs(near.Kelvin - point.Kelvin) < (Math.Abs(near.X - point.X) > 0.7 ? 10 : 0.5) ? near.X : double.NaN;
            }

            (Point cold, Point hot) = (below.MaxBy(other => other.Kelvin), above.MinBy(other => other.Kelvin));
            return double.Lerp(cold.X, hot.X, (point.Kelvin - cold.Kelvin) / (hot.Kelvin - cold.Kelvin));
        });
    }

    // The composition between the branches: the top or bottom of a curve of cloud points, or else the widest gap between compositions.
    private static double Divide(Point[] points)
    {
        Point[] sorted = [.. points.OrderBy(point => point.X)];
        if (sorted.Length < 2 || sorted[^1].X - sorted[0].X < 0.12)
        {
            return double.NaN;
        }

        int widest = Enumerable.Range(1, sorted.Length - 1).MaxBy(i => sorted[i].X - sorted[i - 1].X);
        double gap = sorted[widest].X - sorted[widest - 1].X;
        (Point top, Point bottom) = (sorted.MaxBy(point => point.Kelvin), sorted.MinBy(point => point.Kelvin));
        double over = top.Kelvin - Math.Max(sorted[0].Kelvin, sorted[^1].Kelvin), under = Math.Min(sorted[0].Kelvin, sorted[^1].Kelvin) - bottom.Kelvin;
        bool isTied = Math.Abs(sorted[widest].Kelvin - sorted[widest - 1].Kelvin) < 0.5;
        return gap > 0.25 || (isTied && gap > 0.12) ? sorted[widest].X - (gap / 2) : Math.Max(over, under) > 0.5 ? (over > under ? top.X : bottom.X) : double.NaN;
    }

    private void AddTieLines(Point[] points, double[] others) => tieLines.AddRange(
        points.Zip(others, (point, other) => (point.Kelvin, Low: Math.Min(point.X, other), High: Math.Max(point.X, other))).Where(line => line.High > line.Low));

    private (double Kelvin, double Low, double High) Nearest(double kelvin)
    {
        var near = tieLines.OrderBy(line => Math.Abs(line.Kelvin - kelvin)).Take(5).ToArray();
        near = Array.FindAll(near, line => Math.Abs(line.Kelvin - kelvin) <= Math.Abs(near[0].Kelvin - kelvin) + 1);
        return (near[0].Kelvin, Quantiles.Median(near.Select(line => line.Low)), Quantiles.Median(near.Select(line => line.High)));
    }

    // A partner from other sources. Failing that, the less soluble a liquid is, the purer is its partner.
    private (double Partner, double Doubt) Borrow(double kelvin, double x)
    {
        if (tieLines.Count > 0 && Nearest(kelvin) is var (at, low, high) && Math.Abs(at - kelvin) < (high - low > 0.8 ? 60 : high - low > 0.45 ? 15 : 2))
        {
            return (Math.Abs(Logit(x) - Logit(low)) < Math.Abs(Logit(x) - Logit(high)) ? high : low, 1.3);
        }

        double trace = Math.Min(x, 1 - x), other = Math.Min(0.3, Math.Max(trace, 2 * Math.Pow(trace, 0.7)));
        return (trace > 0.3 ? x : x < 0.5 ? 1 - other : other, 2.5);
    }
}
