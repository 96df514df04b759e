using System.Diagnostics;
using Tensio.Estimation.Structure;
using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Trainer.Calibrating;
using Tensio.Trainer.Examples;
using Tensio.Trainer.Reporting;

namespace Tensio.Trainer;

/// <summary>Scores the model that the library embeds on the test substances.</summary>
internal static class Accuracy
{
    private const ulong Folds = 4;

    private static readonly Dictionary<string, double> Limits = new()
    {
        ["Vapor pressure"] = 0.11,
        ["Vapor pressure, given Tb"] = 0.06,
        ["Normal boiling point"] = 3.5,
        ["Boiling point under vacuum, against a catalogue"] = 8,
        ["Heat of vaporization"] = 0.025,
        ["Melting point"] = 22,
        ["Heat of fusion"] = 0.2,
        ["Density"] = 0.01,
        ["Surface tension"] = 0.04,
        ["Viscosity"] = 0.12,
        ["Heat capacity"] = 0.035,
        ["Speed of sound"] = 0.03,
        ["Isothermal compressibility"] = 0.07,
        ["Thermal conductivity"] = 0.05,
    };

    /// <summary>The shipped intervals were fitted to these very substances, so each quarter is scored with intervals fitted to the other three.</summary>
    public static void Report(TextWriter output)
    {
        (Example Example, Prediction Alone)[] unseen = Unseen();
        Calibration[] calibrations = [.. Enumerable.Range(0, (int)Folds).Select(fold => Calibrator.Fit(Calibration.Shipped, Array.FindAll(unseen, pair => pair.Example.Lot % Folds != (ulong)fold)))];
        var scores = new Scores(unseen, example => calibrations[example.Lot % Folds]);
        Reporting.Report.Write(output, "All test substances", scores, recentOnly: false);
        Reporting.Report.Write(output, "Those known only from recent measurements", scores, recentOnly: true);
        Reporting.Report.WriteFamilies(output, scores);
        foreach ((string name, Score score) in DerivedScores.Of([.. unseen.Select(pair => pair.Example)]))
        {
            Reporting.Report.WriteRow(output, name, score);
        }

        double[] times = Array.ConvertAll(unseen, pair => Milliseconds(pair.Example.Molecule));
        output.WriteLine(Text.Of($"\nThe phase at 25 °C is right for {DerivedScores.RightPhase(unseen):P0}."));
        Example[] some = [.. unseen.Select(pair => pair.Example).Where(example => example.Lot % Folds == 0)];
        output.WriteLine(Text.Of($"At 25 °C {DerivedScores.Answered(some, substance => substance.SaturationPressure(298.15)):P0} get a pressure, ")
            + Text.Of($"and {DerivedScores.Answered(some, substance => substance.Get(Property.HeatCapacity, 298.15)):P0} a heat capacity."));
        output.WriteLine(Text.Of($"A prediction takes {Quantiles.Median(times):F2} ms (median); 99 in 100 take under {Quantiles.Of(times, 0.99):F2} ms."));
    }

    /// <summary>Whether each median is within its limit and each interval holds 90 to 99 % of the source data.</summary>
    public static bool Check(TextWriter output)
    {
        var scores = new Scores(Unseen(), _ => Calibration.Shipped);
        bool passed = true;
        foreach ((string name, double limit) in Limits)
        {
            Question question = Reporting.Report.Questions.Single(one => one.Name == name);
            Score all = scores.Of(question, _ => true);

            // A catalogue's points miss by several kelvins themselves, which no interval is meant to hold.
            bool met = all.Median <= limit && (question.UnderVacuum || all.Coverage is >= 0.9 and <= 0.99);
            output.WriteLine(Text.Of($"{(met ? "ok  " : "FAIL")} {name}: median {all.Median:G3} (limit {limit}), interval holds {all.Coverage:P1}"));
            passed &= met;
        }

        return passed;
    }

    private static (Example Example, Prediction Alone)[] Unseen() => Training.Predicted(StructureModel.Ensemble, SourceExamples.Load(), Part.Test);

    // The best of three leaves out the time that other programs take.
    private static double Milliseconds(Molecule molecule) => Enumerable.Range(0, 3).Min(attempt =>
    {
        long start = Stopwatch.GetTimestamp();
        _ = StructureEstimator.Estimate(molecule, []).VaporPressure.LogHalfWidth!(300);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    });
}
