using MathNet.Numerics.Integration;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Collocation has the order of its quadrature formula: 2s on Gauss's nodes, and s on an even number of Chebyshev's.</summary>
public sealed class HighOrderClaimTests
{
    [Theory]
    [InlineData(14)]
    [InlineData(20)]
    public void A_condition_that_is_missed_by_less_than_rounding_still_refutes_the_order(int stages)
    {
        var method = Collocation(Enumerable.Range(0, stages).Select(k => (1 - Math.Cos(Math.PI * (k + 0.5) / stages)) / 2));
        Assert.Equal([Verdict.Pass, Verdict.Fail], [Judge(method, stages), Judge(method, stages + 1)]);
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

    private static Method Collocation(IEnumerable<double> nodes) =>
        MethodFile.Parse($$"""{"kind": "collocation", "c": {{System.Text.Json.JsonSerializer.Serialize(nodes)}}}""");

    private static Verdict Judge(Method method, int order) => MethodAnalysis.Of(method, new() { Order = order }).ClaimResults[0].Verdict;
}
