using Microsoft.Playwright;

namespace Tensio.Web.Tests.Browser;

public sealed class BoilTests(Chromium chromium) : PageTest(chromium)
{
    private ILocator Dial => At(".dial output");

    [BrowserFact]
    public async Task It_boils_a_substance_a_structure_and_a_known_point()
    {
        // By the reference equations: water at 306.024 K under 5 kPa and 318.956 K under 10 kPa, hexane at 273.225 K under 6065 Pa.
        await Open("boil");
        await At("#boil-substance").FillAsync("water");
        await Enter("#boil-at", "50 mbar");
        await Shows(32.874, Dial, 1e-3);
        await Shows(45.806, Row("#boil-results", "100 mbar").Locator("td").Nth(1), 1e-3);

        await At("#boil-substance").FillAsync("smiles:CCCCCC");
        await Enter("#boil-at", "6065 Pa");
        Assert.InRange((await Numbers(Dial))[0], 0, 0.15);

        // From hexane's normal boiling point alone, the interval must hold that same temperature.
        await At("#boil-substance").FillAsync("");
        await Enter("#boil-known", "68.7");
        await Expect(At(".dial")).ToContainTextAsync("estimated");
        double[] interval = await Numbers(At(".dial p").Nth(1));
        Assert.InRange(0.075, interval[1], interval[2]);
        Assert.InRange((await Numbers(Dial))[0], -10, 10);
    }

    [BrowserFact]
    public async Task Back_returns_to_the_part_before()
    {
        await Open("look-up?substance=water");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Boil" }).ClickAsync();
        await Expect(Dial).ToBeVisibleAsync();

        await Page.GoBackAsync();

        await Expect(At("#identity h2")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task A_refusal_stands_beside_the_pressure()
    {
        await Open("boil?substance=water&at=300bar");

        await Expect(At(".field:has(#boil-at) .error")).ToContainTextAsync("critical");
        await Expect(At("#boil-at")).ToHaveValueAsync("300bar");
    }
}
