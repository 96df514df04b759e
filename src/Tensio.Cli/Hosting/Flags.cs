using System.CommandLine;
using System.Runtime.CompilerServices;

namespace Tensio.Cli.Hosting;

/// <summary>Which option stands for which of the library's settings, so that its advice reaches the user in the command's words.</summary>
internal static class Flags
{
    private static readonly ConditionalWeakTable<Option, string[]> Settings = [];

    /// <summary>Declares that the option supplies these settings, named as <see cref="Need.Setting"/> names them.</summary>
    public static TOption Supplies<TOption>(this TOption option, params string[] settings)
        where TOption : Option
    {
        Settings.AddOrUpdate(option, settings);
        return option;
    }

    /// <summary>"--tc 591.75K"; null if the command has no option for it.</summary>
    public static string? For(Need need, Command? command) =>
        command?.Options.FirstOrDefault(option => Settings.TryGetValue(option, out string[]? settings) && settings.Contains(need.Setting)) is Option found
            ? $"{found.Name} {need.Example}".TrimEnd()
            : null;
}
