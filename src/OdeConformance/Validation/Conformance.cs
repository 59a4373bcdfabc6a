namespace OdeConformance.Validation;

/// <summary>Checks that an integrator is what it claims to be.</summary>
public static class Conformance
{
    /// <summary>Every check, in the order in which they run.</summary>
    public static IReadOnlyList<CheckInfo> Checks { get; } = [.. CheckList.All.Select(check => new CheckInfo(check.Id, check.Summary))];

    /// <summary>Runs the checks. A subject that throws or hangs gets a verdict, like any other.</summary>
    /// <exception cref="InputException">An option or a claim cannot be used, or the subject threw one.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static ConformanceResult Check(ISubject subject, ConformanceOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(subject);
        options ??= new ConformanceOptions();
        RequireUsable(options);
        var examination = new Examination(subject, options, cancellationToken);
        var chosen = CheckList.All.Where(check => options.Only.Count == 0 || options.Only.Contains(check.Id)).ToList();
        var results = new List<CheckResult>();
        foreach (CheckDefinition check in chosen)
        {
            options.Progress?.Report(new CheckProgress(check.Id, results.Count, chosen.Count));
            results.Add(Labelled(check.Id, Run(check, examination), options.KnownFailures.Contains(check.Id)));
        }

        return examination.Conclude(results);
    }

    private static void RequireUsable(ConformanceOptions options)
    {
        if (options.Only.Concat(options.KnownFailures).FirstOrDefault(id => Checks.All(check => check.Id != id)) is { } unknown)
        {
            throw new InputException($"There is no check '{unknown}'. The checks are {string.Join(", ", Checks.Select(check => check.Id))}.");
        }

        if (options.EvaluationBudget <= 0 || options.TimeBudget <= TimeSpan.Zero)
        {
            throw new InputException("The budgets of evaluations and time must be positive.");
        }
    }

    private static Finding Run(CheckDefinition check, Examination examination)
    {
        try
        {
            return check.Run(examination);
        }
        catch (UndecidedException undecided)
        {
            return Finding.Skip(undecided.Message);
        }
    }

    private static CheckResult Labelled(string id, Finding finding, bool isKnown)
    {
        var result = new CheckResult(id, finding.Verdict, finding.Detail) { Reproduction = finding.Reproduction, Suspects = finding.Suspects };
        return isKnown && finding.Verdict == CheckVerdict.Fail
            ? result with { Verdict = CheckVerdict.Warn, Detail = $"known failure: {finding.Detail}", IsKnownFailure = true }
            : result;
    }
}
