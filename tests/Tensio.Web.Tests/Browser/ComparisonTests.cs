using System.Xml.Linq;

namespace Tensio.Web.Tests.Browser;

public sealed class ComparisonTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserFact]
    public async Task Overlaid_substances_stand_side_by_side_and_download()
    {
        // The reference equations give 997.0 and 862.2 kg/m³ at 25 °C.
        await Open("look-up?substance=water&with=toluene&property=density");

        var density = At("#side-by-side tbody tr").Filter(new() { HasText = "Density" }).First.Locator("b");
        await Shows(997.0, density.Nth(0), 1e-3);
        await Shows(862.2, density.Nth(1), 1e-3);
        Assert.Matches(@"\ntoluene,density,298.15,862\.\d+,kg/m3,[\d.]+,[\d.]+,reference,ok,", await Download("Download table"));
        Assert.Contains("toluene: [reference", XElement.Parse(await Download("Download plot")).Value);
    }

    [BrowserFact]
    public async Task No_two_models_share_a_line_style()
    {
        await Open("look-up?substance=acetone&models=true");

        string[] styles = await Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('#curves .legend path.line')].map(line => line.getAttribute('color') + line.getAttribute('stroke-dasharray'))");
        Assert.True(styles.Length > 8);
        Assert.Equal(styles.Distinct(), styles);
    }
}
