namespace OdeConformance.Validation;

/// <summary>An adapter broke the protocol. The message is a sentence without its subject, such as "sent no number for t".</summary>
internal sealed class ProtocolException(string breach) : Exception(breach);
