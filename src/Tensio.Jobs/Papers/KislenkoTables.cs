using Tensio.Catalogue;
using Tensio.Estimation;
using Tensio.Fitting;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.Papers;

/// <summary>Kislenko's constants, refitted to the databank's curves. The paper prints neither its data nor their ranges.</summary>
internal static class KislenkoTables
{
    private const string OtherData = "The paper gives neither its data nor their range, and slope and intercept move together with both.";
    private const string NoUnit = "No one unit of viscosity reproduces the printed constants. The form holds, so fit them to data.";

    private static readonly PaperQuantity Slope = PaperQuantity.Number("slope (printed A)", 0.05);
    private static readonly PaperQuantity Intercept = PaperQuantity.Number("intercept (printed B)", 0.05);
    private static readonly PaperQuantity Correlation = PaperQuantity.Number("R", 0.02);
    private static readonly PaperQuantity Tension = PaperQuantity.Of("sigma", "mN/m", Dimension.SurfaceTension, 0.06);
    private static readonly PaperQuantity Pressure = PaperQuantity.Of("P", "kPa", Dimension.Pressure, 0.15);
    private static readonly Dictionary<string, double> NoneHeld = [];

    // From the melting point or room temperature to the boiling point; carbon dioxide is liquid only above 5 bar.
    private static readonly Dictionary<string, (double Low, double High)> Ranges = new()
    {
        ["mercury"] = (293, 473),
        ["carbon dioxide"] = (220, 300),
        ["water"] = (293, 373),
        ["benzene"] = (283, 353),
        ["ethanol"] = (273, 351),
    };

    public static Paper Paper => new("kislenko", Kislenko.Reference, Tables);

    private static PaperTable[] Tables()
    {
        const string method = "Refitted to the databank's curves. Constants reproduce within 5 % and R within 2 %.";
        const string worst = " Each substance's last row sets the value from the printed constants beside the databank's, where they differ most;";
        PrintedRow[] first = PrintedRow.Read("kislenko-2011-table1");
        return
        [
            new("Table 1: surface tension, eq. 24", "kislenko-surface-tension", method + worst + " it reproduces within 6 %.", [.. first.SelectMany(row => OrUnknown(row, TensionRows))]),
            new("Table 1: viscosity, eq. 25", "kislenko-viscosity", method + " Ours are for Pa s.",
                [.. first.Where(row => row.Cell("R_viscosity") != "").SelectMany(row => OrUnknown(row, ViscosityRows))]),
            new("Table 2: vapor pressure, eq. 26", "kislenko-vapor-pressure", method + " Alpha is as printed, and liquids are taken from 0.6 to 0.9 Tc." + worst + " it reproduces within 15 %.",
                [.. PrintedRow.Read("kislenko-2011-table2").SelectMany(row => OrUnknown(row, PressureRows))]),
        ];
    }

    private static PaperRow[] OrUnknown(PrintedRow row, Func<PrintedRow, SubstanceFits, PaperRow[]> rows)
    {
        try
        {
            return rows(row, new SubstanceFits(Substance.Find(row.Compound)));
        }
        catch (TensioException fault)
        {
            return [new(row.Compound, PaperQuantity.Number("all", 0), null, null) { Reason = "It cannot be recomputed. " + fault.Message }];
        }
    }

    private static PaperRow[] TensionRows(PrintedRow row, SubstanceFits liquid)
    {
        if (liquid.Substance.Data[Property.SurfaceTension] is null)
        {
            return row.Compound == "mercury" ? MercuryRows(row, liquid.Substance) : throw new TensioException("The databank has no data on its surface tension.");
        }

        Fit fit = liquid.Of(null, Property.SurfaceTension, Ranges[row.Compound], NoneHeld);
        double Printed(Measurement point) => Kislenko.SurfaceTension(
            Kislenko.Clusters(point.Kelvin, point.VaporPressurePascals!.Value, MolarDensity(point, liquid)), row["printed_B_sigma"], row["printed_A_sigma"]);
        return
        [
            .. Constants(row, "_sigma", fit, OtherData),
            Worst(Tension, row.Compound, fit, Printed, fit.Curve.MaxKelvin > 0.9 * liquid.Substance.Get(Constant.CriticalTemperature).Value ? "The correlation fails near the critical point." : OtherData),
        ];
    }

