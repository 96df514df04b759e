using Tensio.Mixtures;

namespace Tensio.Jobs.Mixtures;

/// <summary>The answers at one composition of a sweep.</summary>
/// <param name="Fraction">The first component's mole or mass fraction.</param>
/// <param name="X1">Its mole fraction.</param>
/// <param name="Answers">The answers.</param>
internal sealed record SweepRow(double Fraction, double X1, IReadOnlyList<Answer> Answers)
{
    public Answer? Answer(Column column) => Answers.FirstOrDefault(answer => answer.Property == column.Key);

    public double? Value(Column column) => Answer(column)?.ValueOrNull;
}
