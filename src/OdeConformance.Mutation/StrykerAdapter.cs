using Microsoft.Testing.Platform.Extensions.Messages;
using Microsoft.Testing.Platform.Extensions.TestFramework;
using Microsoft.Testing.Platform.Requests;

namespace OdeConformance.Mutation;

/// <summary>Shows a folder's quick tests to Stryker's Microsoft.Testing.Platform runner as one test.</summary>
internal sealed class StrykerAdapter(string folder, Session session) : ITestFramework, IDataProducer
{
    public string Uid => nameof(StrykerAdapter);

    public string Version => "1";

    public string DisplayName => $"The quick tests of {folder}";

    public string Description => DisplayName;

    public Type[] DataTypesProduced => [typeof(TestNodeUpdateMessage)];

    public Task<bool> IsEnabledAsync() => Task.FromResult(true);

    public Task<CreateTestSessionResult> CreateTestSessionAsync(CreateTestSessionContext context) =>
        Task.FromResult(new CreateTestSessionResult { IsSuccess = true });

    public Task<CloseTestSessionResult> CloseTestSessionAsync(CloseTestSessionContext context) =>
        Task.FromResult(new CloseTestSessionResult { IsSuccess = true });

    public async Task ExecuteRequestAsync(ExecuteRequestContext context)
    {
        // The session blocks while tests run, and they need the thread pool.
        var state = context.Request is DiscoverTestExecutionRequest
            ? DiscoveredTestNodeStateProperty.CachedInstance
            : await Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var node = new TestNode { Uid = folder, DisplayName = DisplayName, Properties = new(state) };
        await context.MessageBus.PublishAsync(this, new TestNodeUpdateMessage(context.Request.Session.SessionUid, node));
        context.Complete();
    }

    // Stryker 5.1 takes a test that reports a time-out for a pass. So it is told of a failure, and the log keeps the two apart.
    private TestNodeStateProperty Run() =>
        session.Run() == Ending.Passed ? PassedTestNodeStateProperty.CachedInstance : new FailedTestNodeStateProperty();
}
