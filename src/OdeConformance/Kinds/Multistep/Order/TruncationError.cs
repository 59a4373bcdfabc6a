using OdeConformance.Algebra;

namespace OdeConformance.Kinds;

/// <summary>What a multistep formula leaves over on an exact solution, with unit steps from 0.</summary>
internal static class TruncationError
{
    /// <summary>The left side less the right side for y = t^power.</summary>
    public static Surd OnPower(MultistepMethod formula, int power) =>
        Enumerable.Range(0, formula.Steps + 1).Select(j => Terms(formula, j, Polynomial<Surd>.One.Shift(power)).Evaluate(j)).Sum();

    /// <summary>
    /// The Peano kernel K of a one-step formula of at least this order: its error is the integral of K(u) y^(order+1)(u) over the step.
    /// Where K keeps one sign, the error is a constant times that derivative at some point of the step.
    /// </summary>
    public static Polynomial<Surd> PeanoKernel(MultistepMethod formula, int order) =>
        Terms(formula, 1, new Polynomial<Surd>(new Rational(1, Integers.Factorial(order))).Shift(order)).Compose(new(1, -1));

    // The terms that belong to value j, as a function of where that value lies.
    private static Polynomial<Surd> Terms(MultistepMethod formula, int j, Polynomial<Surd> y)
    {
        var sum = formula.Alpha[j].Value * y;
        foreach (var beta in formula.Beta)
        {
            y = y.Derivative();
            sum -= beta[j].Value * y;
        }

        return sum;
    }

    /// <summary>
    /// The one-step error of a linear formula on a polynomial solution u, exactly and as a polynomial in k. The newest value is
    /// exact on both sides, and the oldest lies <paramref name="stepsBack"/> steps before t.
    /// </summary>
    public static Polynomial<Surd> OfFormula(MultistepMethod method, Polynomial<Surd> u, Surd t, int stepsBack = 0)
    {
        var terms = Enumerable.Range(0, method.Steps + 1).Select(j =>
        {
            var time = new Polynomial<Surd>(t, j - stepsBack);
            return method.Rho[j] * u.Compose(time) - method.Sigma()[j] * u.Derivative().Compose(time).Shift(1);
        });
        return 1 / method.Rho.Leading * terms.Sum();
    }
}
