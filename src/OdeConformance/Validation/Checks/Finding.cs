using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>A check's result before it is labelled with the check's id.</summary>
internal sealed record Finding(Verdict Verdict, string Detail, Reproduction? Reproduction = null)
{
    public IReadOnlyList<Suspect> Suspects { get; init; } = [];

    /// <summary>The kind of fault, by which failures with one cause are found.</summary>
    public Symptom? Symptom { get; init; }

    /// <summary>False where there was nothing to check.</summary>
    public bool IsApplicable { get; init; } = true;

    /// <summary>What it says of claims. A claim is confirmed in no other way.</summary>
    public IReadOnlyList<ClaimResult> Testimony { get; init; } = [];

    // A claim left open outweighs a pass of something else, or the check would look better than its claim.
    private int Gravity => Verdict switch
    {
        Verdict.Fail => 5,
        Verdict.Warn => 4,
        Verdict.Skip when Testimony.Count > 0 => 3,
        Verdict.Pass => 2,
        _ => IsApplicable ? 1 : 0,
    };

    public static Finding Pass(string evidence) => new(Verdict.Pass, evidence);

    public static Finding Skip(string reason) => new(Verdict.Skip, reason);

    public static Finding Warn(string evidence, Reproduction? reproduction = null) => new(Verdict.Warn, evidence, reproduction);

    public static Finding Fail(string evidence, Reproduction reproduction) => new(Verdict.Fail, evidence, reproduction);

    /// <summary>A failure if a claim is broken; the same evidence is only a warning where nothing was promised.</summary>
    public static Finding FailOrWarn(bool isPromised, string evidence, Reproduction reproduction) =>
        new(isPromised ? Verdict.Fail : Verdict.Warn, evidence, reproduction);

    public static Finding Unmeasured(Hindrance hindrance) => Unmeasured(new Obstacle(hindrance));

    /// <summary>A hang or a crash fails, and refusing an ordinary problem warns. Any other obstacle leaves the check undecided.</summary>
    public static Finding Unmeasured(Obstacle obstacle)
    {
        bool isExcused =
            obstacle.Trial is null || (obstacle.Trial is { Probe.IsContrived: true } trial && (trial.IsRefused || trial.IsOverAllowance));
        if (isExcused)
        {
            return Skip(obstacle.Describe()) with { IsApplicable = !obstacle.IsInapplicable };
        }

        bool isBroken = obstacle.Trial!.Hangs || obstacle.Trial.Outcome.Status == SolveStatus.Died;
        return FailOrWarn(isBroken, obstacle.Describe(), obstacle.Trial.ReproduceNoAnswer());
    }

    /// <summary>Judges something, unless a measurement that it needs could not be made.</summary>
    public static Finding Of(Func<Finding> judge)
    {
        try
        {
            return judge();
        }
        catch (ObstacleException stopped)
        {
            return Unmeasured(stopped.Obstacle);
        }
    }

    /// <summary>The gravest finding of some parts of a check, each run only when it is reached.</summary>
    public static Finding Gravest(params Func<Finding>[] parts) => Gravest(parts.Select(Of));

    /// <summary>
    /// The first of the gravest findings, with the testimony of all. It looks no further than the first failure, which saves work on a
    /// subject that hangs.
    /// </summary>
    public static Finding Gravest(IEnumerable<Finding> findings)
    {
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
        catch (ObstacleException stopped)
        {
            // The parts that were not reached might have failed, so the ones that passed do not make a pass.
            seen.RemoveAll(finding => finding.Verdict == Verdict.Pass);
            seen.Add(Unmeasured(stopped.Obstacle));
        }

        return seen.MaxBy(finding => finding.Gravity)! with { Testimony = [.. seen.SelectMany(finding => finding.Testimony)] };
    }

    public Finding Showing(Symptom symptom) => this with { Symptom = symptom };

    /// <summary>Says that a measurement that could have refuted a claim did not.</summary>
    public Finding Confirming(string claim) => Saying(claim, Verdict.Pass);

    /// <summary>Says that a claim is refuted if this is a failure, and in doubt if it is only a warning.</summary>
    public Finding Against(string claim) => Saying(claim, Verdict == Verdict.Fail ? Verdict.Fail : Verdict.Skip);

    /// <summary>Says that a claim cannot pass, whatever else is found.</summary>
    public Finding LeavingOpen(string claim) => Saying(claim, Verdict.Skip);

    private Finding Saying(string claim, Verdict verdict) => this with { Testimony = [.. Testimony, new(claim, verdict, Detail)] };
}
