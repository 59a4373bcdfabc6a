using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.NystromTableau;

namespace OdeConformance.SpecTests.Validation;

/// <summary>When a claim to be symplectic or symmetric is confirmed, refuted or left open.</summary>
public class GeometricCheckTests
{
    private const string Symplectic = ClaimKeys.Symplectic;
    private const string Symmetric = ClaimKeys.Symmetric;

    private static readonly Table Midpoint = new([[0.5]], [1], [0.5]);

    [Theory]
    [InlineData(Symplectic)]
    [InlineData(Symmetric)]
    public void Without_a_claim_only_fixed_steps_of_the_second_order_form_are_tried_and_only_a_pass_counts(string law)
    {
        Finding Unclaimed(ISubject subject) => Run(law, subject.UnderExamination());

        Unclaimed(Verlet.InFixedSteps()).Gives(Verdict.Pass);
        Assert.False(Unclaimed(Nystrom4.InFixedSteps()).Gives(Verdict.Skip, "not claimed; ", " by ").IsApplicable);
        Assert.All([Seer.Explicit, ControlledNystrom.Verlet], subject => Unclaimed(subject).Gives(Verdict.Skip, "not claimed$"));
    }

    [Fact]
    public void A_claim_is_left_to_the_fixed_steps_of_an_integrator_that_has_both_kinds() =>
        Assert.False(Check(Symplectic, Nystrom4.InFixedSteps().Beside(ControlledNystrom.Sound)).IsApplicable);

    [Fact]
    public void The_symplectic_Euler_method_keeps_one_law_and_breaks_the_other()
    {
        Check(Symplectic, SymplecticEuler.InFixedSteps()).Testifies(Symplectic, Verdict.Pass, "symplectic form");

        Finding finding = Check(Symmetric, SymplecticEuler.InFixedSteps()).Testifies(Symmetric, Verdict.Fail, "misses its start");

        Assert.Equal(Symptom.BrokenStructure, finding.Symptom);
    }

    [Theory]
    [InlineData(false, 1e-13, Verdict.Pass)]
    [InlineData(false, 1e-9, Verdict.Skip)]
    [InlineData(false, 1e-5, Verdict.Fail)]
    [InlineData(true, 1e-7, Verdict.Pass)]
    [InlineData(true, 1e-4, Verdict.Skip)]
    [InlineData(true, 1e-1, Verdict.Fail)]
    public void A_defect_that_short_coefficients_could_leave_decides_nothing(bool isSingle, double error, Verdict verdict) =>
        Check(Symplectic, Verlet.Off("b", error).InFixedSteps().DeclaredSingle(isSingle))
            .Testifies(Symplectic, verdict, "symplectic form", verdict == Verdict.Skip ? "short coefficients" : " by ");

    [Theory]
    [InlineData(Symplectic, 1e-8, 0, Verdict.Pass)]
    [InlineData(Symmetric, 1e-8, 0, Verdict.Pass)]
    [InlineData(Symplectic, 0, 1e-3, Verdict.Pass)]
    [InlineData(Symplectic, 1e-4, 0, Verdict.Skip)]
    [InlineData(Symplectic, 1e-9, 1e-3, Verdict.Skip)]
    [InlineData(Symmetric, 1e-4, 1e-7, Verdict.Skip)]
    [InlineData(Symplectic, 1e-4, 1e-3, Verdict.Fail)]
    [InlineData(Symmetric, 1e-4, 1e-3, Verdict.Fail)]
    public void The_defect_of_an_iteration_is_judged_on_a_chain(string law, double error, double onChain, Verdict verdict)
    {
        ISubject subject = Spoilt(ImplicitMidpoint.InFixedSteps(), request => request.Y0.Count == 6 ? onChain : error);

        Check(law, subject).Testifies(law, verdict);
    }

    [Fact]
    public void Without_room_for_a_chain_the_coefficients_decide_whether_an_iteration_is_to_blame()
    {
        Check(Symmetric, Seer.Implicit.WithComponents(1)).Testifies(Symmetric, Verdict.Fail, "misses its start", "; its formula is not");
        Check(Symmetric, Spoilt(Implicit(Midpoint).WithComponents(1), request => request.Y0[0] == 0.7 ? 1e-4 : 0))
            .Testifies(Symmetric, Verdict.Skip, "iteration");
    }

    [Fact]
    public void A_linear_problem_refutes_symplecticity_but_confirms_it_only_with_the_coefficients()
    {
        Check(Symplectic, Euler.InFixedSteps().WithComponents(1)).Testifies(Symplectic, Verdict.Fail);
        Check(Symplectic, Verlet.InFixedSteps().WithComponents(1)).Testifies(Symplectic, Verdict.Pass);
        Check(Symplectic, ImplicitMidpoint.InFixedSteps().WithComponents(1)).Testifies(Symplectic, Verdict.Skip, "linear problem");
        Check(Symmetric, ImplicitMidpoint.InFixedSteps().WithComponents(1)).Testifies(Symmetric, Verdict.Pass);
    }

