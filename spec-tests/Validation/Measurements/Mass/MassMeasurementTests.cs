using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The problems with a mass matrix, the runs on them, and the orders that are due.</summary>
public class MassMeasurementTests
{
    [Theory]
    [InlineData("line", 1, 1)]
    [InlineData("line", 3, 3)]
    [InlineData("pivoted", 1, 1)]
    [InlineData("pivoted", 2, 2)]
    [InlineData("pivoted", 3, 3)]
    [InlineData("nonlinear", 2, 2)]
    [InlineData("nonlinear", 3, 3)]
    [InlineData("stiff", 3, 3)]
    [InlineData("constrained", 2, 1)]
    [InlineData("semi-explicit", 2, 1)]
    [InlineData("mixed", 2, 1)]
    public void A_problem_has_its_rank_and_is_solved_by_its_solution_with_and_without_the_matrix(string name, int components, int rank)
    {
        MassProblem problem = name switch
        {
            "line" => MassProblems.Line(components),
            "pivoted" => MassProblems.PivotedLine(components, end: -1),
            "nonlinear" => MassProblems.Nonlinear(components),
            "stiff" => MassProblems.StiffDecay(components),
            "constrained" => MassProblems.ConstrainedLine(),
            "semi-explicit" => MassProblems.SemiExplicit(),
            _ => MassProblems.Mixed(),
        };
        Matrix<double> mass = Matrix<double>.Build.DenseOfRowArrays(problem.WithMass.Mass);
        double t = name == "stiff" ? 1e-4 : 0.7;

        Assert.Equal((components, rank, problem.Plain.T1), (mass.RowCount, mass.Rank(), problem.WithMass.T1));
        AssertSolved(problem.WithMass, mass, t);
        AssertSolved(problem.Plain, Matrix<double>.Build.DenseIdentity(problem.Plain.Y0.Length), t);
    }

    [Fact]
    public void The_equations_are_written_with_their_matrix() =>
        Assert.Matches(@"^M y' = \([^=,]*y2[^=,]*, 1\)$", MassProblems.ConstrainedLine().WithMass.Equations);

    [Fact]
    public void A_matrix_that_needs_pivoting_has_a_zero_diagonal_or_is_a_negative_number()
    {
        Assert.All(MassProblems.PivotedLine(3, end: 1).WithMass.Mass!, (row, i) => Assert.Equal(0, row[i]));
        Assert.True(MassProblems.PivotedLine(1, end: 1).WithMass.Mass is [[< 0]]);
    }

    [Fact]
    public void The_stiff_decay_is_far_stiffer_than_its_f_and_may_be_refused()
    {
        MassProblem problem = MassProblems.StiffDecay(1);
        static double Rate(Probe probe) => -probe.F.Linearize(0, probe.Y0).Jacobian[0][0];

        Assert.InRange(Rate(problem.Plain) / Rate(problem.WithMass), 100, 1e4);
        Assert.Equal(1, problem.Plain.Solution!(1)[0]);
        Assert.All([problem.Plain, problem.WithMass], probe => Assert.True(probe is { IsContrived: true, IsUnusual: true, Y0: [2] }));
    }

    [Fact]
    public void The_constraint_on_the_line_is_in_small_units() =>
        Assert.InRange(MassProblems.ConstrainedLine().WithMass.F.Evaluate(0, [1, 2])[0], 1e-7, 1e-3);

    [Fact]
    public void The_mixed_system_has_index_one_and_no_row_or_column_of_zeros()
    {
        Probe probe = MassProblems.Mixed().WithMass;
        Matrix<double> mass = Matrix<double>.Build.DenseOfRowArrays(probe.Mass);
        Matrix<double> jacobian = Matrix<double>.Build.DenseOfRowArrays(probe.F.Linearize(0, probe.Y0).Jacobian);

        Assert.DoesNotContain(0.0, mass.Enumerate());
        Assert.True(Math.Abs(mass.Transpose().Kernel()[0] * jacobian * mass.Kernel()[0]) > 0.1);
    }

    [Theory]
    [InlineData(true, 0.75)]
    [InlineData(false, 0.25)]
    public void Outputs_inside_the_interval_count_where_the_integrator_has_any(bool isDense, double error)
    {
        Runner runner = RunnerOf(Seer.Adaptive.Greeting(info => info with { Dense = isDense, Supports = Features.Mass })
            .Foreseeing(posed => posed.Request.Mass is null ? posed.Off(0.125, 0.0625) : posed.Off(0.25, inOutputs: 0.75)));

        var run = new MassRun(runner, MassProblems.PivotedLine(1, end: -2), Resolution.Within(1e-3));

        Assert.Equal(error, run.Error, 1e-12);
        Assert.Equal(0.125, run.Yardstick);
        Assert.True(!isDense || run.Trial.Request.At is [< 0 and > -1, .., < -1 and > -2]);
    }

