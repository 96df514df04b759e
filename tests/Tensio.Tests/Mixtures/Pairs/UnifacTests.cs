using CsCheck;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Activity.Unifac;
using Tensio.Molecules;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures.Pairs;

public class UnifacTests
{
    // Poling, Prausnitz and O'Connell, The Properties of Gases and Liquids, 5th edition, example 8-12.
    [Fact]
    public void Original_gives_the_textbook_example()
    {
        double[] coefficients = new double[2];
        Model(false, "acetone", "pentane").Coefficients(307, [0.047, 0.953], coefficients);
        Assert.Equal(4.99, coefficients[0], 0.005);
        Assert.Equal(1.005, coefficients[1], 0.0005);
    }

    // From the published equations for each subgroup, worked separately in NumPy.
    [Fact]
    public void Dortmund_agrees_with_a_second_calculation() =>
        Assert.Equal(1313.968, Model(true, "benzene", "cyclohexane", "acetone", "ethanol").ExcessGibbsEnergy(373.15, [0.2, 0.3, 0.1, 0.4]), 0.01);

    [Theory]
    [InlineData("CCC(C)=O", "CH3 CH2 CH3CO", "CH3 CH2 CH3CO")]
    [InlineData("CCOC(C)=O", "CH3 CH2 CH3COO", "CH3 CH2 CH3COO")]
    [InlineData("CC(C)O", "2CH3 CH OH", "2CH3 CH OH(S)")]
    [InlineData("CCc1ccccc1", "CH3 5ACH ACCH2", "CH3 5ACH ACCH2")]
    [InlineData("C1CCOC1", "3CH2 THF", "THF 2CY-CH2")]
    [InlineData("C1COCOC1", "2CH2 2THF", "CY-CH2 2CY-CH2O")]
    [InlineData("c1ccncc1", "C5H5N", "3ACH AC2H2N")]
    [InlineData("CCOCCO", "CH3 CH2 C2H5O2", "CH3 2CH2 OH(P) CH2O")]
    [InlineData("C[N+](=O)[O-]", "CH3NO2", "CH3NO2")]
    [InlineData("FC(C(C(C(C(C(C(C(C(C(C(C(F)(F)F)(F)F)(F)F)(F)F)(F)F)(F)F)(F)F)(F)F)(F)F)(F)F)(F)F)(F)F", "2CF3 10CF2", "2CF3 10CF2")]
    [InlineData("c1ccoc1", "", "")]
    public void Groups_are_found_from_the_structure(string smiles, string original, string dortmund)
    {
        string Groups(UnifacTable table) => string.Join(' ', table.GroupsOf(Molecule.Parse(smiles)).Select(count => (count.Count > 1 ? $"{count.Count}" : "") + count.Group.Name));
        Assert.Equal((original, dortmund), (Groups(UnifacTable.Original), Groups(UnifacTable.Dortmund)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_missing_interaction_or_group_is_refused_by_name(bool dortmund)
    {
        Assert.Contains("CS2", Assert.Throws<TensioException>(() => Model(dortmund, "carbon disulfide", "aniline")).Message);
        Assert.Contains("furan", Assert.Throws<TensioException>(() => Model(dortmund, "furan", "water")).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_coefficients_are_the_derivatives_of_the_Gibbs_energy(bool dortmund)
    {
        ActivityModel model = Model(dortmund, "water", "ethanol", "toluene", "acetone");
        Gen.Select(Gen.Double[270, 420], Gen.Double[0.001, 1].Array[4]).ForAll(draw =>
        {
            (double kelvin, double[] amounts) = draw;
            double[] x = [.. amounts.Select(amount => amount / amounts.Sum())], closed = new double[4], derived = new double[4];
            model.LogCoefficients(kelvin, x, closed);
            model.Differentiate(kelvin, x, derived);
            Assert.All(closed.Zip(derived), both => Assert.Equal(both.First, both.Second, 1e-10));
        });
    }

    private static ActivityModel Model(bool dortmund, params string[] names) => UnifacSource.Of([.. names.Select(Substance.Find)], dortmund).Model;
}
