using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>Checks that an integrator is what it claims to be.</summary>
public static class Conformance
{
    private const int HighestClaim = 100;

    /// <summary>Every check, in the order in which they run.</summary>
    public static IReadOnlyList<CheckInfo> Checks { get; } = [.. CheckList.All.Select(check => new CheckInfo(check.Id, check.Summary))];

    /// <summary>Runs the checks. A subject that throws or hangs gets a verdict, like any other.</summary>
    /// <exception cref="InputException">An option or a claim cannot be used, or the subject threw one.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static ConformanceResult Check(ISubject subject, ConformanceOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(subject);
        options ??= new ConformanceOptions();
        var runner = new Runner(subject, options, cancellationToken);
        Claims claims = runner.Info.Claims.OverriddenBy(options.Claims);
        RequireUsable(options);
        RequireUsable(runner.Info, claims);
        Examination[] examinations = [.. Enum.GetValues<Stepping>().Where(mode => runner.Info.Stepping.HasFlag(mode)).Select(mode => new Examination(runner, mode, claims))];
        var chosen = CheckList.All.Where(check => options.Only.Count == 0 || options.Only.Contains(check.Id)).ToList();
        var results = new List<CheckResult>();
        foreach (CheckDefinition check in chosen)
        {
            options.Progress?.Report(new CheckProgress(check.Id, results.Count, chosen.Count));
            results.Add(Labelled(check.Id, Run(check, examinations), options.KnownFailures.Contains(check.Id)));
        }

        var summary = new ConformanceResult(runner.Info.Name, results) { Claims = claims, Evaluations = runner.Evaluations };
        return examinations.Aggregate(summary, (result, examination) => examination.AddTo(result));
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

    private static void RequireUsable(SubjectInfo info, Claims claims)
    {
        if ((info.Stepping & CheckList.Both) == 0 || info.MaxDimension < 1)
        {
            throw new InputException($"{info.Name} must take fixed or adaptive steps, and at least one component.");
        }

        if (new[] { claims.Order, claims.EmbeddedOrder, claims.DenseOrder }.Any(order => order is < 0 or > HighestClaim))
        {
            throw new InputException($"A claimed order must be from 0 to {HighestClaim}.");
        }

        _ = claims.Method is { } name ? Catalogue.Get(name) : null;
    }

    private static Finding Run(CheckDefinition check, Examination[] examinations)
    {
        var applicable = examinations.Where(examination => check.Modes.HasFlag(examination.Mode)).ToList();
        return applicable.Count == 0
            ? Finding.Skip(check.Modes == Stepping.Fixed ? "it takes no fixed steps" : "it has no error control")
            : Finding.Gravest(applicable.Select(examination => Run(check, examination, sayMode: applicable.Count > 1)));
    }

    private static Finding Run(CheckDefinition check, Examination examination, bool sayMode)
    {
        Finding finding;
        try
        {
            finding = ReasonToSkip(check, examination) is { } reason ? Finding.Skip(reason) : check.Run(examination);
        }
        catch (EarlyFindingException early)
        {
            finding = early.Finding;
        }

        // A crash may be how a subject gives up on a probe that is not meant for it, so it only explains a skip. Silence always fails.
        Verdict verdict = finding.Verdict;
        finding = Finding.Gravest(examination.Runner.TakeMishaps()
            .Where(trial => trial.Outcome.Status == SolveStatus.OverBudget || verdict == Verdict.Skip)
            .Select(trial => Finding.FailOrWarn(trial.Outcome.Status == SolveStatus.OverBudget, $"on {trial.Probe.Equations} it {trial.Ending}", trial.Reproduce("an answer")))
            .Prepend(finding));
        return sayMode && finding.Verdict is Verdict.Fail or Verdict.Warn
            ? finding with { Detail = $"{(examination.IsFixed ? "with fixed steps" : "with error control")}, {finding.Detail}" }
            : finding;
    }

    private static string? ReasonToSkip(CheckDefinition check, Examination examination)
    {
        if (!examination.Basic.IsDone)
        {
            return check == CheckList.All[0] ? null : "it does not solve y' = -y";
        }

        return !check.IsAboutTheFormula && examination.AdmitsDivergence ? "it says that it is not zero-stable, so it need not converge" : null;
    }

    private static CheckResult Labelled(string id, Finding finding, bool isKnown)
    {
        var result = new CheckResult(id, finding.Verdict, finding.Detail) { Reproduction = finding.Reproduction, Suspects = finding.Suspects };
        return isKnown && finding.Verdict == Verdict.Fail
            ? result with { Verdict = Verdict.Warn, Detail = $"known failure: {finding.Detail}", IsKnownFailure = true }
            : result;
    }
}
