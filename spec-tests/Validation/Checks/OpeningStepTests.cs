using OdeConformance.Calibration;
using OdeConformance.Methods;
using OdeConformance.Validation;
using Solver = OdeConformance.Calibration.Iteration;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Implicit tables and additive pairs in integrators that choose every step themselves.</summary>
public class OpeningStepTests
{
    private static readonly Design Doubling = Built.Adaptive with { Estimate = Estimate.Doubling, Iteration = Solver.SimplifiedNewton };

    private static readonly Dictionary<string, Design> Designs = new()
    {
        ["plain"] = Doubling,
        ["fixed point"] = Doubling with { Iteration = Solver.FixedPoint },
        ["Krylov"] = Doubling with { Iteration = Solver.NewtonKrylov, Extra = ExtraEvaluation.MiddleSlope },
        ["idle call"] = Doubling with { Extra = ExtraEvaluation.MiddleSlope },
        ["relative"] = Doubling with { Tolerances = ToleranceSupport.Relative },
        ["scalar"] = Doubling with { ScalarOnly = true, FirstStep = OdeConformance.Calibration.FirstStep.Share },
        ["past the end"] = Doubling with { Landing = OdeConformance.Calibration.Landing.Interpolating, Interpolant = Interpolant.Hermite },
    };

    [Theory]
    [InlineData("ars-2-2-2", "plain")]
    [InlineData("ars-4-4-3", "fixed point")]
    [InlineData("ars-2-2-2", "relative")]
    [InlineData("ars-2-3-2", "scalar")]
    [InlineData("ars-3-4-3", "past the end")]
    [InlineData("imex-ssp2-2-2-2", "plain")]
    public void A_pair_is_named_under_step_doubling(string name, string design) =>
        Assert.Equal(name, Split(PairTables.Get(name), Designs[design], Claims.None).Check("coefficients").Identified);

    [Theory]
    [InlineData("trapezoidal", "idle call")]
    [InlineData("trapezoidal", "Krylov")]
    [InlineData("lobatto-iiic-2", "plain")]
    [InlineData("radau-iia-2", "fixed point")]
    public void An_implicit_table_is_named_under_step_doubling(string name, string design) =>
        Built.From(Built.Named(name), Designs[design]).Only("coefficients").Is(Verdict.Pass, name);

    [Fact]
    public void An_evaluation_at_the_time_of_a_stage_does_not_hide_a_table_with_fixed_steps()
    {
        Design design = new() { Stepping = Stepping.Fixed, Iteration = Solver.FullNewton, Extra = ExtraEvaluation.MiddleSlope };

        Assert.Equal("gauss-3", Built.From(Built.Named("gauss-3"), design).Check("coefficients").Identified);
    }

    [Fact]
    public void A_pair_with_the_nodes_of_its_other_half_is_not_the_named_one()
    {
        Tableau pair = PairTables.Get("imex-ssp2-2-2-2");
        Tableau mistaken = pair with { ExplicitHalf = pair.ExplicitHalf! with { C = pair.C } };

        Split(mistaken, Doubling, new() { Method = "imex-ssp2-2-2-2" }).Claim("method").Is(Verdict.Fail, "explicit.c[1]");
    }

    [Fact]
    public void A_small_slip_in_a_pair_refutes_the_order_of_a_scalar_integrator()
    {
        Tableau pair = PairTables.Get("ars-2-3-2"), half = pair.ExplicitHalf!;
        Tableau slipped = pair with { ExplicitHalf = half with { A = [half.A[0], [half.A[1][0] + 3e-5, 0, 0], half.A[2]] } };

        Split(slipped, Designs["scalar"], Zoo.Order(2)).Claim("order").Is(Verdict.Fail, "order 1");
    }

    // The trapezoidal rule is symmetric, and not symplectic.
    [Theory]
    [InlineData("symmetric", Verdict.Pass)]
    [InlineData("symplectic", Verdict.Fail)]
    public void The_table_decides_a_claim_of_structure(string claim, Verdict verdict) =>
        Built.From(Built.Named("trapezoidal"), Designs["idle call"], new() { Symmetric = true, Symplectic = true })
            .Claim(claim)
            .Is(verdict);

    // Three sweeps of the implicit midpoint rule solve shallow problems exactly, but make an explicit method, which is not symplectic.
    [Fact]
    public void A_fixed_number_of_sweeps_does_not_pass_for_the_implicit_method()
    {
        Tableau sweeps = Tableau.Of("sweeps", order: 2, [[], [0.5], [0, 0.5], [0, 0, 0.5]], [0, 0, 0, 1]);
        ISubject subject = Built.From(sweeps, Doubling with { Iteration = Solver.None });

        Assert.Null(new OpeningStepReader(subject.UnderExamination()).Tableau());
    }

    private static ISubject Split(Tableau pair, Design design, Claims claims) =>
        new Specimen(default, OdeConformance.Calibration.Family.Additive, pair, design) { Claims = claims }.CreateSubject();
}
