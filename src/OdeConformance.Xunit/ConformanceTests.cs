using FsCheck;
using FsCheck.Fluent;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Reporting;
using OdeConformance.Validation;
using Xunit;

namespace OdeConformance.Xunit;

/// <summary>Derive a public class from this one, and each check of the suite is a test of your integrator.</summary>
/// <param name="output">If given, it receives the evidence of checks that pass or warn.</param>
/// <example>
/// <code>
/// public class MyRk4Conforms : ConformanceTests
/// {
///     protected override ISubject CreateSubject() => Subject.FromStep("my RK4", MyRk4.Step, new Claims { Order = 4 });
/// }
/// </code>
/// </example>
public abstract class ConformanceTests(ITestOutputHelper? output = null) : IDisposable
{
    /// <summary>
    /// The name of the property over generated problems, for <see cref="ConformanceOptions.KnownFailures"/> and <see
    /// cref="ConformanceOptions.Only"/>.
    /// </summary>
    public const string GeneratedProblems = "generated-problems";

    private ISubject? _subject;

    /// <summary>The ids of the checks.</summary>
    public static TheoryData<string> Ids => [.. Conformance.Checks.Select(check => check.Id)];

    /// <summary>The claims that an integrator can make, by their keys in a method file.</summary>
    public static TheoryData<string> ClaimKeys => [.. Conformance.Checks.SelectMany(check => check.Claims).Distinct()];

    /// <summary>
    /// Whether a claim that can be neither confirmed nor refuted fails its test. By default it is skipped, with the reason.
    /// </summary>
    protected virtual bool FailsUnverifiedClaims => false;

    /// <summary>Claims, budgets, and which checks to run or accept as known failures. Those left out or accepted show as skipped.</summary>
    protected virtual ConformanceOptions Options => new();

    private ISubject Integrator => _subject ??= CreateSubject();

    /// <summary>Runs one check. A warning passes, and a check that does not apply is skipped with its reason.</summary>
    [SkippableTheory]
    [MemberData(nameof(Ids))]
    public void Check(string id)
    {
        SkipUnlessChosen(id);
        ConformanceOptions alone = Options with { Only = [id], KnownFailures = [.. Options.KnownFailures.Except([GeneratedProblems])] };
        CheckResult check = Conformance.Check(Integrator, alone).Checks[0];
        Skip.If(check.Verdict == Verdict.Skip || check.IsKnownFailure, PlainText.Block(check.Detail));
        string evidence = PlainText.Block(CheckWording.EvidenceAndSuspects(check));
        Assert.False(check.Verdict == Verdict.Fail, evidence);
        output?.WriteLine(check.Verdict == Verdict.Warn ? $"warning: {evidence}" : evidence);
    }

    /// <summary>Passes only if the claim is confirmed by a measurement that could have refuted it.</summary>
    [SkippableTheory]
    [MemberData(nameof(ClaimKeys))]
    public void ConfirmsClaim(string claim)
    {
        string[] ids = [.. Conformance.Checks.Where(check => check.Claims.Contains(claim) && IsChosen(check.Id)).Select(check => check.Id)];
        Skip.If(ids.Length == 0, "its checks are not among Options.Only");
        ConformanceOptions options = Options with { KnownFailures = [.. Options.KnownFailures.Except([GeneratedProblems])] };
        Claims made = Integrator.Info.Claims.OverriddenBy(options.Claims);
        Skip.IfNot(Claims.Fields.Any(field => field.Key == claim && field.IsMadeIn(made)), "not claimed");

        ConformanceResult result = Conformance.Check(Integrator, options with { Only = ids });
        ClaimResult verdict = result.ClaimResults.Single(each => each.Claim == claim);
        string evidence = PlainText.Block(verdict.Detail);
        Skip.If(verdict.Verdict == Verdict.Fail && result.Conforms, $"known failure: {evidence}");
        Assert.False(verdict.Verdict == Verdict.Fail, $"refuted: {evidence}");
        Assert.False(verdict.Verdict == Verdict.Skip && FailsUnverifiedClaims, $"unverified: {evidence}");
        Skip.If(verdict.Verdict == Verdict.Skip, $"unverified: {evidence}");
        output?.WriteLine($"confirmed: {evidence}");
    }

    /// <summary>
    /// On random smooth systems the error falls at the claimed order, and follows the tolerances. A failure is shrunk to a small equation.
    /// The seed is fixed, so that a run repeats.
    /// </summary>
    [SkippableFact]
    public void SolvesGeneratedProblems()
    {
        SkipUnlessChosen(GeneratedProblems);
        string? fault = SmallestFault();
        Skip.If(fault is not null && Options.KnownFailures.Contains(GeneratedProblems), $"known failure: {fault}");
        Assert.True(fault is null, fault);
    }

    /// <summary>Disposes the subject, if it is disposable.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Makes the integrator under test, once for each test: see <see cref="Subject"/> and <see cref="AdapterSubject"/>.</summary>
    protected abstract ISubject CreateSubject();

    /// <summary>Disposes the subject, if it is disposable.</summary>
    protected virtual void Dispose(bool disposing) => (_subject as IDisposable)?.Dispose();

    private void SkipUnlessChosen(string id)
    {
        // A misspelt id would otherwise skip every test, and look like success.
        Assert.Subset(Conformance.Checks.Select(check => check.Id).Append(GeneratedProblems).ToHashSet(), Options.Only.ToHashSet());
        Skip.IfNot(IsChosen(id), "it is not among Options.Only");
    }

    private bool IsChosen(string id) => Options.Only.Count == 0 || Options.Only.Contains(id);

    private string? SmallestFault()
    {
        var judge = new AccuracyJudge(Integrator, Options);
        Reproduction? smallest = null;

        // FsCheck shrinks from one failing case to the next, so the last failure seen is the smallest.
        bool IsSolved(GeneratedProblem problem)
        {
            Reproduction? fault = judge.FindFault(problem.ToProblem());
            smallest = fault ?? smallest;
            return fault is null;
        }

        var problems = Arb.From(GeneratedProblem.Generator(Integrator.Info.MaxDimension), problem => problem.Simplifications());
        try
        {
            Prop.ForAll(problems, IsSolved)
                .Check(Config.QuickThrowOnFailure.WithMaxTest(40).WithReplay(1895, 1901).WithQuietOnSuccess(true));
            return null;
        }
        catch (Exception) when (smallest is not null)
        {
            return PlainText.Block($"the smallest problem that fails: {smallest}");
        }
    }
}
