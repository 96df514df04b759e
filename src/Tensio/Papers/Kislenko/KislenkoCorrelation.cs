using Tensio.Correlations;
using Tensio.Estimation;
using static Tensio.Correlations.CorrelationParameter;

namespace Tensio.Fitting;

/// <summary>
/// Kislenko's eq. 24, 25 or 26 for one data set. They are not equations in temperature alone: each point brings the liquid's
/// density and vapor pressure, and between the points these are interpolated. So the curve ends with the data.
/// </summary>
internal sealed class KislenkoCorrelation : Correlation
{
    public const string Family = "kislenko";

    private readonly double[] kelvins;
    private readonly double[] variables;

    private KislenkoCorrelation(DataSet data, double molarMass, string formula, params CorrelationParameter[] parameters)
        : base(NameFor(data.Property), "Kislenko-Oliynyk-Serheyev", formula, [data.Property], parameters)
    {
        var groups = data.Points.Select((point, index) => (point.Kelvin, Variable: Variable(data, index, molarMass))).GroupBy(pair => pair.Kelvin).OrderBy(group => group.Key).ToArray();
        kelvins = Array.ConvertAll(groups, group => group.Key);
        variables = Array.ConvertAll(groups, group => group.Average(pair => pair.Variable));
    }

    public override string Reference => Kislenko.Reference;

    public override string Scope => "Well below the critical point, and only where the liquid's density and vapor pressure are known.";

    internal override WorkedExample Example => throw new NotSupportedException("An equation that is built from a data set is not in the catalogue.");

    public static bool Serves(Property property) => property is Property.SurfaceTension or Property.Viscosity or Property.VaporPressure;

    public static string NameFor(Property property) => $"{Family}-{property.Name()}";

    public static bool IsCalled(string name, Property property) =>
        name.Equals(Family, StringComparison.OrdinalIgnoreCase) || name.Equals(NameFor(property), StringComparison.OrdinalIgnoreCase);

    /// <summary>The correlation, if every point brings what it needs; else nothing.</summary>
    public static Correlation[] IfSupported(DataSet data, double? molarMass)
    {
        try
        {
            return molarMass is double mass && data.Points[0].DensityKilogramsPerCubicMeter is not null ? [For(data, mass)] : [];
        }
        catch (TensioException)
        {
            return [];
        }
    }

    public static KislenkoCorrelation For(DataSet data, double molarMass) => data.Property switch
    {
        Property.SurfaceTension => new(data, molarMass, "ln(sigma/(mN/m)) = intercept + slope ln(L - Gs)", Linear("intercept"), Linear("slope")),
        Property.Viscosity => new(data, molarMass, "ln(eta/(Pa s)) = intercept + slope ln(L/Gs)", Linear("intercept"), Linear("slope")),
        Property.VaporPressure => new(data, molarMass, "ln(P/Pa) = intercept + slope/T + alpha ln(rho/(mol/m3))", Linear("intercept"), Linear("slope", "K"), Linear("alpha")),
        _ => throw new UsageException($"Kislenko's correlations are for surface tension, viscosity and vapor pressure, not for {data.Property.Words()}."),
    };

    internal override Curve Build(double[] parameters, Property property, double minKelvin, double maxKelvin) =>
        ChebyshevSeries.Through(property, kelvin => Logarithm(parameters, kelvin), minKelvin, maxKelvin)
        ?? throw new TensioException($"These data give no finite curve with {Name}. Check the densities, the pressures and their units.");

    internal override void Predict(double[] parameters, ReadOnlySpan<double> kelvin, Span<double> predicted)
    {
        for (int i = 0; i < kelvin.Length; i++)
        {
            predicted[i] = Logarithm(parameters, kelvin[i]);
        }
    }

    private static double Variable(DataSet data, int index, double molarMass)
    {
        Measurement point = data.Points[index];
        double Needed(double? value, string what) => Require.Positive(
            value ?? throw new TensioException($"Kislenko's correlation needs the {what} at every temperature, and {data.Place(index)} has none. Add a column for it, or take it from {FitNeeds.Substance}."),
            $"The {what} at {data.Place(index)}");
        double molarDensity = Needed(point.DensityKilogramsPerCubicMeter, "liquid's density") / Require.Positive(molarMass, "The molar mass");
        if (data.Property == Property.VaporPressure)
        {
            return Math.Log(molarDensity);
        }

        ClusterOverlap clusters = Kislenko.Clusters(point.Kelvin, Needed(point.VaporPressurePascals, "vapor pressure"), molarDensity);
        return data.Property == Property.SurfaceTension ? clusters.LogDifference : clusters.LogRatio;
    }

    private double Logarithm(double[] parameters, double kelvin)
    {
        double variable = Polyline.At(kelvins, variables, kelvin);
        return parameters[0] + Properties[0] switch
        {
            Property.VaporPressure => (parameters[1] / kelvin) + (parameters[2] * variable),
            Property.SurfaceTension => (parameters[1] * variable) + Math.Log(1e-3),
            _ => parameters[1] * variable,
        };
    }
}