    private static PaperRow[] MercuryRows(PrintedRow row, Substance mercury)
    {
        const double kelvin = 298.15;
        const string why = "It cannot be refitted: the databank has no data on mercury's surface tension. The 485.5 mN/m at 25 °C is the usual handbook value, from a secondary source.";
        ClusterOverlap clusters = Kislenko.Clusters(
            kelvin, mercury.VaporPressure(kelvin).Value, mercury.Get(Property.Density, kelvin).Value / mercury.Get(Constant.MolarMass).Value);
        return
        [
            Slope.Row(row.Compound, row["printed_A_sigma"], null, why),
            Intercept.Row(row.Compound, row["printed_B_sigma"], null, why),
            Correlation.Row(row.Compound, row["R_sigma"], null, why),
            Tension.Row("mercury, 298 K", 1e3 * Kislenko.SurfaceTension(clusters, row["printed_B_sigma"], row["printed_A_sigma"]), 0.4855),
        ];
    }

    private static PaperRow[] ViscosityRows(PrintedRow row, SubstanceFits liquid) => Constants(row, "_viscosity", liquid.Of(null, Property.Viscosity, Ranges[row.Compound], NoneHeld), NoUnit);

    private static PaperRow[] PressureRows(PrintedRow row, SubstanceFits substance)
    {
        double Printed(double kelvin, double molarDensity) => Kislenko.VaporPressure(kelvin, molarDensity, row["alpha"], row["printed_B"], row["printed_A"]);
        const string rounded = "The constants are printed to three digits, and the paper gives neither its data nor their range.";
        double triple = substance.Substance.Sourced(Constant.TriplePoint)?.Value ?? substance.Substance.Get(Constant.MeltingPoint).Value;
        if (row.Cell("phase") == "solid")
        {
            // Alpha is zero for the one solid, which leaves Clausius and Clapeyron's line.
            Fit line = substance.Of(Correlations.Correlation.Find("clausius-clapeyron"), Property.SublimationPressure, (0.8 * triple, triple - 0.1), NoneHeld);
            string item = "solid " + row.Compound;
            return [.. Constants(row, "", line, OtherData, item, (-line["B"], line["A"])), Worst(Pressure, item, line, point => Printed(point.Kelvin, 1), rounded)];
        }

        double critical = substance.Substance.Get(Constant.CriticalTemperature).Value;
        Fit fit = substance.Of(null, Property.VaporPressure, (Math.Max(triple + 0.1, 0.6 * critical), 0.9 * critical), new Dictionary<string, double> { ["alpha"] = row["alpha"] });
        return [.. Constants(row, "", fit, OtherData), Worst(Pressure, row.Compound, fit, point => Printed(point.Kelvin, MolarDensity(point, substance)), rounded)];
    }

    private static PaperRow[] Constants(PrintedRow row, string suffix, Fit fit, string why, string? name = null, (double Slope, double Intercept)? line = null)
    {
        string item = Text.Of($"{name ?? row.Compound}, {fit.Curve.MinKelvin:F0}-{fit.Curve.MaxKelvin:F0} K");
        (double slope, double intercept) = line ?? (fit["slope"], fit["intercept"]);
        double mean = fit.Rows.Average(each => Math.Log(each.Measured));
        double unexplained = fit.Rows.Sum(each => Math.Pow(Math.Log(each.Measured / each.Fitted), 2)) / fit.Rows.Sum(each => Math.Pow(Math.Log(each.Measured) - mean, 2));
        return
        [
            Slope.Row(item, row["printed_A" + suffix], slope, why),
            Intercept.Row(item, row["printed_B" + suffix], intercept, why),
            Correlation.Row(item, row["R" + suffix], Math.Sqrt(1 - unexplained), "R depends on the data and their range, which the paper does not print."),
        ];
    }

    private static PaperRow Worst(PaperQuantity quantity, string item, Fit fit, Func<Measurement, double> printed, string why)
    {
        Measurement point = fit.Data.Points.MaxBy(each => Math.Abs(Math.Log(printed(each) / each.Value)));
        return quantity.Row(Text.Of($"{item}, {point.Kelvin:F0} K"), quantity.Shown.FromSi(printed(point)), point.Value, why);
    }

    private static double MolarDensity(Measurement point, SubstanceFits liquid) => point.DensityKilogramsPerCubicMeter!.Value / liquid.Substance.Get(Constant.MolarMass).Value;
}
