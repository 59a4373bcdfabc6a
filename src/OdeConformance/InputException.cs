namespace OdeConformance;

/// <summary>
/// Input that cannot be used: an unknown name, a malformed file, a broken adapter. The message names the place and the cause.
/// </summary>
public class InputException : Exception
{
    /// <summary>Creates the exception with a message meant for the user.</summary>
    public InputException(string message)
        : base(message)
    {
    }

    /// <summary>Creates the exception with a message meant for the user, and the failure behind it.</summary>
    public InputException(string message, Exception innerException)
        : base(message, innerException)
    {
    }
}
