using CsCheck;
using Tensio.Mixtures;
using Tensio.Mixtures.Excess;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures;

public class RealPropertyTests
{
    private const double Room = 298.15;

    private static readonly Substance Water = Substance.Find("water");
    private static readonly Substance Ethanol = Substance.Find("ethanol");
    private static readonly Substance Glycol = Substance.Find("ethylene glycol");

    private static readonly Property[] WithExcess = [Property.Density, Property.Viscosity, Property.SurfaceTension, Property.SpeedOfSound];
    private static readonly Property[] All = [.. Enum.GetValues<Property>().Where(MixtureProperties.Has)];

    private static readonly Substance[] Solvents = Array.ConvertAll(
        ["water", "methanol", "ethanol", "1-butanol", "acetone", "hexane", "decane", "toluene", "chloroform", "acetonitrile", "ethyl acetate", "tetrahydrofuran", "ethylene glycol", "N,N-dimethylformamide"],
        Substance.Find);

    private static readonly Gen<(Substance[] Liquids, double[] X, double Kelvin)> Ternaries = Gen.Select(
        Gen.Shuffle(Solvents).Select(all => all[..3]), Gen.Double[0.01, 1].Array[3], Gen.Double[280, 330], (liquids, parts, kelvin) => (liquids, Array.ConvertAll(parts, part => part / parts.Sum()), kelvin));

    // Handbook values. Tensions of ethanol in water differ among the handbooks by 5 %.
    [Theory]
    [InlineData(Property.Density, 0.1, 293.15, 965.7, 0.001)]
    [InlineData(Property.Viscosity, 0.24, Room, 2.35e-3, 0.04)]
    [InlineData(Property.SurfaceTension, 0.11, Room, 0.034, 0.07)]
    public void Ethanol_in_water_is_far_from_the_mean_of_its_ends(Property property, double x, double kelvin, double expected, double tolerance)
    {
        Answer answer = Mixture.ByMoles((Ethanol, x), (Water, 1 - x)).Get(property, kelvin);

        Checks.Close(expected, answer.Value, tolerance);
        Assert.Equal((Basis.Measured, AnswerStatus.Ok, "evaluated excess"), (answer.Basis, answer.Status, answer.Method));
    }

    [Fact]
    public void A_very_viscous_partner_counts_for_more_than_its_moles()
    {
        Mixture syrup = Mixture.ByMass((Substance.Find("glycerol"), 0.7), (Substance.Find("water"), 0.3));
        Answer viscosity = syrup.Viscosity(kelvin: 293.15); // about 23 mPa s

        Checks.Close(0.0225, viscosity.Value, 0.04);
        Assert.InRange(0.0225, viscosity.Low!.Value, viscosity.High!.Value);
    }

    [Fact]
    public void Antifreeze_has_every_property_below_the_melting_points_of_both_its_liquids()
    {
        Mixture coolant = Mixture.ByMass((Glycol, 0.4), (Water, 0.6));
        double[] kelvins = [.. Enumerable.Range(0, 25).Select(step => 253.15 + (5 * step))];

        Assert.All(kelvins, kelvin => Assert.All(All, property => Assert.True(coolant.Get(property, kelvin).HasValue, $"{property} at {kelvin}")));
        foreach (Property falling in (Property[])[Property.Density, Property.Viscosity, Property.SurfaceTension])
        {
            double[] values = Array.ConvertAll(kelvins, kelvin => coolant.Get(falling, kelvin).Value);
            Assert.Equal(values.OrderDescending(), values);
        }

        // CRC Handbook, concentrative properties of aqueous solutions.
        Checks.Close(1051.4, coolant.Density(293.15).Value, 0.001);
        Checks.Close(2.83e-3, coolant.Viscosity(293.15).Value, 0.04);
        Assert.Equal(AnswerStatus.Extrapolated, coolant.Viscosity(253.15).Status);
        Assert.Equal(2, coolant.Viscosity(253.15).Notices.Count(notice => notice.Kind == NoticeKind.Phase && notice.Text.Contains("may crystallize")));
    }

