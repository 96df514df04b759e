namespace Tensio.Numerics;

/// <summary>Zeros of a function of one variable.</summary>
internal static class Roots
{
    private const int MostSteps = 200;

    /// <summary>The zero between two points of opposite sign, by false position with Anderson and Björck's correction; NaN if the function gives NaN.</summary>
    /// <param name="function">The function.</param>
    /// <param name="one">One end, with the function's value there.</param>
    /// <param name="other">The other end.</param>
    /// <param name="tolerance">How near zero the value must be. A jump across zero is no root, and gives NaN.</param>
    public static double Between(Func<double, double> function, (double X, double Y) one, (double X, double Y) other, double tolerance)
    {
        if (Math.Abs(one.Y) <= tolerance)
        {
            return one.X;
        }

        for (int step = 0; step < MostSteps && Math.Abs(other.Y) > tolerance; step++)
        {
            double x = other.X - (other.Y * (other.X - one.X) / (other.Y - one.Y));
            x = step % 8 == 7 || !((x - one.X) * (x - other.X) < 0) ? (one.X + other.X) / 2 : x;
            if (x == one.X || x == other.X)
            {
                break;
            }

            double y = function(x);
            double shrink = 1 - (y / other.Y);
            (one, other) = (y * other.Y < 0 ? other : (one.X, one.Y * (shrink > 0 ? shrink : 0.5)), (x, y));
        }

        return Math.Abs(other.Y) <= tolerance ? other.X : double.NaN;
    }
}