    [Fact]
    public void A_scalar_solver_is_symplectic_by_its_coefficients_alone()
    {
        Check(Symplectic, Implicit(Midpoint).WithComponents(1)).Testifies(Symplectic, Verdict.Pass, "those of a symplectic formula");

        Finding finding = Check(Symplectic, Seer.Explicit.WithComponents(1)).Testifies(Symplectic, Verdict.Fail, "not symplectic: ");

        Assert.True(finding.Reproduction!.Request is { Y0.Count: 1, Steps: not null });
    }

    [Fact]
    public void A_multistep_method_is_symmetric_by_its_formula_whatever_its_starter()
    {
        Check(Symmetric, MultistepSolver.Leapfrog).Testifies(Symmetric, Verdict.Pass, "those of a symmetric formula");
        Check(Symmetric, Verlet.WithStartingError(power: 2)).Testifies(Symmetric, Verdict.Skip, "starter", "symmetric");
    }

    [Theory]
    [InlineData(Symplectic, 12)]
    [InlineData(Symmetric, 2)]
    public void Under_error_control_the_claim_is_about_the_formula(string law, int components)
    {
        Check(law, ControlledNystrom.Verlet).Testifies(law, Verdict.Pass, "coefficients");
        Check(law, ControlledNystrom.Implicit).Testifies(law, Verdict.Skip, "steps vary");

        SolveRequest shown = Check(law, ControlledNystrom.Sound).Testifies(law, Verdict.Fail, $"not {law}").Reproduction!.Request;

        Assert.Equal((null, components), (shown.Steps, shown.Y0.Count));
    }

    [Fact]
    public void Several_steps_or_wrong_times_hide_the_symmetry_of_a_formula_but_not_its_symplecticity() => Assert.All(
        [
            ControlledNystrom.Verlet with { TakesFirstStep = false, FirstShare = 0.25 },
            ControlledNystrom.Verlet with { Tableau = Verlet with { Times = [0, 0] } },
        ],
        pair => Assert.Equal((Verdict.Pass, Verdict.Skip), (Check(Symplectic, pair).Verdict, Check(Symmetric, pair).Verdict)));

    [Fact]
    public void Equal_parts_of_a_split_problem_prove_nothing() =>
        Check(Symplectic, Implicit(Midpoint, Iteration.FixedPoint).AsSplit())
            .Testifies(Symplectic, Verdict.Skip, "parts are equal");

    [Fact]
    public void The_two_Euler_methods_are_not_symmetric_although_on_equal_parts_they_make_the_trapezoidal_rule()
    {
        static double[] Step(IRightHandSide f, double t, double[] y, double h)
        {
            double[] known = Table.Combine(y, h, [1], [f.EvaluatePart(SplitPart.Explicit, t, y)]);
            double[] Correct(double[] next) => Table.Combine(known, h, [1], [f.EvaluatePart(SplitPart.Implicit, t + h, next)]);
            return Enumerable.Range(0, 16).Aggregate(known, (next, _) => Correct(next));
        }

        Check(Symmetric, Subject.FromSystemStep("Euler pair", ProblemForm.Split, Step).WithComponents(1))
            .Testifies(Symmetric, Verdict.Fail).Reproduction!.Equations.Tells("all of it the explicit part");
    }

    [Theory]
    [InlineData(false, 1.2345678e-7, Verdict.Fail)]
    [InlineData(true, 8e-7, Verdict.Pass)]
    [InlineData(true, 1e-3, Verdict.Fail)]
    public void Coefficients_are_symmetric_to_the_digits_that_the_precision_has(bool isSingle, double skew, Verdict verdict)
    {
        const double Outer = 0.41421356237;
        NystromTableau table = Splitting([0, 0.5, 0.5], [Outer + skew, 1 - (2 * Outer), Outer - skew]);

        Check(Symmetric, new ControlledNystrom(table, [0.5, 0, 0], [1, 0, 0], 1).DeclaredSingle(isSingle)).Testifies(Symmetric, verdict);
    }

    private static FixedSolver Implicit(Table table, Iteration iteration = Iteration.Newton) =>
        new(OneStepMethods.Implicit(table, iteration), Claims.None);

    /// <summary>Has an error in the last component on the problems that measure a law.</summary>
    private static ISubject Spoilt(ISubject sound, Func<SolveRequest, double> error) =>
        sound.WithError(request => request.Steps == GeometricLaws.Steps ? error(request) : 0, component: ^1);

    private static Finding Run(string law, Examination examination) =>
        law == Symplectic ? GeometricChecks.Symplectic(examination) : GeometricChecks.Symmetric(examination);

    private static Finding Check(string law, ISubject subject) =>
        Run(law, subject.Claiming(law == Symplectic ? new() { Symplectic = true } : new() { Symmetric = true }).UnderExamination());
}
