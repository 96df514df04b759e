using Tensio.Documents;
using Tensio.Mixtures;
using Tensio.Mixtures.Acoustic;

namespace Tensio.Jobs.Mixtures;

/// <summary>The tables of a workup, in the units that papers use. A column or a table with nothing in it is left out.</summary>
internal static class AcousticTables
{
    private static readonly Column Percent = new("", "", "", "%", 0.01, 2);

    public static IReadOnlyList<TextTable> Of(AcousticWorkup workup)
    {
        TextTable[] tables =
        [
            Rows(workup, "Acoustic properties", AcousticQuantity.Properties),
            Rows(workup, "Available and free volume, and internal pressure", [.. AcousticQuantity.Volumes, .. AcousticQuantity.InternalPressures]),
            Rows(workup, "Excess functions (ᴱ), and deviations (Δ) from a mean of the pure liquids", AcousticQuantity.Excesses),
            Fits(workup.Fits),
            Rows(workup, "Partial molar volumes", AcousticQuantity.PartialVolumes),
            DiluteVolumes(workup),
            Rows(workup, "Predicted speed of sound", AcousticQuantity.SoundRules, AcousticQuantity.Speed),
            SoundRuleErrors(workup),
            Checks(workup.Checks),
            ExcessChecks(workup.ExcessChecks),
        ];
        return [.. tables.Where(table => table.Rows.Count > 0)];
    }

    private static Column ColumnOf(Property property) => (property switch
    {
        Property.Density => AcousticQuantity.Density,
        Property.SpeedOfSound => AcousticQuantity.Speed,
        _ => AcousticQuantity.Viscosity,
    }).Column;

    private static string Kelvin(double kelvin) => Text.Of($"{kelvin:F2}");

    private static TextTable Rows(AcousticWorkup workup, string title, AcousticQuantity[] quantities, params AcousticQuantity[] beside)
    {
        AcousticQuantity[] shown = [.. beside.Concat(quantities).Where(quantity => workup.Rows.Any(row => quantity.Of(row) is not null))];
        string Cell(AcousticQuantity quantity, AcousticRow row) => quantity.Column.Format(quantity.Of(row))
            + (row.IsDensityInterpolated && (quantity == AcousticQuantity.Density || quantity == AcousticQuantity.ExcessVolume) ? "*" : "");

        return new(
            title,
            ["T", "x₁", .. shown.Select(quantity => quantity.Column.Symbol)],
            ["K", "", .. shown.Select(quantity => quantity.Column.Unit)],
            [.. from row in workup.Rows
                where quantities.Any(quantity => quantity.Of(row) is not null)
                select (string[])[Kelvin(row.Kelvin), Text.Of($"{row.X1:F4}"), .. shown.Select(quantity => Cell(quantity, row))]]);
    }

    private static TextTable Fits(IReadOnlyList<RedlichKister> fits)
    {
        int[] terms = [.. Enumerable.Range(0, fits.Select(fit => fit.Coefficients.Count).DefaultIfEmpty(0).Max())];
        return new(
            "Redlich-Kister fits, Y = x₁ x₂ Σ Ak (x₁ − x₂)^k, with standard errors",
            ["Y", "unit", "T", .. terms.Select(k => Text.Of($"A{k}")), "s", "n"],
            ["", "", "K", .. terms.Select(_ => ""), "", ""],
            [.. from fit in fits
                let column = fit.Fitted.Column
                let errors = fit.StandardErrors
                select (string[])
                [
                    column.Symbol, column.Unit, Kelvin(fit.Kelvin),
                    .. terms.Select(k => k < errors.Count ? column.Format(fit.Coefficients[k], errors[k]) : ""),
                    Text.Number(column.Shown(fit.S), 2), Text.Of($"{fit.Points}"),
                ]])
        { Note = $"Each is {RedlichKister.OrderTest}." };
    }

    private static TextTable DiluteVolumes(AcousticWorkup workup)
    {
        Column column = AcousticQuantity.ExcessVolume.Column;
        return new(
            "Partial molar volumes at infinite dilution, with standard errors",
            ["solute", "T", "V", "Vᴱ"],
            ["", "K", column.Unit, column.Unit],
            [.. from volume in workup.Isotherms.SelectMany(isotherm => isotherm.DiluteVolumes())
                select (string[])[volume.Substance, Kelvin(volume.Kelvin), column.Format(volume.Value, volume.StandardError), column.Format(volume.Excess, volume.StandardError)]]);
    }

    private static TextTable SoundRuleErrors(AcousticWorkup workup) => new(
        "Errors of the predicted speed of sound, predicted / measured − 1",
        ["rule", "T", "mean", "mean absolute", "largest", "n"],
        ["", "K", "%", "%", "%", ""],
        [.. from error in workup.Isotherms.SelectMany(isotherm => isotherm.SoundRuleErrors())
            select (string[])
            [
                error.Rule.Column.Symbol, Kelvin(error.Kelvin), Percent.Format(error.Mean), Percent.Format(error.MeanAbsolute), Percent.Format(error.Largest),
                Text.Of($"{error.Points}"),
            ]]);

    private static TextTable ExcessChecks(IReadOnlyList<ExcessCheck> checks)
    {
        IGrouping<AcousticQuantity, ExcessCheck>[] byQuantity = [.. checks.GroupBy(check => check.Quantity)];
        static string[] Cells(Column column, ExcessCheck? check) => check is null ? ["-", "-"] :
        [
            column.Format(check.Measured) + (check.Agrees == false ? "!" : ""),
            check.Databank is { Low: double low, High: double high } ? column.Format(check.Databank.Value, (high - low) / 2) : column.Format(check.Databank.Value),
        ];

        return new(
            "The mixtures against the databank, with its 95 % intervals",
            ["T", "x₁", .. byQuantity.SelectMany(alike => new[] { alike.Key.Column.Symbol, "databank" })],
            ["K", "", .. byQuantity.SelectMany(alike => new[] { alike.Key.Column.Unit, alike.Key.Column.Unit })],
            [.. from mixture in checks.GroupBy(check => check.Row)
                orderby Kelvin(mixture.Key.Kelvin), mixture.Key.X1
                select (string[])
                [
                    Kelvin(mixture.Key.Kelvin), Text.Of($"{mixture.Key.X1:F4}"),
                    .. byQuantity.SelectMany(alike => Cells(alike.Key.Column, mixture.FirstOrDefault(check => check.Quantity == alike.Key))),
                ]])
        {
            Note = string.Concat(byQuantity.Select(alike => $"{alike.Key.Column.Symbol}: {alike.First().Databank.Basis?.Name()}, {alike.First().Databank.Method}. "))
                + (checks.Any(check => check.Databank.Status == AnswerStatus.Extrapolated) ? "Some of the databank's values are extrapolated. " : "")
                + "A value that disagrees is marked with !.",
        };
    }

    private static TextTable Checks(IReadOnlyList<EndCheck> checks) => new(
        "The pure liquids against the databank",
        ["liquid", "T", "property", "measured", "databank", "deviation", "basis", "verdict"],
        ["", "K", "", "", "", "%", "", ""],
        [.. from check in checks
            let column = ColumnOf(check.Property)
            select (string[])
            [
                check.Substance, Kelvin(check.Kelvin), column.Label, column.Format(check.Measured), column.Format(check.Databank.Value),
                Percent.Format(check.Deviation), check.Databank.Basis?.Name() ?? "", check.Agrees ? "agrees" : "differs",
            ]]);
}
