using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>What a table should hold; null or empty leaves the choice to <see cref="PropertyTable"/>.</summary>
internal sealed record TableRequest(double? FromKelvin, double? ToKelvin, double? StepKelvin, Property[] Properties);

/// <summary>Answers for some properties at even steps of temperature: a row for each temperature.</summary>
internal sealed record PropertyTable(Substance Substance, Property[] Properties, double[] Kelvins, Answer[][] Rows)
{
    public const int MostRows = 10_000;

    private static readonly Property[] Usual =
        [Property.VaporPressure, Property.VaporizationEnthalpy, Property.Density, Property.SurfaceTension, Property.Viscosity];

    /// <param name="substance">The substance.</param>
    /// <param name="request">The range and the properties.</param>
    /// <param name="temperatureUnit">The scale on which ends and steps of our choosing are round.</param>
    public static PropertyTable Of(Substance substance, TableRequest request, Unit temperatureUnit)
    {
        if (request.Properties.Contains(Property.BoilingPoint))
        {
            throw new UsageException("A table runs over temperature, so it cannot list boiling points. Give 'tensio boil' several pressures instead.");
        }

        Property[] properties = request.Properties.Length > 0 ? request.Properties : [.. Usual.Where(property => substance.Sourced(property) is not null)];
        if (properties.FirstOrDefault(Usual[0]) is var first && substance.Sourced(first) is null && properties.Length <= 1)
        {
            throw new TensioException(substance.Get(first, Physics.ZeroCelsius).Warnings[0]);
        }

        double[] kelvins = Temperatures(request, properties.Select(substance.Sourced).FirstOrDefault(curve => curve is not null), temperatureUnit);
        return new(substance, properties, kelvins, [.. kelvins.Select(kelvin => properties.Select(property => substance.Get(property, kelvin)).ToArray())]);
    }

    private static double[] Temperatures(TableRequest request, Correlations.SourcedCurve? data, Unit unit)
    {
        if ((request.FromKelvin ?? data?.DataMinKelvin, request.ToKelvin ?? data?.DataMaxKelvin) is not (double from, double to) || to < from)
        {
            throw new UsageException("Give a range with the lower temperature first, as in --from 0C --to 100C.");
        }

        double step = request.StepKelvin ?? (RoundStep((to - from) / unit.Scale) * unit.Scale);
        if (!(step > 0) || (to - from) / step >= MostRows)
        {
            throw new UsageException(step > 0
                ? Text.Of($"That step gives more than {MostRows} rows. Take a larger one, or use 'tensio batch'.")
                : "The step must be positive, as in 10K.");
        }

        double start = request.FromKelvin ?? Math.Min(to, unit.ToSi(Math.Ceiling(unit.FromSi(from) * unit.Scale / step) * step / unit.Scale));
        return [.. Enumerable.Range(0, 1 + (int)(((to - start) / step) + 1e-9)).Select(row => Math.Round(start + (row * step), 10))];
    }

    private static double RoundStep(double span)
    {
        double least = Math.Max(span, 1e-3) / 20;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * (least / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }
}
