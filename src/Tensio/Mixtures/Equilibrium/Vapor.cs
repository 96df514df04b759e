namespace Tensio.Mixtures.Equilibrium;

/// <summary>
/// The vapor over a liquid, and the pure liquids' fugacities that go with it: second virial coefficients, Poynting's factor, and dimers of
/// carboxylic acids. Equilibrium is y φ P = x γ f°, with f° = Psat φsat exp(V (P − Psat)/RT).
/// </summary>
internal sealed class Vapor
{
    /// <summary>Up to here the corrections were tested against measurements.</summary>
    public const double MostPascals = 2e6;

    private readonly CriticalPoint?[] critical;

    /// <param name="components">The components.</param>
    /// <param name="ideal">Whether to leave out every correction, as Raoult's law does.</param>
    public Vapor(Component[] components, bool ideal = false)
    {
        int n = components.Length;
        (Components, critical, LogShifts) = (components, new CriticalPoint?[n * n], new double[n]);
        (MinKelvin, MaxKelvin) = (double.MaxValue, double.MaxValue);
        for (int i = 0; i < n; i++)
        {
            (MinKelvin, MaxKelvin) = (Math.Min(MinKelvin, components[i].MinKelvin), Math.Min(MaxKelvin, components[i].MaxKelvin));
            HasDimers |= !ideal && components[i].Dimer is not null;
            for (int j = 0; j <= i && !ideal && components[i].Critical is { } own; j++)
            {
                critical[(i * n) + j] = i == j ? own : components[j].Critical?.With(own);
            }
        }
    }

    public Component[] Components { get; }

    public int Count => Components.Length;

    /// <summary>Below this, no component's vapor pressure is known.</summary>
    public double MinKelvin { get; }

    /// <summary>Above this, some component is no liquid.</summary>
    public double MaxKelvin { get; }

    public bool HasDimers { get; }

    /// <summary>Added to each ln Psat: to anchor a data set on its pure ends, or to carry an interval.</summary>
    public double[] LogShifts { get; private set; }

    /// <summary>How many numbers <see cref="At"/> needs.</summary>
    public int StateSize => Count * (Count + 3);

    /// <summary>
    /// The squared half-width that the cross coefficients add to ln P over two liquids: some 700 cm³/mol at 1 atm, and less at the temperature
    /// of a higher pressure. Over one liquid the pair's own error holds it.
    /// </summary>
    public static double Variance(SaturationPoint point)
    {
        double unlike = 1;
        foreach (double y in point.Y)
        {
            unlike -= y * y;
        }

        return point.Liquids.Length == 1 ? 0 : Math.Pow(0.025 * unlike / 2, 2) * point.Pascals / Physics.Atmosphere;
    }

    public Vapor Shifted(double[] logShifts)
    {
        var shifted = (Vapor)MemberwiseClone();
        shifted.LogShifts = logShifts;
        return shifted;
    }

    /// <param name="kelvin">The temperature, at most <see cref="MaxKelvin"/>.</param>
    /// <param name="state">Room for the result.</param>
    public VaporAt At(double kelvin, Span<double> state)
    {
        (int n, double inverse) = (Count, 1 / kelvin);
        double perEnergy = inverse / Physics.GasConstant;
        var vapor = new VaporAt(n, HasDimers, state);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                vapor.Virial[(i * n) + j] = vapor.Virial[(j * n) + i] = critical[(i * n) + j]?.SecondVirial(inverse) * perEnergy ?? 0;
            }

            double log = Components[i].LogPascals(kelvin) + LogShifts[i];
            double pascals = Math.Exp(log);
            double root = vapor.DimerRoots[i] = HasDimers ? Components[i].Dimer?.Root(inverse) ?? 0 : 0;
            double logMonomers = root == 0 ? 0 : -Math.Log(0.5 + Math.Sqrt(0.25 + (root * root * pascals)));
            vapor.Volumes[i] = critical[(i * n) + i]?.LiquidVolume(kelvin) * perEnergy ?? 0;
            vapor.LogLiquids[i] = log + logMonomers + ((vapor.Virial[(i * n) + i] - vapor.Volumes[i]) * pascals);
        }

        return vapor;
    }
}
