using OdeConformance.Problems;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.StubRuns;
using static OdeConformance.Validation.Term;

namespace OdeConformance.SpecTests.Validation;

/// <summary>One problem as the subjects of each form see it.</summary>
public class ProbeFormTests
{
    // At t = 2 and y = (3, 5) it has the value (10, 15), the Jacobian ((0, 2), (5, 3)) and df/dt = (5, 0).
    private static Term[] Coupled => [Time * State(1), State(0) * State(1)];

    [Theory]
    [InlineData(0.25, null, "0.25 of it the explicit")]
    [InlineData(0, SplitPart.Explicit, "all of it the implicit")]
    [InlineData(1, SplitPart.Implicit, "all of it the explicit")]
    public void A_share_of_f_is_explicit_and_the_derivatives_are_those_of_the_rest(double share, SplitPart? idle, string how)
    {
        Probe probe = Probe.Of(Coupled).SharedOut(share);
        IRightHandSide f = probe.In(ProblemForm.Split);

        Assert.Equal([10 * share, 15 * share], f.EvaluatePart(SplitPart.Explicit, 2, [3, 5]));
        Assert.Equal(new[] { 0, 2, 5, 3, 5, 0 }.Select(entry => entry * (1 - share)), Flat(f.Linearize(2, [3, 5])));
        Assert.Equal(idle, probe.IdlePart);
        probe.Equations.Mentions("y1' = t*y2", how);
    }

    [Fact]
    public void An_idle_part_is_zero_even_where_f_is_not_a_number()
    {
        Float64[] slope = [7];

        new ScaledSystem(Probe.Of(double.NaN).System, 0).Evaluate<Float64>(0, [1], slope);

        Assert.Equal(0, slope[0].Value);
    }

    [Fact]
    public void A_split_problem_names_its_parts_and_is_their_sum_to_other_subjects()
    {
        Probe probe = Probe.Split(Probe.Of(3 * State(0)), Probe.Of(5 * State(0)));

        probe.Equations.Mentions("explicit", "3*y", "implicit", "5*y");
        Assert.Equal([8, 0], Flat(probe.F.Linearize(0, [1])));
        Assert.Throws<InputException>(() => probe.F.EvaluatePart(SplitPart.Explicit, 0, [1]));
    }

    [Fact]
    public void A_second_order_problem_is_also_a_system_in_positions_and_velocities()
    {
        Probe probe = Probe.SecondOrder(Coupled);

        Assert.Equal([7, 11, 10, 15], probe.F.Evaluate(2, [3, 5, 7, 11]));
        Assert.Equal([0, 0, 1, 0, 0, 0, 0, 1, 0, 2, 0, 0, 5, 3, 0, 0, 0, 0, 5, 0], Flat(probe.F.Linearize(2, [3, 5, 7, 11])));
        Assert.Equal([0, 2, 5, 3, 5, 0], Flat(probe.In(ProblemForm.SecondOrder).Linearize(2, [3, 5])));
        probe.Equations.Mentions("q1'' = t*q2; q2'' = q1*q2", "(q, q')");
    }

    [Fact]
    public void An_f_that_is_taken_as_an_acceleration_starts_at_rest_with_no_known_solution()
    {
        Probe probe = Ramp.AsAcceleration();

        Assert.Equal([1, 0], probe.Y0);
        Assert.True(probe is { IsSecondOrder: true, Solution: null });
        probe.Equations.Mentions("q'' = ", "y' = 3");
    }

    [Fact]
    public void A_problem_of_either_order_starts_at_rest_in_the_second()
    {
        Probe lifted = (Probe.OfEitherOrder(3 * State(0)) with { Y0 = [2] }).Lifted()!;

        Assert.Equal([2, 0], lifted.Y0);
        Assert.True(lifted.IsSecondOrder);
        lifted.Equations.Mentions("q'' = 3*q", "only q");
    }

    [Fact]
    public void Events_and_mass_matrices_have_no_second_order_form()
    {
        Assert.Null(Ramp.WithEvents((Time, new())).Lifted());
        Assert.Null((Ramp with { Mass = [[2]] }).Lifted());
    }

