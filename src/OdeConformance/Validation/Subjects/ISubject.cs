namespace OdeConformance.Validation;

/// <summary>An integrator under test. The suite owns the right-hand side, so it sees, and can script, every evaluation.</summary>
public interface ISubject
{
    /// <summary>What the integrator can do and what it claims.</summary>
    SubjectInfo Info { get; }

    /// <summary>Solves one problem from scratch. Calls never overlap, and each may come on a different thread.</summary>
    /// <param name="request">The interval, the initial value, and the steps or tolerances.</param>
    /// <param name="system">
    /// The right-hand side. It throws <see cref="OperationCanceledException"/> once the solve is past its budget; let that through.
    /// </param>
    /// <param name="cancellationToken">Signalled when the solve is past its time, or the whole run is cancelled.</param>
    /// <returns>
    /// How the solve ended. An exception counts as <see cref="SolveOutcome.Failed"/>, or as <see cref="SolveOutcome.Died"/> if only a
    /// programming error throws it, such as an index out of range. An <see cref="InputException"/> ends the whole run.
    /// </returns>
    SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken);
}
