using Tensio.Correlations;

namespace Tensio.Conventions;

/// <summary>An equation with values for its parameters, in the equation's own units: what every convention is read into and written from.</summary>
internal sealed record CoefficientSet(Correlation Equation, double[] Values, Property Property)
{
    // The pressures between which Antoine's equation is customarily used.
    private const double UsualLowPascals = 1e3, UsualHighPascals = 2e5;
    private const double ColdestKelvin = 1, HottestKelvin = 20_000, ScanStep = 1.002;

    /// <summary>Where the set holds, if that is known.</summary>
    public (double MinKelvin, double MaxKelvin)? Range { get; init; }

    /// <summary>What reading the set took for granted.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>Why no liquid has this curve, if a user's numbers seem to have been misread.</summary>
    public Notice? Doubt { get; init; }

    public bool IsPressure => Property is Property.VaporPressure or Property.SublimationPressure;

    /// <exception cref="TensioException">The range is not inside the curve's.</exception>
    public static CoefficientSet Of(Curve curve, (double MinKelvin, double MaxKelvin)? range)
    {
        (double min, double max) = range ?? (curve.MinKelvin, curve.MaxKelvin);
        if (!(curve.Covers(min) && curve.Covers(max) && min <= max))
        {
            throw new TensioException($"{Text.Number(min)} K to {Text.Number(max)} K is no part of this curve: {curve}.");
        }

        (Correlation equation, double[] values) = curve.Equation is { IsListed: true } made ? made : new Equation(new BareCurve(curve), []);
        return new(equation, values, curve.Property) { Range = (min, max) };
    }

    /// <summary>The value in SI, with no check of the range.</summary>
    public double At(double kelvin)
    {
        Span<double> predicted = [0];
        Equation.Predict(Values, [kelvin], predicted);
        return Equation.IsLogLinear ? Math.Exp(predicted[0]) : predicted[0];
    }

    /// <summary>Refuses a set that is no curve of its property over its range, or, without a range, anywhere.</summary>
    public CoefficientSet Checked()
    {
        if (Range is var (min, max))
        {
            Equation.CreateCurve(Values, min, max, Property);
        }
        else if (IsPressure && !RisingTemperatures().Any())
        {
            throw new TensioException(
                "These coefficients give no pressure that rises with temperature. Check their order and signs: B is subtracted in Antoine's forms and added in the extended ones.");
        }

        return this;
    }

    /// <summary>Where a pressure runs from 1 to 200 kPa, or as much of that as it does; null if it never does.</summary>
    public (double MinKelvin, double MaxKelvin)? UsualRange()
    {
        double[] inside = IsPressure ? [.. RisingTemperatures().Where(kelvin => At(kelvin) is >= UsualLowPascals and <= UsualHighPascals)] : [];
        return inside.Length > 1 ? (Digits.Round(inside[0], 4), Digits.Round(inside[^1], 4)) : null;
    }

    /// <summary>Where the pressure of a <see cref="Checked"/> set without a range rises.</summary>
    public (double MinKelvin, double MaxKelvin) RisingRange() => (RisingTemperatures().First(), RisingTemperatures().Last());

    // The first stretch above the pole where the pressure rises; an extended form may turn over far outside its range.
    private IEnumerable<double> RisingTemperatures()
    {
        double start = Equation.PoleKelvin(Values) is > ColdestKelvin and < HottestKelvin and double pole ? pole * ScanStep : ColdestKelvin;
        double end = Math.Min(HottestKelvin, Equation.TopKelvin(Values)) / ScanStep;
        bool hasRisen = false;
        for (double kelvin = start; kelvin < end; kelvin *= ScanStep)
        {
            if (At(kelvin * ScanStep) > At(kelvin))
            {
                hasRisen = true;
                yield return kelvin;
            }
            else if (hasRisen)
            {
                yield break;
            }
        }
    }
}
