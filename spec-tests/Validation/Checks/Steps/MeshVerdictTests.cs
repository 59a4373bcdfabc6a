using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of the mesh, on solvers that step by quarters and then report something else.</summary>
public sealed class MeshVerdictTests
{
    private static readonly PacedSolver Solver = new() { HasMesh = true };

    [Theory]
    [InlineData(ProblemForm.FirstOrder)]
    [InlineData(ProblemForm.SecondOrder)]
    public void A_true_mesh_passes(ProblemForm form) => Judge(Solver with { Form = form }).Gives(Verdict.Pass, "start to the end");

    [Fact]
    public void A_solver_that_declares_no_mesh_has_nothing_to_check() =>
        Assert.False(Judge(new PacedSolver()).Gives(Verdict.Skip, "\"mesh\"").IsApplicable);

    [Fact]
    public void The_last_step_may_pass_the_end() =>
        Judge(Reporting(mesh => [.. mesh[..^1], mesh[^1] + (mesh[^1] - mesh[^2])])).Gives(Verdict.Pass, "to beyond the end");

    [Fact]
    public void A_missing_mesh_fails() =>
        Judge(Reporting(_ => [])).Gives(Verdict.Fail, "from t = 0 to 20", "no mesh").Reproducing("accepted step", "^none$");

    [Fact]
    public void A_mesh_without_the_start_fails() =>
        Judge(Reporting(mesh => mesh[1..])).Gives(Verdict.Fail, "begins at 0.25").Reproducing("t0", "80 times, with (0.25, 0.5, 0.75)");

    [Theory]
    [InlineData(0.5, "from 0.5 to 0.5,")]
    [InlineData(0.375, "from 0.5 to 0.375,")]
    [InlineData(double.NaN, "from 0.5 to")]
    [InlineData(double.PositiveInfinity, "from 0.5 to")]
    public void Each_time_must_lie_past_the_one_before(double fourth, string step) =>
        Judge(Reporting(mesh => [.. mesh[..3], fourth, .. mesh[3..]]))
            .Gives(Verdict.Fail, step, "no step forward")
            .Reproducing("t0", "(0.5,");

    [Fact]
    public void A_start_that_is_listed_twice_fails() => Judge(Reporting(mesh => [mesh[0], .. mesh])).Gives(Verdict.Fail, "from 0 to 0,");

    [Fact]
    public void A_mesh_that_stops_short_fails() => Judge(Reporting(mesh => mesh[..^1])).Gives(Verdict.Fail, "ends with (19.5, 19.75)");

    [Fact]
    public void Only_one_step_may_pass_the_end() =>
        Judge(Reporting(mesh => [.. mesh[..^1], 21, 22])).Gives(Verdict.Fail, "ends with (21, 22)");

    [Fact]
    public void Times_that_are_off_by_rounding_are_the_same_times()
    {
        static double[] Blurred(double[] mesh, double by) => [.. mesh.Select((t, n) => t + (n % 2 == 0 ? -by : by))];

        Judge(Reporting(mesh => Blurred(mesh, 1e-12))).Gives(Verdict.Pass);
        Judge(Reporting(mesh => Blurred(mesh, 1e-6))).Gives(Verdict.Fail);
        Judge(Reporting(mesh => Blurred(mesh, 1e-6)).DeclaredSingle()).Gives(Verdict.Pass);
    }

    [Fact]
    public void A_step_onto_the_end_may_be_followed_by_one_past_it() =>
        Judge(Reporting(mesh => [.. mesh, mesh[^1] + (mesh[^1] - mesh[^2])])).Gives(Verdict.Pass);

    [Theory]
    [InlineData(18, 0, Verdict.Fail, "one step from 0.25 to 18,")]
    [InlineData(18, 0.5, Verdict.Pass)]
    [InlineData(10, 0, Verdict.Pass)]
    public void No_accurate_run_takes_two_periods_in_one_step(double resumed, double error, Verdict verdict, params string[] facts)
    {
        ISubject sparse = Reporting(mesh => mesh[^1] < 20 ? mesh : [.. mesh.Where(t => t <= 0.25 || t >= resumed)]);

        Judge(sparse.WithError(asked => asked.T1 == 20 ? error : 0)).Gives(verdict, facts);
    }

    [Fact]
    public void A_step_with_no_call_in_it_fails()
    {
        ISubject padded = Reporting(mesh => mesh[^1] == 20 ? [0, 0.01, 0.02, .. mesh[1..]] : mesh);

        Judge(padded).Gives(Verdict.Fail, "from 0.01 to 0.02 that");
    }

    [Theory]
    [InlineData(3, Verdict.Pass)]
    [InlineData(4, Verdict.Fail, "from 0.75 to 1.01 that")]
    [InlineData(79, Verdict.Fail, "from 19.5 to 19.76 that")]
    public void A_method_that_calls_f_at_most_step_ends_does_so_at_all_later_ones(int moved, Verdict verdict, params string[] facts) =>
        Judge(Reporting(mesh => [.. mesh.Select((t, n) => n == moved && mesh[^1] == 20 ? t + 0.01 : t)])).Gives(verdict, facts);

    [Fact]
    public void A_method_that_calls_f_at_few_step_ends_need_not_at_the_others() =>
        Judge(Solver with { Tables = [Table.Euler, PacedSolver.MiddleStage, PacedSolver.MiddleStage] }).Gives(Verdict.Pass);

