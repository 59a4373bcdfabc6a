namespace OdeConformance.Validation;

/// <summary>An adapter broke the protocol in a solve. Its process has been ended, and the next solve starts a new one.</summary>
/// <param name="breach">What it did, as a sentence without its subject.</param>
/// <param name="message">The same for the user, with the last exchange and the log.</param>
internal sealed class ProtocolBreachException(string breach, string message) : InputException(message)
{
    /// <summary>What the adapter did, such as "sent 2 states in "at" for 3 output times".</summary>
    public string Breach { get; } = breach;
}
