namespace Tensio.Estimation.Structure;

/// <summary>The crystal against its supercooled liquid.</summary>
internal static class Crystal
{
    /// <summary>ln(Ps/Pl) = (ΔS/R) ln(T/Tm). This is Hildebrand's form, in which the phases' heat capacities differ by the entropy of fusion.</summary>
    public static double LogPressureRatio(double kelvin, double meltingKelvin, double joulesPerMoleKelvin) =>
        joulesPerMoleKelvin / Physics.GasConstant * Math.Log(kelvin / meltingKelvin);
}
