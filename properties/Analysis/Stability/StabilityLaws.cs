using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Properties.Algebra;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

/// <summary>The analysis of whole lines and sectors, against the root test at single points.</summary>
public sealed class StabilityLaws
{
    private static Arbitrary<MultistepMethod> Methods => Gen.OneOf(
        TheoremFormulas.WithDerivatives,
        MultistepFormulas.StableRho(4).SelectMany(MultistepFormulas.Completed),
        MultistepFormulas.StableRho(3).SelectMany(rho => TheoremFormulas.WithSlopeRatio(rho, 1))).Given(method => method.Characteristic.FactorInZ.Degree == 0);

    [Theorem(50)]
    public Property The_stable_sets_hold_the_stable_points_of_the_axes_and_no_others()
    {
        var reach = new Reach("a stable interval", 0.4);
        return Prop.ForAll(Methods, method =>
        {
            var (phi, stability) = (method.Characteristic, method.Stability);
            reach.Count(stability.RealSet.Count > 0);
            foreach (var (direction, set) in new[] { (Surd.One, stability.RealSet), (Surd.I, stability.ImaginarySet) })
            {
                var besideEnds = set.SelectMany(interval => new[] { interval.Lower, interval.Upper }).Where(double.IsFinite).SelectMany(end => new[] { end - 1e-7, end + 1e-7 });
                Assert.All([-31.7, -1.37, -0.113, 0.317, 2.93, .. besideEnds], t =>
                    Assert.Equal(phi.IsStableAt(direction * Rational.FromDouble(t)), set.Any(interval => interval.Lower < t && t < interval.Upper)));
            }
        });
    }

    [Theorem(80)]
    public Property Every_witness_is_unstable_and_the_notions_imply_each_other()
    {
        var reach = new Reach("a sector", 0.05);
        return Prop.ForAll(Methods, method =>
        {
            var s = method.Stability;
            StabilityVerdict[] weakening = [s.LStable, s.AStable, s.StifflyStableUpToAxis, s.StifflyStable, s.AZeroStable, s.ZeroStable];
            Assert.Equal(weakening.Select(verdict => verdict.Holds).Order(), weakening.Select(verdict => verdict.Holds));
            Assert.All([s.IStable, .. weakening], verdict => Assert.Equal(verdict.Holds == false, verdict.Witness is not null));
            Assert.All(weakening.Append(s.IStable).Select(verdict => verdict.Witness?.Point).OfType<Surd>().Distinct(), z =>
                Assert.True(z.Real.Sign <= 0 && (!method.Characteristic.IsStableAt(z) || Math.Abs(method.Characteristic.SpectralRadius(z.ToComplex()) - 1) < 1e-7)));
            if (reach.Count(s.AlphaDegrees is not null))
            {
                var direction = System.Numerics.Complex.FromPolarCoordinates(-1, double.DegreesToRadians(s.AlphaDegrees!.Value - 0.01));
                Assert.All(Enumerable.Range(-20, 41), j => Assert.InRange(method.Characteristic.SpectralRadius(Math.Pow(1.4, j) * direction), 0, 1 + 1e-9));
            }
        });
    }

    [Theorem(30)]
    public Property Rounding_a_formula_to_fourteen_digits_changes_no_verdict() => Prop.ForAll(Methods, method =>
    {
        static Surd Round(Coefficient entry) => Rational.Dyadic((entry.Value.RationalPart * 10 / 11).ToFixedPoint(50), -50);
        var (rounded, reading) = (Of(method.Alpha.Select(Round), [.. method.Beta.Select(row => row.Select(Round))]), Reading.ToDigits(14));
        static object Summary(LinearStability s) =>
            (s.ZeroStable.Holds, s.AStable.Holds, s.LStable.Holds, s.AZeroStable.Holds, s.DampingOrder, s.RealSet.Count, s.ImaginarySet.Count);
        var (exact, read) = (method.Stability, LinearStability.Of(rounded, reading));
        Assert.Equal(Summary(exact), Summary(read));
        Assert.Equal(exact.RealInterval, read.RealInterval, 1e-6);
        Assert.Equal(exact.ImaginaryInterval, read.ImaginaryInterval, 1e-6);
        Assert.Equal(method.Accuracy.Order, MultistepOrder.Of(rounded, reading).Order);
    });

    [Theorem(40)]
    public Property The_stability_function_of_a_tableau_is_a_quotient_of_determinants() =>
        Prop.ForAll(Gen.Choose(1, 4).SelectMany(s => Algebraic.Matrices(s).Zip(Numbers.Fraction().ArrayOf(s))).ToArbitrary(), tableau =>
        {
            var (a, b) = tableau;
            var r = StabilityFunction.Of(new RungeKuttaMethod("", a.Rows.Select(row => row.ToCoefficients().AsEnumerable()), b.ToCoefficients()));
            Polynomial<Surd> Determinant(int weight) => new Matrix<Polynomial<Surd>>(b.Length, b.Length, (i, j) => new(i == j ? 1 : 0, (weight * b[j]) - a[i, j])).Determinant();
            return Determinant(1) * r.Denominator == Determinant(0) * r.Numerator && r.Numerator.Gcd(r.Denominator).Degree == 0 && r.Denominator[0] == 1;
        });
}
