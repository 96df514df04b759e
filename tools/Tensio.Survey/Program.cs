using Tensio;
using Tensio.Documents.Plots;
using Tensio.Files;
using Tensio.Sources;
using Tensio.Survey;
using Tensio.Survey.Page;

if (args is not ([] or [[not '-', ..]]))
{
    Console.Error.WriteLine("Scores every model against the databank, and writes data/survey and docs/accuracy.md with its plots.");
    Console.Error.WriteLine("usage: dotnet run -c Release --project tools/Tensio.Survey [FOLDER to write under, instead of the checkout]");
    return 2;
}

try
{
    Findings findings = Findings.Of(SourceData.Open());
    Write("data/survey/errors.tsv", ErrorTable.Write(findings.Predictive.Concat(findings.OnPublications.SelectMany(form => form.Both))));
    Write("data/survey/constants.tsv", findings.ConstantsFile);
    Write("docs/accuracy.md", AccuracyPage.Write(findings));
    foreach ((string name, Plot[] panels) in Figures.Of(findings))
    {
        Write($"docs/accuracy/{name}.svg", PlotSvg.Render(panels));
    }

    string[] faults = [.. findings.Faults()];
    Array.ForEach(faults, Console.Error.WriteLine);
    return faults.Length == 0 ? 0 : 1;
}
catch (TensioException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}

void Write(string relative, string text)
{
    string path = Path.GetFullPath(Path.Combine(args is [string folder] ? folder : SourceData.RepositoryRoot, relative));
    Directory.CreateDirectory(Path.GetDirectoryName(path)!);
    AtomicFile.WriteText(path, text);
    Console.WriteLine("wrote " + path);
}
