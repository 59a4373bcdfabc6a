using Xunit.Abstractions;
using Xunit.Sdk;

namespace OdeConformance.Mutation;

/// <summary>Hands xunit's messages to a function.</summary>
internal sealed class Listener(Action<IMessageSinkMessage> receive) : IMessageBus
{
    public bool QueueMessage(IMessageSinkMessage message)
    {
        receive(message);
        return true;
    }

    public void Dispose()
    {
    }
}
