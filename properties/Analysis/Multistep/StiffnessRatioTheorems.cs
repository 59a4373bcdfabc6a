using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Algebra;
using OdeConformance.Problems;
using OdeConformance.Properties.Algebra;

namespace OdeConformance.Properties.Analysis;

public sealed class StiffnessRatioTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    [Theorem(50)]
    [Trait("Claim", "ivp/11.146")]
    public Property The_stiffness_ratio_compares_real_parts_and_ignores_basis_and_scale()
    {
        Assert.Equal(double.PositiveInfinity, VariationalEquation.At(ProblemCatalogue.Get("oscillator").System, 0, 1, 0).StiffnessRatio);
        Assert.Equal(double.PositiveInfinity, VariationalEquation.At(ProblemCatalogue.Get("decay-chain").System, 0, 1, 1, 1).StiffnessRatio);
        Evidence($"Kept to 1e-7 for a complex pair and a real eigenvalue; infinite for the oscillator and the decay chain.");
        return Prop.ForAll(Algebraic.NonZero.Three().ToArbitrary(), Algebraic.Matrices(3).Where(s => s.Rank() == 3).ToArbitrary(), (values, s) =>
        {
            var (slow, fast, scale) = (values.Item1.ToDouble(), 100 * values.Item2.ToDouble(), values.Item3.ToDouble());
            var basis = CreateMatrix.Dense(3, 3, (i, j) => s[i, j].ToDouble());
            var a = CreateMatrix.DenseOfRowArrays<double>([slow, 500, 0], [-500, slow, 0], [0, 0, fast]);
            Near.Relative(Math.Abs(fast / slow), new VariationalEquation(scale * basis * a * basis.Inverse()).StiffnessRatio, 1e-7);
        });
    }
}
