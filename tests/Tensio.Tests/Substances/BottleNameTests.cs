using Tensio.Substances;

namespace Tensio.Tests.Substances;

/// <summary>Substances as labels, catalogues and laboratory notebooks name them.</summary>
public class BottleNameTests
{
    [Theory]
    [InlineData("54-11-5", "SNICXCGAKADSCV-JTQLQIEISA-N")]
    [InlineData("5614-37-9", "SKTCDJAMAYNROS-UHFFFAOYSA-N")]
    [InlineData("138-86-3", "XMGQYMWWDOXHJM-UHFFFAOYSA-N")]
    [InlineData("583-60-8", "LFSAPCRASZRSKS-UHFFFAOYSA-N")] // The handbook has the racemate's own number.
    [InlineData("metformin", "XZWYZXLIPXDOLR-UHFFFAOYSA-N")]
    [InlineData("Silane, tetraiodo-", "CFTHARXEQHJSEH-UHFFFAOYSA-N")]
    public void ARegistersNumberOrNameFindsItsStructure(string query, string inChIKey) => Assert.Equal(inChIKey, Substance.Find(query).InChIKey);

    [Theory]
    [InlineData("563-68-8")] // Thallium acetate, filed under acetic acid.
    [InlineData("62-74-8")] // Sodium fluoroacetate, under the acid.
    [InlineData("25134-01-4")] // A polymer, under its monomer.
    [InlineData("1330-20-7")] // Xylenes, under o-xylene.
    [InlineData("n-C30H60")]
    [InlineData("n-C0")]
    [InlineData("C20H25N3O")] // One drug has this formula, and countless other substances.
    public void WhatIsAnotherSubstanceFindsNothing(string query) => Assert.False(Substance.TryFind(query, out _));

    [Theory]
    [InlineData("638-68-6", "n-C30|nC30|n-C30H62")]
    [InlineData("142-82-5", "n-C7|Heptan|n-Heptan")]
    [InlineData("75-09-2", "Dichlormethan|Methylenchlorid")]
    [InlineData("141-78-6", "Ethylacetat|Essigester|Essigsäureethylester|Essigsaeureethylester")]
    [InlineData("108-90-7", "Chlorbenzol")]
    [InlineData("67-68-5", "Dimethylsulfoxid")]
    [InlineData("68-12-2", "Dimethylformamid|N,N-Dimethylformamid")]
    [InlineData("107-21-1", "Ethylenglykol|Ethylenglycol")]
    [InlineData("78-93-3", "Methylethylketon|Butanon|2-Butanon")]
    [InlineData("872-50-4", "N-Methyl-2-pyrrolidon")]
    [InlineData("79-01-6", "Trichlorethylen|Trichlorethen")]
    [InlineData("100-51-6", "Benzylalkohol")]
    [InlineData("106-42-3", "p-Xylol")]
    [InlineData("7732-18-5", "Wasser")]
    public void CarbonNumbersAndGermanNamesAreUnderstood(string cas, string names) => Assert.All(names.Split('|'), name => Assert.Equal(cas, Substance.Find(name).Cas));

    [Fact]
    public void AFormulaKeepsItsSubstanceBesideLittleKnownIsomers()
    {
        Assert.Equal("caffeine", Substance.Find("C8H10N4O2").Name);
        Assert.Contains(Substance.Search("C8H10N4O2"), isomer => isomer.Name != "caffeine");
    }

    [Fact]
    public void ASubstanceWithoutDataIsEstimated() => Assert.Equal(Basis.Estimated, Substance.Find("PolarClean").BoilingPoint(2000).Basis);
}
