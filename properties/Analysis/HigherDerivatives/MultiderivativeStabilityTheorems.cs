using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

public sealed class MultiderivativeStabilityTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    private static readonly Surd[] LeftHalfPlane = [.. from x in Row("-1/1000 -1 -50") from y in Row("0 1 4 300") select x + (Surd.I * y)];

    [Theorem(80)]
    [Trait("Claim", "jeltsch/thm-6")]
    public Property A_stability_is_no_pole_on_the_left_and_a_stable_imaginary_axis()
    {
        Reach stable = new("an A-stable method", 0.15), onAxis = new("a failure on the axis"), atPole = new("a pole on the left", 0.1);
        Evidence($"Decided exactly for random methods and mixtures of J4, E4, J5, BDF2 and Simpson's rule; each failure has an unstable point with Re z < 0.");
        var parents = "j4 enright-2 j5 bdf-2 simpson".Split(' ').Select(name => Named(name).Normalized).ToList();
        var mixtures = Gen.Elements(0, 0, 0, 1, 1, 30).ArrayOf(5).Where(weights => weights.Sum() > 0).Select(weights =>
            TheoremFormulas.FromEta([.. parents.Select((phi, j) => phi * new Polynomial<Surd>(weights[j])).Sum().Coefficients.Select(eta => eta.Map(c => c.RationalPart))]));
        return Prop.ForAll(Gen.OneOf(mixtures, TheoremFormulas.WithDerivatives).Given(HasNoCommonFactor), method =>
        {
            var (phi, stability) = (method.Characteristic, method.Stability);
            var hasLeftPole = atPole.Count(RouthHurwitz.Count(phi.Phi.Leading).Right < phi.Phi.Leading.Degree);
            var failsOnAxis = onAxis.Count(stability.IStable.Holds == false);
            Assert.Equal(stable.Count(!hasLeftPole && !failsOnAxis), stability.AStable.Holds);
            if (stability.AStable.Witness is { Point: { } z })
            {
                Assert.Contains(Enumerable.Range(1, 12).Select(j => z - Rational.Dyadic(1, -8 * j)), left => left.Real.Sign < 0 && SchurCohn.Count(phi.At(left)).Outside > 0);
            }
            else
            {
                Assert.True(MeetsConditionsAtInfinity(phi));
                Assert.All(LeftHalfPlane, left => Assert.True(SchurCohn.IsSchur(phi.At(left))));
            }
        });
    }

    [Theorem(60)]
    [Trait("Claim", "jeltsch/cor-explicit-not-a-stable")]
    public Property No_explicit_method_is_stable_on_the_whole_negative_axis()
    {
        Evidence($"Exact for consistent methods with up to 3 steps and 3 derivatives.");
        var methods = from rho in MultistepFormulas.StableRho(3) from counts in Gen.Choose(1, 3).ArrayOf(rho.Degree) select MultistepFormulas.Completed(rho, [.. counts, 0]);
        return Prop.ForAll(methods.Given(method => method.IsExplicit && method.Accuracy.Order >= 1 && TheoremFormulas.MeetsConditionA(method)), method =>
            method.Stability is { DampingOrder.Sign: < 0, AStable.Holds: false, RealInterval: < double.PositiveInfinity });
    }

    [Theorem]
    [Trait("Claim", "jeltsch/thm-6-a-alpha")]
    public Property Sectors_and_half_planes_need_the_conditions_at_infinity_too()
    {
        var reach = new Reach("a bounded root that tends to a point outside the circle", 0.05);
        Evidence($"Every method that breaks one of the three has, exactly, a root outside the circle at z = -1e12.");
        var methods = TheoremFormulas.WithDerivatives.Given(method => TheoremFormulas.MeetsConditionA(method) && !MeetsConditionsAtInfinity(method.Characteristic));
        return Prop.ForAll(methods, method =>
        {
            reach.Count(method.Characteristic.DampingOrder == 0);
            Assert.NotEqual(0, SchurCohn.Count(method.Characteristic.At(-1_000_000_000_000)).Outside);
            Assert.True(method.Stability is { AZeroStable.Holds: false, StifflyStable.Holds: false });
        });
    }

    [Theorem]
    [Trait("Claim", "jeltsch/thm-6-poles")]
    public Property Each_zero_of_the_leading_coefficient_is_surrounded_by_unstable_points()
    {
        Evidence($"The largest root exceeds 1 at four points 1e-7 from each pole, relatively.");
        return Prop.ForAll(TheoremFormulas.WithDerivatives.Given(method => HasNoCommonFactor(method) && !method.IsExplicit), method =>
            Roots.Of(method.Characteristic.Phi.Leading).All(pole =>
                Enumerable.Range(0, 4).All(j => method.Characteristic.SpectralRadius(pole * (1 + Complex.FromPolarCoordinates(1e-7, j * Math.PI / 2))) > 1)));
    }

    private static bool HasNoCommonFactor(MultistepMethod method) => TheoremFormulas.MeetsConditionA(method) && method.Characteristic.FactorInZ.Degree == 0;

    // Conditions (i) to (iii) of Theorem 6.
    private static bool MeetsConditionsAtInfinity(CharacteristicPolynomial phi) =>
        phi.DampingOrder >= 0 && phi.Phi.Leading.Degree == phi.DegreeInZ && (phi.DampingOrder > 0 || SchurCohn.Count(phi.AtPower(phi.DegreeInZ)).Outside == 0);
}
