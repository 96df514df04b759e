namespace Tensio.Jobs.Mixtures;

/// <summary>What each symbol of the report means. docs/acoustic.md holds the same formulas.</summary>
internal static class AcousticFormulas
{
    public const string Caution = "The sources are those that each formula is customarily credited to. Tensio's manual marks those that are unconfirmed; "
        + "look up a source before you cite it.";

    public static string[][] Rows { get; } =
    [
        ["Molar volume", "V = M / ρ, with M = Σ xᵢ Mᵢ; volume fraction φᵢ = xᵢ Vᵢ / Σ xⱼ Vⱼ", ""],
        ["Isentropic compressibility", "κₛ = 1 / (ρ u²)", "Newton and Laplace"],
        ["Free length", "Lf = K √κₛ, with K = (18687 + 40.391 t/°C) × 10⁻¹⁰ in SI units", "Jacobson, Acta Chem. Scand. 6 (1952) 1485; K from Santhi et al."],
        ["Acoustic impedance", "Z = ρ u", ""],
        ["Rao's constant", "V u^(1/3)", "Rao, J. Chem. Phys. 9 (1941) 682"],
        ["Wada's constant", "V κₛ^(−1/7)", "Wada, J. Phys. Soc. Jpn. 4 (1949) 280"],
        ["Available volume", "Va = V (1 − (1 − T/Tc)^0.3), with Tc = Σ xᵢ Tcᵢ", "Santhi et al., Int. Lett. Chem. Phys. Astron. 5 (2012) 1"],
        ["Schaaffs's available volume", "Va = V (1 − u / 1600 m/s)", "Schaaffs, Molekularakustik (1963)"],
        ["Free volume", "Vf = (M u / (4.28 × 10⁹ η))^(3/2) in SI units", "Suryanarayana and Kuppusami, J. Acoust. Soc. India 4 (1976) 75"],
        ["Internal pressure, Santhi", "π = 37.239 × 10¹⁰ K (V − Va)^(2/3) √(T/γ) / (Va √V), with volumes in m³/kmol and γ = Σ xᵢ γᵢ", "Santhi et al."],
        ["Internal pressure, S-B", "π = 182.3656 u ρ √(T / (γ M)), with M in kg/kmol", "Srivastava and Berkowitz, as given by Santhi et al."],
        ["Internal pressure, exact", "π = T α / κT − P, with κT = κₛ + T V α² / Cp and P = 1 atm", "thermodynamic identity"],
        ["Excess volume", "Vᴱ = V − Σ xᵢ Vᵢ", ""],
        ["Excess compressibility", "κₛᴱ = κₛ − Σ φᵢ (κₛᵢ + T Vᵢ αᵢ² / Cpᵢ) + T (Σ xᵢ Vᵢ) (Σ φᵢ αᵢ)² / Σ xᵢ Cpᵢ", "Benson and Kiyohara, J. Chem. Thermodyn. 11 (1979) 1061"],
        ["Deviations", "ΔY = Y − Σ xᵢ Yᵢ; Δκₛ(φ) = κₛ − Σ φᵢ κₛᵢ. They are customary, and are not excess functions", ""],
        ["Partial molar volumes", "V₁ + Vᴱ + x₂ dVᴱ/dx₁ and V₂ + Vᴱ − x₁ dVᴱ/dx₁, from the fit", "Redlich and Kister, Ind. Eng. Chem. 40 (1948) 345"],
        ["Nomoto's rule", "u = (Σ φᵢ uᵢ^(1/3))³", "Nomoto, J. Phys. Soc. Jpn. 13 (1958) 1528"],
        ["van Dael's rule", "1 / (M u²) = Σ xᵢ / (Mᵢ uᵢ²)", "van Dael and Vangeel, Proc. 1st Int. Conf. Calorimetry and Thermodynamics (1969) 555"],
        ["Junjie's rule", "u = Σ xᵢ Vᵢ / √(M Σ xᵢ Vᵢ κₛᵢ)", "Junjie, J. China Univ. Sci. Technol. 14 (1984) 298"],
        ["Free-length rule", "u = K / (Lf √ρ), with Lf = 2 (V − Σ xᵢ (Vᵢ − Vaᵢ)) / Σ xᵢ Yᵢ and Yᵢ = 2 Vaᵢ / Lfᵢ", "Jacobson"],
    ];
}