    [Fact]
    public void Only_the_positions_of_a_lifted_problem_are_compared()
    {
        SolveOutcome whole = SolveOutcome.Done(5, [13, 3], [[7, 3]]).WithMesh([1, 5]), refusal = SolveOutcome.Failed("no");

        SolveOutcome compared = Ramp.Lifted()!.Compared(whole);

        Assert.Equal([13, 7, 1, 5], [.. compared.Y, .. compared.At[0], .. compared.Mesh]);
        Assert.Same(whole, Ramp.Compared(whole));
        Assert.Same(refusal, Ramp.Lifted()!.Compared(refusal));
    }

    [Fact]
    public void Event_functions_are_written_after_the_equations()
    {
        Assert.Equal("y' = 3; g0 = y - 2", Ramp.WithEvents((State(0) - 2, new())).Equations);
        Probe.Of(Coupled).WithEvents((Time, new()), (State(1), new())).Equations.Mentions("; g0 = t; g1 = y2");
    }

    [Fact]
    public void A_shifted_formula_is_written_out() => Assert.Equal("y' = t*(y - 4)", Probe.Of(Time * State(0)).Shifted(4).Equations);

    [Fact]
    public void A_shift_moves_the_parts_and_the_event_functions_too()
    {
        Probe probe = Probe.Of(2 * State(0)).SharedOut(0.25).WithEvents((State(0), new())).Shifted(4);
        IRightHandSide f = probe.In(ProblemForm.Split);

        Assert.Equal([6, 1.5, 3], [.. f.Evaluate(0, [7]), .. f.EvaluatePart(SplitPart.Explicit, 0, [7]), .. f.EvaluateEvents(0, [7])]);
        probe.Equations.Mentions("y' = 2*y", "g0 = y", "4");
        Assert.False(Probes.Oscillator.Shifted(4).IsSecondOrder);
    }

    [Fact]
    public void Derivatives_may_be_scripted_and_then_tampered_with()
    {
        Probe scripted = Ramp with { ScriptedJacobian = (t, y) => new([y], [t]) };
        Probe tampered = scripted with { Tampering = given => given with { TimeDerivative = [9] } };

        Assert.Equal([3, 2, 3, 9], [.. Flat(scripted.F.Linearize(2, [3])), .. Flat(tampered.F.Linearize(2, [3]))]);
    }

    [Fact]
    public void A_test_problem_keeps_its_interval_and_solution()
    {
        Probe probe = Probe.Of(new Problem(Probe.Of(3).System, 5, [1]) { Start = 1 });

        Assert.Equal((1, 5, 13), (probe.T0, probe.T1, Math.Round(probe.Solution!(5)[0], 12)));
        Assert.Same(probe.Solution(5), probe.Solution(5));
    }

    [Fact]
    public void A_term_has_the_value_of_the_formula_that_it_writes()
    {
        Term y = State(0);
        Term[] terms =
        [
            (Time + y) / (Time * y), Time / (y / Time), Pow(Time + y, 3), Pow(Time * y, 2), Pow(Time / y, 2), Atan(y) - Cos(Time),
            2 * (3 * y), (Term)2 * 3, -(Time - y),
        ];
        double[] values = [7.0 / 10, 0.8, 343, 100, 0.16, Math.Atan(5) - Math.Cos(2), 30, 6, 3];

        foreach (var (term, value) in terms.Zip(values))
        {
            Assert.Equal(value, Probe.Of(term).F.Evaluate(2, [5])[0], 1e-12);
            Assert.Equal(value, new SystemSlopes(FormulaSystem.Parse(term.Write(_ => "y1"))).Evaluate(2, [5])[0], 1e-12);
        }
    }

    [Fact]
    public void Constants_are_gathered_and_a_zero_is_not_added() => Assert.Equal(
        "y1' = 6*y1; y2' = 6; y3' = t^2/y1", Probe.Of((2 * (3 * State(0))) + 0, (Term)2 * 3, Pow(Time, 2) / State(0)).Equations);

    private static double[] Flat(Linearization derivatives) =>
        [.. derivatives.Jacobian.SelectMany(row => row), .. derivatives.TimeDerivative];
}
