using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>A check's result before it is labelled with the check's id.</summary>
internal sealed record Finding(Verdict Verdict, string Detail, Reproduction? Reproduction = null)
{
    public IReadOnlyList<Suspect> Suspects { get; init; } = [];

    public static Finding Pass(string evidence) => new(Verdict.Pass, evidence);

    public static Finding Skip(string reason) => new(Verdict.Skip, reason);

    public static Finding Warn(string evidence, Reproduction? reproduction = null) => new(Verdict.Warn, evidence, reproduction);

    public static Finding Fail(string evidence, Reproduction reproduction) => new(Verdict.Fail, evidence, reproduction);

    /// <summary>A failure if a claim is broken; the same evidence is only a warning where nothing was promised.</summary>
    public static Finding FailOrWarn(bool isPromised, string evidence, Reproduction reproduction) =>
        new(isPromised ? Verdict.Fail : Verdict.Warn, evidence, reproduction);

    /// <summary>The gravest finding of some parts of a check, each run only when it is reached.</summary>
    public static Finding Gravest(IEnumerable<Func<Finding>> parts) => Gravest(parts.Select(part => part()));

    /// <summary>The first of the gravest findings. It looks no further than the first failure, which saves work on a subject that hangs.</summary>
    public static Finding Gravest(IEnumerable<Finding> findings)
    {
        Verdict[] gravity = [Verdict.Skip, Verdict.Pass, Verdict.Warn, Verdict.Fail];
        List<Finding> seen = [];
        try
        {
            foreach (Finding finding in findings)
            {
                seen.Add(finding);
                if (finding.Verdict == Verdict.Fail)
                {
                    break;
                }
            }
        }
        catch (EarlyFindingException early) when (seen.Exists(finding => finding.Verdict == Verdict.Warn))
        {
            // A refusal leaves a check undecided only if nothing was found before it.
            seen.Add(early.Finding);
        }

        return seen.MaxBy(finding => Array.IndexOf(gravity, finding.Verdict))!;
    }
}
