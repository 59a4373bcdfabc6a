using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The checks of rtol and atol, on solvers whose error and work a test chooses. The tight tolerance is 1e-8.</summary>
public sealed class ToleranceVerdictTests
{
    private static readonly PricedSolver Sound = new();

    [Fact]
    public void A_pass_gives_the_error_as_a_multiple_of_the_tolerance_in_force()
    {
        PricedSolver solver = Sound with { Error = (_, tolerance) => 7 * tolerance };

        FindingOf(ToleranceChecks.Relative, solver).Gives(Verdict.Pass, "with rtol alone", " 7 times");
        FindingOf(ToleranceChecks.Absolute, solver).Gives(Verdict.Pass, "with atol alone", " 7 times");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void One_tolerance_is_in_force_as_on_the_yardstick_and_the_other_is_negligible(bool isRelative)
    {
        ToleranceResponse response = ToleranceResponse.Of(Sound.UnderExamination(), isRelative).Value;
        (double InForce, double Other) Tolerances(Trial trial) => isRelative
            ? (trial.Request.Rtol, trial.Request.Atol / trial.Request.Y0[0])
            : (trial.Request.Atol / trial.Request.Y0[0], trial.Request.Rtol);

        Assert.Equal(isRelative, response.Tight.Request.Y0[0] < 1);
        Near.Relative(response.TightYardstick.Request.Rtol, Tolerances(response.Tight).InForce, 1e-12);
        Near.Relative(response.LooseYardstick.Request.Rtol, Tolerances(response.Loose).InForce, 1e-12);
        Assert.InRange(Tolerances(response.Tight).Other / response.Tolerance, 0.01, 0.2);
        Assert.InRange(Tolerances(response.TightAgain).InForce / response.Tolerance, 0.1, 0.9);
        Assert.Equal([response.Loose, response.TightAgain], [response.Loose, response.TightAgain], ReferenceEqualityComparer.Instance);
    }

    [Theory]
    [InlineData(ToleranceSupport.Both, true, true)]
    [InlineData(ToleranceSupport.Relative, true, false)]
    [InlineData(ToleranceSupport.Absolute, false, true)]
    [InlineData(ToleranceSupport.Mixed, false, false)]
    public void Only_a_declared_tolerance_is_checked(ToleranceSupport support, bool hasRtol, bool hasAtol)
    {
        ISubject solver = Sound.WithTolerances(support);

        Assert.Equal(hasRtol, FindingOf(ToleranceChecks.Relative, solver).IsApplicable);
        Assert.Equal(hasAtol, FindingOf(ToleranceChecks.Absolute, solver).IsApplicable);
        Assert.Equal(hasRtol || hasAtol, ToleranceChecks.AreHonoured(solver.UnderExamination()));
    }

    [Fact]
    public void The_tolerances_are_not_honoured_if_either_fails_or_cannot_be_measured()
    {
        Assert.False(ToleranceChecks.AreHonoured(Sound.Rewriting(asked => asked with { Atol = asked.Rtol }).UnderExamination()));
        Assert.False(ToleranceChecks.AreHonoured(Sound.Refusing(_ => true).UnderExamination()));
    }

    [Theory]
    [InlineData(1, 200, Verdict.Pass)]
    [InlineData(1, 1000, Verdict.Fail, "follow rtol", "size 1e-6", " 1000 times", "rtol allows")]
    [InlineData(100, 2000, Verdict.Pass)]
    [InlineData(100, 10_000, Verdict.Fail, " 10000 times")]
    public void An_error_fails_far_beyond_both_the_tolerance_and_the_usual_error(
        double usual, double scaled, Verdict verdict, params string[] facts) =>
        Relative(Sound with { Error = (asked, tolerance) => (IsScaled(asked) ? scaled : usual) * tolerance }).Gives(verdict, facts);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_large_error_at_one_tolerance_alone_may_be_chance(bool isAtFirstTry)
    {
        bool IsUnlucky(SolveRequest asked) => IsScaled(asked) && asked.Rtol <= 1e-8 && (asked.Rtol == 1e-8) == isAtFirstTry;

        Relative(Sound with { Error = (asked, tolerance) => IsUnlucky(asked) ? 1e-5 : tolerance }).Gives(Verdict.Pass);
    }

    // Each pair is the work and the error at the loose tolerance, in percent of the work and as a multiple of the error at the tight one.
    [Theory]
    [InlineData(40, 1, 100, 2, Verdict.Fail)]
    [InlineData(40, 1, 95, 2, Verdict.Fail)]
    [InlineData(40, 1, 90, 2, Verdict.Pass)]
    [InlineData(40, 1, 100, 5, Verdict.Pass)]
    [InlineData(100, 1000, 100, 2, Verdict.Fail)]
    [InlineData(80, 100, 100, 2, Verdict.Pass)]
    [InlineData(80, 1, 100, 1, Verdict.Fail)]
    [InlineData(100, 1, 100, 1, Verdict.Pass)]
    public void Loosening_must_change_something_where_it_does_at_unit_size(
        int usualWork, double usualError, int work, double error, Verdict verdict)
    {
        PricedSolver solver = Sound with
        {
            Work = (asked, tolerance) => tolerance < 1e-6 ? 100 : IsScaled(asked) ? work : usualWork,
            Error = (asked, tolerance) => 1e-8 * (tolerance < 1e-6 ? 1 : IsScaled(asked) ? error : usualError),
        };

        Finding finding = Relative(solver).Gives(verdict);

        if (verdict == Verdict.Fail)
        {
            finding.Gives(verdict, "ignores rtol", " 10000 times", "no work").Reproducing($"{usualWork} evaluations", $"^{work}$");
        }
    }

    [Theory]
    [InlineData(80, 2000, Verdict.Pass)]
    [InlineData(80, 25_000, Verdict.Fail, "with rtol in force", "20000 evaluations", "rtol asks")]
    [InlineData(1100, 21_500, Verdict.Pass)]
    public void Work_far_beyond_that_at_unit_size_fails(int usual, int scaled, Verdict verdict, params string[] facts)
    {
        int Work(SolveRequest asked, double tolerance) =>
            !IsScaled(asked) ? (tolerance < 5e-3 ? usual : 10) : tolerance < 1e-6 || (usual > 1000 && tolerance < 5e-4) ? scaled : 10;

        Relative(Sound with { Work = Work }).Gives(verdict, facts);
    }

    [Fact]
    public void Exchanged_tolerances_are_named_as_the_cause()
    {
        Finding finding = Relative(Sound.Rewriting(asked => asked with { Rtol = asked.Atol, Atol = asked.Rtol }));

        Assert.Equal(Symptom.ExchangedTolerances, finding.Gives(Verdict.Fail, "exchanges rtol and atol", "follow rtol").Symptom);
    }

    [Theory]
    [InlineData(ToleranceSupport.Both, "\"tolerances\"", true)]
    [InlineData(ToleranceSupport.Relative, "allows$", false)]
    public void A_solver_with_one_tolerance_is_told_to_declare_it_unless_it_has(ToleranceSupport support, string fact, bool isIgnored)
    {
        Finding finding = Relative(Sound.Rewriting(asked => asked with { Atol = asked.Rtol }).WithTolerances(support));

        Assert.Equal(isIgnored, finding.Gives(Verdict.Fail, fact).Symptom == Symptom.IgnoredTolerance);
    }

    [Theory]
    [InlineData(10, 10, true)]
    [InlineData(2, 10, false)]
    [InlineData(10, 2, false)]
    public void Tolerances_are_exchanged_only_if_both_a_large_and_a_small_solution_show_it(double large, double small, bool areExchanged)
    {
        double Penalty(SolveRequest asked) => asked.Y0[0] switch
        {
            > 1 when asked.Rtol < asked.Atol => large,
            < 1 when asked.Rtol > asked.Atol => small,
            _ => 1,
        };

        PricedSolver solver = Sound with { Error = (asked, _) => 1e-6 * Penalty(asked) };

        Assert.Equal(areExchanged, ToleranceResponse.AreExchanged(solver.UnderExamination()));
    }

    [Fact]
    public void One_sound_tolerance_does_not_make_both_honoured() =>
        Assert.False(ToleranceChecks.AreHonoured(
            (Sound with { Error = (asked, given) => asked.Y0[0] < 1 ? 0.01 : given }).UnderExamination()));

    [Fact]
    public void Loosening_need_save_nothing_where_it_saves_only_a_third_at_unit_size() => Relative(Sound with
    {
        Work = (asked, tolerance) => tolerance < 1e-6 || IsScaled(asked) ? 90 : 60,
        Error = (_, tolerance) => tolerance < 1e-6 ? 1e-8 : 2e-8,
    }).Gives(Verdict.Pass);

    [Fact]
    public void The_search_for_exchanged_tolerances_asks_for_each_pair_both_ways_round()
    {
        List<SolveRequest> requests = [];
        ISubject solver = Sound.Rewriting(asked => asked with { Rtol = asked.Atol, Atol = asked.Rtol }).Recording(requests);

        Assert.True(ToleranceResponse.AreExchanged(solver.UnderExamination()));

        var pairs = requests.Where(IsScaled).Select(asked => (asked.Rtol, asked.Atol)).ToList();
        Assert.NotEmpty(pairs);
        Assert.All(pairs, pair => Assert.Contains((pair.Atol, pair.Rtol), pairs));
    }

    private static bool IsScaled(SolveRequest asked) => asked.Y0[0] != 1;

    private static Finding Relative(ISubject subject) => FindingOf(ToleranceChecks.Relative, subject);
}
