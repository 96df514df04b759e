using Tensio.Molecules;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Tests.Substances;

/// <summary>What must hold for every row of substances.tsv.</summary>
public class NameTableTests
{
    private static readonly Identity[] All = [.. Enumerable.Range(0, Databank.Count).Select(Databank.IdentityAt)];

    [Fact]
    public void EveryNameAndIdentifierFindsItsOwnSubstance() => Assert.Empty(
        Enumerable.Range(0, All.Length).SelectMany(index => Databank.NamesAt(index).Concat([All[index].InChIKey, All[index].Cas])
            .Where(name => name is not null && !name.StartsWith(Substance.SmilesPrefix, StringComparison.Ordinal) && Databank.TryFind(name) != index)));

    [Fact]
    public void NoAbbreviationHidesAFormula() => Assert.DoesNotContain(
        All.Select(identity => identity.Formula!).Distinct(), formula => Databank.TryFind(formula) is int index && All[index].Formula != formula);

    [Fact]
    public void MolarMassesAgreeWithTheStructures() => Assert.Empty(
        Enumerable.Range(0, All.Length).Where(index => index % 10 == 0
            && Math.Abs((Databank.Load(index)[Constant.MolarMass]!.Value / Molecule.Parse(All[index].Smiles!).MolarMass) - 1) > 1e-3).Select(index => All[index]));

    [Fact]
    public void AnAmideIsStoredAsAnAmide() =>
        Assert.Equal(Molecule.Parse("CNC(C)=O").Key, Molecule.Parse(All[Databank.Find("N-methylacetamide")].Smiles!).Key);

    [Fact]
    public void ADoubtfulStructureWarns()
    {
        Assert.Null(Databank.DoubtAt(Databank.Find("toluene")));
        Assert.Contains("may be wrong", Assert.Single(Databank.Load(Databank.Find("tridecylaluminum"))[Constant.MolarMass]!.Notices.Select(notice => notice.Text)), StringComparison.Ordinal);
    }

    [Fact]
    public void ACrownEtherGoesByItsCommonName() => Assert.Equal("C12H24O6", All[Databank.Find("18-crown-6")].Formula);

    [Theory]
    [InlineData("Boc2O", "C10H18O5")]
    [InlineData("triflic anhydride", "C2F6O5S2")]
    [InlineData("DEAD", "C6H10N2O4")]
    [InlineData("DIAD", "C8H14N2O4")]
    [InlineData("15-crown-5", "C10H20O5")]
    [InlineData("12-crown-4", "C8H16O4")]
    [InlineData("TIPSCl", "C9H21ClSi")]
    [InlineData("TMSCN", "C4H9NSi")]
    [InlineData("PMDETA", "C9H23N3")]
    [InlineData("Cyrene", "C6H8O3")]
    [InlineData("DAST", "C4H10F3NS")]
    [InlineData("HBpin", "C6H13BO2")]
    [InlineData("propargyl bromide", "C3H3Br")]
    [InlineData("TiCl4", "Cl4Ti")]
    [InlineData("CDCl3", "CDCl3")]
    [InlineData("DMSO-d6", "C2D6OS")]
    public void BenchReagentsAreFound(string name, string formula) => Assert.Equal(formula, Substance.Find(name).Formula);

    [Fact]
    public void WhatARefusalProposesCanBeFound() => Assert.All(
        File.ReadLines(Repository.PathOf("data/databank/names/refusals.tsv")).Skip(1).Select(line => line.Split('\t')),
        row => Assert.All(row[3].Split('|', StringSplitOptions.RemoveEmptyEntries), name => Assert.True(row[1].Contains(name, StringComparison.Ordinal) && Databank.TryFind(name) is not null, name)));
}
