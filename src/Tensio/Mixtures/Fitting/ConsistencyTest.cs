namespace Tensio.Mixtures.Fitting;

/// <summary>One test of whether a set of bubble points obeys thermodynamics.</summary>
public sealed class ConsistencyTest
{
    internal ConsistencyTest(string dataSet, string name, double? value, double limit, bool? passed, string text) =>
        (DataSet, Name, Value, Limit, Passed, Text) = (dataSet, name, value, limit, passed, text);

    /// <summary>The isotherm or isobar that was tested.</summary>
    public string DataSet { get; }

    /// <summary><c>area</c>, <c>point</c> or <c>end-points</c>.</summary>
    public string Name { get; }

    /// <summary>The area test's D, D − J or net area, the point test's mean |Δy|, or the larger relative deviation of the pure ends; null if the test could not be made.</summary>
    public double? Value { get; }

    /// <summary>The value below which a set passes.</summary>
    public double Limit { get; }

    /// <summary>Null if the test could not be made.</summary>
    public bool? Passed { get; }

    /// <summary>The figures, or why there are none, in words.</summary>
    public string Text { get; }

    /// <summary>The name, the verdict and the text.</summary>
    public override string ToString() => $"{Name}: {Verdict}; {Text}";

    internal string Verdict => Passed switch { true => "passed", false => "failed", _ => "no verdict" };
}
