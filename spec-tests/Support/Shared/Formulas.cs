using System.Globalization;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.TestSupport;

/// <summary>Multistep formulas written as lists of fractions, oldest value first, and runs of them from given starting values.</summary>
internal static class Formulas
{
    public static MultistepMethod Named(string name) => (MultistepMethod)Catalogue.Get(name);

    /// <summary>A formula such as <c>Of("-1 1", "1/2 1/2")</c>.</summary>
    public static MultistepMethod Of(string alpha, params string[] beta) => Of(Row(alpha), [.. beta.Select(row => Row(row))]);

    public static MultistepMethod Of(IEnumerable<Surd> alpha, params IEnumerable<Surd>[] beta) =>
        new($"alpha = {string.Join(' ', alpha)}; beta = {string.Join("; ", beta.Select(row => string.Join(' ', row)))}", alpha.ToCoefficients(), beta.Select(row => row.ToCoefficients().AsEnumerable()));

    public static Rational Fraction(string text) =>
        text.Split('/').Select(part => (Rational)BigInteger.Parse(part, CultureInfo.InvariantCulture)).Aggregate((top, bottom) => top / bottom);

    public static Surd[] Row(string fractions, long divisor = 1) => [.. fractions.Split(' ').Select(text => (Surd)(Fraction(text) / divisor))];

    /// <summary>A polynomial from its constant term up.</summary>
    public static Polynomial<Surd> Rising(string fractions, long divisor = 1) => new(Row(fractions, divisor));

    extension(MultistepMethod method)
    {
        public CharacteristicPolynomial Characteristic => CharacteristicPolynomial.Of(method);

        public LinearStability Stability => LinearStability.Of(method);

        public MultistepOrder Accuracy => MultistepOrder.Of(method);

        /// <summary>The characteristic polynomial for alpha_k = 1, which is equal for equal formulas.</summary>
        public Polynomial<Polynomial<Surd>> Normalized => method.Characteristic.Phi * new Polynomial<Surd>(1 / method.Rho.Leading);

        /// <summary>U^0, ..., U^steps for u' = f(t, u) from t = 0, by the reference integrator. Values past an overflow are infinite.</summary>
        public double[] Run(Func<double, double, double> f, double h, int steps, Func<int, double> start) =>
            [.. method.Run(OdeSystem.From((t, u, slope) => slope[0] = f(t, u[0])), h, steps, n => [start(n)]).Select(state => state[0])];

        /// <summary>The same for u' = z u with step 1.</summary>
        public Complex[] RunAt(Complex z, int steps, Func<int, Complex> start) =>
            [.. method.Run(new LinearSystem([[z.Real, -z.Imaginary], [z.Imaginary, z.Real]]), 1, steps, n => [start(n).Real, start(n).Imaginary]).Select(u => new Complex(u[0], u[1]))];

        public double[][] Run(OdeSystem system, double h, int steps, Func<int, double[]> start)
        {
            List<double[]> states = [start(0)];
            var options = new IntegrationOptions<double> { StartingValues = t => start((int)Math.Round(t / h)), Observer = step => states.Add(step.State.ToArray()) };
            TimeIntegratorFactory.Create(method).Integrate(system, 0, steps * h, states[0], new FixedSteps(steps), options);
            return [.. states, .. Enumerable.Repeat(Array.ConvertAll(states[0], _ => double.PositiveInfinity), steps + 1 - states.Count)];
        }
    }
}
