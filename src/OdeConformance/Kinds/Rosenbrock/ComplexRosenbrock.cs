using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// Steps a Rosenbrock method with complex coefficients (Ehle 1969, equation 4.6.3) and keeps the real part, as the
/// imaginary part is all error.
/// </summary>
internal sealed class ComplexRosenbrock<T> : IStepper<T>
    where T : struct, IScalar<T>
{
    private readonly ContinuedSystem<T> continued;
    private readonly Rosenbrock<Complex<T>> stepper;
    private readonly Point<Complex<T>> start;
    private readonly Point<Complex<T>> end;

    public ComplexRosenbrock(Evaluator<T> f, RosenbrockMethod method)
    {
        // A continued system counts its own evaluations, which are real ones.
        continued = new(f);
        var complex = f.IsGeneric
            ? f.InComplexNumbers(f.System, f.Work, f.DifferenceJacobian)
            : f.InComplexNumbers(continued, new(), differenceJacobian: false);
        (stepper, start, end) = (new(complex, method, Scalar.ComplexFrom<T>, f.Work), new(complex), new(complex));
    }

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        continued.StepSize = h;
        start.MoveTo(new(from.Time, 0), Array.ConvertAll(from.State, entry => new Complex<T>(entry, 0)));
        end.MoveTo(new(to.Time, 0));
        var status = stepper.Step(start, end, new(h, 0));
        Array.ConvertAll(end.State, entry => entry.Real).CopyTo(to.State, 0);
        return status;
    }
}
