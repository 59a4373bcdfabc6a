using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Steps of one stage, and steps with calls that they make no use of.</summary>
internal static class SampleSteppers
{
    /// <summary>The one-leg theta method: R(z) = (1 + (1 - theta) z)/(1 - theta z), and M = 2 theta - 1.</summary>
    public static Stepper OneLeg(double theta) => OneStepMethods.Implicit(new([[theta]], [1], [theta]));

    /// <summary>The one-stage Rosenbrock method with the same R(z). It has order 2 where theta is 1/2.</summary>
    public static Stepper LinearlyImplicit(double theta, Func<Linearization, Linearization>? misuse = null) => (f, t, y, h, _) =>
    {
        var (jacobian, rate) = misuse is null ? f.Linearize(t, y) : misuse(f.Linearize(t, y));
        var matrix = Matrix<double>.Build.DenseIdentity(y.Length) - (theta * h * Matrix<double>.Build.DenseOfRowArrays(jacobian));
        var slope = matrix.Solve(Vector<double>.Build.Dense(Table.Combine(f.Evaluate(t, y), theta * h, [1], [rate])));
        return new(Table.Combine(y, h, [1], [slope.ToArray()]), y, y);
    };

    public static Stepper Switching(double time, Stepper early, Stepper late) =>
        (f, t, y, h, slope) => (t < time ? early : late)(f, t, y, h, slope);

    /// <summary>With one more call, shortly after the start of each step. If it is spared at rest, the step seems to iterate.</summary>
    public static Stepper WithIdleCall(Stepper step, double increment, bool isOnlyInMotion = false) => (f, t, y, h, firstSlope) =>
    {
        Attempt attempt = step(f, t, y, h, firstSlope);
        if (!isOnlyInMotion || !attempt.Y.SequenceEqual(y))
        {
            f.Evaluate(t + increment, y);
        }

        return attempt;
    };

    /// <summary>A step that is preceded by calls of f, at these shares of it, which it makes no use of.</summary>
    public static Stepper AfterIdleCalls(Stepper step, params double[] shares) => (f, t, y, h, slope) =>
    {
        Array.ForEach(shares, share => f.Evaluate(t + (share * h), y));
        return step(f, t, y, h, slope);
    };

    /// <summary>A step that asks for the Jacobian, and makes no use of it.</summary>
    public static Stepper AfterJacobian(Stepper step) => (f, t, y, h, slope) =>
    {
        f.Linearize(t, y);
        return step(f, t, y, h, slope);
    };
}
