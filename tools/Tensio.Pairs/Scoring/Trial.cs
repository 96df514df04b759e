using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Scoring;

/// <summary>One answer held against its measurement.</summary>
/// <param name="Kind">What was measured.</param>
/// <param name="Kelvin">The temperature.</param>
/// <param name="Error">|ln(answer / measurement)|; infinite if there is no answer, or it has the wrong sign.</param>
/// <param name="Miss">What the interval must cover: the same, or for a heat of mixing the difference in J/mol.</param>
/// <param name="Response">What a unit of each mode of error does to the answer.</param>
/// <param name="Pure">The square of the half-width that the pure vapor pressures add.</param>
/// <param name="VaporMiss">The error of the vapor's mole fraction; NaN if it was not measured.</param>
internal sealed record Outcome(Kind Kind, double Kelvin, double Error, double Miss, PairError Response, double Pure = 0, double VaporMiss = double.NaN)
{
    public double HalfWidth(RangedError errors)
    {
        static double Square(double size, double response) => size * size * response * response;
        PairError error = errors.At(Kelvin);
        return Math.Sqrt(Pure + Square(error.Middle, Response.Middle) + Square(error.Skew, Response.Skew) + Square(error.FirstDilute, Response.FirstDilute)
            + Square(error.SecondDilute, Response.SecondDilute) + Square(error.Enthalpy, Response.Enthalpy));
    }
}

/// <summary>A model of one pair, tried on sets that it has not seen, with the library's own solver and the databank's vapor pressures.</summary>
internal sealed record Trial(Dossier Dossier, ActivityModel Model, Belief Belief)
{
    private const int MostPoints = 9;

    /// <summary>The range of the data behind an evaluated pair.</summary>
    public (double Min, double Max)? Range { get; init; }

    public Outcome[] Outcomes { get; } = [.. Dossier.Sets.Where(set => set.Kind is Kind.Boiling or Kind.Dilution or Kind.Heat).SelectMany(set =>
        DataSet.Thin(Array.FindAll(set.Points, point => set.Kind == Kind.Dilution || !point.IsPure), MostPoints).Select(point => Try(Dossier, Model, set.Kind, point)))];

    public static Trial Of(Dossier dossier, double[] terms, Belief belief) => new(dossier, ExtendedNrtl.Of(terms), belief);

    public RangedError Errors(ErrorLaw law) => Range is var (min, max) ? law.Errors(Belief) with { MinKelvin = min, MaxKelvin = max } : law.Errors(Belief);

    /// <summary>The median error of one kind; NaN if the pair has none.</summary>
    public double Median(Kind kind) => Quantiles.Median(Outcomes.Where(outcome => outcome.Kind == kind).Select(outcome => outcome.Error));

    private static Outcome Try(Dossier dossier, ActivityModel model, Kind kind, Point point)
    {
        static double Off(double ratio) => ratio > 0 ? Math.Abs(Math.Log(ratio)) : double.PositiveInfinity;
        double[] x = [point.X, 1 - point.X];
        if (kind == Kind.Heat)
        {
            double heat = model.ExcessEnthalpy(point.Kelvin, x);
            return new(kind, point.Kelvin, Off(heat / point.Value), Math.Abs(heat - point.Value), new(0, 0, 0, 0, 4 * x[0] * x[1]));
        }

        if (kind == Kind.Dilution)
        {
            double[] coefficients = new double[2];
            model.Coefficients(point.Kelvin, x, coefficients);
            double off = Off(coefficients[(int)point.X] / point.Value);
            return new(kind, point.Kelvin, off, off, Respond(x, [x[1], x[0]]));
        }

        SaturationPoint? bubble = new PhaseBoundary(model, dossier.Vapor!).BubbleAt(point.Kelvin, x);
        double[] y = bubble?.Y ?? x;
        double error = Off((bubble?.Pascals ?? 0) / point.Value);
        double pure = dossier.Vapor!.Components.Select((component, i) => Math.Pow(y[i] * (component.Pressure.LogHalfWidth?.Invoke(point.Kelvin) ?? 0), 2)).Sum();
        return new(kind, point.Kelvin, error, error, Respond(x, y), pure, Math.Abs(y[0] - point.Y));
    }

    private static PairError Respond(double[] x, double[] weights)
    {
        double To(int first, ErrorShape shape) => new ErrorMode(first, 1 - first, shape, 1).Response(x, weights, 1);
        return new(To(0, ErrorShape.Middle), To(0, ErrorShape.Skew), To(0, ErrorShape.Dilute), To(1, ErrorShape.Dilute), 0);
    }
}
