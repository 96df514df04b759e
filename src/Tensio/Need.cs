using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Tensio;

/// <summary>A setting that would get past an error or a warning. A program with its own words for its settings puts them in its place.</summary>
public sealed class Need
{
    /// <summary>For reading a need back from JSON.</summary>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Need(string setting, string? example, IReadOnlyList<string>? choices)
        : this(setting ?? throw new ArgumentNullException(nameof(setting)), example) => Choices = [.. choices ?? []];

    internal Need(string setting, string? example = null) => (Setting, Example) = (setting, example);

    /// <summary>The member or parameter that supplies it, such as <c>ReadOptions.Sheet</c>.</summary>
    public string Setting { get; }

    /// <summary>A value that shows the form or would do, as a person would type it; null for a switch.</summary>
    public string? Example { get; }

    /// <summary>The values that it may take, where the input sets them: columns, sheets, data sets.</summary>
    public IReadOnlyList<string> Choices { get; private init; } = [];

    internal Need Like(string example) => new(Setting, example) { Choices = Choices };

    internal Need Among(IReadOnlyList<string> choices) => new(Setting, Example) { Choices = choices };

    /// <summary>The setting as a C# caller knows it, with the example if there is one.</summary>
    public override string ToString() => Example is null ? Setting : $"{Setting} ({Example})";
}
