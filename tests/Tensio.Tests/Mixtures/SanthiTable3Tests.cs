using System.Globalization;
using Tensio.Mixtures;
using Tensio.Numerics;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures;

/// <summary>The table prints no inputs. Volumes and critical temperatures are the databank's, and one γ is fitted for each of its six liquids.</summary>
public class SanthiTable3Tests
{
    [Fact]
    public void All_33_points_agree_within_seven_parts_in_a_thousand()
    {
        (string[] Names, double X1, double Kelvin, double Pascals)[] rows =
        [
            .. from line in File.ReadLines(Repository.PathOf("data/papers/santhi-2012-table3.csv")).Skip(1)
               let cells = line.Split(',')
               select (cells[..2], Number(cells[2]), Number(cells[3]), 101325 * Number(cells[5])),
        ];
        string[] liquids = [.. rows.SelectMany(row => row.Names).Distinct()];
        Mixture[] mixtures = [.. rows.Select(row => Mixture.ByMoles((Substance.Find(row.Names[0]), row.X1), (Substance.Find(row.Names[1]), 1 - row.X1)))];

        // π falls as the root of the mean γ, so the mean that each row asks for is linear in the six unknowns.
        var solver = new LeastSquares(rows.Length, liquids.Length);
        foreach ((int i, var row) in rows.Index())
        {
            double[] fractions = [.. liquids.Select(name => name == row.Names[0] ? row.X1 : name == row.Names[1] ? 1 - row.X1 : 0)];
            solver.SetRow(i, fractions, Math.Pow(mixtures[i].InternalPressure(row.Kelvin, [1, 1]).Value / row.Pascals, 2));
        }

        double[] ratios = new double[liquids.Length];
        Assert.True(solver.Solve(ratios));
        Assert.Equal((33, 6), (rows.Length, liquids.Length));
        Assert.All(rows, (row, i) =>
            Checks.Close(row.Pascals, mixtures[i].InternalPressure(row.Kelvin, [.. row.Names.Select(name => ratios[Array.IndexOf(liquids, name)])]).Value, 0.007));

        // They are not the liquids' true ratios, which lie near 1.4.
        Assert.All(ratios, ratio => Assert.InRange(ratio, 0.9, 1.35));
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
