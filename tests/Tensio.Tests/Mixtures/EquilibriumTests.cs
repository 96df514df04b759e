using Tensio.Mixtures;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;
using static Tensio.Tests.Mixtures.Liquids;

namespace Tensio.Tests.Mixtures;

public class EquilibriumTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_flash_closes_the_mass_balance_with_equal_fugacities_and_no_lower_liquid(bool madeUp) => RandomFeeds.ForAll(1500, madeUp, (feed, kelvin, random) =>
    {
        (double bubble, double dew) = (feed.Core.Boiling.Boundary.BubbleAt(kelvin, feed.X)!.Pascals, feed.Core.Boiling.Boundary.DewAt(kelvin, feed.X)!.Pascals);
        double pascals = Math.Min(2e6, dew * Math.Pow(bubble / dew, (1.6 * random.NextDouble()) - 0.3));
        IReadOnlyList<Phase> phases = feed.Flash(kelvin, pascals).Phases;

        Assert.True(dew <= bubble * (1 + 1e-9));
        Assert.True(Math.Abs((pascals / bubble) - 1) < 1e-7 || pascals < bubble == phases.Any(phase => phase.Kind == PhaseKind.Vapor));
        Assert.True(Math.Abs((pascals / dew) - 1) < 1e-7 || pascals > dew == phases.Any(phase => phase.Kind == PhaseKind.Liquid));
        Assert.All(feed.MoleFractions.Index(), z => Checks.Close(z.Item, phases.Sum(phase => phase.Fraction * phase.MoleFractions[z.Index]), 1e-9));
        double[] plane = LogActivities(feed, phases[0].Kind, [.. phases[0].MoleFractions], kelvin, pascals);
        Assert.All(phases, phase => Assert.All(plane.Zip(LogActivities(feed, phase.Kind, [.. phase.MoleFractions], kelvin, pascals)), pair => Assert.Equal(pair.First, pair.Second, 1e-8)));
        for (int trial = 0; trial < 20; trial++)
        {
            double[] w = [.. plane.Select(_ => Math.Pow(random.NextDouble(), 3) + 1e-9)];
            w = [.. w.Select(part => part / w.Sum())];
            Assert.True(LogActivities(feed, PhaseKind.Liquid, w, kelvin, pascals).Select((log, i) => w[i] * (log - plane[i])).Sum() > -1e-7);
        }
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Temperatures_and_pressures_of_saturation_are_each_others_inverse(bool madeUp) => RandomFeeds.ForAll(500, madeUp, (feed, kelvin, _) =>
    {
        (double bubble, double dew) = (feed.BubblePressure(kelvin).Value, feed.DewPressure(kelvin).Value);

        Checks.Close(kelvin, feed.BubbleTemperature(bubble).Value, 1e-8);
        Checks.Close(kelvin, feed.DewTemperature(dew).Value, 1e-8);
        Checks.Close(kelvin, feed.Parent.BubbleTemperature(bubble, [.. feed.MoleFractions]), 1e-8);
        Assert.False(feed.BubbleTemperature(dew).ValueOrNull > kelvin + 1e-6);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_table_of_a_binarys_gap_agrees_with_the_tangent_plane(bool madeUp) => RandomFeeds.ForAll(1500, madeUp, (feed, kelvin, _) =>
        Assert.True(feed.Core.Count > 2 || Miscibility.Tested(feed.Core.Liquid, kelvin, feed.X) == Miscibility.Of(feed.Core.Liquid, kelvin, feed.X)));

    // For Gᴱ/RT = A x1 x2 the two liquids are x and 1 − x, with ln((1 − x)/x) = A (1 − 2x).
    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.01)]
    [InlineData(0.3)]
    [InlineData(0.49)]
    public void A_symmetric_mixture_splits_where_the_formula_says(double x)
    {
        IReadOnlyList<Phase> liquids = Margules(Math.Log((1 - x) / x) / (1 - (2 * x))).MiscibilityGap(Kelvin).Phases;

        Checks.Close(x, liquids[1].MoleFractions[0], 1e-5);
        Checks.Close(x, liquids[0].MoleFractions[1], 1e-5);
    }

    [Fact]
    public void Just_short_of_the_critical_value_it_does_not_split() => Assert.Single(Margules(1.999).MiscibilityGap(Kelvin).Phases);

    // The liquids have 20 and 5 kPa and no critical pressure, so the vapor is ideal, and ln 4 + A (1 − 2x) = 0 at the azeotrope.
    [Theory]
    [InlineData(1.8, AzeotropeKind.MinimumBoiling)]
    [InlineData(-3, AzeotropeKind.MaximumBoiling)]
    public void An_azeotrope_lies_where_the_formula_says(double a, AzeotropeKind kind)
    {
        Azeotrope azeotrope = Assert.Single(Margules(a).AzeotropesAtTemperature(Kelvin).Found);
        double x = (1 + (Math.Log(4) / a)) / 2;

        Assert.Equal(kind, azeotrope.Kind);
        Checks.Close(x, azeotrope.Fraction.Value, 1e-6);
        Checks.Close(20e3 * Math.Exp(a * (1 - x) * (1 - x)), azeotrope.Pressure.Value, 1e-6);
        Checks.Close(Kelvin, Margules(a).AzeotropesAtPressure(azeotrope.Pressure.Value).Found[0].Temperature.Value, 1e-8);
    }

    [Fact]
    public void Liquids_that_do_not_mix_add_their_pressures()
    {
        Azeotrope azeotrope = Assert.Single(Margules(20).AzeotropesAtTemperature(Kelvin).Found);

        Assert.Equal(AzeotropeKind.Heterogeneous, azeotrope.Kind);
        Checks.Close(25e3, azeotrope.Pressure.Value, 1e-7);
        Checks.Close(0.8, azeotrope.Fraction.Value, 1e-7);
        Checks.Close(25e3, Margules(20).ByMoles(0.1, 0.9).BubblePressure(Kelvin).Value, 1e-7);
        Checks.Close(5e3 / 0.9, Margules(20).ByMoles(0.1, 0.9).DewPressure(Kelvin).Value, 1e-7);
    }

    [Theory]
    [InlineData(1.3, true)]
    [InlineData(0.5, false)]
    public void The_model_says_when_it_cannot_tell_of_an_azeotrope(double a, bool unsure) => Assert.Equal(unsure, !Margules(a, 0.2).AzeotropesAtTemperature(Kelvin).IsCertain);

    [Theory]
    [InlineData(1.7, false)]
    [InlineData(1.9, true)]
    [InlineData(2.1, true)]
    [InlineData(2.3, false)]
    public void The_model_says_when_it_cannot_tell_of_a_split(double a, bool unsure) =>
        Assert.Equal(unsure, Margules(a, 0.2).MiscibilityGap(Kelvin).Notices.Any(notice => notice.Kind == NoticeKind.Undecided));

    [Fact]
    public void Half_the_mid_range_error_reaches_the_interval_of_a_dilute_coefficient() =>
        Checks.Close(Math.Exp(1.1), Margules(1, 0.2).ByMoles(0, 1).ActivityCoefficients(Kelvin)[0].High!.Value, 1e-12);

    [Fact]
    public void The_dew_point_of_an_almost_pure_drop_does_not_depend_on_the_pair()
    {
        Answer dew = Margules(20, 1).ByMoles(0.1, 0.9).DewPressure(Kelvin);

        Checks.Close(dew.Value, dew.High!.Value, 1e-6);
    }

    [Fact]
    public void Order_repetition_and_an_absent_component_change_nothing()
    {
        (Substance ethanol, Substance water) = (Substance.Find("ethanol"), Substance.Find("water"));
        static Answer[] Answers(Mixture feed) => [feed.BubbleTemperature(1e5), feed.DewPressure(350), feed.ExcessEnthalpy(300)];
        Answer[] expected = Answers(Mixture.ByMoles((ethanol, 0.25), (water, 0.75)));

        Assert.Equal(expected, Answers(Mixture.ByMoles((water, 0.75), (ethanol, 0.25))));
        Assert.Equal(expected, Answers(Mixture.ByMoles((water, 0.25), (ethanol, 0.25), (Substance.Find("H2O"), 0.5))));
        Assert.Equal(expected, Answers(Mixture.ByMoles((Substance.Find("nitrogen"), 0), (ethanol, 0.25), (water, 0.75))));
        Assert.Equal(water.BoilingPoint(1e5).Value, Mixture.ByMoles((ethanol, 0), (water, 1)).BubbleTemperature(1e5).Value);
        Checks.Close(water.BoilingPoint(1e5).Value, Mixture.ByMoles((ethanol, 1e-12), (water, 1)).BubbleTemperature(1e5).Value, 1e-9);
    }

    // The Clapeyron equation ties the dimers to the measured heat of vaporization, 23.7 kJ/mol at the normal boiling point (CRC Handbook).
    [Fact]
    public void The_dimers_of_acetic_acid_explain_its_small_heat_of_vaporization()
    {
        const double Boils = 391.1;
        Component acid = Component.Of(Substance.Find("acetic acid"))!;
        VaporAt vapor = new Vapor([acid]).At(Boils, new double[4]);
        double LogFugacity(VaporAt at, double pascals)
        {
            double[] log = [0];
            at.LogCoefficients(pascals, [1], log);
            return log[0];
        }

        double deltaZ = (LogFugacity(vapor, 101325 * 1.001) - LogFugacity(vapor, 101325)) / Math.Log(1.001);
        Checks.Close(23_700, 8.314 * Boils * Boils * deltaZ * acid.LogSlope(Boils), 0.05);
    }

    // IAPWS-95 gives saturated steam at 1 MPa (453.03 K) a volume of 0.19436 m³/kg, so Z = 0.9296.
    [Fact]
    public void The_second_virial_coefficient_is_near_that_of_steam() =>
        Assert.Equal(0.9296, 1 + (CriticalPoint.Of(Substance.Find("water"))!.SecondVirial(1 / 453.03) * 1e6 / (8.314 * 453.03)), 0.015);

    [Fact]
    public void A_supercritical_component_is_refused_by_name()
    {
        var feed = Mixture.ByMoles((Substance.Find("methane"), 0.01), (Substance.Find("hexane"), 0.99));

        Assert.Contains("methane", Assert.Throws<TensioException>(() => feed.Flash(300, 1e5)).Message);
        Assert.All([feed.BubblePressure(300), feed.DewTemperature(1e5), feed.ActivityCoefficients(300)[0]], answer => Assert.Contains("methane", Assert.Throws<TensioException>(() => answer.Value).Message));
    }

    [Fact]
    public void The_fast_path_allocates_nothing()
    {
        var system = new MixtureSystem([Substance.Find("water"), Substance.Find("ethanol")]);
        (double[] x, double[] result) = ([0.6, 0.4], new double[2]);
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            system.Activity.Coefficients(350, x, result);
            system.BubbleTemperature(1e5, x, result);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void Sixteen_threads_get_the_bits_of_one()
    {
        static MixtureSystem Fresh() => new([Substance.Find("toluene"), Substance.Find("water"), Substance.Find("ethanol")]);
        static Answer Ask(MixtureSystem system, int i) => system.With([i % 3, 1 + i, i % 4], byMass: false, normalize: true).BubbleTemperature(1e5);
        MixtureSystem shared = Fresh();

        Assert.Equal(Enumerable.Range(0, 16).Select(i => Ask(Fresh(), i)), Enumerable.Range(0, 16).AsParallel().AsOrdered().WithDegreeOfParallelism(16).Select(i => Ask(shared, i)));
    }

    // With α = 0, NRTL is (τ12 + τ21) x1 x2.
    private static MixtureSystem Margules(double a, double error = 0)
    {
        static Substance Bare(Substance liquid) => new(new SubstanceData(new(liquid.Name)).With(liquid.Sourced(Property.VaporPressure)! with { LogHalfWidth = _ => 0 }));
        (Substance one, Substance other) = (Bare(Light), Bare(Heavy));
        return new([one, other], MixingModel.Best, [new Pair(one, other, new NrtlParameters { A12 = a }, Basis.Estimated, "made up") { Error = _ => new(error, 0, 0, 0, 0) }]);
    }

    private static double[] LogActivities(Mixture feed, PhaseKind kind, double[] given, double kelvin, double pascals)
    {
        (double[] x, double[] logs, Vapor vapor) = (new double[given.Length], new double[given.Length], feed.Core.Boiling.Boundary.Vapor);
        if (kind == PhaseKind.Liquid)
        {
            feed.Parent.Activity.Differentiate(kelvin, given, logs);
        }
        else
        {
            feed.Parent.Gather(given, x);
            vapor.At(kelvin, new double[vapor.StateSize]).LogCoefficients(pascals, x, logs);
            logs = feed.AsGiven(logs);
        }

        return [.. logs.Select((log, i) => log + Math.Log(given[i]))];
    }
}
