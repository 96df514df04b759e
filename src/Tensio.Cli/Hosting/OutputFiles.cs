using Tensio.Files;

namespace Tensio.Cli.Hosting;

internal static class OutputFiles
{
    /// <summary>Writes a file whole and says so, with a warning if its name promises a format that Tensio never writes. Null names no file.</summary>
    public static void WriteFile(this Invocation run, string? path, Func<string> content)
    {
        if (path is null)
        {
            return;
        }

        AtomicFile.WriteText(path, content());
        run.Note($"Wrote {path}.");
        if (Path.GetExtension(path).ToUpperInvariant() is ".PNG" or ".JPG" or ".JPEG" or ".PDF")
        {
            run.Warn($"{Text.Quote(path)} is not what its name says: a plot is always SVG, and a report HTML. Rename it.");
        }
    }

    /// <summary>Refuses to write over the input, or one output over another. Null and "-" name no file.</summary>
    public static void RequireSeparate(params string?[] paths)
    {
        StringComparer sameName = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        if (paths.Where(one => !string.IsNullOrWhiteSpace(one) && one != "-").GroupBy(one => Path.GetFullPath(one!), sameName).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new UsageException($"{Text.Quote(twice.First()!)} is named twice, and would be overwritten. Give each output a file of its own.");
        }
    }
}
