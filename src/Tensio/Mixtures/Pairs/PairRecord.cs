using System.Globalization;
using Tensio.Mixtures.Activity;
using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>All that is known of a pair, in the order of its key.</summary>
internal sealed record PairRecord(NrtlFit Fit, RangedError Errors, double MinKelvin, double MaxKelvin, Basis Basis, string Method, string[] Sources, Notice[] Notices)
{
    public const string Evaluated = "evaluated-nrtl";

    // So near the data, the heat of mixing carries the parameters well.
    private const double Margin = 25;

    public (double Min, double Max) AzeotropeSeen { get; init; }

    /// <summary>From the cells of a line of activity.tsv: evidence, plain and extended terms, range, errors and sources.</summary>
    public static PairRecord Read(string[] cells)
    {
        (string evidence, double[] range, double[] error) = (cells[0], Numbers(cells[3]), Numbers(cells[4]));
        var errors = new RangedError(new(error[0], error[1], error[2], error[3], error[4]), range[0], range[1]);
        bool boils = evidence.Contains('B'), dissolves = evidence.Contains('S'), dilute = evidence.Contains('D');
        Notice[] notices = boils || dissolves ? [] : [new(NoticeKind.Assumption, Partial(dilute, evidence.Contains('H')))];
        var fit = new NrtlFit(Numbers(cells[1]), cells[2].Length > 0 ? Numbers(cells[2]) : null);
        return new(fit, errors, range[0] - Margin, range[1] + Margin, boils || dissolves || dilute ? Basis.Measured : Basis.Estimated, Evaluated, cells[5].Split('|'), notices)
        {
            AzeotropeSeen = range.Length > 2 ? (range[2], range[3]) : default,
        };
    }

    public Pair For(Substance first, Substance second, bool swapped)
    {
        NrtlParameters parameters = NrtlTerms.ToParameters(Fit.Plain);
        Notice[] notices = new Notice[Notices.Length];
        for (int i = 0; i < notices.Length; i++)
        {
            notices[i] = new(Notices[i].Kind, $"For {first.Name} + {second.Name}, {Notices[i].Text}");
        }

        return new(first, second, swapped ? parameters.Swapped() : parameters, Basis, Method)
        {
            Extended = swapped && Fit.Extended is not null ? NrtlTerms.Swapped(Fit.Extended) : Fit.Extended,
            AzeotropeSeen = AzeotropeSeen,
            Sources = Sources,
            Notices = notices,
            MinKelvin = MinKelvin,
            MaxKelvin = MaxKelvin,
            Error = swapped ? kelvin => Errors.At(kelvin).Swapped() : Errors.At,
        };
    }

    private static string Partial(bool dilute, bool heat) =>
        (dilute && heat ? "only infinite dilution and the heat of mixing were measured"
            : dilute ? "only infinite dilution was measured"
            : heat ? "only the heat of mixing was measured"
            : "measurements show only that the liquids mix") + "; the rest is predicted from the structures.";

    private static double[] Numbers(string cell)
    {
        string[] words = cell.Split(' ');
        double[] numbers = new double[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            numbers[i] = double.Parse(words[i], CultureInfo.InvariantCulture);
        }

        return numbers;
    }
}
