using Tensio.Sources;

namespace Tensio.Pairs;

/// <summary>Writes the files of data/pairs.</summary>
internal static class Tables
{
    public static string PathOf(string name) => Path.Combine(SourceData.RepositoryRoot, "data", "pairs", name);

    /// <summary>Writes comments, and then the lines in the order that <see cref="Tensio.Learning.KeyedTable"/> searches.</summary>
    public static void Write(string name, string[] comments, IEnumerable<string> lines) =>
        File.WriteAllText(PathOf(name), string.Concat(comments.Select(comment => "# " + comment).Concat(lines.Order(StringComparer.Ordinal)).Select(line => line + "\n")));
}
