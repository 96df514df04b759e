using Tensio.Substances;

namespace Tensio.Tests.Substances;

public class NotFoundTests
{
    [Theory]
    [InlineData("C2H6O", NotFoundKind.Ambiguous, "64-17-5 115-10-6")]
    [InlineData("DME", NotFoundKind.Ambiguous, "110-71-4 115-10-6")]
    [InlineData("xylene", NotFoundKind.Ambiguous, "95-47-6 108-38-3 106-42-3")]
    [InlineData("tolune", NotFoundKind.Unknown, "108-88-3")]
    [InlineData("108-88-4", NotFoundKind.Unknown, "")]
    [InlineData("qqqqqqqq", NotFoundKind.Unknown, "")]
    [InlineData("", NotFoundKind.Unknown, "")]
    [InlineData("formalin", NotFoundKind.NotCovered, "50-00-0")]
    [InlineData("potassium acetate", NotFoundKind.NotCovered, "")]
    [InlineData("R-410A", NotFoundKind.NotCovered, "")]
    public void AFailureHasItsKindAndCandidatesAsData(string query, NotFoundKind kind, string casNumbers)
    {
        SubstanceNotFoundException missed = Assert.Throws<SubstanceNotFoundException>(() => Substance.Find($" {query} "));
        Assert.Equal((query, kind, casNumbers), (missed.Query, missed.Kind, string.Join(' ', missed.Candidates.Select(candidate => candidate.Cas))));
    }

    [Fact]
    public void TheCandidatesAreNotCutShortAsTheMessageIs() =>
        Assert.InRange(Assert.Throws<SubstanceNotFoundException>(() => Substance.Find("C8H18")).Candidates.Count, 18, 24); // The octanes, with stereoisomers.

    [Fact]
    public void AProgramCanOfferTheChoice()
    {
        string choice = "";
        try
        {
            Substance.Find("DME");
        }
        catch (SubstanceNotFoundException missed) when (missed.Kind == NotFoundKind.Ambiguous)
        {
            choice = string.Join(" or ", missed.Candidates); // 1,2-dimethoxyethane or dimethyl ether
        }

        Assert.Equal("1,2-dimethoxyethane or dimethyl ether", choice);
    }

    [Fact]
    public void ASearchListsBothMeaningsOfAnAbbreviation() =>
        Assert.Equal(["110-71-4", "115-10-6"], Substance.Search("DME", 2).Select(found => found.Cas).Order(StringComparer.Ordinal));
}
