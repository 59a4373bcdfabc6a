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
}
