using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Says nothing until it is told to stop.</summary>
internal sealed class SilentSubject : ISubject
{
    public SubjectInfo Info => new("silent", Stepping.Fixed);

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken) =>
        cancellationToken.WaitHandle.WaitOne(TimeSpan.FromSeconds(15)) ? throw new OperationCanceledException(cancellationToken) : SolveOutcome.Failed("never told to stop");
}
