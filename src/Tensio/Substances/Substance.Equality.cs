namespace Tensio.Substances;

// Two look-ups of one structure make two objects, which must still be one key of a dictionary.
public sealed partial class Substance : IEquatable<Substance>
{
    /// <summary>Whether both are null, or equal.</summary>
    public static bool operator ==(Substance? left, Substance? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ.</summary>
    public static bool operator !=(Substance? left, Substance? right) => !(left == right);

    /// <summary>Whether both have the same name, structure and data, and so give the same answers. Curves and fits of your own count as the same only if they are one object.</summary>
    public bool Equals(Substance? other) => ReferenceEquals(this, other) || (other is not null && Data.Identity == other.Data.Identity && HasSameData(other.Data));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Substance);

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    private bool HasSameData(SubstanceData other) =>
        Data with { Constants = other.Constants, Curves = other.Curves, KnownPoints = other.KnownPoints } == other
        && Data.Constants.SequenceEqual(other.Constants) && Data.Curves.SequenceEqual(other.Curves) && Data.KnownPoints.SequenceEqual(other.KnownPoints);
}
