using Tensio.Fitting;

namespace Tensio.Conventions;

/// <summary>Notices numbers that were given under the wrong convention, and looks for the right one.</summary>
internal static class Misreading
{
    private const int MostNamed = 3;
    private const double SlopeStep = 1e-5;

    // Above the critical pressure of water, and of all but the metals.
    private const double MostAtmospheres = 300;

    // What handbooks print, the commonest first.
    private static readonly string[] Usual =
    [
        "mmhg-celsius", "nist", "si", "ln:kPa:C", "log10:kPa:K", "ln:mmHg:K", "log10:bar:C", "log10:Pa:K", "ln:kPa:K", "ln:bar:K", "log10:kPa:C", "log10:mmHg:K", "ln:psi:F",
        "dippr101", "yaws", "aspen:Pa:K", "aspen:bar:K", "aspen:kPa:K", "aspen:mmHg:K", "aspen:psi:R", "barsky:kPa",
    ];

    /// <summary>Reads a user's numbers, with a warning if no liquid has such a curve.</summary>
    public static CoefficientSet ReadTyped(this Convention convention, IReadOnlyList<double> numbers, ConvertOptions options)
    {
        CoefficientSet set = convention.Read(numbers, options);
        return set with { Doubt = set.IsPressure ? PressureDoubt(convention, numbers, set, options) : WrongUnit.Doubt(convention, numbers, set, options) };
    }

    private static Notice? PressureDoubt(Convention convention, IReadOnlyList<double> numbers, CoefficientSet set, ConvertOptions options)
    {
        Trouton point = Nearest(set);
        if (IsPlausible(set, point))
        {
            return null;
        }

        string entropy = !double.IsFinite(point.Entropy) || (point.IsPlausible(set.Property) && !HasWarmPole(set)) ? ""
            : $", with an entropy of vaporization of {Text.Number(point.Entropy, 3)} J/(mol K), where {Trouton.Usual}";
        string fault = Boils(point) ? $"they give 1 atm near {Text.Temperature(Math.Round(point.Kelvin, 1))}{entropy}"
            : set.Range is null ? $"the pressure never {(point.LogAtmospheres > 0 ? "falls" : "rises")} to 1 atm"
            : $"they give {Text.Pressure(set.At(point.Kelvin))} at {Text.Temperature(point.Kelvin)}{entropy}";
        bool couldBeCrystal = convention.Serves(Property.SublimationPressure) && IsPlausible(set with { Property = Property.SublimationPressure }, point);
        string[] better = [.. Usual.Select(name => IfPlausible(Convention.Find(name), numbers, set)).OfType<string>().Take(MostNamed)];
        string advice = better.Length > 0 ? $"They are plausible as {string.Join(" or ", better)}." : "Check their order, signs and units.";
        Phrase crystal = couldBeCrystal ? (Phrase)$" For a crystal, give {ConvertNeeds.Property.Like("sublimation-pressure")}." : "";
        Phrase other = better.Length > 0 ? "" : WrongUnit.OtherProperty(convention, numbers, options);
        return new(NoticeKind.Implausible, $"Read as {convention.Name}, these coefficients are implausible: {fault}. {advice}{crystal}{other}");
    }

    // The boiling point lets the user tell the candidates apart.
    private static string? IfPlausible(Convention other, IReadOnlyList<double> numbers, CoefficientSet given)
    {
        if (other.ParameterNames.Count != numbers.Count)
        {
            return null;
        }

        try
        {
            CoefficientSet set = other.Read(numbers, new() { Range = given.Range, Property = given.Property });
            Trouton boiling = Nearest((set with { Range = null }).Checked());

            // No liquid is left at twice its boiling point.
            return Boils(boiling) && !(set.Range?.MinKelvin > 2 * boiling.Kelvin) && !HasWarmPole(set) && IsPlausible(set, Nearest(set))
                ? $"{other.Name} (1 atm near {Text.Number(Math.Round(boiling.Kelvin - Physics.ZeroCelsius))} °C)"
                : null;
        }
        catch (TensioException)
        {
            // They are no curve at all in that convention.
            return null;
        }
    }

    // A set made for high pressures may bend too sharply at 1 atm, as the NIST WebBook's for hot water does.
    private static bool IsPlausible(CoefficientSet set, Trouton point) => (point.IsPlausible(set.Property) || Nearest(set, atmospheres: 3).IsPlausible(set.Property))
        && (set.Range is null ? Boils(point) : point.LogAtmospheres < Math.Log(MostAtmospheres))
        && !(HasWarmPole(set) && point.Entropy < Trouton.UsualLeast);

    // A set in K read in °C has its pole above 0 °C. So do the heaviest molecules, but their entropy is not low.
    private static bool HasWarmPole(CoefficientSet set) => set.Equation.PoleKelvin(set.Values) > Physics.ZeroCelsius;

    private static bool Boils(Trouton point) => Math.Abs(point.LogAtmospheres) < 1e-3;

    private static Trouton Nearest(CoefficientSet set, double atmospheres = 1)
    {
        double LogAtmospheres(double kelvin) => Math.Log(set.At(kelvin) / Physics.Atmosphere);
        (double low, double high) = set.Range ?? set.RisingRange();
        while (high - low > SlopeStep * low / 100)
        {
            double middle = (low + high) / 2;
            (low, high) = LogAtmospheres(middle) < Math.Log(atmospheres) ? (middle, high) : (low, middle);
        }

        // The slope is taken backward, since the curve may end at this point.
        return new Trouton(low, LogAtmospheres(low), (LogAtmospheres(low) - LogAtmospheres(low * (1 - SlopeStep))) / (low * SlopeStep));
    }
}
