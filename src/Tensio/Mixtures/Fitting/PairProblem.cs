namespace Tensio.Mixtures.Fitting;

/// <summary>
/// The residuals of a pair's data, each over the error that is usual for its kind. The seven parameters are nearly independent: the two
/// interactions at the mean temperature, the model's third, and for each interaction a slope in 1/T and a bend.
/// </summary>
internal sealed class PairProblem
{
    public const int Size = 7, Third = 2;
    public const double PressureError = 0.01, VaporError = 0.01, DilutionError = 0.05, SolubilityError = 0.02;

    private const double SlopeScale = 5, BendScale = 25, HalfKelvin = 0.5, DipError = 0.005;

    // Above 0.426 a symmetric NRTL has two gaps or none (Renon and Prausnitz 1968).
    private const double MostAlphaOfGap = 0.41;

    private readonly Observation[] observations;
    private readonly bool hasHeats;
    private readonly CancellationToken cancellation;

    /// <param name="all">The data.</param>
    /// <param name="cancellation">Stops a search.</param>
    /// <param name="withVapor">Whether the vapor's composition counts, or only the pressure, as in Barker's method.</param>
    /// <param name="withEnds">Whether pure liquids count.</param>
    public PairProblem(IReadOnlyList<PairSeries> all, CancellationToken cancellation, bool withVapor = true, bool withEnds = false)
    {
        IEnumerable<PairPoint> Used(PairSeries series) => withEnds ? series.Points.Where(point => !point.IsExcluded) : series.Mixed;
        (this.cancellation, Kelvin) = (cancellation, 1 / all.SelectMany(Used).Average(point => 1 / point.Kelvin));
        List<Observation> found = [];
        foreach (PairSeries series in all)
        {
            double scale = series.Kind switch
            {
                PairPointKind.ExcessEnthalpy => 10 + (0.03 * series.Mixed.Select(point => Math.Abs(point.Value)).DefaultIfEmpty().Max()),
                PairPointKind.Solubility => series.Divide(),
                _ => 0,
            };
            foreach (PairPoint point in Used(series))
            {
                bool twice = point.OtherX1 is not null && (withVapor || point.Kind != PairPointKind.Boiling);
                found.Add(new(series, point, twice, scale, WarmthAt(point.Kelvin)) { Vapor = series.Vapor is null ? default : Volatility.Of(series.Vapor, point.Kelvin, point.Value, point.OtherX1 ?? point.X1) });
                (Rows, hasHeats) = (Rows + (twice ? 2 : 1), hasHeats || point.Kind == PairPointKind.ExcessEnthalpy);
            }
        }

        (observations, Length) = ([.. found], Rows + found.Count(one => one.Point.Kind == PairPointKind.Solubility));
        EstimateVapors();
    }

    /// <summary>The mean temperature.</summary>
    public double Kelvin { get; }

    /// <summary>How many values were measured.</summary>
    public int Rows { get; }

    /// <summary>How many residuals there are: after those of the values comes one for each solubility, which is 0 while its gap is a true one.</summary>
    public int Length { get; }

    /// <summary>The point behind each residual.</summary>
    public IEnumerable<(PairSeries Series, PairPoint Point)> Origins => observations.SelectMany(one => Enumerable.Repeat((one.Series, one.Point), one.Twice ? 2 : 1));

    /// <summary>The box of the parameters. A slope of 4 is a partial heat of mixing of some 50 kJ/mol; Wilson's volumes count toward it.</summary>
    public (double Low, double High)[] Limits(PairForm form)
    {
        (double shift, double mostThird) = (form.Offset / SlopeScale, Length > Rows ? Math.Min(form.Third.High, MostAlphaOfGap) : form.Third.High);
        return [form.Limits, form.Limits, (form.Third.Low, mostThird), (shift - 4, shift + 4), (-shift - 4, 4 - shift), (-4, 4), (-4, 4)];
    }

    public Descent Descent(PairForm form, int[] free) => new(Length, free, Limits(form), (parameters, into) => Residuals(form, parameters, into));

    public void Residuals(PairForm form, double[] parameters, double[] into)
    {
        cancellation.ThrowIfCancellationRequested();
        (Interaction at, double kelvin, int row, int extra) = (default, 0, 0, Rows);
        foreach (Observation one in observations)
        {
            PairPoint point = one.Point;
            if (point.Kelvin != kelvin)
            {
                (at, kelvin) = (At(form, parameters, one.Warmth), point.Kelvin);
            }

            (double First, double Second) logs = form.Logs(at, point.X1);
            (double first, double second) = point.Kind switch
            {
                PairPointKind.Boiling when one.Vapor.Over(point.X1, logs) is var (ratio, y1) => (Math.Log(ratio) * (1 / PressureError), (y1 - point.OtherX1.GetValueOrDefault()) * (1 / VaporError)),
                PairPointKind.InfiniteDilution => (((point.X1 == 0 ? logs.First : logs.Second) - Math.Log(point.Value)) / DilutionError, 0),
                PairPointKind.ExcessEnthalpy => ((Heat(form, parameters, point) - point.Value) / one.Scale, 0),
                _ => Saturation(form, at, one, logs, out into[extra++]),
            };
            into[row++] = first;
            if (one.Twice)
            {
                into[row++] = second;
            }
        }
    }

    /// <summary>ln γ of a trace of one component, at the mean temperature.</summary>
    public double LogAtDilution(PairForm form, double[] parameters, int component) =>
        form.Logs(At(form, parameters, WarmthAt(Kelvin)), component) is var (first, second) && component == 0 ? first : second;

