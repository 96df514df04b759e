namespace Tensio;

/// <summary>A question that was put wrongly (an unknown property, a quantity without a unit), as opposed to one that has no answer.</summary>
public sealed class UsageException : TensioException
{
    /// <summary>Creates the exception with a message for the user.</summary>
    public UsageException(string message)
        : base(message)
    {
    }

    internal UsageException(Phrase message)
        : base(message)
    {
    }
}
