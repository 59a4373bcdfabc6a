using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A misuse of the derivatives is named by the change that undoes it.</summary>
public class JacobianFaultTests
{
    private static readonly Linearization Exact = new([[1, 2], [3, 4]], [5, 6]);

    [Theory]
    [InlineData(new[] { -1.0, -2, -3, -4, 5, 6 }, nameof(JacobianFault.WrongSign))]
    [InlineData(new[] { 1.0, 3, 2, 4, 5, 6 }, nameof(JacobianFault.Transposed))]
    [InlineData(new[] { 1.0, 2, 3, 4, -5, -6 }, nameof(JacobianFault.WrongSignOfTimeDerivative))]
    [InlineData(new[] { 2.0, 4, 6, 8, 5, 6 }, null)]
    public void The_fault_is_the_one_whose_opposite_gives_the_subject_what_it_needs(double[] needed, string? fault)
    {
        bool IsSolvedWell(Probe probe)
        {
            var (jacobian, rate) = probe.Tampering!(Exact);
            return probe.IsContrived && jacobian.SelectMany(row => row).Concat(rate).SequenceEqual(needed);
        }

        Assert.Equal(fault, JacobianFaults.Find(Probes.Wave(), IsSolvedWell)?.ToString());
    }
}
