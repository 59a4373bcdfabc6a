using System.Text.Json;
using MathNet.Numerics.Integration;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Orders so high that rounding can hide a failed condition. Collocation has the order of its quadrature formula.</summary>
public sealed class HighOrderClaimTests
{
    [Theory]
    [InlineData(14)]
    [InlineData(20)]
    public void A_condition_that_is_missed_by_less_than_rounding_still_refutes_the_order(int stages)
    {
        var method = Collocation(Enumerable.Range(0, stages).Select(k => (1 - Math.Cos(Math.PI * (k + 0.5) / stages)) / 2));
        Assert.Equal([Verdict.Pass, Verdict.Fail], [Judge(method, stages), Judge(method, stages + 1)]);
        Assert.Empty(MethodAnalysis.Of(method, new() { Order = stages + 1 }).Suspects);
    }

    [Theory]
    [InlineData(0, Verdict.Pass)]
    [InlineData(1e-7, Verdict.Skip)]
    [InlineData(1e-5, Verdict.Fail)]
    public void Nodes_near_those_of_Gauss_have_his_order_only_if_rounding_explains_the_gap(double shift, Verdict verdict)
    {
        var nodes = new GaussLegendreRule(0, 1, 10).Abscissas.Select((node, k) => k == 4 ? node + shift : node);
        Assert.Equal(verdict, Judge(Collocation(nodes), 20));
    }

    // Adams's explicit formula of k steps has order k. In doubles, the longer one shows no trace of that.
    [Theory]
    [InlineData(30, Verdict.Pass, Verdict.Fail)]
    [InlineData(60, Verdict.Pass, Verdict.Fail)]
    [InlineData(95, Verdict.Skip, Verdict.Skip)]
    public void A_long_rounded_multistep_formula_gets_no_order_above_its_own(int steps, Verdict own, Verdict next)
    {
        List<Rational> gamma = [];
        for (var m = 0; m < steps; m++)
        {
            gamma.Add(1 - gamma.Select((earlier, i) => earlier / (m + 1 - i)).Sum());
        }

        // Horner's rule for the sum of gamma_m times the m-th backward difference, newest slope first.
        List<Rational> beta = [];
        foreach (var weight in Enumerable.Reverse(gamma))
        {
            beta = [.. beta.Append(0).Zip(beta.Prepend(-weight), (same, newer) => same - newer)];
        }

        var method = MethodFile.Parse(JsonSerializer.Serialize(new
        {
            alpha = new int[steps - 1].Concat([-1, 1]),
            beta = beta.Prepend(0).Reverse().Select(entry => entry.ToDouble()),
        }));
        Assert.Equal([own, next], [Judge(method, steps), Judge(method, steps + 1)]);
    }

    private static Method Collocation(IEnumerable<double> nodes) =>
        MethodFile.Parse($$"""{"kind": "collocation", "c": {{JsonSerializer.Serialize(nodes)}}}""");

    private static Verdict Judge(Method method, int order) => MethodAnalysis.Of(method, new() { Order = order }).ClaimResults[0].Verdict;
}
