using Tensio.Estimation;
using Tensio.Units;

namespace Tensio.Jobs.Papers;

internal static class GorbachevTables
{
    private const string MercuryBromide = "mercury(II) bromide";

    // 0.001e7 of a constant near 5.87e7.
    private static readonly PaperQuantity Xi = new("xi", "K mol^(2/3)/J", new("1e7 K mol^(2/3)/J", 1e7), 1.71e-4);
    private static readonly PaperQuantity Omega = Xi with { Name = "omega" };
    private static readonly PaperQuantity Pressure = PaperQuantity.Of("P", "Pa", Dimension.Pressure, 3e-4);

    public static Paper Paper => new("gorbachev-dimoglo", GorbachevDimoglo.Reference, () => [BarrierTable(), PressureTable()]);

    private static PaperTable BarrierTable()
    {
        PrintedRow[] printed = PrintedRow.Read("gorbachev-2013-barrier-constants");
        List<PaperRow> rows = [];
        foreach (PrintedRow row in printed)
        {
            rows.Add(Xi.Row(Item(row), row["xi_1e7"], BarrierConstant(row)));
            if (row.Cell("omega_1e7") != "")
            {
                rows.Add(Omega.Row(Item(row), row["omega_1e7"], BarrierConstant(row) * Math.Sqrt(BarrierConstants.Published.CollisionFactor(row["conformers"]))));
            }
        }

        rows.Add(Xi.Row("mean of Tables 1 and 2", BarrierConstants.Published.Surface / 1e7, printed.Where(row => row["table"] < 3).Average(BarrierConstant)));
        return new("Tables 1 to 3: the barrier constant", "gorbachev-dimoglo-xi", "From the printed sigma, V, T, Tc, P and N. A row reproduces within 0.001e7.", rows);
    }

    private static PaperTable PressureTable()
    {
        PrintedRow[] printed = PrintedRow.Read("gorbachev-2013-vapor-pressures");
        double meanError = printed.Where(row => row.Cell("where") == "table 4").Average(row => Math.Abs((VaporPressure(row) / row["P_measured_Pa"]) - 1));
        return new("Table 4: vapor pressures, and quinoline from the text", "gorbachev-dimoglo", "From the printed sigma, V, T, Tc and N. A row reproduces within 0.03 %.",
        [
            .. printed.Select(row => Pressure.Row(
                Item(row), row["P_calculated_Pa"], VaporPressure(row), row.Compound == MercuryBromide ? "A misprint: the row's inputs do not give its result." : null)),
            PaperQuantity.Percent("mean error", 0.05 / 1.6).Row("Table 4 against measurement", 1.6, meanError),
        ]);
    }

    private static string Item(PrintedRow row) => $"{row.Compound}, {row.Cell("T_K")} K";

    private static double VaporPressure(PrintedRow row) =>
        GorbachevDimoglo.VaporPressure(row["T_K"], row["sigma_mN_m"] * 1e-3, row["V_cm3_mol"] * 1e-6, row["Tc_K"], row["conformers"]);

    private static double BarrierConstant(PrintedRow row) =>
        GorbachevDimoglo.BarrierConstant(row["T_K"], row["P_Pa"], row["sigma_mN_m"] * 1e-3, row["V_cm3_mol"] * 1e-6, row["Tc_K"], row["conformers"]);
}
