namespace Tensio.Web.Tests;

internal static class Samples
{
    /// <summary>Markup that would set window.hacked if a page took it for markup.</summary>
    public const string Markup = "<img src=x onerror=window.hacked=1>";

    /// <summary>Benzene + toluene at 25 °C, in round numbers made up for hand calculation.</summary>
    public const string Acoustic = "x1,T_K,rho_kg_m3,u_m_s\n0,298.15,862,1304\n0.25,298.15,864,1302\n0.5,298.15,867,1300\n0.75,298.15,870,1299\n1,298.15,874,1299\n";

    /// <summary>
    /// Points in °C and mmHg on log10 P = 8.07131 − 1730.63/(t + 233.426), the handbook curve of water, with a scatter of 1e-6.
    /// At <paramref name="spoiled"/> the pressure is 20 % too high.
    /// </summary>
    public static string Water(string header = "t/°C\tp/mmHg", int? spoiled = null) => header + "\n" + string.Concat(
        from step in Enumerable.Range(1, 10)
        let celsius = 10 * step
        let pressure = Math.Pow(10, 8.07131 - (1730.63 / (celsius + 233.426))) * (celsius == spoiled ? 1.2 : 1 + (step % 2 * 1e-6))
        select FormattableString.Invariant($"{celsius}\t{pressure:G10}\n"));
}
