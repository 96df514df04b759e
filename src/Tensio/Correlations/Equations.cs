namespace Tensio.Correlations;

/// <summary>The name of each equation in <see cref="Correlation.All"/>, for wherever one is asked for by name.</summary>
public static class Equations
{
    /// <summary>Clausius and Clapeyron's line, for a pressure.</summary>
    public const string ClausiusClapeyron = "clausius-clapeyron";

    /// <summary>Antoine's equation, for a pressure.</summary>
    public const string Antoine = "antoine";

    /// <summary>Barsky's form of Antoine's equation.</summary>
    public const string Barsky = "barsky";

    /// <summary>Vitvitskiy's equation, for a pressure.</summary>
    public const string Vitvitskiy = "vitvitskiy";

    /// <summary>Andrade's line, for a viscosity.</summary>
    public const string Andrade = "andrade";

    /// <summary>Vogel's equation, for a viscosity.</summary>
    public const string Vogel = "vogel";

    /// <summary>DIPPR 101, for a pressure or a viscosity.</summary>
    public const string Dippr101 = "dippr101";

    /// <summary>Yaws's extension of Antoine's equation.</summary>
    public const string Yaws = "yaws";

    /// <summary>Antoine's equation with seven parameters, as in Aspen.</summary>
    public const string ExtendedAntoine = "extended-antoine";

    /// <summary>Wagner's equation with the powers 2.5 and 5, for the vapor pressure.</summary>
    public const string Wagner = "wagner";

    /// <summary>Wagner's equation with the powers 3 and 6.</summary>
    public const string Wagner36 = "wagner36";

    /// <summary>Rackett's equation, for the density.</summary>
    public const string Rackett = "rackett";

    /// <summary>DIPPR 105, for the density.</summary>
    public const string Dippr105 = "dippr105";

    /// <summary>Watson's equation, for the heat of vaporization.</summary>
    public const string Watson = "watson";

    /// <summary>The equation of van der Waals and Guggenheim, for the surface tension.</summary>
    public const string Guggenheim = "guggenheim";

    /// <summary>DIPPR 106, for the surface tension or the heat of vaporization.</summary>
    public const string Dippr106 = "dippr106";

    /// <summary>A straight line in T.</summary>
    public const string Linear = "linear";

    /// <summary>A polynomial of the second degree.</summary>
    public const string Quadratic = "quadratic";

    /// <summary>A polynomial of the third degree.</summary>
    public const string Cubic = "cubic";

    /// <summary>A polynomial of the fourth degree: DIPPR 100.</summary>
    public const string Quartic = "quartic";
}