    [Theory]
    [InlineData(-0.25, 1e-5)]
    [InlineData(-0.25, 1e-3)]
    [InlineData(1.25, 1e-3)]
    public void The_mesh_of_a_run_with_rejections_and_of_a_line_each_way_is_looked_at(double start, double tolerance) =>
        Judge(Solver.Tampered((asked, answer) => asked.T0 == start && asked.Rtol == tolerance ? answer.WithMesh([]) : answer))
            .Gives(Verdict.Fail, $"from t = {Wording.Number(start)} to");

    [Fact]
    public void The_mesh_of_a_backward_wave_is_looked_at() =>
        Judge(Solver.Tampered((asked, answer) => asked.T1 < -1 ? answer.WithMesh([]) : answer)).Gives(Verdict.Fail, "to -10");

    [Theory]
    [InlineData(true, Verdict.Fail)]
    [InlineData(false, Verdict.Pass)]
    public void Output_times_in_the_mesh_of_a_dense_solver_fail(bool isDense, Verdict verdict)
    {
        ISubject listing = Solver.Tampered((asked, answer) => answer.WithMesh([.. answer.Mesh, .. asked.At]));

        Judge(listing.Greeting(info => info with { Dense = isDense })).Gives(verdict);
    }

    [Fact]
    public void A_run_that_is_refused_or_ends_at_the_wrong_time_is_another_checks_finding()
    {
        Judge(Solver.Refusing(asked => asked.T1 == 20)).Gives(Verdict.Pass);
        Judge(Solver.Rewriting(asked => asked.T1 == 20 ? asked with { T1 = 19 } : asked)).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(false, false, Verdict.Fail, "from 0 to 0.75,", "stages")]
    [InlineData(true, true, Verdict.Fail, "stages")]
    [InlineData(false, true, Verdict.Pass)]
    public void A_table_shows_steps_that_are_left_out_but_in_single_precision_only_if_it_has_a_name(
        bool isListed, bool isSingle, Verdict verdict, params string[] facts) =>
        FindingOf(MeshChecks.Mesh, Merging(3, isListed ? Table.BogackiShampine : Table.Unlisted4).DeclaredSingle(isSingle))
            .Gives(verdict, facts);

    [Fact]
    public void Without_a_table_steps_that_are_left_out_do_not_show() => Judge(Merging(3, Table.Unlisted4)).Gives(Verdict.Pass);

    [Fact]
    public void A_table_is_not_held_against_a_solver_that_also_takes_steps_without_stages()
    {
        PacedSolver unlisted = Solver with { Tables = [Table.Unlisted4] }, bare = Solver with { Tables = [Table.Euler] };

        FindingOf(MeshChecks.Mesh, Subject.From(Solver.Info, (asked, f) => (asked.T1 == 20 ? bare : unlisted).Solve(asked, f)))
            .Gives(Verdict.Pass);
    }

    [Fact]
    public void Two_steps_may_be_the_halves_of_one_under_step_doubling() =>
        FindingOf(MeshChecks.Mesh, Merging(2, Table.BogackiShampine)).Gives(Verdict.Pass);

    [Theory]
    [InlineData(1, Verdict.Pass)]
    [InlineData(2, Verdict.Pass)]
    [InlineData(3, Verdict.Fail, "from 0 to 0.75,", "stages")]
    public void Tables_that_take_turns_may_each_be_a_step(int merged, Verdict verdict, params string[] facts)
    {
        static Table WithIdleStage(Table table) => new([.. table.A, [0.3]], [.. table.B, 0], [.. table.C, 0.3]);
        PacedSolver solver = Solver with { Tables = [WithIdleStage(Table.Rk4), WithIdleStage(Table.Unlisted4)] };

        FindingOf(MeshChecks.Mesh, Reporting(mesh => mesh[^1] == 20 ? [0, .. mesh[merged..]] : mesh, solver)).Gives(verdict, facts);
    }

    [Fact]
    public void A_table_that_ends_with_an_Euler_step_still_shows_steps_that_are_left_out()
    {
        const double Sixth = 1.0 / 6;
        Table ssp43 = new([[], [0.5], [0.5, 0.5], [Sixth, Sixth, Sixth]], [Sixth, Sixth, Sixth, 0.5], [0, 0.5, 1, 0.5]);
        PacedSolver solver = Solver with { Tables = [ssp43], Pace = (_, n) => n == 0 ? 0.1 : 0.25 };

        FindingOf(MeshChecks.Mesh, solver).Gives(Verdict.Pass);
        FindingOf(MeshChecks.Mesh, Reporting(mesh => [mesh[0], .. mesh[2..]], solver)).Gives(Verdict.Fail, "stages");
    }

    [Fact]
    public void A_step_after_the_last_call_fails()
    {
        PacedSolver inward = Solver with { Tables = [PacedSolver.MiddleStage] };

        Judge(Reporting(mesh => mesh[^1] == 20 ? [.. mesh[..^1], 19.9, 19.95, 20] : mesh, inward))
            .Gives(Verdict.Fail, "from 19.9 to 19.95 that");
    }

    private static ISubject Reporting(Func<double[], double[]> mesh, PacedSolver? solver = null) =>
        (solver ?? Solver).Tampered((_, answer) => answer.Mesh.Count < 5 ? answer : answer.WithMesh(mesh([.. answer.Mesh])));

    /// <summary>Reports its first steps as one.</summary>
    private static ISubject Merging(int steps, Table table) =>
        Reporting(mesh => [mesh[0], .. mesh[steps..]], Solver with { Tables = [table] });

    private static Finding Judge(ISubject subject) => FindingOf(MeshChecks.Mesh, subject.Opaque());
}
