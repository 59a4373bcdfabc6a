using System.Numerics;
using OdeConformance.Problems;
using OdeConformance.Validation;
using static OdeConformance.Validation.Term;

namespace OdeConformance.SpecTests.Validation;

public class ProbeTests
{
    [Fact]
    public void A_single_unknown_is_called_y() => Assert.Equal("y' = t*y", Probe.Of(Time * State(0)).Equations);

    [Fact]
    public void The_unknowns_of_a_system_count_from_one() => Assert.Equal("y1' = y2; y2' = -y1", Probe.Of(State(1), -1 * State(0)).Equations);

    [Fact]
    public void A_test_problem_is_shown_by_its_name_and_description()
    {
        Problem problem = ProblemCatalogue.Get(ProblemCatalogue.Names[0]);

        Assert.Equal($"{problem.Name} ({problem.Description})", Probe.Of(problem).Equations);
    }

    [Fact]
    public void A_script_says_that_it_is_one() => Assert.Contains("scripted", Probe.Scripted(1, (_, y) => y).Equations, StringComparison.Ordinal);

    [Fact]
    public void The_test_equation_with_a_real_rate_is_solved_by_the_exponential() => Assert.Equal(0.125, Probes.Dahlquist(-Math.Log(2)).Solution!(3)[0], 1e-15);

    // (2 + 3i)(5 + 7i) = -11 + 29i
    [Fact]
    public void The_test_equation_with_a_complex_rate_multiplies_by_it() => Assert.Equal([-11.0, 29], Probes.Dahlquist(new Complex(2, 3)).F.Evaluate(0, [5, 7]));

    [Fact]
    public void With_room_for_three_components_the_fingerprint_is_a_chain_from_values_of_both_signs()
    {
        Probe chain = Probes.Fingerprint(3);
        double[][] jacobian = chain.F.Linearize(0, chain.Y0).Jacobian;

        Assert.Equal(3, jacobian.Length);
        Assert.All(jacobian.SelectMany((row, i) => row.Skip(i)), entry => Assert.Equal(0, entry, 0.0));
        Assert.Equal([-1, 1], chain.Y0.Select(value => Math.Sign(value)).Distinct().Order());
    }

    [Fact]
    public void The_scalar_problems_that_confirm_a_table_damp_its_rounding_errors()
    {
        Assert.True(Probes.Fingerprint(1).F.Linearize(0, [1]).Jacobian[0][0] < 0);
        Assert.True(Probe.Of(Probes.Kinked).F.Linearize(0, [1]).Jacobian[0][0] < 0);
    }
}
