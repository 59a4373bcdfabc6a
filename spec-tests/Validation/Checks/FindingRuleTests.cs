using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How the findings of the parts of a check become one.</summary>
public class FindingRuleTests
{
    private static readonly Reproduction Problem = new("y' = 1", new(0, 1, [0]), "1", "0");

    // From the gravest to the slightest.
    private static Finding[] Ranked =>
    [
        Finding.Fail("fails", Problem), Finding.Warn("warns"), Finding.Skip("leaves open").LeavingOpen("order"), Finding.Pass("passes"),
        Finding.Skip("cannot tell"), Finding.Unmeasured(Hindrance.NoDenseOutput),
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_graver_finding_wins_in_either_order(int rank)
    {
        Finding graver = Ranked[rank], slighter = Ranked[rank + 1];

        Assert.Equal(graver.Detail, Finding.Gravest(new[] { slighter, graver }).Detail);
        Assert.Equal(graver.Detail, Finding.Gravest(new[] { graver, slighter }).Detail);
    }

    [Fact]
    public void No_part_runs_after_a_failure() =>
        Assert.Equal(Verdict.Fail, Finding.Gravest(() => Ranked[0], () => throw new InvalidOperationException()).Verdict);

    [Fact]
    public void The_testimony_of_every_part_is_kept()
    {
        Finding finding = Finding.Gravest(
            () => Finding.Pass("first").Confirming("order").LeavingOpen("method"),
            () => Finding.Warn("second").Against("aStable"),
            () => Finding.Fail("third", Problem).Against("lStable"));

        Assert.Equal(
            [
                new("order", Verdict.Pass, "first"), new("method", Verdict.Skip, "first"),
                new("aStable", Verdict.Skip, "second"), new("lStable", Verdict.Fail, "third"),
            ],
            finding.Testimony);
    }

    [Theory]
    [InlineData(Verdict.Pass, Verdict.Skip)]
    [InlineData(Verdict.Warn, Verdict.Warn)]
    public void A_series_that_is_cut_short_is_no_pass_but_keeps_its_warnings(Verdict first, Verdict verdict)
    {
        IEnumerable<Finding> Series()
        {
            yield return new(first, "first");
            throw new ObstacleException(new(Hindrance.StepsHidden));
        }

        Assert.Equal(verdict, Finding.Gravest(Series()).Verdict);
    }

    [Fact]
    public void A_part_that_cannot_be_measured_does_not_stop_the_next() =>
        Assert.Equal(Verdict.Pass, Finding.Gravest(() => throw new ObstacleException(new(Hindrance.StepsHidden)), () => Ranked[3]).Verdict);

    [Theory]
    [InlineData("refusal", false, Verdict.Warn)]
    [InlineData("refusal", true, Verdict.Skip)]
    [InlineData("allowance", false, Verdict.Warn)]
    [InlineData("allowance", true, Verdict.Skip)]
    [InlineData("hang", true, Verdict.Fail)]
    [InlineData("crash", true, Verdict.Fail)]
    public void Only_a_contrived_problem_may_go_unanswered_and_none_may_hang_or_crash(string ending, bool isContrived, Verdict verdict)
    {
        Trial trial = Ended(ending switch
        {
            "refusal" => SolveOutcome.Failed("no"),
            "crash" => SolveOutcome.Died("no"),
            _ => SolveOutcome.OverBudget("no"),
        });
        trial = trial with { Probe = Ramp with { IsContrived = isContrived }, IsOverAllowance = ending == "allowance" };

        Finding finding = Finding.Unmeasured(new Obstacle(Hindrance.Unanswered, trial));

        Assert.Equal((verdict, true, verdict == Verdict.Skip), (finding.Verdict, finding.IsApplicable, finding.Reproduction is null));
        finding.Detail.Mentions("y' = 3");
    }

    [Fact]
    public void A_measurement_that_needs_another_shares_its_obstacle()
    {
        var obstacle = new Obstacle(Hindrance.StepsHidden);
        Measurement<string> hidden = obstacle, seen = "seen";

        Assert.Same(obstacle, Measurement<string>.Of(() => hidden.Value + "!").Obstacle);
        Assert.Equal("seen!", Measurement<string>.Of(() => seen.Value + "!").Value);
    }

    [Theory]
    [InlineData("Inconsistent", "LowOrder", true)]
    [InlineData("Inconsistent", "MissedEnd", true)]
    [InlineData("PoorStart", "WrongOnALine", true)]
    [InlineData("PoorStart", "Growth", false)]
    [InlineData("StaleSlope", "StaleSlope", true)]
    [InlineData("WrongStageTime", "SlowConvergence", true)]
    [InlineData("ShortCoefficients", "OtherMethod", true)]
    [InlineData("LowOrder", "WrongAnswer", true)]
    [InlineData("LowOrder", "MissedEnd", false)]
    [InlineData("BrokenStructure", "EnergyDrift", true)]
    [InlineData("BrokenStructure", "BrokenStructure", false)]
    [InlineData("MissedEnd", "WrongOnALine", true)]
    [InlineData("MissedEnd", "WrongOnDrawnLine", true)]
    [InlineData("MissedEnd", "WrongAnswer", true)]
    [InlineData("MissedEnd", "WrongBackward", false)]
    [InlineData("WrongOnALine", "WrongOnDrawnLine", true)]
    [InlineData("WrongOnALine", "WrongOnALine", false)]
    [InlineData("IgnoredTolerance", "BlindEstimate", true)]
    [InlineData("FaultyEstimate", "WrongAnswer", true)]
    [InlineData("BlindEstimate", "MisplacedEvent", false)]
    [InlineData("MisplacedEvent", "MisplacedEvent", true)]
    [InlineData("MisplacedEvent", "HangAtBreakdown", false)]
    [InlineData("ExchangedTolerances", "ExchangedTolerances", true)]
    [InlineData("HangAtBreakdown", "SuccessAtBreakdown", false)]
    [InlineData("WrongAnswer", "WrongAnswer", false)]
    public void A_fault_explains_only_the_failures_that_follow_from_it(string cause, string effect, bool explains) =>
        Assert.Equal(explains, Enum.Parse<Symptom>(cause).Explains(Enum.Parse<Symptom>(effect)));

    [Theory]
    [InlineData(ProblemForm.FirstOrder, "plain")]
    [InlineData(ProblemForm.Split, "split")]
    [InlineData(ProblemForm.SecondOrder, "second order")]
    public void A_check_runs_its_own_code_for_a_form(ProblemForm form, string code)
    {
        var check = new CheckDefinition("a-stability", "", Stepping.Fixed, _ => Finding.Pass("plain"))
        {
            OnSplit = _ => Finding.Pass("split"),
            OnSecondOrder = _ => Finding.Pass("second order"),
        };

        Assert.Equal(code, FormRules.Run(check, In(form)).Detail);
    }

    [Theory]
    [InlineData("stiff-order", true)]
    [InlineData("zero-stability", true)]
    [InlineData("a-stability", true)]
    [InlineData("l-stability", true)]
    [InlineData("b-stability", true)]
    [InlineData("step-control", true)]
    [InlineData("stiff-problems", true)]
    [InlineData("singular-mass", true)]
    [InlineData("multistep-weights", true)]
    [InlineData("convergence", false)]
    public void What_is_stiff_goes_to_the_implicit_part(string id, bool isImplicit)
    {
        Examination whole = In(ProblemForm.Split);
        Examination? examined = null;
        Finding Note(Examination examination)
        {
            examined = examination;
            return Finding.Pass("");
        }

        FormRules.Run(new(id, "", Stepping.Fixed, Note), whole);

        Assert.Same(isImplicit ? whole.ImplicitPart : whole, examined);
    }

    private static Examination In(ProblemForm form) =>
        Subject.FromSystemStep("idle", form, (_, _, y, _) => y).UnderExamination(mode: Stepping.Fixed);
}
