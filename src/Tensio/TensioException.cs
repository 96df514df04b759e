namespace Tensio;

/// <summary>Bad data, or a question that has no answer. The message names the cause and the fix, and is fit to show to a user.</summary>
public class TensioException : Exception
{
    /// <summary>Creates the exception with a message for the user.</summary>
    public TensioException(string message)
        : base(message) => Phrase = message;

    /// <summary>Creates the exception with a message for the user and the fault behind it.</summary>
    public TensioException(string message, Exception innerException)
        : base(message, innerException) => Phrase = message;

    internal TensioException(Phrase message, Exception? innerException = null)
        : base(message.ToString(), innerException) => Phrase = message;

    /// <summary>The settings that would get past the error, in the order in which the message names them.</summary>
    public IReadOnlyList<Need> Needs => Phrase.Needs;

    internal Phrase Phrase { get; }

    /// <summary>The message, with each of <see cref="Needs"/> in your own words.</summary>
    public string Worded(Func<Need, string> name) => Phrase.Worded(name);
}
