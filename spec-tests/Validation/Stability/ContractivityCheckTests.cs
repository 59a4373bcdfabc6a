using System.Numerics;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Disguises;
using static OdeConformance.SpecTests.Validation.OneStepMethods;

namespace OdeConformance.SpecTests.Validation;

public class ContractivityCheckTests
{
    private static readonly Claims Claimed = new() { BStable = true };
    private static readonly FixedSolver Trapezoidal = new(Implicit(Table.Trapezoidal), Claimed);

    [Fact]
    public void A_denial_is_no_claim() => Check(OneLeg(0.25, new() { BStable = false, AlgebraicallyStable = false })).Reads(Verdict.Skip, "not claimed");

    [Theory]
    [InlineData(true, null, "claims B-stability")]
    [InlineData(null, true, "claims algebraic stability")]
    public void Growth_on_a_linear_problem_refutes_either_claim(bool? b, bool? algebraic, string claim) =>
        Check(new FixedSolver(Explicit(Table.Euler), new() { BStable = b, AlgebraicallyStable = algebraic })).Reads(Verdict.Fail, claim, "at z = ");

    // M = 2 theta - 1.
    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    [InlineData(0.4999999999)]
    public void A_table_passes_if_it_is_algebraically_stable_to_the_digits_that_it_has(double theta) => Check(OneLeg(theta, Claimed)).Reads(Verdict.Pass, "algebraically stable");

    [Fact]
    public void Step_control_hides_a_method_without_a_table() => Check(Tableless(Claimed, 1).PosingAsAdaptive()).Reads(Verdict.Skip, "fixed-step mode");

    [Fact]
    public void An_A_stable_multistep_method_is_not_judged() => Check(MultistepSolver.Bdf2 with { Claims = Claimed }).Reads(Verdict.Skip, "multistep");

    [Fact]
    public void The_trapezoidal_rule_is_shown_to_grow_on_a_contractive_problem()
    {
        Finding finding = Check(Trapezoidal);

        finding.Reads(Verdict.Fail, "on a contractive problem");
        Assert.Contains("at most 1", finding.Reproduction!.Expected, StringComparison.Ordinal);
    }

    [Fact]
    public void Under_step_control_it_is_refuted_by_its_table()
    {
        Finding finding = Check(Trapezoidal.PosingAsAdaptive());

        finding.Reads(Verdict.Fail, "claims B-stability", "M[1,1]", "is negative");
        Assert.Contains("t <= 0.5 ?", finding.Reproduction!.Equations, StringComparison.Ordinal);
        Assert.Contains("no growth", finding.Reproduction.Expected, StringComparison.Ordinal);
        Assert.Contains("table", finding.Reproduction.Observed, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1.0001, "by 1.0001")]
    [InlineData(1, "for the table that it uses")]
    public void Slight_growth_is_a_witness_where_the_table_agrees(double size, string fact) => Check(WhereLambdaVaries(Trapezoidal, size)).Reads(Verdict.Fail, fact);

    [Theory]
    [InlineData(1.011, Verdict.Fail, "by 1.011")]
    [InlineData(1 + 1e-2, Verdict.Skip, "cannot be read")]
    [InlineData(double.NaN, Verdict.Skip, "cannot be read")]
    public void Without_a_table_a_witness_is_finite_and_grows_by_more_than_one_percent(double size, Verdict verdict, string fact) =>
        Check(WhereLambdaVaries(Tableless(Claimed), size)).Reads(verdict, fact);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_problems_are_contractive_and_go_from_mild_to_stiff(int maxDimension)
    {
        Complex[][] lambdas = Lambdas(maxDimension);

        Assert.All(lambdas.SelectMany(values => values), lambda => Assert.True(lambda is { Real: <= 0, Magnitude: <= 100 }));
        Assert.All(lambdas[..10].SelectMany(values => values), lambda => Assert.InRange(lambda.Magnitude, 0, 1));
        Assert.Contains(lambdas.SelectMany(values => values), lambda => lambda.Real < -10);
    }

    [Theory]
    [InlineData(1, new[] { 0 })]
    [InlineData(2, new[] { -1, 0, 1 })]
    public void The_problems_turn_both_ways_where_there_is_room(int maxDimension, int[] turns) =>
        Assert.Equal(turns, Lambdas(maxDimension).SelectMany(values => values).Select(lambda => Math.Sign(lambda.Imaginary)).Distinct().Order());

    [Fact]
    public void Each_node_has_a_lambda_of_its_own() => Assert.Contains(Lambdas(2), values => values.Distinct().Count() == 3);

    private static Finding Check(ISubject subject) => ContractivityCheck.Run(subject.UnderExamination());

    private static ISubject WhereLambdaVaries(ISubject subject, double size) => subject.Overruled((request, f) =>
        request.Y0 is [1, 0] && Lambda(f, 0, request.Y0) != Lambda(f, 1, request.Y0) ? SolveOutcome.Done(request.T1, [size, 0]) : null);

    /// <summary>Each problem's lambda at the nodes 0, 1/2 and 1 of Lobatto IIIA.</summary>
    private static Complex[][] Lambdas(int maxDimension)
    {
        Probe[] probes = [.. ContractivityCheck.Candidates(Tableless(Claimed, maxDimension).UnderExamination().Runner, (RungeKuttaMethod)Catalogue.Get("lobatto-iiia-3"))];
        Assert.All(probes, probe => Assert.Equal(maxDimension, probe.Y0.Length));
        return [.. probes.Select(probe => Enumerable.Range(0, 3).Select(k => Lambda(probe.F, k / 2.0, probe.Y0)).ToArray())];
    }
}