    [Fact]
    public void Too_weak_an_antifreeze_is_said_to_freeze()
    {
        // 10 % freezes at −3.4 °C.
        Answer density = Mixture.ByMass((Glycol, 0.1), (Water, 0.9)).Density(258.15);

        Assert.Contains(density.Warnings, warning => warning.Contains("water crystallizes") && (warning.Contains("below -3 °C") || warning.Contains("below -4 °C")));
    }

    [Theory]
    [InlineData(120, "only down to")]
    [InlineData(660, "critical temperature")]
    [InlineData(double.NaN, "not a temperature")]
    public void Where_there_is_no_liquid_there_is_no_value(double kelvin, string cause)
    {
        var system = new MixtureSystem([Glycol, Water]);

        Assert.All(All, property => Assert.Contains(cause, system.ByMoles(0.5, 0.5).Get(property, kelvin).Warnings[0]));
        Assert.Contains(cause, Assert.Throws<TensioException>(() => system.Get(Property.Density, kelvin, 0.5, 0.5)).Message);
    }

    [Fact]
    public void A_feed_that_separates_is_marked()
    {
        Mixture feed = Mixture.ByMoles((Substance.Find("hexane"), 0.5), (Water, 0.5));

        Assert.All([.. All.Select(property => feed.Get(property, Room)), feed.ExcessMolarVolume(Room)], answer =>
            Assert.Equal((AnswerStatus.Extrapolated, NoticeKind.Phase), (answer.Status, answer.Notices[0].Kind)));
    }

    [Fact]
    public void The_ends_are_the_pure_liquids() => Ternaries.ForAll(
        mix => Assert.All(All, property =>
        {
            var system = new MixtureSystem(mix.Liquids);
            Answer pure = mix.Liquids[0].Get(property, mix.Kelvin);

            Assert.Equal(pure, system.ByMoles(1, 0, 0).Get(property, mix.Kelvin));
            Checks.Close(pure.Value, system.Get(property, mix.Kelvin, 1 - 2e-13, 1e-13, 1e-13), 1e-6);
        }),
        20);

    [Fact]
    public void Order_repetition_and_an_absent_liquid_change_nothing() => Ternaries.ForAll(
        mix => Assert.All(All, property =>
        {
            (Substance[] liquids, double[] x) = (mix.Liquids, mix.X);
            Answer answer = new MixtureSystem(liquids).ByMoles(x).Get(property, mix.Kelvin);

            Assert.Equal(answer, Mixture.ByMoles((liquids[2], x[2]), (Substance.Find("benzene"), 0), (liquids[0], x[0]), (liquids[1], x[1])).Get(property, mix.Kelvin));
            Checks.Close(answer.Value, new MixtureSystem([.. liquids, liquids[0]]).Get(property, mix.Kelvin, x[0] / 3, x[1], x[2], 2 * x[0] / 3), 1e-12);
        }),
        15);

    [Fact]
    public void A_ternary_tends_to_its_binary() => Ternaries.ForAll(
        mix => Assert.All(WithExcess, property =>
        {
            var system = new MixtureSystem(mix.Liquids);

            Checks.Close(system.Get(property, mix.Kelvin, mix.X[0], 1 - mix.X[0], 0), system.Get(property, mix.Kelvin, mix.X[0], 1 - mix.X[0] - 1e-12, 1e-12), 1e-7);
        }),
        20);

    [Fact]
    public void Two_alcohols_do_not_both_fill_the_surface()
    {
        var system = new MixtureSystem([Water, Ethanol, Substance.Find("1-propanol")]);

        Assert.InRange(
            system.Get(Property.SurfaceTension, Room, 0.9, 0.05, 0.05), system.Get(Property.SurfaceTension, Room, 0.9, 0, 0.1), system.Get(Property.SurfaceTension, Room, 0.9, 0.1, 0));
    }

