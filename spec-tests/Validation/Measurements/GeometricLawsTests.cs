using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The defects in symplecticity and symmetry vanish for the methods that theory names, and are relative otherwise.</summary>
public class GeometricLawsTests
{
    [Theory]
    [InlineData("verlet", true, true)]
    [InlineData("symplectic euler", true, false)]
    [InlineData("nystrom", false, false)]
    [InlineData("gauss", true, true)]
    [InlineData("trapezoidal", false, true)]
    public void Each_problem_tells_whether_a_method_keeps_the_law(string method, bool isSymplectic, bool isSymmetric)
    {
        GeometricLaws laws = Laws(method switch
        {
            "verlet" => NystromTableau.Verlet.InFixedSteps(),
            "symplectic euler" => NystromTableau.SymplecticEuler.InFixedSteps(),
            "nystrom" => NystromTableau.Nystrom4.InFixedSteps(),
            "gauss" => new FixedSolver(OneStepMethods.Implicit(Table.Gauss2, Iteration.FixedPoint), new()),
            _ => new FixedSolver(OneStepMethods.Implicit(Table.Trapezoidal, Iteration.FixedPoint), new()),
        });
        static void AssertKept(bool isKept, LawDefect? defect) => Assert.InRange(defect!.Size, isKept ? 0 : 1e-5, isKept ? 1e-11 : 10);

        AssertKept(isSymplectic, laws.Symplecticity());
        AssertKept(isSymplectic, laws.SymplecticityOnAChain());
        AssertKept(isSymmetric, laws.Symmetry());
        AssertKept(isSymmetric, laws.SymmetryOnAChain());
    }

    [Theory]
    [InlineData(true, 2, false, false, false)]
    [InlineData(true, 3, false, true, true)]
    [InlineData(true, 6, true, true, true)]
    [InlineData(false, 5, false, false, true)]
    [InlineData(false, 11, false, true, true)]
    public void No_problem_has_more_components_than_the_integrator_takes(
        bool isSecondOrder, int components, bool takesCoupled, bool takesSymplecticChain, bool takesSymmetricChain)
    {
        GeometricLaws laws = Laws((isSecondOrder ? NystromTableau.Verlet.InFixedSteps() : Seer.Explicit).WithComponents(components));

        Assert.Equal(takesCoupled, laws.Symplecticity().Trial.Request.Y0.Count > 2);
        Assert.Equal(takesSymplecticChain, laws.SymplecticityOnAChain() is not null);
        Assert.Equal(takesSymmetricChain, laws.SymmetryOnAChain() is not null);
    }

    [Fact]
    public void Halving_the_velocity_halves_the_area()
    {
        ISubject verlet = NystromTableau.Verlet.InFixedSteps().WithComponents(1);
        ISubject damped = verlet.Foreseeing(posed =>
            verlet.Solve(posed.Request, posed.F).Y is [var q, var v] ? posed.Answer(q, v / 2) : null);

        LawDefect defect = Laws(damped).Symplecticity();

        Assert.Equal(0.5, defect.Size, 1e-12);
        defect.Expected.Tells("area 1");
    }

    [Theory]
    [InlineData(0.5, 0.125)]
    [InlineData(-100, 1.00375)]
    public void The_change_in_an_invariant_is_relative_to_its_terms_if_they_are_large(double velocity, double size)
    {
        LawDefect defect = Laws(Answering(0, 0, 0, 0, 0, velocity)).SymplecticityOnAChain()!;

        Assert.Equal(size, defect.Size, 1e-12);
        defect.Expected.Tells("q3' - q1*q2' + q2*q1' = 0.375");
        Assert.True(defect.Trial.Probe.IsContrived);
    }

    [Fact]
    public void The_symplectic_product_is_expected_to_keep_its_first_value()
    {
        LawDefect defect = Laws(NystromTableau.Euler.InFixedSteps()).Symplecticity();

        double[] q = [.. defect.Trial.Request.Y0.Take(6)], v = [.. defect.Trial.Request.Y0.Skip(6)];
        defect.Expected.Tells("q3*q5'", $" = {Wording.Number((q[2] * v[4]) + (q[3] * v[5]) - (q[4] * v[2]) - (q[5] * v[3]))}");
    }

    [Theory]
    [InlineData(0.5, 0.4)]
    [InlineData(-10, 1.07)]
    public void The_way_back_should_end_at_the_start_with_the_velocity_reversed(double position, double size)
    {
        LawDefect defect = Laws(Answering(position, 0)).Symmetry();

        Assert.Equal(size, defect.Size, 1e-12);
        defect.Expected.Tells("(0.7, -0.4)");
    }

    [Fact]
    public void A_chain_takes_longer_steps()
    {
        GeometricLaws laws = Laws(NystromTableau.Verlet.InFixedSteps());

        Assert.True(laws.SymplecticityOnAChain()!.Trial.Request.T1 > laws.Symplecticity().Trial.Request.T1);
    }

    [Fact]
    public void The_tangent_vectors_follow_the_variational_equations_of_the_coupled_problem()
    {
        IRightHandSide f = Laws(NystromTableau.Verlet.InFixedSteps()).Symplecticity().Trial.Probe.In(ProblemForm.SecondOrder);
        double[] q = [0.3, 1.1, 1, 0, 0, 1];

        double[][] jacobian = f.Linearize(0.2, q).Jacobian;

        // On unit vectors they give the columns of the Jacobian, which is symmetric for a potential.
        double[] columns = [jacobian[0][0], jacobian[1][0], jacobian[0][1], jacobian[1][1]];
        Assert.Equal(0, Trial.Distance(columns, f.Evaluate(0.2, q)[2..]), 1e-14);
        Assert.Equal(jacobian[0][1], jacobian[1][0], 1e-14);
    }

    [Fact]
    public void No_problem_has_a_singularity_that_a_long_step_could_land_on()
    {
        GeometricLaws laws = Laws(NystromTableau.Verlet.InFixedSteps());

        LawDefect?[] defects = [laws.Symplecticity(), laws.SymplecticityOnAChain(), laws.Symmetry(), laws.SymmetryOnAChain()];

        var slopes =
            from probe in defects.Select(defect => defect!.Trial.Probe)
            from q in new double[] { -2, -1, 0, 1, 2 }
            from slope in probe.F.Evaluate(1, Array.ConvertAll(probe.Y0, _ => q))
            select slope;
        Assert.NotEmpty(slopes);
        Assert.All(slopes, slope => Assert.InRange(slope, -100, 100));
    }

    [Fact]
    public void The_problem_for_symmetry_pulls_a_far_position_back() =>
        Assert.True(Laws(NystromTableau.Verlet.InFixedSteps()).Symmetry().Trial.Probe.F.Evaluate(0, [100, 0])[1] < 0);

    [Fact]
    public void Terms_that_cancel_all_count_in_the_size_of_an_invariant() =>
        Assert.Equal(0.375 / 200, Laws(Answering(10, 0, 0, 0, 10, 100)).SymplecticityOnAChain()!.Size, 1e-12);

    private static ISubject Answering(params double[] y) => NystromTableau.Verlet.InFixedSteps().Foreseeing(posed => posed.Answer(y));

    private static GeometricLaws Laws(ISubject subject) => new(RunnerOf(subject), Resolution.InSteps(GeometricLaws.Steps));
}
