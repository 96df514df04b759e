using Tensio.Correlations;
using Tensio.Estimation.Structure;

namespace Tensio.Substances;

/// <summary>What names a substance. Only the name is always known.</summary>
internal sealed record Identity(string Name, string? Cas = null, string? InChIKey = null, string? Formula = null, string? Smiles = null);

/// <summary>A boiling point under vacuum, or a pressure at room temperature, with the temperature's interval.</summary>
internal sealed record SinglePressure(double Pascals, SourcedValue Kelvin);

/// <summary>All that is known of a substance before any gap is filled: from the databank, or from a user's file.</summary>
internal sealed record SubstanceData(Identity Identity)
{
    /// <summary>Indexed by <see cref="Constant"/>. Never changed after construction.</summary>
    public SourcedValue?[] Constants { get; init; } = new SourcedValue?[Names.Constants.Length];

    /// <summary>Indexed by <see cref="Property"/>. Never changed after construction.</summary>
    public SourcedCurve?[] Curves { get; init; } = new SourcedCurve?[Names.Properties.Length];

    /// <summary>One density of the liquid near room temperature, where there is no curve.</summary>
    public (double Kelvin, SourcedValue Density)? SingleDensity { get; init; }

    /// <summary>Where there is no vapor pressure curve: single points on the liquid's, other than the normal boiling point, coldest first.</summary>
    public SinglePressure[] SinglePressures { get; init; } = [];

    /// <summary>What densities under pressure add to the density and the compressibility; null where none were measured.</summary>
    public Compression? Compression { get; init; }

    /// <summary>The user's own equation for the compressed liquid, which answers first.</summary>
    public TaitSurface? OwnTait { get; init; }

    /// <summary>Boiling points that the user gave.</summary>
    public KnownPoint[] KnownPoints { get; init; } = [];

    /// <summary>Sources that the evaluation left out, each with its reason.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public SourcedValue? this[Constant constant] => Constants[(int)constant];

    public SourcedCurve? this[Property property] => Curves[(int)property];

    public SubstanceData With(Constant constant, SourcedValue? value)
    {
        var constants = (SourcedValue?[])Constants.Clone();
        constants[(int)constant] = value;
        return this with { Constants = constants };
    }

    public SubstanceData With(SourcedCurve curve)
    {
        SourcedCurve?[] curves = [.. Curves];
        curves[(int)curve.Curve.Property] = curve;
        return this with { Curves = curves };
    }
}
