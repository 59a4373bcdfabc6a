using OdeConformance.Algebra;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

public sealed class OrderBarriers(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem]
    [Trait("Claim", "ivp/11.143")]
    public Property First_Dahlquist_barrier()
    {
        var reach = new Reach("order s + 2", 0.1);
        Evidence($"For stable rho of degree up to 6 the best sigma gives order s if explicit, and s + 2 only for even s.");

        // The barrier is attained only with every root on the circle, which a free draw seldom gives.
        var free = TheoremFormulas.StableRhos(6);
        var onCircle = free.Generator.Where(rho => SchurCohn.Count(rho.Map(Surd.From)).On == rho.Degree && rho.Degree % 2 == 0);
        return Prop.ForAll(Arb.From(Gen.OneOf(free.Generator, free.Generator, onCircle), free.Shrinker), rho =>
        {
            var s = rho.Degree;
            var (best, bestExplicit) = (MultistepFormulas.Completed(rho, Enumerable.Repeat(1, s + 1)), MultistepFormulas.Completed(rho, [.. Enumerable.Repeat(1, s), 0]));
            Assert.True(best.Stability.ZeroStable.Holds);
            Assert.Equal(s, bestExplicit.Accuracy.Order);
            Assert.InRange(best.Accuracy.Order, s + 1, s + 2 - (s % 2));
            Assert.Equal(s % 2 == 0 && SchurCohn.Count(best.Rho).On == s, reach.Count(best.Accuracy.Order == s + 2));
        });
    }

    [Fact]
    [Trait("Claim", "ivp/11.143")]
    public void The_first_barrier_is_attained_and_falls_without_zero_stability()
    {
        Assert.Equal([(3, 3), (3, 4), (5, 6), (2, 4)], "ab-3 am-4 am-6 simpson".Split(' ').Select(Named).Select(method => (method.Steps, method.Accuracy.Order)));
        var beyond = Of("-5 4 1", "2 4 0");
        Assert.Equal((true, 3, 5), (beyond.IsExplicit, beyond.Accuracy.Order, beyond.Stability.ZeroStable.Witness!.Modulus));
        Evidence($"The explicit two-step formula of order 3 is unstable: {beyond.Stability.ZeroStable.Reason}.");
    }

    [Theorem(200)]
    [Trait("Claim", "ivp/11.152")]
    public Property Second_Dahlquist_barrier()
    {
        Reach aStable = new("an A-stable formula", 0.1), high = new("a zero-stable formula of order 3 or more"), second = new("an A-stable formula of order 2", 0.05);
        Evidence($"Decided exactly for consistent formulas of up to 4 steps.");

        // Two-step formulas of order 2 are A-stable on one side of a line in their two parameters, and of order 3 along another.
        var twoStep = from root in Numbers.Fraction(1)
                      from newest in Numbers.Fraction(1)
                      let middle = ((3 - root) / 2) - (2 * newest.Abs())
                      select Of([root, -1 - root, 1], [1 - root - middle - newest.Abs(), middle, newest.Abs()]);
        var methods = Gen.OneOf(
            twoStep,
            MultistepFormulas.StableRho(4).SelectMany(MultistepFormulas.Completed),
            MultistepFormulas.StableRho(4).Select(rho => MultistepFormulas.Completed(rho, rho.Coefficients.Select(_ => 1))));
        return Prop.ForAll(methods.Given(method => method.Accuracy.Order >= 1), method =>
        {
            var (order, stability) = (method.Accuracy.Order, method.Stability);
            high.Count(order > 2 && stability.ZeroStable.Holds == true);
            second.Count(order == 2 && stability.AStable.Holds == true);
            return !aStable.Count(stability.AStable.Holds == true) || (order <= 2 && !method.IsExplicit);
        });
    }

    [Fact]
    [Trait("Claim", "ivp/11.152")]
    public void The_second_barrier_is_attained_and_needs_consistency_and_the_origin()
    {
        Assert.All([Named("am-2"), Named("bdf-2")], method => Assert.Equal((2, true), (method.Accuracy.Order, method.Stability.AStable.Holds)));
        var (idle, doubled) = (Of("-1 1", "0 0"), Of("1 -2 1", "-1/2 0 1/2"));
        Assert.Equal((true, 0, true), (idle.IsExplicit, idle.Accuracy.Order, idle.Stability.AStable.Holds));
        var stability = doubled.Stability;
        Assert.Equal((3, false, 0), (doubled.Accuracy.Order, stability.AStable.Holds, stability.AStable.Witness!.Point));
        Assert.Equal([new(double.NegativeInfinity, 0), new(0, double.PositiveInfinity)], stability.ImaginarySet);
        Assert.Equal(Named("am-2").Normalized * new Polynomial<Polynomial<Surd>>(Rising("-1"), Rising("1")), doubled.Normalized);
        Assert.Equal(double.PositiveInfinity, stability.RealInterval);
        Evidence($"The trapezoidal rule times z - 1 has order 3, and {stability.AStable.Reason}.");
    }

    [Theorem(25)]
    [Trait("Claim", "jeltsch/reimer-barrier")]
    public Property Reimers_barrier_for_higher_derivatives()
    {
        Evidence($"Exact for stable rho of degree up to 6, completed with up to 4 derivatives.");
        return Prop.ForAll(TheoremFormulas.StableRhos(6), Gen.Choose(1, 4).ToArbitrary(), (rho, l) => BestOrder(rho, l) <= ReimerBound(rho.Degree, l));
    }

    [Fact]
    [Trait("Claim", "jeltsch/reimer-barrier")]
    public void The_roots_of_unity_attain_Reimers_barrier()
    {
        var orders = (from k in Enumerable.Range(1, 6) from l in Enumerable.Range(1, 4) select (k, l, Order: BestOrder(Polynomial<Rational>.One.Shift(k) - Polynomial<Rational>.One, l))).ToList();
        Assert.All(orders, found => Assert.Equal(ReimerBound(found.k, found.l), found.Order));
        Evidence($"With rho = zeta^6 - 1 and 1 to 4 derivatives the orders are {string.Join(", ", orders[^4..].Select(found => found.Order))}.");
    }

    private static int ReimerBound(int k, int l) => (l * (k + 1)) + (k % 2 == 0 && l % 2 == 1 ? 1 : 0);

    private static int BestOrder(Polynomial<Rational> rho, int l) => MultistepFormulas.Completed(rho, rho.Coefficients.Select(_ => l)).Accuracy.Order;
}
