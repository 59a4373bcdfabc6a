using OdeConformance.Algebra;

namespace OdeConformance.Methods;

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
}
