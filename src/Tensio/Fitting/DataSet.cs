namespace Tensio.Fitting;

/// <summary>Measurements of one property of one substance against temperature.</summary>
public sealed class DataSet
{
    /// <summary>Gathers points into a data set.</summary>
    /// <param name="property">What was measured.</param>
    /// <param name="points">The points, in SI units and any order.</param>
    /// <param name="name">What to call the set in results, such as the substance's name.</param>
    public DataSet(Property property, IEnumerable<Measurement> points, string name = "data")
    {
        Property = property;
        Points = [.. points];
        Name = name;
    }

    /// <summary>What was measured.</summary>
    public Property Property { get; }

    /// <summary>The points, in the order given.</summary>
    public IReadOnlyList<Measurement> Points { get; }

    /// <summary>What the set is called in results.</summary>
    public string Name { get; }

    /// <summary>Where the measurements were published, if anywhere.</summary>
    public string? Citation { get; init; }

    internal Repeats Repeats => field ??= new Repeats(this);

    /// <summary>One line for people: the name, the property and the number of points.</summary>
    public override string ToString() => Text.Of($"{Name}: {Property.Words()}, {Points.Count} points");
}