    [Fact]
    public void What_is_derived_agrees_with_what_it_is_derived_from()
    {
        Mixture spirit = Mixture.ByMoles((Ethanol, 0.4), (Water, 0.6));
        static double Mass(Substance liquid) => liquid.Get(Constant.MolarMass).Value;
        (double mass, double density, double speed) = ((0.4 * Mass(Ethanol)) + (0.6 * Mass(Water)), spirit.Density(Room).Value, spirit.SpeedOfSound(Room).Value);
        double alpha = (spirit.Density(Room - 0.01).Value - spirit.Density(Room + 0.01).Value) / 0.02 / density;
        double kappa = (1 / (density * speed * speed)) + (Room * mass / density * alpha * alpha / spirit.HeatCapacity(Room).Value);

        Checks.Close((mass / density) - (0.4 * Mass(Ethanol) / Ethanol.Density(Room).Value) - (0.6 * Mass(Water) / Water.Density(Room).Value), spirit.ExcessMolarVolume(Room).Value, 1e-9);
        Checks.Close(spirit.Viscosity(Room).Value / density, spirit.KinematicViscosity(Room).Value, 1e-14);
        Checks.Close(kappa, spirit.IsothermalCompressibility(Room).Value, 0.01);
        Checks.Close(Room * alpha / kappa, spirit.InternalPressure(Room).Value, 0.01);

        // Benson and Kiyohara, J. Solution Chem. 9 (1980) 791.
        Checks.Close(-1.08e-6, spirit.ExcessMolarVolume(Room).Value, 0.03);
    }

    [Fact]
    public void Santhis_model_is_had_by_name_or_by_giving_a_ratio()
    {
        Mixture feed = Mixture.ByMoles((Substance.Find("benzene"), 0.4), (Substance.Find("toluene"), 0.6));

        Assert.Equal(
            ["thermodynamic", "thermodynamic", "santhi", "santhi"],
            new[] { feed.InternalPressure(Room), feed.InternalPressure(Room, [null, null]), feed.InternalPressure(Room, [1.4, null]), feed.SanthiInternalPressure(Room) }.Select(answer => answer.Method));
    }

    [Fact]
    public void An_unmeasured_pair_is_predicted_from_its_structures()
    {
        // A liquid of one's own has no key, so its measured pairs are not found. Acetone + water: −1.47 cm³/mol at x = 0.5, as in every handbook.
        Substance acetone = Substance.Find("acetone");
        Substance twin = Substance.Create("mine", "CC(C)=O").With(acetone.GetCurve(Property.Density), "test");
        Answer volume = Mixture.ByMoles((twin, 0.5), (Water, 0.5)).ExcessMolarVolume(Room);

        Assert.Equal((Basis.Estimated, "predicted excess"), (volume.Basis, volume.Method));
        Checks.Close(-1.47e-6, volume.Value, 0.3);
        Assert.InRange(-1.47e-6, volume.Low!.Value, volume.High!.Value);
    }

    [Fact]
    public void Without_a_structure_the_ideal_rule_answers_and_says_so()
    {
        Substance oil = Substance.Create("oil").With(Constant.MolarMass, 0.3, "test").With(Substance.Find("decane").GetCurve(Property.Viscosity), "test");
        Answer viscosity = Mixture.ByMoles((oil, 0.5), (Ethanol, 0.5)).Viscosity(Room);

        Checks.Close(Math.Sqrt(oil.Viscosity(Room).Value * Ethanol.Viscosity(Room).Value), viscosity.Value, 1e-12);
        Assert.Null(viscosity.Low);
        Assert.Contains(viscosity.Notices, notice => notice.Kind == NoticeKind.Assumption);
    }

