using Tensio.Mixtures.Excess;
using Tensio.Numerics;
using Tensio.Pairs.Learning;
using Tensio.Sources;

namespace Tensio.Pairs.Excess;

internal static class ExcessProgram
{
    public static int Run(string[] args)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        var data = new MixtureData(SourceData.Open());
        var ends = new SeenEnds();
        var screening = new Screening(ends);
        Dictionary<Property, List<MeasuredPair>> raw = [], clean = [];
        Dictionary<Property, Dictionary<string, SeenEnd>> seen = [];
        foreach (Property p in Scales.Properties)
        {
            raw[p] = data.Read(p);
            clean[p] = screening.Clean(raw[p]);
            seen[p] = ends.Among(clean[p].Where(q => q.Part == Part.Training));
            Console.WriteLine($"{p} {data.Counts[p]} pairs {raw[p].Count} {clean[p].Count} series {raw[p].Sum(q => q.Series.Length)} {clean[p].Sum(q => q.Series.Length)} ends {seen[p].Count} {clock.Elapsed.TotalSeconds}");
        }

        File.WriteAllLines("/tmp/excess/notes.tsv", screening.Notes);
        var examples = ExcessExample.Of(Scales.Properties.SelectMany(p => clean[p].Where(q => q.Part == Part.Training).Select(q => SeenEnds.Apply(seen[p], q))));
        foreach (string arg in args)
        {
            var design = new PairDesign { Members = 2 };
            foreach (string[] kv in arg.Split(',').Select(s => s.Split('=')))
            {
                var pi = typeof(PairDesign).GetProperty(kv[0])!;
                pi.SetValue(design, Convert.ChangeType(kv[1], pi.PropertyType));
            }

            var cpu = Environment.CpuUsage.TotalTime;
            var ensemble = PairTrainer.Train(examples, design);
            Console.Write($"{arg} {(Environment.CpuUsage.TotalTime - cpu).TotalSeconds:F0}s:");
            foreach (Property p in Scales.Properties[..3])
            {
                List<double> a = [], b = [];
                foreach (var q0 in raw[p].Where(q => q.Part == Part.Calibration))
                {
                    var q = SeenEnds.Apply(seen[p], q0);
                    var s = q.Surface(Forecast.Of(ensemble, q.First, q.Second)?.With([1, 1, 1, 1]));
                    var s0 = q0.Surface(null);
                    a.Add(Robust.Median([.. q.Mixed.Select(t => Math.Abs(Math.Log(t.Value / s.At(t.Kelvin, [t.X, 1 - t.X]))))]));
                    b.Add(Robust.Median([.. q.Mixed.Select(t => Math.Abs(Math.Log(t.Value / (p == Property.Density ? s0.At(t.Kelvin, [t.X, 1 - t.X]) : p == Property.Viscosity ? Math.Pow(q.First.At(t.Kelvin), t.X) * Math.Pow(q.Second.At(t.Kelvin), 1 - t.X) : t.X * q.First.At(t.Kelvin) + (1 - t.X) * q.Second.At(t.Kelvin)))))]));
                }

                Console.Write($"  {p} {100 * Robust.Median([.. a]):F3}/{100 * Robust.Median([.. b]):F3} geo {Math.Exp(a.Average(Math.Log) - b.Average(Math.Log)):F3} mean {a.Average() / b.Average():F3}");
            }

            Console.WriteLine();
        }

        return 0;
    }
}
