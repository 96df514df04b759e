namespace Tensio;

/// <summary>What a <see cref="Notice"/> is about, so that a program need not match its text. Later releases may add kinds.</summary>
public enum NoticeKind
{
    /// <summary>None of the others, such as a remark that a user stored with a substance.</summary>
    Other,

    /// <summary>The reason why there is no value.</summary>
    Refusal,

    /// <summary>The question lies outside the range of the data.</summary>
    Extrapolation,

    /// <summary>Another phase is, or may be, the stable one: a solid, or two liquids.</summary>
    Phase,

    /// <summary>The method was not made or not tested for this substance or this state.</summary>
    Scope,

    /// <summary>The value rests on an assumption or an estimated input that its interval may not cover.</summary>
    Assumption,

    /// <summary>Two sources, or your data and the databank, were compared; the text says how they differ.</summary>
    Comparison,

    /// <summary>The substance or its structure may not be the one that was meant.</summary>
    Identity,

    /// <summary>The evidence cannot decide: a parameter, an azeotrope or a split of the liquid.</summary>
    Undecided,

    /// <summary>A value has a size that no liquid has, as from a wrong unit.</summary>
    Implausible,

    /// <summary>A point lies far from the others.</summary>
    Outlier,

    /// <summary>The equation does not follow the data.</summary>
    PoorFit,

    /// <summary>A file left something open, or a part of it was passed over.</summary>
    Reading,

    /// <summary>A setting could not apply.</summary>
    Unused,
}