    [Fact]
    public void Far_from_its_data_a_pair_is_marked_and_less_sure()
    {
        Mixture spirit = Mixture.ByMoles((Ethanol, 0.3), (Water, 0.7));
        (Answer near, Answer far) = (spirit.Viscosity(Room), spirit.Viscosity(400));

        Assert.Equal((AnswerStatus.Extrapolated, NoticeKind.Extrapolation), (far.Status, far.Notices[0].Kind));
        Assert.True(far.High / far.Low > near.High / near.Low);
        Assert.InRange(far.Value / Water.Viscosity(400).Value, 1, 2);
    }

    [Theory]
    [InlineData(MixingModel.Best)]
    [InlineData(MixingModel.Ideal)]
    public void Heat_capacity_and_conductivity_follow_their_rules_and_say_so(MixingModel model)
    {
        Mixture spirit = new MixtureSystem([Ethanol, Water], model).ByMoles(0.25, 0.75);
        (double one, double other) = (Ethanol.ThermalConductivity(Room).Value, Water.ThermalConductivity(Room).Value);

        // 0.25 × 58.68 and 0.75 × 18.07 cm³/mol.
        const double Phi = 0.5198;
        Checks.Close((0.25 * Ethanol.HeatCapacity(Room).Value) + (0.75 * Water.HeatCapacity(Room).Value), spirit.HeatCapacity(Room).Value, 1e-12);
        Checks.Close((Phi * Phi * one) + (Phi * (1 - Phi) * 4 / ((1 / one) + (1 / other))) + ((1 - Phi) * (1 - Phi) * other), spirit.ThermalConductivity(Room).Value, 1e-3);
        Assert.All([spirit.HeatCapacity(Room), spirit.ThermalConductivity(Room)], answer =>
            Assert.True(answer is { Basis: Basis.Estimated, Low: null } && answer.Method.StartsWith("standard rule", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_ideal_model_has_no_excess()
    {
        Mixture half = new MixtureSystem([Liquids.Light, Liquids.Heavy], MixingModel.Ideal).ByMoles(0.5, 0.5);

        Assert.Equal(0, half.ExcessMolarVolume(Liquids.Kelvin).Value);
        Checks.Close(Math.Pow(((5 * 10) + (6 * Math.Cbrt(1250))) / 11, 3), half.SpeedOfSound(Liquids.Kelvin).Value, 1e-12);
        Assert.Equal("santhi", half.InternalPressure(Liquids.Kelvin).Method);
    }

    [Fact]
    public void A_property_that_no_mixture_has_is_refused_with_advice() =>
        Assert.Contains("bubble point", Mixture.ByMoles((Ethanol, 0.5), (Water, 0.5)).Get(Property.VaporPressure, Room).Warnings[0]);

    [Fact]
    public void The_bare_value_is_the_answers_and_allocates_nothing()
    {
        var spirit = new MixtureSystem([Substance.Find("water"), Substance.Find("ethanol")]);
        double density = spirit.Get(Property.Density, kelvin: 293.15, 0.9, 0.1); // 965.7 kg/m³

        Checks.Close(spirit.ByMoles(0.9, 0.1).Density(293.15).Value, density, 1e-14);
        double[] x = [0.9, 0.1];
        long before = GC.GetAllocatedBytesForCurrentThread();
        double again = spirit.Get(Property.Density, 293.15, x);
        Assert.Equal((before, density), (GC.GetAllocatedBytesForCurrentThread(), again));
        Assert.ThrowsAny<TensioException>(() => spirit.Get(Property.Density, 293.15, 0.9, 0.2));
    }

    [Fact]
    public void A_deviation_is_the_value_less_the_mean_by_moles()
    {
        Answer deviation = new DatabankExcess(Ethanol, Water).Deviation(Property.Viscosity, 0.24, Room);

        // 2.35 − 0.24 × 1.082 − 0.76 × 0.890 mPa s.
        Checks.Close(1.414e-3, deviation.Value, 0.06);
        Assert.InRange(1.414e-3, deviation.Low!.Value, deviation.High!.Value);
    }
}
