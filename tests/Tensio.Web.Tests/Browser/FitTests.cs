using System.Text;
using Microsoft.Playwright;
using Tensio.Files;

namespace Tensio.Web.Tests.Browser;

public sealed class FitTests(Chromium chromium) : PageTest(chromium)
{
    private ILocator B => Row("[aria-label=Coefficients]", "B").Locator("td").Nth(1);

    [BrowserFact]
    public async Task A_pasted_table_is_corrected_fitted_cleaned_and_exported()
    {
        await Open("fit");
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", Samples.Water("T\tp/mmHg", spoiled: 50));
        await At("#fit-body").PressAsync("ControlOrMeta+V");

        await Expect(At(".field:has(#fit-t-unit) .error")).ToContainTextAsync("“Temperature unit”");
        await Choose("#fit-t-unit", "°C");
        await Expect(At("#fit-form .preview")).ToContainTextAsync("temperature in °C");
        await Click(At("[aria-label=Ranking]").GetByText("antoine", new() { Exact = true }));
        await Expect(At("#fit-results .warning").First).ToContainTextAsync("line 6", new() { IgnoreCase = true });

        // The spoiled point is the highest of the residuals.
        IReadOnlyList<ILocator> points = await At("#fit-results .canvas").Nth(1).Locator("g.points circle").AllAsync();
        string?[] heights = await Task.WhenAll(points.Select(point => point.GetAttributeAsync("cy")));
        await Click(points[heights.Index().MinBy(height => double.Parse(height.Item!, System.Globalization.CultureInfo.InvariantCulture)).Index]);

        await Expect(Page.GetByLabel("Use point 5")).Not.ToBeCheckedAsync();
        await Shows(1730.63 * Math.Log(10), B, 1e-4);

        await Choose("[aria-label=Convention]", "mmhg-celsius");
        await Page.GetByRole(AriaRole.Button, new() { Name = "Copy", Exact = true }).ClickAsync();
        Assert.Matches(@"A = 8\.071\d*\s+B = 1730\.\d*\s+C = 233\.4", await Clipboard());

        Assert.Contains("left out", await Download("Download report"));
        var saved = SubstanceFile.Read(Encoding.UTF8.GetBytes(await Download("Download substance file")));
        Checks.Close(760.09 * 101325 / 760, saved.Substances[0].VaporPressure(373.15).Value, 1e-4);
    }

    [BrowserFact]
    public async Task A_dropped_file_is_read_and_its_markup_stays_text()
    {
        await Open("fit");
        string table = string.Concat(Samples.Water($"t/°C\tp/mmHg\t{Samples.Markup}\tsubstance").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select((line, index) => index == 0 ? line + "\n" : $"{line}\t7\t{Samples.Markup}\n"));
        IJSHandle dropped = await Page.EvaluateHandleAsync("text => { const data = new DataTransfer(); data.items.add(new File([text], '<b>run.tsv')); return data; }", table);
        await At("#fit-body").DispatchEventAsync("drop", new Dictionary<string, object> { ["dataTransfer"] = dropped });

        await Expect(At("#fit-results h2")).ToHaveTextAsync(Samples.Markup);
        await Expect(At("#fit-form .preview th").Nth(2)).ToContainTextAsync(Samples.Markup);
        await Expect(At("#fit-form .held")).ToContainTextAsync("<b>run.tsv");
        await Expect(At("main img")).ToHaveCountAsync(0);
        Assert.DoesNotContain("<img", await Download("Download report"));
    }

    [BrowserFact]
    public async Task An_oversized_file_is_refused_and_the_input_is_kept()
    {
        await Open("fit");
        await At("#fit-body").FillAsync("kept");
        await At("#fit-form [type=file]").SetInputFilesAsync(new FilePayload { Name = "big.csv", MimeType = "text/csv", Buffer = new byte[(2 << 20) + 1] });

        await Expect(At(".field:has(#fit-body) .error")).ToContainTextAsync("larger than 2 MB");
        await Expect(At("#fit-body")).ToHaveValueAsync("kept");
    }
}
