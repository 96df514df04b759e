using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tensio;

/// <summary>
/// A message in which each <see cref="Need"/> stays data, so that every front end can name it in its own way.
/// Write it as an interpolated string. Joining it to a plain string keeps the needs only if one side is already a phrase.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Phrase(int literalLength, int formattedCount)
{
    private readonly List<object> parts = new(literalLength > 0 ? (2 * formattedCount) + 1 : formattedCount);

    public IReadOnlyList<Need> Needs => [.. parts.OfType<Need>()];

    public bool HasNeeds => parts.Exists(part => part is Need);

    public static implicit operator Phrase(string text)
    {
        var phrase = new Phrase(0, 1);
        phrase.AppendLiteral(text);
        return phrase;
    }

    /// <summary>The phrase that <see cref="ToString"/> made this text from.</summary>
    public static Phrase Of(string text, IReadOnlyList<Need> needs)
    {
        var phrase = new Phrase(text.Length, needs.Count);
        foreach (Need need in needs)
        {
            if (text.Split(need.ToString(), 2) is [string before, string after])
            {
                phrase.AppendLiteral(before);
                phrase.AppendFormatted(need);
                text = after;
            }
        }

        phrase.AppendLiteral(text);
        return phrase;
    }

    public static Phrase operator +(Phrase first, Phrase second) => $"{first}{second}";

    public void AppendLiteral(string text) => parts.Add(text);

    public void AppendFormatted(string? text) => parts.Add(text ?? "");

    public void AppendFormatted(Need need) => parts.Add(need);

    public void AppendFormatted(Phrase phrase) => parts.AddRange(phrase.parts);

    public void AppendFormatted<T>(T value, string? format = null) =>
        AppendFormatted(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString());

    public string Worded(Func<Need, string> name) => string.Concat(parts.Select(part => part as string ?? name((Need)part)));

    public override string ToString() => string.Concat(parts.ToArray());
}
