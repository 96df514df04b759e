namespace Tensio.Mixtures;

/// <summary>How the liquids of a mixture are taken to mix.</summary>
public enum MixingModel
{
    /// <summary>Each pair as evaluated from measurements, or else as predicted from the structures.</summary>
    Best,

    /// <summary>Raoult's law under an ideal gas, and the plain mixing rules.</summary>
    Ideal,

    /// <summary>The original UNIFAC, for boiling, splitting and heat. It refuses where a group or an interaction is not published.</summary>
    Unifac,

    /// <summary>Modified UNIFAC (Dortmund), likewise.</summary>
    UnifacDortmund,
}
