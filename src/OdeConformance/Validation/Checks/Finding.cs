using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>A check's result before it is labelled with the check's id.</summary>
internal sealed record Finding(CheckVerdict Verdict, string Detail, Reproduction? Reproduction = null)
{
    public IReadOnlyList<Suspect> Suspects { get; init; } = [];

    public static Finding Pass(string evidence) => new(CheckVerdict.Pass, evidence);

    public static Finding Skip(string reason) => new(CheckVerdict.Skip, reason);

    public static Finding Warn(string evidence, Reproduction? reproduction = null) => new(CheckVerdict.Warn, evidence, reproduction);

    public static Finding Fail(string evidence, Reproduction reproduction) => new(CheckVerdict.Fail, evidence, reproduction);

    /// <summary>A failure if a claim is broken; the same evidence is only a warning where nothing was promised.</summary>
    public static Finding FailOrWarn(bool isPromised, string evidence, Reproduction reproduction) =>
        new(isPromised ? CheckVerdict.Fail : CheckVerdict.Warn, evidence, reproduction);

    /// <summary>The first of the gravest findings. It looks no further than the first failure, which saves work on a subject that hangs.</summary>
    public static Finding Gravest(IEnumerable<Finding> findings)
    {
        CheckVerdict[] gravity = [CheckVerdict.Skip, CheckVerdict.Pass, CheckVerdict.Warn, CheckVerdict.Fail];
        List<Finding> seen = [];
        foreach (Finding finding in findings)
        {
            seen.Add(finding);
            if (finding.Verdict == CheckVerdict.Fail)
            {
                break;
            }
        }

        return seen.MaxBy(finding => Array.IndexOf(gravity, finding.Verdict))!;
    }
}