    /// <summary>The parameters as people write them.</summary>
    public PairTerms Terms(PairForm form, double[] parameters, bool hasBend)
    {
        (double A, double B, double E) Expand(int i, double offset)
        {
            (double slope, double bend, double rest) = (SlopeScale * parameters[3 + i], BendScale * parameters[5 + i], parameters[i] - offset);
            return (offset + (IsConstant(form) ? rest : 0) - slope - (bend * (1 + Math.Log(Kelvin))), ((IsConstant(form) ? 0 : rest) + slope + bend) * Kelvin, bend);
        }

        ((double a12, double b12, double e12), (double a21, double b21, double e21)) = (Expand(0, form.Offset), Expand(1, 0 - form.Offset));
        (string Name, double Value)[] named =
        [
            ("a12", a12), ("a21", a21), ("b12", b12), ("b21", b21), .. hasBend ? [("e12", e12), ("e21", e21)] : ((string, double)[])[],
            .. form == PairForm.Nrtl ? [("alpha", parameters[Third])] : form.Constants,
        ];
        return new(form.Name, new OrderedDictionary<string, double>(named.Select(one => KeyValuePair.Create(one.Name, one.Value))));
    }

    // Two liquids have equal activities. A lone one has its tangent touch the Gibbs energy again on the far side of the gap.
    private static (double, double) Saturation(PairForm form, in Interaction at, Observation one, (double First, double Second) logs, out double dip)
    {
        double x = one.Point.X1, other = one.Point.OtherX1 ?? (x < one.Scale ? 1 : 0);
        (double activity1, double activity2) = (Math.Log(x) + logs.First, Math.Log(1 - x) + logs.Second);
        for (int step = 0; step < 15 && !one.Twice; step++)
        {
            logs = form.Logs(at, other);
            double free = activity1 - logs.First - activity2 + logs.Second, divide = LiquidSplit.Logit(one.Scale), own = LiquidSplit.Logit(x);
            other = LiquidSplit.Fraction(x < one.Scale ? Math.Min(30, Math.Max(free, Math.Max(divide, own + 0.5))) : Math.Max(-30, Math.Min(free, Math.Min(divide, own - 0.5))));
        }

        (double First, double Second) Above(in Interaction state, double x1) => form.Logs(state, x1) is var there
            ? (Math.Log(x1) + there.First - activity1, Math.Log(1 - x1) + there.Second - activity2) : default;

        // Between the two the Gibbs energy must stay above the tangent, or the model has a third liquid there.
        dip = 0;
        for (double share = 0.2; share < 0.9; share += 0.2)
        {
            double between = double.Lerp(x, other, share);
            (double First, double Second) height = Above(at, between);
            dip += Math.Min(0, double.Lerp(height.Second, height.First, between)) / Math.Abs(other - x) / DipError;
        }

        (double first, double second) = Above(at, other);
        return one.Twice ? (first / SolubilityError, second / SolubilityError) : (double.Lerp(second, first, other) / Math.Abs(other - x) / SolubilityError, 0);
    }

    // Textbooks take Margules's A as constant, which would give no heat of mixing.
    private bool IsConstant(PairForm form) => !hasHeats && form == PairForm.Margules;

    private (double Ratio, double Slope, double Bend) WarmthAt(double kelvin) =>
        (Kelvin / kelvin, SlopeScale * ((Kelvin / kelvin) - 1), BendScale * (Math.Log(kelvin / Kelvin) + (Kelvin / kelvin) - 1));

    private Interaction At(PairForm form, double[] parameters, (double Ratio, double Slope, double Bend) warmth)
    {
        (double ratio, double offset) = (IsConstant(form) ? 1 : warmth.Ratio, form.Offset);
        return form.Prepare(
            offset + ((parameters[0] - offset) * ratio) + (parameters[3] * warmth.Slope) + (parameters[5] * warmth.Bend),
            -offset + ((parameters[1] + offset) * ratio) + (parameters[4] * warmth.Slope) + (parameters[6] * warmth.Bend),
            parameters[Third]);
    }

    private double Heat(PairForm form, double[] parameters, PairPoint point)
    {
        double Gibbs(double kelvin) => form.Logs(At(form, parameters, WarmthAt(kelvin)), point.X1) is var (first, second) ? double.Lerp(second, first, point.X1) : 0;
        return Physics.GasConstant * point.Kelvin * point.Kelvin * (Gibbs(point.Kelvin - HalfKelvin) - Gibbs(point.Kelvin + HalfKelvin)) / (2 * HalfKelvin);
    }

    // Where y was not measured, the vapor's corrections take it from a rough fit, which is the same for every model.
    private void EstimateVapors()
    {
        Observation[] open = Array.FindAll(observations, one => one.Point is { Kind: PairPointKind.Boiling, OtherX1: null });
        double[] rough = new double[Size];
        if (open.Length > 0 && double.IsFinite(Descent(PairForm.Margules, [0, 1]).Improve(rough, 1e-2)))
        {
            foreach (Observation one in open)
            {
                double y1 = one.Vapor.Over(one.Point.X1, PairForm.Margules.Logs(At(PairForm.Margules, rough, one.Warmth), one.Point.X1)).Y1;
                one.Vapor = Volatility.Of(one.Series.Vapor!, one.Point.Kelvin, one.Point.Value, y1);
            }
        }
    }

    // The scale is the usual error of a heat of mixing, or the x1 between the branches of solubilities.
    private sealed record Observation(PairSeries Series, PairPoint Point, bool Twice, double Scale, (double Ratio, double Slope, double Bend) Warmth)
    {
        public Volatility Vapor { get; set; }
    }
}
