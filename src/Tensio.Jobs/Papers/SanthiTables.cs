using Tensio.Estimation;
using Tensio.Numerics;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.Papers;

internal static class SanthiTables
{
    private const double Kelvin = 298.15;
    private const double MixtureKelvin = 303.15;

    private static readonly PaperQuantity Pressure = PaperQuantity.Of("internal pressure", "atm", Dimension.Pressure, 1e-3);
    private static readonly PaperQuantity Available = PaperQuantity.Of("Va", "cm3/mol", Dimension.MolarVolume, 1e-3);
    private static readonly PaperQuantity Deviation = PaperQuantity.Percent("mean deviation", 0.02);

    private static readonly Dictionary<string, string> Table2Misprints = new()
    {
        ["benzene"] = "A misprint: the result needs gamma = 1.32, not the printed 1.620.",
        ["carbon disulfide"] = "A misprint: Va should read 12.60, not 26.08.",
        ["n-hexane"] = "Two misprints: V should read 131.59, not 31.59, and Va 30.72, not 31.20.",
    };

    public static Paper Paper => new("santhi", Santhi.Reference, () => [Table1(), Table2(), Table3()]);

    private static PaperTable Table1()
    {
        PrintedRow[] printed = PrintedRow.Read("santhi-2012-table1");
        List<PaperRow> rows = [];
        foreach (PrintedRow row in printed)
        {
            double volume = row["V_cm3_mol"] * 1e-6;
            double pressure = Santhi.InternalPressure(Kelvin, volume, row["Tc_K"], SrivastavaBerkowitz.HeatCapacityRatio(Kelvin, row["k_SB"]));
            rows.Add(Available.Row(
                row.Compound, row["Va_cm3_mol"], Santhi.AvailableVolume(Kelvin, volume, row["Tc_K"]),
                row.Compound == "n-dodecane" ? "A misprint: the row's pressure follows from our Va." : null));
            rows.Add(Pressure.Row(row.Compound, row["internal_pressure_atm"], pressure, row.Compound == "mesitylene"
                ? "A misprint: the row's inputs do not give its result."
                : "Every row lies about 0.34 % above eq. 16, so the table was made with a slightly different constant or gamma, which the paper does not print."));
        }

        rows.Add(Deviation.Row(
            "from Srivastava-Berkowitz", 4.24, printed.Average(row => Math.Abs((row["internal_pressure_atm"] * Physics.Atmosphere / BySound(row)) - 1)),
            "The paper prints neither that model's values nor M; ours takes M = V rho. Either figure compares two models, not a model with measurement."));
        return new("Table 1: 19 liquids at 298.15 K", "santhi", "From the printed V and Tc, with the gamma that the family's k stands for. A row reproduces within 0.1 %.", rows);
    }

    private static double BySound(PrintedRow row) => SrivastavaBerkowitz.InternalPressureByFamily(
        row["u_m_s"], row["density_g_cm3"] * 1e3, row["density_g_cm3"] * row["V_cm3_mol"] * 1e-3, row["k_SB"]);

    private static PaperTable Table2()
    {
        PrintedRow[] printed = PrintedRow.Read("santhi-2012-table2");
        List<PaperRow> rows = [];
        foreach (PrintedRow row in printed)
        {
            double pressure = Santhi.FromAvailableVolume(Kelvin, row["V_cm3_mol"] * 1e-6, row["Va_cm3_mol"] * 1e-6, row["gamma"]);
            rows.Add(PaperQuantity.Number("k", 1e-3).Row(
                row.Compound, row["k_SB"], SrivastavaBerkowitz.FamilyConstant(Kelvin, row["gamma"]),
                row.Compound == "benzene" ? "The row's gamma gives k = 4.096; the paper seems to have rounded it to 4.1." : null));
            rows.Add(Pressure.Row(row.Compound, row["proposed_atm"], pressure, Table2Misprints.GetValueOrDefault(row.Compound)));
        }

        rows.Add(Deviation.Row(
            "from measurement", 12.06, printed.Average(row => Math.Abs((row["proposed_atm"] / row["measured_atm"]) - 1)),
            "The printed mean is not that of the table's own two last columns."));
        return new("Table 2: 12 liquids at 298.15 K", "santhi", "From the printed V, Va and gamma. A row reproduces within 0.1 %.", rows);
    }

    private static PaperTable Table3()
    {
        PrintedRow[] printed = PrintedRow.Read("santhi-2012-table3");
        string[] names = [.. printed.SelectMany(row => new[] { row.Cell("component1"), row.Cell("component2") }).Distinct()];
        Substance[] liquids = Array.ConvertAll(names, Substance.Find);
        double[] volumes = Array.ConvertAll(liquids, liquid => liquid.Get(Constant.MolarMass).Value / liquid.Get(Property.Density, MixtureKelvin).Value);
        double[] critical = Array.ConvertAll(liquids, liquid => liquid.Get(Constant.CriticalTemperature).Value);
        double[] Fractions(PrintedRow row) => Array.ConvertAll(names, name => name == row.Cell("component1") ? row["x1"] : name == row.Cell("component2") ? 1 - row["x1"] : 0);
        double PressureOf(PrintedRow row, double[] ratios) => Santhi.InternalPressure(MixtureKelvin, Fractions(row), volumes, critical, ratios);

        // The pressure goes as 1/√γ, so each printed value gives its mixture's γ, which is linear in those of the liquids.
        double[] fitted = Array.ConvertAll(names, _ => 1.0);
        var squares = new LeastSquares(printed.Length, names.Length);
        foreach ((int index, PrintedRow row) in printed.Index())
        {
            squares.SetRow(index, Fractions(row), Math.Pow(PressureOf(row, fitted) / (row["proposed_atm"] * Physics.Atmosphere), 2));
        }

        squares.Solve(fitted);
        PaperQuantity pressure = Pressure with { Tolerance = 7e-3 };
        return new(
            "Table 3: five mixtures with trichloroethylene at 303.15 K",
            "santhi-mixture",
            "The paper prints no inputs. V and Tc are the databank's, and one gamma for each liquid is fitted to the table itself, so this checks only the mixing rule; "
            + "the fitted values are not those of the liquids. A row reproduces within 0.7 %.",
            [
                .. printed.Select(row => pressure.Row($"{row.Cell("component2")}, x1 = {row.Cell("x1")}", row["proposed_atm"], PressureOf(row, fitted))),
                .. names.Select((name, index) => PaperQuantity.Number("fitted gamma", 0).Row(name, null, fitted[index])),
            ]);
    }
}
