using CsCheck;
using Tensio.Learning;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures.Pairs;

public class PairSourceTests
{
    private const string Unmeasured = "smiles:CCC(C)COCCC(C)CC#N";

    [Theory]
    [InlineData("ethanol", Basis.Measured)]
    [InlineData(Unmeasured, Basis.Estimated)]
    public void The_other_order_gives_the_same_pair(string name, Basis basis)
    {
        (Pair one, Pair other) = (Find(name, "water"), Find("water", name));
        Assert.Equal(basis, one.Basis);
        Assert.NotEmpty(one.Sources);
        Assert.Equal(one.Parameters, other.Parameters.Swapped());
        Assert.Equal(one.Error!(300), other.Error!(300).Swapped());
    }

    [Fact]
    public void The_spelling_of_a_structure_does_not_matter() =>
        Assert.Equal(Dilute(Find(Unmeasured, "toluene")), Dilute(Find("smiles:N#CCC(C)CCOCC(CC)C", "toluene")), 1e-4);

    [Fact]
    public void Like_liquids_are_predicted_to_be_nearly_ideal() => Assert.Equal(1, Dilute(Find("smiles:CCCC(C)C(CC)CCCOC", "smiles:CCC(C)CC(CC)CCCOC")), 0.05);

    [Fact]
    public void The_structure_alone_gives_the_prediction() =>
        Assert.Equal(PredictedPair.Method, Pair.Find(Substance.Find("ethanol").StructureOnly(), Substance.Find("water")).Method);

    [Fact]
    public void Mirror_images_share_their_pairs() => Assert.Equal(Find("2-butanol", "water").Parameters, Find("smiles:CC[C@@H](C)O", "water").Parameters);

    [Fact]
    public void The_interval_widens_away_from_the_data()
    {
        Pair pair = Find("acetone", "chloroform");
        Assert.True(pair.Error!(450).Middle > 1.5 * pair.Error(320).Middle);
    }

    [Fact]
    public void Nothing_is_predicted_without_a_structure_or_for_an_unknown_element()
    {
        Assert.Null(PairSource.Of(Substance.Create("my oil"), Substance.Find("water")));
        Assert.Null(PairSource.Of(Substance.Find("smiles:C[Te]C"), Substance.Find("water")));
    }

    [Fact]
    public void A_prediction_for_an_inorganic_liquid_warns_of_reactions() => Assert.Contains(Find("sulfuric acid", "ethanol").Notices, notice => notice.Kind == NoticeKind.Scope);

    [Fact]
    public void Every_line_of_the_table_is_found_and_read()
    {
        var table = new KeyedTable("pairs/activity.tsv");
        Assert.All(table.Rows(), row =>
        {
            PairRecord record = PairRecord.Read(table.Find(row[0])!);
            Assert.True(record.Fit.Plain.Length == NrtlTerms.Plain && record.Fit.Best.All(double.IsFinite) && record.Errors.Inside.Middle > 0 && record.Sources[0].Length > 0, row[0]);
        });
        Assert.All(["", "A", "ZZZZZZZZZZZZZZZ", "LFQSCWFLJHTTHZ"], key => Assert.Null(table.Find(key)));
    }

    [Fact]
    public void The_fitted_terms_and_the_solvers_model_are_one() => Gen.Select(Gen.Double[-0.5, 1].Array[NrtlTerms.Extended], Gen.Double[250, 450]).ForAll(draw =>
    {
        (double[] terms, double kelvin) = draw;
        double[] nodes = new double[GibbsGrid.Nodes], logs = new double[2];
        var fitted = new NrtlAt(terms, new Warmth(kelvin));
        fitted.Sample(nodes);
        ActivityModel model = ExtendedNrtl.Of(terms);
        model.LogCoefficients(kelvin, [0.1, 0.9], logs);
        Assert.Equal(logs[0], fitted.Logs(0.1).First, 1e-8);
        Assert.Equal(logs[1], fitted.Logs(0.1).Second, 1e-8);
        Assert.Equal(model.ExcessGibbsEnergy(kelvin, [0.1, 0.9]), 0.09 * Physics.GasConstant * kelvin * nodes[1], 1e-5);
    });

    [Fact]
    public void Extended_pairs_combine_into_the_derivatives_of_one_Gibbs_energy()
    {
        string[] names = ["ethanol", "hexane", "water", "toluene"];
        ActivityModel model = ExtendedNrtl.Of(4, (i, j) => (Find(names[i], names[j]), false)), turned = ExtendedNrtl.Of(4, (i, j) => (Find(names[j], names[i]), true));
        Assert.IsType<ExtendedNrtl>(model);
        Gen.Select(Gen.Double[270, 420], Gen.Double[0.001, 1].Array[4]).ForAll(draw =>
        {
            (double kelvin, double[] amounts) = draw;
            double[] x = [.. amounts.Select(amount => amount / amounts.Sum())], closed = new double[4], derived = new double[4];
            model.LogCoefficients(kelvin, x, closed);
            turned.Differentiate(kelvin, x, derived);
            Assert.All(closed.Zip(derived), both => Assert.Equal(both.First, both.Second, 1e-9));
            double Reduced(double at) => model.ExcessGibbsEnergy(at, x) / at;
            Assert.Equal(kelvin * kelvin * (Reduced(kelvin - 0.01) - Reduced(kelvin + 0.01)) / 0.02, model.ExcessEnthalpy(kelvin, x), 0.01);
        });
    }

    private static Pair Find(string first, string second) => Pair.Find(Substance.Find(first), Substance.Find(second));

    private static double Dilute(Pair pair)
    {
        double[] coefficients = new double[2];
        ExtendedNrtl.Of(2, (_, _) => (pair, false)).Coefficients(320, [0, 1], coefficients);
        return coefficients[0];
    }
}
