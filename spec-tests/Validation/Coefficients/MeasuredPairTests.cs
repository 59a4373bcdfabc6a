using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Slips in y[n+3] = y[n+2] + h (7 f[n+2] - 4 f[n+1] + f[n])/4, which has order 2 and is in no catalogue.</summary>
public class MeasuredPairTests
{
    private static readonly MultistepMethod AdamsMoulton3 = new("corrector", [0, -12, 12], [[-1, 8, 5]]);

    [Fact]
    public void A_predictor_is_held_to_the_order_that_the_corrections_do_not_make_up()
    {
        var (formula, suspects) = new MeasuredPair(new("predictor", [0, 0, -4, 4], [[1, 4, 7, 0]]), AdamsMoulton3, 1, true).Diagnose(3);

        Assert.Equal("predictor", formula);
        Assert.Equal(("4", "-4"), (suspects[0].Found, suspects[0].Suggested));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void No_order_is_asked_of_a_predictor_if_the_corrections_make_up_all_of_it(int corrections) =>
        Assert.Empty(new MeasuredPair(new("predictor", [0, 0, 4, 4], [[1, -4, 7, 0]]), AdamsMoulton3, corrections, true).Diagnose(3).Suspects);
}
