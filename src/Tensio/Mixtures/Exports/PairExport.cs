using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;

namespace Tensio.Mixtures.Exports;

/// <summary>A pair's parameters as another program takes them, with all that is needed to enter and to check them. Immutable.</summary>
public sealed class PairExport
{
    private const double CheckFraction = 0.25;

    private PairExport(Pair pair, string program, (double Min, double Max) range)
    {
        PairTerms terms = pair.Own is FittedModel own && PairListing.Takes(program, own.Name) ? own.Terms : PairTerms.Of(pair.Parameters);
        (Pair, Program, Model, CheckKelvin) = (pair, program, terms.Model, Math.Round((range.Min + range.Max) / 2, 2));
        List<Notice> notices = [.. pair.Notices];
        if (pair.Own is { } other && other.Name != terms.Model)
        {
            notices.Add(new(NoticeKind.Scope, $"Tensio writes no {other.Name} for {program}, so this is the nrtl fit to the same data."));
        }

        if (pair.IsExtended || program is PairListing.ChemSep or PairListing.Dwsim)
        {
            (terms, Notice? loss) = NrtlRefit.Of(pair, terms.AsNrtl, program, range);
            notices.AddRange(loss is null ? [] : [loss]);
        }

        double[] coefficients = new double[2];
        terms.ToModel().Coefficients(CheckKelvin, [CheckFraction, 1 - CheckFraction], coefficients);
        (CheckCoefficients, Notices) = (coefficients.AsReadOnly(), notices.AsReadOnly());
        var listing = PairListing.Of(program, terms, pair, CheckKelvin, CheckFraction);
        (Formula, Parameters) = (listing.Formula, listing.Parameters.ToDictionary(one => one.Name, one => one.Value).AsReadOnly());
        string[] remarks =
        [
            $"{listing.Title}: 1 = {pair.First.Name}, 2 = {pair.Second.Name}",
            Formula,
            .. listing.Remarks,
            $"Vapor: {VaporModel}",
            $"Basis: {pair.Basis.Name()}, {pair.Method}" + (pair.MaxKelvin < 1e4 ? $", {Tensio.Text.Number(pair.MinKelvin)} to {Tensio.Text.Number(pair.MaxKelvin)} K" : ""),
            Tensio.Text.Of($"Check: at {CheckKelvin} K and x1 = {CheckFraction}, gamma1 = {Tensio.Text.Number(coefficients[0], 6)} and gamma2 = {Tensio.Text.Number(coefficients[1], 6)}"),
            .. notices.Select(notice => "Warning: " + notice.Text),
        ];
        Text = string.Concat(remarks.Select(line => $"{listing.Comment} {Tensio.Text.Printable(line)}").Concat(listing.Lines).Select(line => line + "\n"));
    }

    /// <summary>The programs: <c>aspen</c>, <c>chemsep</c>, <c>dwsim</c> and <c>thermo</c>.</summary>
    public static IReadOnlyList<string> Programs { get; } = PairListing.Programs.AsReadOnly();

    /// <summary>The pair; its first component is index 1, or i.</summary>
    public Pair Pair { get; }

    /// <summary>One of <see cref="Programs"/>.</summary>
    public string Program { get; }

    /// <summary>The activity model to choose there.</summary>
    public string Model { get; }

    /// <summary>How that program uses the parameters, with their units.</summary>
    public string Formula { get; }

    /// <summary>The parameters under that program's names.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; }

    /// <summary>The model of the vapor that the parameters go with.</summary>
    public string VaporModel => Pair.Own is FittedModel { IdealVapor: true } ? "ideal gas, no Poynting factor"
        : "second virial coefficients (Tsonopoulos) and the Poynting factor"
            + ((Equilibrium.Dimerization.Of(Pair.First) ?? Equilibrium.Dimerization.Of(Pair.Second)) is null ? "; a cubic equation of state comes close" : ", with dimers of the acid: choose Hayden-O'Connell or chemical theory");

    /// <summary>The temperature of the check.</summary>
    public double CheckKelvin { get; }

    /// <summary>The liquid of the check.</summary>
    public double CheckX1 { get; } = CheckFraction;

    /// <summary>The two activity coefficients that the program must give there.</summary>
    public IReadOnlyList<double> CheckCoefficients { get; }

    /// <summary>The pair's warnings, and what was lost where the program has fewer terms.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    /// <summary>All of it as text to paste: comments, then the parameters in the program's own syntax.</summary>
    public string Text { get; }

    /// <summary>Exports a fitted, evaluated or predicted pair.</summary>
    /// <param name="pair">The pair.</param>
    /// <param name="program">One of <see cref="Programs"/>.</param>
    /// <param name="kelvin">
    /// The temperatures that it is for, where the program has fewer terms and the pair must be refitted. By default those of a user's data,
    /// or else those between the two normal boiling points.
    /// </param>
    /// <exception cref="TensioException">The program is unknown, or the range is not one of temperatures.</exception>
    public static PairExport Of(Pair pair, string program, (double Min, double Max)? kelvin = null)
    {
        (double min, double max) = kelvin ?? (pair.Own is null ? BoilingRange(pair, Physics.Atmosphere) : (pair.MinKelvin, pair.MaxKelvin));
        return new(pair, Parse(program), (Require.Positive(Math.Min(min, max), "The temperature"), Require.Positive(Math.Max(min, max), "The temperature")));
    }

    /// <summary>The text.</summary>
    public override string ToString() => Text;

    internal static string Parse(string program) => PairListing.Programs[Names.IndexOf(program, PairListing.Programs, "program that takes a pair")];

    /// <summary>From a little below the lower boiling point, for an azeotrope, to the higher; no further than 100 K.</summary>
    internal static (double Min, double Max) BoilingRange(Pair pair, double pascals)
    {
        double[] boils = [.. new[] { pair.First, pair.Second }.Select(one => one.BoilingPoint(pascals).ValueOrNull).OfType<double>().DefaultIfEmpty(320)];
        return (Math.Round(boils.Min() - 5), Math.Round(Math.Min(boils.Max(), boils.Min() + 100)));
    }
}
