using System.Text.Json;
using Tensio.Documents;
using Tensio.Documents.Html;
using Tensio.Documents.Plots;
using Tensio.Files;
using Tensio.Files.Acoustic;
using Tensio.Jobs.Json;
using Tensio.Jobs.Wording;
using Tensio.Mixtures.Acoustic;

namespace Tensio.Jobs.Mixtures;

/// <summary>A workup in each form that the command and the web page give it.</summary>
internal sealed class AcousticReport(AcousticWorkup workup)
{
    public string Title => workup.Study.Name;

    /// <summary>What was read, where the other inputs came from, and what had to be left out.</summary>
    public IReadOnlyList<string> Notes => [.. workup.Notes, .. Audience.Words(workup.Omissions)];

    public IReadOnlyList<string> Warnings => Audience.Words(workup.Notices);

    public IReadOnlyList<string> Sources => workup.Sources;

    /// <param name="file">The study.</param>
    /// <param name="heatCapacityRatios">Cp/Cv of the two liquids, if the user gave them.</param>
    public static AcousticReport Of(AcousticFile file, IReadOnlyList<double?>? heatCapacityRatios) => new(new AcousticWorkup(file.Study, heatCapacityRatios));

    public IReadOnlyList<TextTable> Tables() => AcousticTables.Of(workup);

    public IReadOnlyList<Plot> Plots() => new AcousticPlots(workup).All();

    /// <summary>The members of the JSON object, in SI units. A quantity that no row has is absent; one that only some lack is null there.</summary>
    public void WriteMembers(Utf8JsonWriter json)
    {
        AcousticQuantity[] known = Known();
        json.Strings("components", [workup.Study.First.Name, workup.Study.Second.Name]);
        json.WriteString("citation", workup.Study.Citation);
        json.Objects("rows", workup.Rows, row =>
        {
            json.Number("x1", row.X1);
            json.Number("T_K", row.Kelvin);
            Array.ForEach(known, quantity => json.Number(quantity.Column.Key, quantity.Of(row)));
            json.WriteBoolean("density_interpolated", row.IsDensityInterpolated);
        });
        json.Objects("redlich_kister", workup.Fits, fit => WriteFit(json, fit));
        json.WriteString("order_test", RedlichKister.OrderTest);
        json.Objects("infinite_dilution", workup.Isotherms.SelectMany(isotherm => isotherm.DiluteVolumes()), volume => WriteVolume(json, volume));
        json.Objects("sound_rules", workup.Isotherms.SelectMany(isotherm => isotherm.SoundRuleErrors()), error => WriteError(json, error));
        json.Objects("pure_checks", workup.Checks, check =>
        {
            json.AnswerMembers(check.Databank);
            json.Number("measured", check.Measured);
            json.Number("deviation", check.Deviation);
            json.WriteBoolean("agrees", check.Agrees);
        });
        json.Objects("excess_checks", workup.ExcessChecks, check =>
        {
            json.AnswerMembers(check.Databank);
            json.Number("x1", check.Row.X1);
            json.Number("measured", check.Measured);
            json.WriteBoolean("agrees", check.Agrees != false);
        });
        json.Strings("left_out", Audience.Words(workup.Omissions));
        json.Strings("notes", workup.Notes);
        json.Strings("sources", workup.Sources);
        json.Strings("warnings", Warnings);
    }

    /// <summary>Every row with every quantity, in SI units. The first row's message holds the warnings and notes of the whole study.</summary>
    public string Csv()
    {
        AcousticQuantity[] known = Known();
        bool marked = workup.Rows.Any(row => row.IsDensityInterpolated);
        IEnumerable<string> lines = workup.Rows.Select((row, index) =>
            string.Join(',', known.Select(quantity => quantity.Of(row)).Prepend(row.Kelvin).Prepend(row.X1).Select(CsvCell.Of))
            + (!marked ? "" : row.IsDensityInterpolated ? ",density" : ",") + "," + (index == 0 ? CsvCell.Of(string.Join(' ', [.. Warnings, .. Notes])) : ""));
        string header = CsvCell.Row(["x1", "T_K", .. known.Select(quantity => quantity.Column.CsvHeader)]) + (marked ? ",interpolated" : "") + ",message";
        return string.Concat(lines.Prepend(header).Select(line => line + "\n"));
    }

    public string Html()
    {
        HtmlReport report = new HtmlReport($"Ultrasonic study of {workup.Study.Name}").Warnings(Warnings).List(Notes);
        if (Plots() is { Count: > 0 } plots)
        {
            report.Heading("Figures").Paragraph("Points follow from the measurements. Curves through excess functions and deviations are the Redlich-Kister fits; a faint one is the databank's."
                + (workup.Isotherms.Count > AcousticPlots.MostIsotherms ? " A plot against composition shows only some of the temperatures." : "")).Plots(plots);
        }

        foreach (TextTable table in Tables())
        {
            table.AddTo(report);
        }

        report.Heading("Formulas").Paragraph(AcousticFormulas.Caution).Table(["Quantity", "Formula", "Source"], AcousticFormulas.Rows);
        return (workup.Sources.Count > 0 ? report.Heading("Sources of the databank's values").List(workup.Sources) : report).ToString();
    }

    private static void WriteFit(Utf8JsonWriter json, RedlichKister fit)
    {
        json.WriteString("property", fit.Quantity);
        json.Number("T_K", fit.Kelvin);
        foreach ((string name, IReadOnlyList<double> numbers) in new[] { ("coefficients", fit.Coefficients), ("standard_errors", fit.StandardErrors) })
        {
            json.WriteStartArray(name);
            foreach (double number in numbers)
            {
                json.Number(number);
            }

            json.WriteEndArray();
        }

        json.Number("s", fit.S);
        json.Number("n", fit.Points);
    }

    private static void WriteVolume(Utf8JsonWriter json, DiluteVolume volume)
    {
        json.WriteString("substance", volume.Substance);
        json.Number("T_K", volume.Kelvin);
        json.Number("partial_molar_volume", volume.Value);
        json.Number("excess", volume.Excess);
        json.Number("standard_error", volume.StandardError);
    }

    private static void WriteError(Utf8JsonWriter json, SoundRuleError error)
    {
        json.WriteString("rule", error.Rule.Column.Key[(AcousticQuantity.Speed.Column.Key.Length + 1)..]);
        json.Number("T_K", error.Kelvin);
        json.Number("mean_error", error.Mean);
        json.Number("mean_absolute_error", error.MeanAbsolute);
        json.Number("largest_error", error.Largest);
        json.Number("n", error.Points);
    }

    private AcousticQuantity[] Known() => [.. AcousticQuantity.All.Where(quantity => workup.Rows.Any(row => quantity.Of(row) is not null))];
}