    [Theory]
    [InlineData(100, 1e-8)]
    [InlineData(1e9, 1e-11)]
    public void A_tolerance_is_tightened_as_far_as_the_precision_allows(double times, double tolerance)
    {
        Runner runner = RunnerOf(Seer.Adaptive.Greeting(info => info with { Supports = Features.Mass }));

        MassRun tighter = new MassRun(runner, MassProblems.Line(1), Resolution.Within(1e-6)).Tightened(times);

        Assert.Equal((tolerance, tolerance), (tighter.Trial.Request.Rtol, tighter.Yardstick));
    }

    [Theory]
    [InlineData(SolveStatus.Done, 2, new[] { 4, 8 })]
    [InlineData(SolveStatus.Done, 99, new[] { 4, 8, 16, 32, 64, 128 })]
    [InlineData(SolveStatus.Failed, 2, new[] { 8, 16 })]
    [InlineData(SolveStatus.Died, 2, new int[0])]
    public void Steps_are_doubled_until_the_question_is_settled_past_a_refusal_but_not_a_crash(SolveStatus first, int needed, int[] steps)
    {
        ISubject subject = Seer.Explicit.Overruled(asked => asked.Steps == 4 && first != SolveStatus.Done ? Seer.Ending(first) : null);

        MassLadder ladder = new MassLadder(subject.UnderExamination(), Probes.Wave()).Until(runs => runs.Whole.Rungs.Count >= needed);

        Assert.Equal(steps, ladder.Whole.Rungs.Select(trial => trial.Request.Steps!.Value));
    }

    [Fact]
    public void A_multistep_method_begins_with_enough_steps_to_get_past_its_start()
    {
        var ladder = new MassLadder(MultistepSolver.AdamsBashforth2.UnderExamination(), Probes.Wave());

        Assert.InRange(ladder.Until(_ => true).Last.Request.Steps!.Value, 8, 32);
    }

    [Theory]
    [InlineData("midpoint", null, 2, 1, true)]
    [InlineData("midpoint", 3, 2, 1, true)]
    [InlineData("midpoint", 1, 1, 1, true)]
    [InlineData("trapezoidal", null, 2, 2, true)]
    [InlineData("adams", null, 2, 2, false)]
    [InlineData("rosenbrock", null, 2, 1, false)]
    [InlineData("rosenbrock", 1, 1, 1, false)]
    [InlineData("refusing", 3, 1, 1, false)]
    public void The_orders_due_on_a_system_of_index_one_are_those_of_the_theory(
        string method, int? claim, int differential, int algebraic, bool isProved)
    {
        ISubject subject = method switch
        {
            "midpoint" => Zoo.Fixed(Table.Midpoint, order: null),
            "trapezoidal" => new FixedSolver(OneStepMethods.Implicit(Table.Trapezoidal), new()),
            "adams" => MultistepSolver.AdamsBashforth2,
            "rosenbrock" => new FixedSolver(OneStepMethods.Rosenbrock(), new()).Unreadable(),
            _ => Seer.Explicit.Refusing(_ => true),
        };

        IndexOneOrders due = IndexOneOrders.Of(subject.Claiming(new() { Order = claim }).UnderExamination());

        Assert.Equal(new IndexOneOrders(differential, algebraic, isProved), due);
    }

    [Fact]
    public void The_matrix_of_the_stiff_decay_is_a_multiple_of_that_of_the_line()
    {
        static IEnumerable<double> Entries(MassProblem problem) => problem.WithMass.Mass!.SelectMany(row => row);

        Assert.Single(Entries(MassProblems.StiffDecay(3)).Zip(Entries(MassProblems.Line(3)), (x, y) => Math.Round(x / y, 12)).Distinct());
    }

    private static void AssertSolved(Probe probe, Matrix<double> mass, double t)
    {
        Vector<double> At(double time) => Vector<double>.Build.Dense(probe.Solution!(time));
        double delta = 1e-5 * t;

        Vector<double> left = mass * (At(t + delta) - At(t - delta)) / (2 * delta);

        Assert.Equal(probe.Solution!(0), probe.Y0);
        Assert.Equal(left.ToArray(), probe.F.Evaluate(t, probe.Solution(t)), (x, y) => Math.Abs(x - y) < 1e-8 * (1 + Math.Abs(x)));
    }
}
