using Tensio.Cli.Commands;
using Tensio.Cli.Hosting;

namespace Tensio.Cli;

/// <summary>The commands, in the order of the help.</summary>
internal static class CommandList
{
    private static readonly (string Name, Func<TensioCommand> Create)[] All =
    [
        ("psat", () => new PsatCommand()),
        ("boil", () => new BoilCommand()),
        ("show", () => new ShowCommand()),
        ("table", () => new TableCommand()),
        ("search", () => new SearchCommand()),
        ("batch", () => new BatchCommand()),
        ("fit", () => new FitCommand()),
        ("convert", () => new ConvertCommand()),
        ("model", () => new ModelCommand()),
        ("papers", () => new PapersCommand()),
        ("mix", () => new MixCommand()),
        ("azeotrope", () => new AzeotropeCommand()),
        ("flash", () => new FlashCommand()),
        ("chart", () => new ChartCommand()),
        ("acoustic", () => new AcousticCommand()),
        ("serve", () => new ServeCommand()),
    ];

    /// <summary>The command that the first word names, or else all. Building only one keeps the others' libraries out of its start.</summary>
    public static TensioCommand[] For(string firstWord)
    {
        foreach ((string name, Func<TensioCommand> create) in All)
        {
            if (name == firstWord)
            {
                return [create()];
            }
        }

        return Array.ConvertAll(All, entry => entry.Create());
    }
}
