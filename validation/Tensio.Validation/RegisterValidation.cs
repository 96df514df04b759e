using Tensio.Sources;
using Tensio.Substances.Index;
using Xunit.Abstractions;

namespace Tensio.Validation;

/// <summary>The CompTox list, looked up as it is written.</summary>
public class RegisterValidation(ITestOutputHelper output)
{
    [Theory]
    [InlineData("cas", 0.99)]
    [InlineData("name", 0.98)]
    [InlineData("systematic_name", 0.98)]
    public void WhatCompToxCallsAStructureFindsIt(string column, double leastShare)
    {
        List<(string Query, int? Entry)> rows = [.. SourceData
            .Read(SourceData.Open().PathOf("supplement", "identifiers.csv"), row => (Source: row("source"), Query: row(column), Key: row("inchikey")))
            .Where(row => row.Source == "CompTox" && row.Query.Length > 0)
            .Select(row => (row.Query, Entry: Databank.TryFind(row.Key)))
            .Where(row => row.Entry is not null)];
        int found = rows.Count(row => Databank.TryFind(row.Query) is int index && (index == row.Entry || Skeleton(index) == Skeleton(row.Entry!.Value)));
        output.WriteLine($"{found} of {rows.Count} by {column}.");
        Assert.InRange(rows.Count, 12_000, int.MaxValue);
        Assert.InRange(found, leastShare * rows.Count, rows.Count);
    }

    private static string Skeleton(int index) => Databank.IdentityAt(index).InChIKey![..14];
}
