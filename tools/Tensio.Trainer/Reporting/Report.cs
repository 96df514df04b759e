using Tensio.Estimation.Structure;
using Tensio.Molecules;
using Tensio.Trainer.Calibrating;

namespace Tensio.Trainer.Reporting;

/// <summary>The tables of docs/estimation.md.</summary>
internal static class Report
{
    public const string Heading = "| Answer | Substances | Median error | 9 in 10 under | Median interval | Interval holds |\n|---|--:|--:|--:|--:|--:|";

    // Fewer substances say nothing of a 95 % interval.
    private const int FewestSubstances = 10;

    public static Question[] Questions { get; } =
    [
        new("Vapor pressure", Target.VaporPressure),
        new("Vapor pressure, given Tb", Target.VaporPressure, Given.BoilingPoint),
        new("Vapor pressure, given a point near 20 mbar", Target.VaporPressure, Given.VacuumPoint),
        new("Vapor pressure, given two points", Target.VaporPressure, Given.TwoPoints),
        new("Vapor pressure, below two given points", Target.VaporPressure, Given.HotPoints),
        new("Normal boiling point", Target.NormalBoilingPoint),
        new("Boiling point under vacuum, against a catalogue", Target.VaporPressure) { UnderVacuum = true },
        new("Heat of vaporization", Target.VaporizationEnthalpy),
        new("Melting point", Target.MeltingPoint),
        new("Heat of fusion", Target.FusionEnthalpy),
        new("Heat of fusion, given the melting point", Target.FusionEnthalpy, Given.MeltingPoint),
        new("Critical temperature", Target.CriticalTemperature),
        new("Critical temperature, given Tb", Target.CriticalTemperature, Given.BoilingPoint),
        new("Critical pressure", Target.CriticalPressure),
        new("Critical volume", Target.CriticalVolume),
        new("Density", Target.Density),
        new("Surface tension", Target.SurfaceTension),
        new("Viscosity", Target.Viscosity),
        new("Heat capacity", Target.HeatCapacity),
        new("Speed of sound", Target.SpeedOfSound),
        new("Isothermal compressibility", Target.IsothermalCompressibility),
        new("Thermal conductivity", Target.ThermalConductivity),
        new("No structure, given Tb", Target.VaporPressure, Given.BoilingPoint) { WithStructure = false },
        new("No structure, given a point near 20 mbar", Target.VaporPressure, Given.VacuumPoint) { WithStructure = false },
        new("No structure, given two points", Target.VaporPressure, Given.TwoPoints) { WithStructure = false },
    ];

    public static void Write(TextWriter output, string title, Scores scores, bool recentOnly)
    {
        output.WriteLine($"{title}\n\n{Heading}");
        foreach (Question question in Questions)
        {
            WriteRow(output, question.Name, scores.Of(question, example => !recentOnly || example.IsRecent(question.Target)), question.InKelvins);
        }

        output.WriteLine();
    }

    public static void WriteRow(TextWriter output, string name, Score score, bool inKelvins = false)
    {
        if (score.Substances >= FewestSubstances)
        {
            output.WriteLine(Text.Of(
                $"| {name} | {score.Substances} | {Size(score.Median, inKelvins)} | {Size(score.Ninetieth, inKelvins)} | ±{Size(score.HalfWidth, inKelvins)} | {100 * score.Coverage:F0} % |"));
        }
    }

    public static void WriteFamilies(TextWriter output, Scores scores)
    {
        output.WriteLine("| Family | Vapor pressure | Boiling point | Melting point |\n|---|--:|--:|--:|");
        foreach (ChemicalFamily family in Enum.GetValues<ChemicalFamily>())
        {
            string Cell(Target target)
            {
                Score score = scores.Of(new("", target), example => example.Molecule.Family == family);
                return Text.Of($"{Size(score.Median, Trial.IsTemperature(target))} ({100 * score.Coverage:F0} % of {score.Substances})");
            }

            output.WriteLine($"| {family.Words()} | {Cell(Target.VaporPressure)} | {Cell(Target.NormalBoilingPoint)} | {Cell(Target.MeltingPoint)} |");
        }

        output.WriteLine();
    }

    public static string Size(double error, bool inKelvins) => inKelvins
        ? Text.Of($"{error:F1} K")
        : error < 0.01 ? Text.Of($"{100 * error:F2} %") : error < 0.2 ? Text.Of($"{100 * error:F1} %") : Text.Of($"{100 * error:F0} %");
}
