using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>One solve: what was asked, how it ended, and the calls of f on the way.</summary>
internal sealed record Trial(Probe Probe, SolveRequest Request, SolveOutcome Outcome, IReadOnlyList<Call> Calls, int Evaluations, int Jacobians)
{
    public bool IsDone => Outcome.Status == SolveStatus.Done;

    public bool IsFinite => IsDone && Y.All(double.IsFinite);

    public IReadOnlyList<double> Y => Outcome.Y;

    public double[] Exact => Probe.Solution!(Request.T1);

    /// <summary>The largest error of a component at the end; infinite unless a finite answer came back.</summary>
    public double Error => Distance(Y, Exact);

    /// <summary>The ending, as a phrase that follows "it".</summary>
    public string Ending => Outcome.Status switch
    {
        SolveStatus.Done => $"returns {Observed}",
        SolveStatus.Failed => $"gives up {Remark}",
        SolveStatus.OverBudget => $"hangs {Remark}",
        _ => $"crashes {Remark}",
    };

    // An adapter's message goes on with its last exchange and its log.
    private string Remark => Outcome.Message.Split('\n', 2) is [var first, var rest] ? $"({first})\n{rest}" : $"({Outcome.Message})";

    private string Observed =>
        !IsDone ? "no answer"
        : Outcome.T == Request.T1 ? Vector(Y)
        : $"{Vector(Y)} at t = {Number(Outcome.T)}";

    /// <summary>The largest difference of a component; infinite if one is missing or not a number.</summary>
    public static double Distance(IReadOnlyList<double> y, IReadOnlyList<double> z) =>
        y.Count == z.Count ? y.Zip(z, (u, v) => Math.Abs(u - v)).Max(gap => double.IsNaN(gap) ? double.PositiveInfinity : gap) : double.PositiveInfinity;

    public Reproduction Reproduce(string? expected = null) => new(Probe.Equations, Request, expected ?? Vector(Exact), Observed);

    /// <summary>This trial if it is done. A refusal leaves the check undecided, and a hang or a crash fails it.</summary>
    public Trial Completed() => IsDone ? this : throw new EarlyFindingException(
        Outcome.Status == SolveStatus.Failed ? Finding.Skip($"on {Probe.Equations} it {Ending}") : Finding.Fail($"on {Probe.Equations} it {Ending}", Reproduce("an answer")));
}

/// <summary>A probe cannot go on, and this is the finding of the check that needed it.</summary>
internal sealed class EarlyFindingException(Finding finding) : Exception(finding.Detail)
{
    public Finding Finding => finding;
}
