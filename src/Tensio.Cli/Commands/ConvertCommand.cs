using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Conventions;
using Tensio.Documents;
using Tensio.Jobs.Json;
using Tensio.Units;

namespace Tensio.Cli.Commands;

internal sealed class ConvertCommand : TensioCommand
{
    private readonly Argument<string[]> coefficients;
    private readonly Option<string> from, to, at, critical, property, molarMass;
    private readonly Option<string[]> range;

    public ConvertCommand()
        : base("convert", "Rewrite coefficients for another handbook, simulator or language; alone, list the conventions")
    {
        coefficients = Declare(new Argument<string[]>("coefficients") { Description = "A B C..., in the order of the formula", Arity = ArgumentArity.ZeroOrMore });
        from = ConventionOption("--from", "What the coefficients are: si, nist, mmhg-celsius, chemsep, dippr101, yaws, barsky, aspen:bar:K, ln:kPa:C, dippr106:J/kmol...");
        to = ConventionOption("--to", "What to write: any of those, or excel, csharp or python");
        range = Declare(new Option<string[]>("--range")
        {
            HelpName = "LOW HIGH",
            Description = "The temperatures between which the set holds, as in --range 0C 100C",
            Arity = new ArgumentArity(2, 2),
            AllowMultipleArgumentsPerToken = true,
        }).Supplies("ConvertOptions.Range");
        at = TextOption("--at", "T", "The temperature of the check value, such as 25C");
        critical = TextOption("--tc", "T", "The critical temperature, for a refit to an equation that needs it").Supplies("ConvertOptions.CriticalKelvin");
        property = TextOption("--property", "NAME", "What the set describes, where its equation serves several properties", Names.Properties).Supplies("ConvertOptions.Property");
        molarMass = TextOption("--molar-mass", "MASS", "The molar mass, for a density per mole, as in dippr105:kmol/m3").Supplies("ConvertOptions.MolarMassKilogramsPerMole");
    }

    public override ExitCode Run(Invocation run)
    {
        string[] words = run.Get(coefficients) ?? [];
        if (run.Get(from) is null && run.Get(to) is null && words.Length == 0)
        {
            List(run);
            return ExitCode.Done;
        }

        if (run.Get(from) is not string source || run.Get(to) is not string target)
        {
            throw new UsageException("Give both conventions, as in: tensio convert --from nist --to aspen 5.40221 1838.675 -31.737");
        }

        (Convention reader, Convention writer) = (Convention.Find(source), Convention.Find(target));
        Export export = reader.Convert([.. words.Select(word => Typed.Number(word.TrimEnd(',', ';')))], writer, new ConvertOptions
        {
            Range = run.Get(range) is [string low, string high] ? (Quantity.Kelvin(low), Quantity.Kelvin(high)) : null,
            Property = run.Get(property) is string name ? Names.ParseProperty(name) : null,
            CriticalKelvin = Kelvin(run.Get(critical)),
            CheckKelvin = Kelvin(run.Get(at)),
            MolarMassKilogramsPerMole = run.Get(molarMass) is string mass ? Quantity.Parse(mass, "kg/mol").Si : null,
        });
        if (run.Json)
        {
            run.WriteJson(json =>
            {
                json.WriteStartObject();
                json.ExportMembers(export);
                json.WriteEndObject();
            });
        }
        else
        {
            run.Out.WriteLine(export);
        }

        foreach (Notice warning in export.Notices)
        {
            run.Warn(warning);
        }

        return ExitCode.Done;
    }

    private static double? Kelvin(string? text) => text is null ? null : Quantity.Kelvin(text);

    private static void List(Invocation run)
    {
        if (run.Json)
        {
            run.WriteJson(json => json.Objects(null, Convention.All, json.ConventionMembers));
            return;
        }

        Tables.Print(
            run.Out,
            ["convention", "numbers", "formula"],
            Convention.All.Select(convention => new[] { convention.Name, string.Join(' ', convention.ParameterNames), convention.Formula }));
    }

    private Option<string> ConventionOption(string name, string description)
    {
        Option<string> option = TextOption(name, "CONVENTION", description);
        option.CompletionSources.Add(_ => Convention.All.Select(convention => convention.Name));
        return option;
    }
}
