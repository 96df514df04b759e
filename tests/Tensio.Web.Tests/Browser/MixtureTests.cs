namespace Tensio.Web.Tests.Browser;

public sealed class MixtureTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserFact]
    public async Task Two_liquids_are_told_in_words_and_drawn()
    {
        await Open("mixtures");
        await Expect(At("#findings h2").First).ToContainTextAsync("They mix");
        await Enter("#sweep-first", "hexane");

        // The two boil together at 61.6 °C.
        await Expect(At("#findings")).ToContainTextAsync("separate into two liquids");
        await Expect(At("#findings")).ToContainTextAsync("heterogeneous azeotrope at 61.");
        await Expect(At("#diagrams .legend").First).ToContainTextAsync("miscibility gap");
        await Expect(At("#diagrams .canvas path.band")).ToHaveCountAsync(3);
        await Expect(At("#over-composition figcaption").First).ToContainTextAsync("Density");
        Assert.Equal(61.6, (await Numbers(Row("#sweep-details", "0.400")))[1], 0.5);
        Assert.StartsWith("x1,", await Download("Download CSV"));
    }

    [BrowserFact]
    public async Task The_ideal_model_follows_Raoults_law()
    {
        // At 25 °C the reference equations give 30.727 kPa for acetone and 3.1699 kPa for water.
        await Open("mixtures?first=acetone&second=water&at=25C&model=ideal");

        double[] row = await Numbers(Row("#sweep-details", "0.400"));
        Checks.Close((0.4 * 30.727) + (0.6 * 3.1699), row[5], 1e-3);
        Checks.Close(1 / ((0.4 / 30.727) + (0.6 / 3.1699)), row[6], 1e-3);
    }

    [BrowserFact]
    public async Task A_third_component_is_flashed()
    {
        await Open("mixtures?first=toluene&second=water");
        await At("#flash-third").FillAsync("ethanol");
        await Enter("#flash-at", "40");

        await Expect(At("#flash-results")).ToContainTextAsync("No vapor, and two liquids");
        await Expect(At("#flash-results tbody tr")).ToHaveCountAsync(4);
    }

    [BrowserFact]
    public async Task A_cell_of_the_chart_leads_to_its_diagram()
    {
        await Open("mixtures?view=chart&solvent=water&solvent=ethanol");
        await Enter("#chart-solvent", "toluene");

        await Expect(At(".chart tbody a")).ToHaveCountAsync(6);
        await Expect(At(".chart td.splits.measured")).ToHaveCountAsync(1);
        await Shows(78.2, Row(".chart", "ethanol").Locator("a").First, 5e-3);
        await Click(At(".chart td.splits a"));
        await Expect(At("#diagrams h2")).ToContainTextAsync("water (1) + toluene (2)");
    }

    [BrowserFact]
    public async Task A_table_is_fitted_and_its_pair_file_comes_before_the_databank()
    {
        await Open("mixtures?view=pair-fit");
        await Page.Locator("#pair-fit").GetByText("Load an example").ClickAsync();
        await Expect(At("#pair-fit-results .exported")).ToContainTextAsync("ethanol");
        await At("#pair-fit-results .export button").ClickAsync();
        Assert.Equal(await At("#pair-fit-results .exported").TextContentAsync(), await Clipboard());

        await Load("mine.json", await Download("Download pair file"));
        await Expect(At("#files li")).ToContainTextAsync("ethanol + water");
        await Open("mixtures?first=ethanol&second=water");
        await Expect(At("#sweep-details .notes.plain")).Not.ToContainTextAsync("evaluated-nrtl");

        // The table's own azeotrope is at 78.15 °C.
        await Expect(At("#findings")).ToContainTextAsync("azeotrope at 78.");
    }

    [BrowserFact]
    public async Task A_substance_file_is_looked_up_and_a_broken_one_is_refused()
    {
        await Open("look-up");
        await Load("broken.json", "{");
        await Expect(At("#files .error")).ToContainTextAsync("broken.json");

        await Load("mine.json", Files.SubstanceFile.ToJson(Substances.Substance.Create("<b>mine</b>", "CCCCCCCO").With(Constant.MeltingPoint, 233.15, "my notebook")));
        await Page.Keyboard.PressAsync("Escape");
        await Enter("#look-up-substance", "<b>mine</b>");
        await Expect(At("#identity h2")).ToHaveTextAsync("<b>mine</b>");
        await Shows(-40, Row("#sheet", "Melting point"), 1e-6);
    }

    [BrowserFact]
    public async Task Each_view_fits_a_phone()
    {
        await Page.SetViewportSizeAsync(375, 740);
        foreach (string view in (string[])["mixtures", "mixtures?view=chart", "mixtures?view=pair-fit", "models", "look-up?substance=methanol&with=ethanol"])
        {
            await Open(view);
            Assert.Equal((view, 375), (view, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth")));
        }
    }

    [BrowserFact]
    public async Task The_workup_gives_what_a_hand_calculation_gives()
    {
        await Open("mixtures");
        await Page.GetByText("Ultrasonic workup").ClickAsync();
        await At("#acoustic-body").FillAsync(Samples.Acoustic);
        await Enter("#acoustic-first", "benzene");
        await Expect(At(".field:has(#acoustic-second) .error")).ToBeVisibleAsync();
        await Enter("#acoustic-second", "toluene");
        await Page.GetByText("Excess functions (").ClickAsync();

        // In 1/TPa and cm³/mol, at x1 = 0.5.
        Checks.Close(1e12 / (867.0 * 1300 * 1300), await Halfway("Acoustic properties", "κₛ"), 1e-4);
        Checks.Close(500 * (((78.112 + 92.138) / 867) - (78.112 / 874) - (92.138 / 862)), await Halfway("Excess functions", "Vᴱ"), 2e-3);
        await Expect(At("#acoustic-results .canvas > svg").First).ToBeVisibleAsync();
    }

    private async Task Load(string name, string text)
    {
        await Page.EvaluateAsync("document.querySelector('#files').togglePopover(true)");
        await At("#files input").SetInputFilesAsync(new Microsoft.Playwright.FilePayload { Name = name, MimeType = "application/json", Buffer = System.Text.Encoding.UTF8.GetBytes(text) });
        await Expect(At("#files")).ToContainTextAsync(name);
        await Settled();
    }

    private async Task<double> Halfway(string title, string symbol)
    {
        var table = At($"#acoustic-results [aria-label^='{title}']");
        int column = (await table.Locator("th").AllInnerTextsAsync()).ToList().FindIndex(header => header.Split('\n')[0] == symbol);
        return (await Numbers(table.Locator("tbody tr").Nth(2).Locator("td").Nth(column)))[0];
    }
}
