using Tensio.Mixtures.Excess;
using Tensio.Substances;

namespace Tensio.Mixtures.Acoustic;

/// <summary>An excess function or deviation of one measured mixture, beside the databank's.</summary>
internal sealed record ExcessCheck(AcousticQuantity Quantity, AcousticRow Row, double Measured, Answer Databank)
{
    // One or two stray points say more about themselves than about the study.
    private const int FewestPoints = 3;

    /// <summary>Whether it lies within the databank's interval, widened by what a careful laboratory may miss by. Null without an interval.</summary>
    public bool? Agrees => Databank is { Low: double low, High: double high } ? Measured >= low - Allowance && Measured <= high + Allowance : null;

    private double Allowance => Quantity == AcousticQuantity.ExcessVolume ? 0.02e-6 : Quantity == AcousticQuantity.SpeedDeviation ? 1 : 0.01 * Row.Point.Viscosity;

    /// <summary>One for each mixture and each of Vᴱ, Δu and Δη that both have.</summary>
    public static List<ExcessCheck> Of(Substance first, Substance second, IEnumerable<AcousticRow> rows)
    {
        if (first.Name == second.Name)
        {
            return [];
        }

        var databank = new DatabankExcess(first, second);
        return
        [
            .. from quantity in new[] { AcousticQuantity.ExcessVolume, AcousticQuantity.SpeedDeviation, AcousticQuantity.ViscosityDeviation }
               from row in rows
               let measured = quantity.Of(row)
               where measured is not null && !row.Point.IsPure && !(row.IsDensityInterpolated && quantity == AcousticQuantity.ExcessVolume)
               let known = quantity == AcousticQuantity.ExcessVolume ? databank.ExcessVolume(row.X1, row.Kelvin)
                   : databank.Deviation(quantity == AcousticQuantity.SpeedDeviation ? Property.SpeedOfSound : Property.Viscosity, row.X1, row.Kelvin)
               where known.HasValue
               select new ExcessCheck(quantity, row, measured.Value, known),
        ];
    }

    /// <summary>One warning for each quantity of which most points of some isotherm disagree.</summary>
    public static IEnumerable<Notice> Doubts(IEnumerable<ExcessCheck> checks, IEnumerable<Isotherm> isotherms)
    {
        Dictionary<AcousticRow, double> kelvinOf = new(ReferenceEqualityComparer.Instance);
        foreach (Isotherm isotherm in isotherms)
        {
            isotherm.Rows.ToList().ForEach(row => kelvinOf[row] = isotherm.Kelvin);
        }

        return from alike in checks.GroupBy(check => check.Quantity)
               let off = alike.GroupBy(check => kelvinOf[check.Row])
                   .Where(isotherm => isotherm.Count(check => check.Agrees == false) is int count && 2 * count > isotherm.Count() && count >= Math.Min(FewestPoints, isotherm.Count())).ToArray()
               where off.Length > 0
               select Doubt(off.SelectMany(isotherm => isotherm).Where(check => check.Agrees == false).MaxBy(check => Math.Abs(check.Measured - check.Databank.Value))!, off.Length);
    }

    private static Notice Doubt(ExcessCheck worst, int isotherms)
    {
        Column column = worst.Quantity.Column;
        bool predicted = worst.Databank.Basis == Basis.Estimated;
        return new(
            NoticeKind.Comparison,
            $"The {worst.Quantity.Words} disagrees with the databank's{(predicted ? " prediction" : "")}{(isotherms > 1 ? Text.Of($" at {isotherms} temperatures") : "")}: "
            + $"at x1 = {Text.Number(worst.Row.X1, 4)} and {Text.Number(worst.Row.Kelvin)} K it is {column.Format(worst.Measured)} {column.Unit}, "
            + $"against {column.Format(worst.Databank.Low)} to {column.Format(worst.Databank.High)}. "
            + $"Check the pure liquids and the kind of fraction{(predicted ? "; if they are right, trust your measurement" : "")}.");
    }
}
