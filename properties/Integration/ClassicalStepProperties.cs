using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Properties.Integration;

public class ClassicalStepProperties(ITestOutputHelper output) : ClaimTests(output)
{
    private static readonly RungeKuttaMethod Rk4 = (RungeKuttaMethod)Catalogue.Get("rk4");

    [Theorem]
    [Trait("Claim", "ivp/11.208")]
    public Property Dense_output_reproduces_a_cubic()
    {
        Evidence($"random cubics, at random points of a step from -1 to 2");
        return Prop.ForAll(Fractions(4), Arb.From(Numbers.Between(-1, 2)), (coefficients, t) =>
        {
            var cubic = new Polynomial<Rational>(coefficients);
            static double At(Polynomial<Rational> p, double x) => p.Evaluate(Rational.FromDouble(x)).ToDouble();
            var system = OdeSystem.From((time, _, dydt) => dydt[0] = At(cubic.Derivative(), time));
            var run = TimeIntegratorFactory.Create("rk4").Integrate(system, -1, 2, [At(cubic, -1)], new FixedSteps(1), new() { OutputTimes = [t] });
            Assert.Equal(At(cubic, t), run.Outputs[0][0], 1e-13);
        });
    }

    [Theorem(50)]
    [Trait("Claim", "ivp/11.240")]
    public Property A_classical_step_agrees_with_the_solution_of_a_smooth_system_through_the_fourth_power()
    {
        Evidence($"planar systems with sines and exponentials; the step is run in power series of k");
        var differs = new Reach("an error at the fifth power", 0.8);
        return Prop.ForAll(Fractions(8), coefficients =>
        {
            var system = new SmoothSystem([.. coefficients.Select(entry => entry.ToDouble())]);
            var k = new Taylor<DoubleDouble>(0, 1, 0, 0, 0, 0);
            var f = new Evaluator<Taylor<DoubleDouble>>(system, 2, 0, k);
            var (from, to) = (new Point<Taylor<DoubleDouble>>(f), new Point<Taylor<DoubleDouble>>(f));
            from.MoveTo(0, [0.5, -0.25]);
            to.MoveTo(k);
            new ExplicitRungeKutta<Taylor<DoubleDouble>>(f, new(Rk4)).Step(from, to, k);
            double[] errors =
                [.. AutomaticDerivatives.SolutionSeries<DoubleDouble>(system, 0, [0.5, -0.25], 5).Select((term, power) => Solving.Distance(term, to.State.Select(y => y[power])))];
            differs.Count(errors[5] > 1e-6);
            return errors[..5].Max() < 1e-26;
        });
    }

    [Theorem(50)]
    [Trait("Claim", "ivp/11.241")]
    public Property For_a_polynomial_f_the_series_agree_exactly_through_the_fourth_power()
    {
        Evidence($"f of degree 3 in u and in t, in exact arithmetic");
        var differs = new Reach("an error at the fifth power", 0.8);
        return Prop.ForAll(Fractions(17), coefficients =>
        {
            var (start, k) = (new Polynomial<Rational>(coefficients[16]), new Polynomial<Rational>(0, 1));
            static Polynomial<Rational> Constant(Coefficient entry) => new(entry.Value.RationalPart);
            Polynomial<Rational> F(Polynomial<Rational> t, Polynomial<Rational> u) => coefficients[..16].Chunk(4).Aggregate(
                Polynomial<Rational>.Zero, (sum, row) => (sum * u + row.Aggregate(Polynomial<Rational>.Zero, (inner, c) => inner * t + new Polynomial<Rational>(c))).Truncate(5));

            List<Polynomial<Rational>> slopes = [];
            Polynomial<Rational> Advance(IEnumerable<Coefficient> weights) => start + k * weights.Zip(slopes, (weight, slope) => Constant(weight) * slope).Sum();
            foreach (var (row, node) in Rk4.A.Zip(Rk4.C))
            {
                slopes.Add(F(Constant(node) * k, Advance(row)));
            }

            var error = Enumerable.Range(0, 6).Aggregate(start, (picard, _) => start + F(k, picard).Integral()) - Advance(Rk4.B);
            differs.Count(!error[5].IsZero);
            return Enumerable.Range(0, 5).All(power => error[power].IsZero);
        });
    }

    private static Arbitrary<Rational[]> Fractions(int count) => Arb.From(Numbers.Fraction(2).ArrayOf(count), Numbers.ShrinkEach);

    private sealed class SmoothSystem(double[] c) : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            dydt[0] = c[0] * T.Sin(y[1] + c[1] * t) + c[2] * y[0] * y[1] + c[3];
            dydt[1] = c[4] * T.Exp(c[5] * y[0] * t) + c[6] * T.Cos(y[0]) + c[7] * y[1];
        }
    }
}
