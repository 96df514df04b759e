using Microsoft.Playwright;

namespace Tensio.Web.Tests.Browser;

// Expected values are from the reference equations of state.
public sealed class LookUpTests(Chromium chromium) : PageTest(chromium)
{
    private ILocator VaporPressure => Row("#sheet", "Vapor pressure");

    [BrowserFact]
    public async Task Typing_finds_a_substance_and_its_sheet_by_keyboard_alone()
    {
        await Open("look-up");
        foreach ((string typed, string name) in new[] { ("108-88-3", "toluene"), ("OCCCC", "butanol"), ("aceton", "acetone") })
        {
            await At("#look-up-substance").FillAsync(typed);
            await Expect(At("#look-up-substance-list li").First).ToContainTextAsync(name);
        }

        await Page.Keyboard.PressAsync("ArrowDown");
        await Page.Keyboard.PressAsync("Enter");

        await Expect(At("#identity h2")).ToHaveTextAsync("acetone");
        double[] shown = await Numbers(VaporPressure);
        Checks.Close(30.727, shown[0], 1e-3);
        Assert.InRange(30.727, shown[1], shown[2]);
        await Expect(VaporPressure).ToContainTextAsync("reference");
    }

    [BrowserFact]
    public async Task Enter_takes_a_bare_structure_but_reads_a_formula_as_a_formula()
    {
        await Open("look-up");
        foreach ((string typed, string name) in new[] { ("OCC", "ethanol"), ("CO", "carbon monoxide") })
        {
            await At("#look-up-substance").FillAsync(typed);
            await Expect(At("#look-up-substance-list li").First).ToContainTextAsync(name);
            await Page.Keyboard.PressAsync("Enter");
            await Expect(At("#identity h2")).ToHaveTextAsync(name);
        }
    }

    [BrowserFact]
    public async Task Units_are_remembered_and_a_link_shows_the_same()
    {
        await Open("look-up?substance=water");
        await At("#units-button").ClickAsync();
        await Choose("#units [name=Pa]", "mbar");
        await Choose("#units [name=K]", "K");
        await Page.Keyboard.PressAsync("Escape");
        await Enter("#look-up-at", "318.956");
        await Click(Page.GetByRole(AriaRole.Button, new() { Name = "Density" }));
        await Page.GetByText("Copy link").ClickAsync();
        string link = await Clipboard();

        await Page.GotoAsync("about:blank");
        await Page.GotoAsync(link);

        await Shows(100, VaporPressure, 1e-3);
        await Expect(VaporPressure).ToContainTextAsync("mbar");
        await Expect(At("#look-up-at")).ToHaveValueAsync("318.956 K");
        await Expect(At("#curves figcaption")).ToContainTextAsync("Density");
    }

    [BrowserFact]
    public async Task Pointing_reads_the_curve_with_its_band_and_the_keys_do_too()
    {
        await Open("look-up?substance=water");
        await At("#curves svg text").GetByText("100", new() { Exact = true }).First.HoverAsync(new() { Force = true });

        await Expect(At("#curves .readout b")).ToHaveTextAsync("100 °C");
        double[] read = await Numbers(At("#curves .readout output"));
        Checks.Close(101.418, read[0], 1e-3);
        Assert.InRange(101.418, read[1], read[2]);

        await At("#curves .canvas").PressAsync("ArrowRight");
        Assert.InRange((await Numbers(At("#curves .readout b")))[0], 101, 105);
        await Expect(At("#curves .canvas path.band")).ToHaveCountAsync(1);
        await Expect(At("#curves")).ToContainTextAsync("range of the data");
    }

    [BrowserFact]
    public async Task Substances_and_models_can_be_overlaid_and_sources_are_links()
    {
        await Open("look-up?substance=toluene&property=surface-tension");
        await Enter("#compare-with", "anisole");
        await Click(At("#compare-form [name=models]"));

        foreach (string curve in new[] { "toluene", "anisole", "brock-bird" })
        {
            await Expect(At("#curves .legend")).ToContainTextAsync(curve);
        }

        await Click(Page.GetByLabel("Remove anisole"));
        await Expect(At("#curves .legend")).Not.ToContainTextAsync("anisole");

        await Click(Page.GetByRole(AriaRole.Button, new() { Name = "Refractive index" }));
        await Expect(At("#origins a[href^='https://doi.org/10.']").First).ToBeAttachedAsync();
    }

    [BrowserFact]
    public async Task An_error_stands_beside_its_field_and_markup_stays_text()
    {
        await Open("look-up?substance=" + Uri.EscapeDataString(Samples.Markup));

        await Expect(At(".field:has(#look-up-substance) .error")).ToContainTextAsync(Samples.Markup);
        await Expect(At("#look-up-substance")).ToHaveValueAsync(Samples.Markup);
        await Expect(At("main img")).ToHaveCountAsync(0);

        await At("#look-up-substance").FillAsync("water");
        await Enter("#look-up-at", "25 parsecs");
        await Expect(At(".field:has(#look-up-at) .error")).ToContainTextAsync("not a unit of temperature");
        await Expect(At(".error")).ToHaveCountAsync(1);
    }

    [BrowserFact]
    public async Task No_part_is_wider_than_a_phone()
    {
        await Page.SetViewportSizeAsync(360, 740);
        foreach (string part in new[] { "look-up?substance=toluene&models=true", "boil", "fit", "mixtures", "mixtures?view=acoustic", "models?name=kislenko" })
        {
            await Open(part);
            if (part is "fit" or "mixtures?view=acoustic")
            {
                await At($"#{part.Split('=')[^1]}-form .example").ClickAsync();
            }

            await At($"#part-{part.Split('?')[0]} .canvas > svg:visible").First.WaitForAsync();
            Assert.True(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth") <= 360, part);
        }
    }
}
