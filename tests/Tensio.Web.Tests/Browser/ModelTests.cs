namespace Tensio.Web.Tests.Browser;

public sealed class ModelTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserFact]
    public async Task A_model_has_its_formula_accuracy_form_and_tables()
    {
        await Open("models?name=gorbachev-dimoglo");

        await Expect(At("#model-about math").First).ToHaveTextAsync("e=σV2/3");
        await Expect(At("#model-about dd").Nth(0)).ToContainTextAsync("1.6 %");
        await Expect(At("#model-about dd").Nth(1)).ToContainTextAsync("median error");

        // The form starts with toluene's row of the paper's Table 4.
        await Shows(28.256, Row("#model-results", "Vapor pressure"), 5e-3);
        await Shows(68053, Row("#model-tables [open]", "argon, 83.81 K").Locator("td").Nth(3), 3e-4);

        await Enter("#input-Tc", "591.7");
        await Expect(At(".field:has(#input-Tc) .error")).ToContainTextAsync("no unit");
    }

    [BrowserFact]
    public async Task It_opens_on_the_five_papers()
    {
        await Open("models");

        await Expect(At("#papers .card")).ToHaveCountAsync(5);
        await Expect(At("#papers .card:has(math)")).ToHaveCountAsync(5);
        await Expect(At("#papers .card").First).ToContainTextAsync("1.6 %");
        await Expect(At("#papers dd:text-is('Not scored.')")).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task A_substance_supplies_the_inputs()
    {
        await Open("models?name=ambrose-walton");
        await At("#input-T").FillAsync("383.75 K");
        await Enter("#model-substance", "toluene");

        // The reference equation has 101.337 kPa, and a critical temperature of 591.75 K.
        await Shows(101.337, Row("#model-results", "Vapor pressure"), 0.01);
        await Shows(318.6, Row("#model-results", "Tc"), 1e-3);
    }

    [BrowserFact]
    public async Task Every_model_answers_its_example_and_Kislenkos_has_a_plot()
    {
        await Open("models?name=kislenko");
        await Expect(At("#model-results .legend")).ToContainTextAsync("liquid, mean size");
        await Expect(At("#model-results .canvas path.line")).ToHaveCountAsync(2);

        string[] silent = await Page.EvaluateAsync<string[]>("""
            async () => {
              const silent = [];
              for (const link of document.querySelectorAll('#model-list li a')) {
                link.click();
                while (!link.ariaCurrent || document.querySelector('[aria-busy]')) await new Promise(done => setTimeout(done));
                if (!/\d/.test(document.querySelector('#model-results td b')?.textContent)) silent.push(link.textContent);
                const words = [...document.querySelectorAll('#model-about .formula span')].filter(clause => !clause.querySelector('math'));
                if (words.some(clause => /=.*[/^]/.test(clause.textContent))) silent.push(`${link.textContent} is not typeset`);
              }
              return silent;
            }
            """);
        Assert.Empty(silent);
    }
}
