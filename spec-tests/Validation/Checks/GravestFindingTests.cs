using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class GravestFindingTests
{
    [Fact]
    public void Nothing_is_tried_after_the_first_failure()
    {
        List<Verdict> tried = [];

        Finding gravest = Finding.Gravest(new[] { Verdict.Warn, Verdict.Fail, Verdict.Pass }.Select(verdict =>
        {
            tried.Add(verdict);
            return new Finding(verdict, "");
        }));

        Assert.Equal(Verdict.Fail, gravest.Verdict);
        Assert.Equal([Verdict.Warn, Verdict.Fail], tried);
    }

    [Theory]
    [InlineData(Verdict.Fail, Verdict.Skip, Verdict.Fail)]
    [InlineData(Verdict.Warn, Verdict.Skip, Verdict.Warn)]
    [InlineData(Verdict.Warn, Verdict.Fail, Verdict.Fail)]
    public void A_part_that_cannot_go_on_does_not_hide_what_was_found_before_it(Verdict found, Verdict early, Verdict verdict) =>
        Assert.Equal(verdict, Interrupted(found, early).Verdict);

    [Fact]
    public void A_refusal_after_a_pass_leaves_the_check_undecided() =>
        Assert.Equal(Verdict.Skip, Assert.Throws<EarlyFindingException>(() => Interrupted(Verdict.Pass, Verdict.Skip)).Finding.Verdict);

    private static Finding Interrupted(Verdict found, Verdict early) =>
        Finding.Gravest([() => new Finding(found, ""), () => throw new EarlyFindingException(new(early, ""))]);
}
