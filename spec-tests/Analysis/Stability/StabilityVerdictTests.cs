using OdeConformance.Analysis;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class StabilityVerdictTests
{
    [Theory]
    [InlineData(true, true, true, true)]
    [InlineData(true, false, false, false)]
    [InlineData(true, null, null, null)]
    [InlineData(false, true, false, false)]
    [InlineData(false, null, false, false)]
    [InlineData(null, true, null, null)]
    [InlineData(null, false, null, false)]
    public void Only_the_second_way_of_joining_verdicts_looks_past_an_undecided_one(bool? first, bool? second, bool? and, bool? andAlso)
    {
        StabilityVerdict Next() => new(second);

        Assert.Equal((and, andAlso), (new StabilityVerdict(first).And(Next).Holds, new StabilityVerdict(first).AndAlso(Next).Holds));
    }

    [Theory]
    [InlineData(1e-7, 1e-9, 1e-7)]
    [InlineData(1e-9, 1e-7, 1e-7)]
    [InlineData(1e-9, null, 1e-9)]
    [InlineData(null, 1e-9, 1e-9)]
    [InlineData(null, null, null)]
    public void Two_yeses_hold_within_the_larger_bound(double? first, double? second, double? joined)
    {
        static StabilityVerdict Yes(double? bound) => bound is { } known ? StabilityVerdict.Within(known) : StabilityVerdict.Yes;
        var verdict = Yes(first).And(() => Yes(second));

        Assert.Equal((true, joined, ""), (verdict.Holds, verdict.Bound, verdict.Reason));
    }

    [Fact]
    public void A_no_keeps_its_witness_and_takes_no_bound_from_an_earlier_yes()
    {
        var witness = StabilityWitness.OnCircle(-3);
        var verdict = StabilityVerdict.Within(1e-9).And(() => StabilityVerdict.Unless(witness));

        Assert.Equal((false, null, witness.Description), (verdict.Holds, verdict.Bound, verdict.Reason));
        Assert.Same(witness, verdict.Refutation);
    }

    [Fact]
    public void A_refutation_of_its_own_comes_before_the_point()
    {
        var own = StabilityWitness.OnCircle(-1);

        Assert.Same(own, (StabilityVerdict.Unless(StabilityWitness.OnCircle(-3)) with { Refutation = own }).Refutation);
    }

    [Fact]
    public void A_question_without_meaning_differs_from_an_undecided_one() =>
        Assert.Equal((false, true), (StabilityVerdict.NotApplicable("why").Applies, new StabilityVerdict(null, "why").Applies));

    // A line can take half a minute, and a report asks for each answer many times.
    [Theory]
    [InlineData(0)]
    [InlineData(5e-12)]
    public void No_answer_is_worked_out_twice(double entryError)
    {
        var stability = LinearStability.Of(Of("-1 1", "0 1"), new(entryError));
        object?[] Answers() =>
        [
            stability.Function, stability.ZeroStable, stability.IStable, stability.AStable, stability.LStable, stability.A0Stable,
            stability.NegativeRay, stability.RealSegment, stability.ImaginarySegment,
        ];

        Assert.All(Answers().Zip(Answers()), pair => Assert.Same(pair.First, pair.Second));
    }
}
