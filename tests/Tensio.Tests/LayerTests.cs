using System.Text.RegularExpressions;

namespace Tensio.Tests;

public partial class LayerTests
{
    private static readonly string[] FromTheBottom =
        ["Units", "Numerics", "Molecules", "Learning", "Correlations", "Estimation", "Fitting", "Conventions", "Substances", "Catalogue", "Mixtures"];

    [Fact]
    public void ImportsRunDownwardOnly()
    {
        string root = Repository.PathOf("src/Tensio");
        Assert.Equal(FromTheBottom.Order(), Directory.GetDirectories(root).Select(Path.GetFileName).Order());
        Assert.Empty(
            from file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            let layer = Array.IndexOf(FromTheBottom, Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[0])
            from import in Import().Matches(File.ReadAllText(file))
            where Array.IndexOf(FromTheBottom, import.Groups[1].Value) > layer
            select $"{file}: {import.Value}");
    }

    [GeneratedRegex(@"^using (?:static )?Tensio\.(\w+)", RegexOptions.Multiline)]
    private static partial Regex Import();
}
