using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Tensio.Benchmarks;

// Prints a line for each benchmark, for run.py: its name, the nanoseconds and the bytes allocated for one operation.
// The time is the fastest round's, because a shared machine can halve the speed for seconds, and so for one side of a ratio only.
IConfig config = ManualConfig.CreateEmpty()
    .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(8).WithIterationCount(31))
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddLogger(NullLogger.Instance)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"))
    .WithOptions(ConfigOptions.DisableLogFile);
Summary[] summaries = BenchmarkRunner.Run([typeof(LibraryBenchmarks), typeof(MixtureBenchmarks)], config, args);
foreach (BenchmarkReport report in summaries.SelectMany(summary => summary.Reports))
{
    Console.WriteLine(FormattableString.Invariant(
        $"{report.BenchmarkCase.Descriptor.WorkloadMethod.Name} {report.ResultStatistics!.Min} {report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)}"));
}

return summaries.Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
