using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Tensio;

/// <summary>A warning, or the reason for a refusal, with its kind.</summary>
public sealed class Notice : IEquatable<Notice>
{
    /// <summary>For reading a notice back from JSON.</summary>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Notice(NoticeKind kind, string text, IReadOnlyList<Need>? needs)
        : this(kind, Phrase.Of(text ?? throw new ArgumentNullException(nameof(text)), needs ?? []))
    {
    }

    internal Notice(NoticeKind kind, Phrase phrase) => (Kind, Phrase, Text) = (kind, phrase, phrase.ToString());

    /// <summary>What it is about.</summary>
    public NoticeKind Kind { get; }

    /// <summary>The warning in words, with any setting named as in C#.</summary>
    public string Text { get; }

    /// <summary>The settings that the text advises, in its order.</summary>
    public IReadOnlyList<Need> Needs => Phrase.Needs;

    internal Phrase Phrase { get; }

    /// <summary>What to say once in place of several notices with this cause, without its full stop; null if it shares none.</summary>
    internal string? Cause { get; init; }

    /// <summary>What this notice adds to its <see cref="Cause"/>, as an item of a list after it; null if nothing.</summary>
    internal string? Instance { get; init; }

    /// <summary>The text, with each of <see cref="Needs"/> in your own words.</summary>
    public string Worded(Func<Need, string> name) => Phrase.Worded(name);

    /// <summary>Whether both have the same kind and text.</summary>
    public bool Equals(Notice? other) => other is not null && Kind == other.Kind && Text == other.Text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Notice);

    /// <inheritdoc/>
    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);

    /// <summary>The text.</summary>
    public override string ToString() => Text;

    internal static IReadOnlyList<string> Texts(IReadOnlyList<Notice> notices)
    {
        string[] texts = notices.Count == 0 ? [] : new string[notices.Count];
        for (int i = 0; i < texts.Length; i++)
        {
            texts[i] = notices[i].Text;
        }

        return texts;
    }
}
