using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Tensio.Tests;

public partial class LayerTests
{
    private static readonly string[] FromTheBottom =
        ["Units", "Numerics", "Molecules", "Learning", "Correlations", "Estimation", "Fitting", "Conventions", "Substances", "Catalogue", "Mixtures"];

    private static readonly string[] ProjectsFromTheBottom = ["Tensio", "Tensio.UnitsNet", "Tensio.Files", "Tensio.Documents", "Tensio.Jobs", "Tensio.Web", "Tensio.Cli"];

    // A paper's folder spans the layers, so a file's namespace says which one it is in.
    [Fact]
    public void TheLibrarysImportsRunDownwardOnly() => Assert.Empty(
        from file in Sources("Tensio")
        let layer = Array.IndexOf(FromTheBottom, Layer().Match(file.Text).Groups[1].Value)
        from import in Import().Matches(file.Text)
        where Array.IndexOf(FromTheBottom, import.Groups[1].Value) > layer
        select $"{file.Path}: {import.Value}");

    [Fact]
    public void EachFileOfTheLibraryIsInItsLayersFolderOrAPapers()
    {
        Assert.Equal(FromTheBottom.Append("Papers").Order(), Directory.GetDirectories(Repository.PathOf("src/Tensio")).Select(Path.GetFileName).Order());
        Assert.Empty(
            from file in Sources("Tensio")
            let folder = file.Path.Contains('/') ? file.Path.Split('/')[0] : ""
            let layer = Layer().Match(file.Text)
            where layer.Success && (folder == "Papers" ? !FromTheBottom.Contains(layer.Groups[1].Value) : folder != layer.Groups[1].Value)
            select file.Path);
    }

    [Fact]
    public void ProjectsReferDownwardOnly()
    {
        Assert.Equal(ProjectsFromTheBottom.Order(), Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName).Order());
        Assert.Empty(
            from project in ProjectsFromTheBottom.Index()
            from reference in References($"src/{project.Item}/{project.Item}.csproj")
            where !ProjectsFromTheBottom.Take(project.Index).Contains(reference)
            select $"{project.Item} refers to {reference}");
    }

    [Fact]
    public void ToolsAndExamplesUseNoFrontEnd() => Assert.Empty(
        from folder in (string[])["tools", "examples"]
        from project in Directory.GetFiles(Repository.PathOf(folder), "*.*proj", SearchOption.AllDirectories)
        from reference in References(project)
        where reference is "Tensio.Cli" or "Tensio.Web"
        select $"{project} refers to {reference}");

    [Fact]
    public void DocumentsKnowNoThermodynamics() => Assert.Empty(
        from file in Sources("Tensio.Documents")
        from import in Import().Matches(file.Text)
        where import.Groups[1].Value != "Documents"
        select $"{file.Path}: {import.Value}");

    private static IEnumerable<(string Path, string Text)> Sources(string project)
    {
        string root = Repository.PathOf("src/" + project);
        return Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories).Select(file => (Path.GetRelativePath(root, file).Replace('\\', '/'), File.ReadAllText(file)));
    }

    private static IEnumerable<string> References(string project) => XDocument.Load(Path.IsPathRooted(project) ? project : Repository.PathOf(project))
        .Descendants("ProjectReference").SelectMany(reference => reference.Attribute("Include")!.Value.Split(';')).Select(path => Path.GetFileNameWithoutExtension(path));

    [GeneratedRegex(@"^using (?:static )?Tensio\.(\w+)", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(@"^namespace Tensio\.?(\w*)", RegexOptions.Multiline)]
    private static partial Regex Layer();
}
