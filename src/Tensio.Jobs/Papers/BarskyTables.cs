using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Units;

namespace Tensio.Jobs.Papers;

/// <summary>Barsky's 24 tables of vapor pressure. They also serve Vitvitskiy's paper, which has none.</summary>
internal static class BarskyTables
{
    // S is printed in kPa to four decimals.
    private const double HalfLastDigitPascals = 0.05;

    private static readonly Correlation Equation = new BarskyCorrelation();
    private static readonly PaperQuantity Deviation = PaperQuantity.Of("S", "kPa", Dimension.Pressure, 2e-3);
    private static readonly PaperQuantity[] Parameters = [new("a", "Pa", new("1e-4 kPa", 0.1), 0.01), new("b", "K", new("K", 1), 0.01), new("c", "1", new("1e-2", 0.01), 0.01)];
    private static readonly string[] ParameterColumns = ["a_1e-4_kPa", "b_degC", "c_1e-2"];

    public static Paper Paper => new(Equation.Name, Equation.Reference.Replace(", eq. 18", "", StringComparison.Ordinal), Tables);

    public static Paper VitvitskiyPaper => new("vitvitskiy", new VitvitskiyCorrelation().Reference, () => [VitvitskiyTable()]);

    private static DataSet[] Measurements() =>
    [
        .. PrintedRow.Read("barsky-2013-measurements").GroupBy(row => row.Compound).Select(table =>
            new DataSet(Property.VaporPressure, table.Select(row => new Measurement(row["t_degC"] + Physics.ZeroCelsius, row["P_kPa"] * 1e3)), table.Key)),
    ];

    private static PaperTable[] Tables()
    {
        Dictionary<string, DataSet> data = Measurements().ToDictionary(set => set.Name);
        (PrintedRow Row, Fit Fit)[] fits =
            [.. PrintedRow.Read("barsky-2013-parameters").Select(row => (row, Fitter.Fit(data[row.Compound], Equation, new() { Objective = Objective.Absolute })))];
        return
        [
            new("The deviation S of eq. 18", Equation.Name, "The true minimum of S for each table. A row reproduces if ours is at or below the printed one.",
                [.. fits.Select(each => LeastDeviation(each.Row, each.Fit))]),
            new("The parameters of eq. 18", Equation.Name, "The parameters at that minimum. A row reproduces within 1 %.", [.. fits.SelectMany(each => ParameterRows(each.Row, each.Fit))]),
            new("The deviation S of Antoine's equation", AntoineCorrelation.Instance.Name,
                "The linearized regression of t ln P on 1, t and ln P. Eq. 18 is Antoine's equation, so its smaller S comes from the objective alone. A row reproduces within 0.2 %.",
                [.. fits.Select(each => Deviation.Row(
                    each.Row.Compound, each.Row["S_antoine_kPa"], Fitter.Fit(each.Fit.Data, AntoineCorrelation.Instance, new() { Objective = Objective.Linearized }).S,
                    "The regression that gives the other rows does not give this one: the paper fitted other points than it prints, or misprinted S."))]),
        ];
    }

    private static PaperRow LeastDeviation(PrintedRow printed, Fit fit)
    {
        PaperRow row = Deviation.Row(printed.Compound, printed["S_barsky_kPa"], fit.S);
        return row with { Reason = fit.S <= row.Printed + HalfLastDigitPascals ? null : "No parameters reach the printed S on the printed points." };
    }

    private static IEnumerable<PaperRow> ParameterRows(PrintedRow printed, Fit fit)
    {
        double[] values = [.. Parameters.Select((parameter, index) => printed[ParameterColumns[index]] * parameter.Shown.Scale)];
        Curve curve = Equation.Build(values, Property.VaporPressure, fit.Curve.MinKelvin, fit.Curve.MaxKelvin);
        double deviation = Math.Sqrt(fit.Data.Points.Sum(point => Math.Pow(point.Value - curve.At(point.Kelvin), 2)) / fit.DegreesOfFreedom);
        string why = $"The printed parameters of {printed.Compound} are not at the minimum: they give S = {Text.Number(deviation / 1e3, 4)} kPa, and ours {Text.Number(fit.S / 1e3, 4)}.";
        return Parameters.Select((parameter, index) => parameter.Row(printed.Compound, printed[ParameterColumns[index]], fit.Parameters[index], why));
    }

    private static PaperTable VitvitskiyTable()
    {
        const string name = "vitvitskiy";
        DataSet[] data = Measurements();
        Fit[] fits = [.. data.Select(set => Fitter.Fit(set, name))];
        Fit water = fits.Single(fit => fit.Data.Name == "water");
        var error = PaperQuantity.Percent("mean error", 0);
        return new("The equation on Barsky's 24 tables", name, "The paper prints no figures, so there is nothing to reproduce. These are fits in ln P.",
        [
            .. fits.SelectMany(fit => new[]
            {
                PaperQuantity.Of("Tm", "K", Dimension.Temperature, 0).Row(fit.Data.Name, null, fit["Tm"]), error.Row(fit.Data.Name, null, fit.MeanRelativeError),
            }),
            PaperQuantity.Of("Q", "kJ/mol", Dimension.MolarEnergy, 0).Row("water, 100 °C", null, Vitvitskiy.Heat(new(water["Tm"], water["Pm"]), Physics.ZeroCelsius + 100)),
            error.Row("all", null, fits.Average(fit => fit.MeanRelativeError)),
            error.Row("all, by Clausius-Clapeyron", null, data.Average(set => Fitter.Fit(set, "clausius-clapeyron").MeanRelativeError)),
        ]);
    }
}
