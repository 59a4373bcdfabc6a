using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of a list of absolute tolerances, on solvers whose error and work follow a chosen tolerance.</summary>
public sealed class VectorAtolVerdictTests
{
    private static readonly PricedSolver Sound = new() { Supports = Features.VectorAtol };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(null)]
    public void A_solver_that_follows_the_entry_of_the_moving_component_passes(int? dimension) =>
        Judge(Sound.WithComponents(dimension)).Gives(Verdict.Pass);

    [Theory]
    [InlineData(ToleranceSupport.Relative, Verdict.Skip)]
    [InlineData(ToleranceSupport.Mixed, Verdict.Skip)]
    [InlineData(ToleranceSupport.Absolute, Verdict.Pass)]
    public void It_takes_an_absolute_tolerance_of_its_own(ToleranceSupport support, Verdict verdict) =>
        Judge(Sound.WithTolerances(support)).Gives(verdict, verdict == Verdict.Skip ? "single" : "own");

    [Fact]
    public void A_solver_without_the_option_is_not_run()
    {
        List<SolveRequest> requests = [];

        Judge(new PricedSolver().Recording(requests)).Gives(Verdict.Skip, "vectorAtol");

        Assert.Empty(requests);
    }

    // Ten evaluations buy a digit.
    [Theory]
    [InlineData(true, "after 60 evaluations", "after 20 evaluations")]
    [InlineData(false, "after 20 evaluations", "after 60 evaluations")]
    public void One_entry_for_all_fails_with_the_run_that_was_due(bool takesLoosest, string due, string found)
    {
        Finding finding = Judge(Hearing(list => takesLoosest ? list.Max() : list.Min()));

        string list = Wording.Vector(finding.Reproduction!.Request.VectorAtol);
        finding.Gives(Verdict.Fail, "component 1 moves", $"atol = {list}", $"{found}, while", $"{due}$").Reproducing(due, found);
    }

    [Fact]
    public void The_first_entry_for_all_shows_in_the_second_component_backward() =>
        Judge(Hearing(list => list[0])).Gives(Verdict.Fail, "component 2 moves", "backward");

    [Fact]
    public void A_list_that_is_cut_short_shows_in_the_last_component()
    {
        ISubject solver = Sound.Rewriting(asked => asked with { VectorAtol = [.. asked.VectorAtol.Select((_, i) => asked.AtolOf(i % 2))] });

        Assert.True(Judge(solver).Gives(Verdict.Fail, "component 3 moves").Reproduction!.Request.T1 > 0);
    }

    [Fact]
    public void A_list_that_is_refused_fails() =>
        Judge(Sound.Refusing(asked => asked.VectorAtol.Count > 0)).Gives(Verdict.Fail, "atol = (", "gives up");

    [Theory]
    [InlineData(60, 1e-2, Verdict.Pass)]
    [InlineData(20, 1e-6, Verdict.Pass)]
    [InlineData(50, 1e-5, Verdict.Pass)]
    [InlineData(35, 1e-5, Verdict.Pass)]
    [InlineData(35, 1e-4, Verdict.Fail)]
    public void Both_the_work_and_the_error_must_move_towards_the_wrong_entry(int work, double error, Verdict verdict) => Judge(Sound with
    {
        Work = (asked, tolerance) => IsTightList(asked, tolerance) ? work : Sound.Work(asked, tolerance),
        Error = (asked, tolerance) => IsTightList(asked, tolerance) ? error : tolerance,
    }).Gives(verdict);

    [Theory]
    [InlineData(35, Verdict.Pass)]
    [InlineData(22, Verdict.Fail)]
    public void Where_the_errors_are_alike_the_work_decides_by_a_wider_margin(int work, Verdict verdict) => Judge(Sound with
    {
        Work = (asked, tolerance) => IsTightList(asked, tolerance) ? work : Sound.Work(asked, tolerance),
        Error = (_, tolerance) => tolerance > 1e-3 ? 2e-7 : 1e-7,
    }).Gives(verdict);

    [Theory]
    [InlineData(110, Verdict.Skip)]
    [InlineData(130, Verdict.Pass)]
    public void The_work_must_tell_a_tight_tolerance_from_a_loose_one(int tightWork, Verdict verdict) =>
        Judge(Sound with { Work = (_, tolerance) => tolerance > 1e-3 ? 100 : tightWork }).Gives(verdict);

    [Fact]
    public void A_tolerance_that_is_refused_is_no_yardstick()
    {
        Judge(Sound.Refusing(asked => asked.Atol > 1)).Gives(Verdict.Skip, "told apart");
        Judge(Sound.Tampered((asked, answer) => asked.Atol < 1 ? SolveOutcome.Failed("too tight") : answer)).Gives(Verdict.Skip);
        Judge(Sound.Tampered((asked, answer) => asked.Atol < 0.01 ? SolveOutcome.Failed("too tight") : answer)).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(20, 100, false, 1e-4)]
    [InlineData(300, 450, false, 1e-4)]
    [InlineData(20, 30, false, 1e-8)]
    [InlineData(20, 30, true, 1e-5)]
    public void The_tolerance_is_tightened_only_until_the_work_has_clearly_grown(int loose, int tight, bool isSingle, double tightest)
    {
        List<SolveRequest> requests = [];
        ISubject solver = (Sound with { Work = (_, tolerance) => tolerance > 1e-3 ? loose : tight }).Recording(requests);

        Judge(solver.DeclaredSingle(isSingle)).Gives(Verdict.Pass);

        Near.Relative(tightest, requests.Min(asked => asked.Atol / asked.Y0.Max()), 1e-9);
    }

    [Fact]
    public void A_component_that_no_atol_controls_is_left_to_the_check_of_the_norm() =>
        Judge(Sound.Rewriting(asked => asked.Y0 is [0, 0, _] ? asked with { VectorAtol = [], Atol = 10 } : asked))
            .Gives(Verdict.Skip, "component 3", "error-norm");

    [Fact]
    public void A_component_that_is_cheaper_than_the_first_is_compared_with_itself() =>
        Judge(Sound with
        {
            Work = (asked, tolerance) => Sound.Work(asked, tolerance) / (asked.Y0[0] == 0 ? 3 : 1),
            Error = (asked, tolerance) => asked.Y0[0] == 0 ? 100 * tolerance : tolerance,
        }).Gives(Verdict.Pass);

    [Fact]
    public void A_sound_solver_gets_a_single_atol_only_for_the_first_component()
    {
        List<SolveRequest> requests = [];

        Judge(Sound.Recording(requests));

        Assert.Contains(requests, asked => asked.Y0[0] == 0);
        Assert.All(requests.Where(asked => asked.Y0[0] == 0), asked => Assert.NotEmpty(asked.VectorAtol));
    }

    private static bool IsTightList(SolveRequest asked, double tolerance) => asked.VectorAtol.Count > 0 && tolerance < 1e-3;

    private static ISubject Hearing(Func<IReadOnlyList<double>, double> entry) =>
        Sound.Rewriting(asked => asked.VectorAtol.Count > 0 ? asked with { VectorAtol = [], Atol = entry(asked.VectorAtol) } : asked);

    private static Finding Judge(ISubject subject) => FindingOf(VectorAtolCheck.Run, subject);
}
