using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class GravestFindingTests
{
    [Fact]
    public void Nothing_is_tried_after_the_first_failure()
    {
        List<CheckVerdict> tried = [];

        Finding gravest = Finding.Gravest(new[] { CheckVerdict.Warn, CheckVerdict.Fail, CheckVerdict.Pass }.Select(verdict =>
        {
            tried.Add(verdict);
            return new Finding(verdict, "");
        }));

        Assert.Equal(CheckVerdict.Fail, gravest.Verdict);
        Assert.Equal([CheckVerdict.Warn, CheckVerdict.Fail], tried);
    }

    [Theory]
    [InlineData(CheckVerdict.Fail, CheckVerdict.Skip, CheckVerdict.Fail)]
    [InlineData(CheckVerdict.Warn, CheckVerdict.Skip, CheckVerdict.Warn)]
    [InlineData(CheckVerdict.Warn, CheckVerdict.Fail, CheckVerdict.Fail)]
    public void A_part_that_cannot_go_on_does_not_hide_what_was_found_before_it(CheckVerdict found, CheckVerdict early, CheckVerdict verdict) =>
        Assert.Equal(verdict, Interrupted(found, early).Verdict);

    [Fact]
    public void A_refusal_after_a_pass_leaves_the_check_undecided() =>
        Assert.Equal(CheckVerdict.Skip, Assert.Throws<EarlyFindingException>(() => Interrupted(CheckVerdict.Pass, CheckVerdict.Skip)).Finding.Verdict);

    private static Finding Interrupted(CheckVerdict found, CheckVerdict early) =>
        Finding.Gravest([() => new Finding(found, ""), () => throw new EarlyFindingException(new(early, ""))]);
}
