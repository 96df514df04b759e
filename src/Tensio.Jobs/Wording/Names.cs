namespace Tensio.Jobs.Wording;

/// <summary>The words for the library's enumerations, for the front ends.</summary>
internal static class Names
{
    public static string[] Properties => Tensio.Names.Properties;

    public static string[] Constants => Tensio.Names.Constants;

    public static string Name(this Property property) => Tensio.Names.Name(property);

    public static string Name(this Constant constant) => Tensio.Names.Name(constant);

    public static string Name(this Basis basis) => Tensio.Names.Name(basis);

    public static string Name(this AnswerStatus status) => Tensio.Names.Name(status);

    public static Property ParseProperty(string name) => Tensio.Names.ParseProperty(name);

    /// <inheritdoc cref="Tensio.Names.IndexOf"/>
    public static int IndexOf(string name, string[] names, string kind) => Tensio.Names.IndexOf(name, names, kind);
}
