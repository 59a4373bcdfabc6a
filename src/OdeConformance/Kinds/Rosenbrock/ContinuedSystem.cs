using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// Continues a system that is known only at real arguments to complex ones: g(u + iv) is the parabola through
/// g(u - v), g(u) and g(u + v), taken at i. The error is O(|v|^3), and none for quadratic g; in a step, v is O(h).
/// It may be called only in <see cref="Complex{TReal}"/>.
/// </summary>
internal sealed class ContinuedSystem<TReal>(Evaluator<TReal> f) : OdeSystem
    where TReal : struct, IScalar<TReal>
{
    private readonly Point<TReal> point = new(f);

    /// <summary>The size of the current step, which scales any differences.</summary>
    public TReal StepSize { get; set; }

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) => Continue(value => point.Slope.CopyTo(value, 0), t, y, dydt);

    public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian) =>
        Continue(value => f.Jacobian(point, StepSize, value), t, y, jacobian);

    public override void TimeDerivative<T>(T t, ReadOnlySpan<T> y, Span<T> dfdt) =>
        Continue(value => f.TimeDerivative(point, StepSize, value), t, y, dfdt);

    private void Continue<T>(Action<TReal[]> g, T t, ReadOnlySpan<T> y, Span<T> values)
        where T : struct
    {
        var time = Unsafe.BitCast<T, Complex<TReal>>(t);
        var state = MemoryMarshal.Cast<T, Complex<TReal>>(y).ToArray();
        var result = MemoryMarshal.Cast<T, Complex<TReal>>(values);
        var length = result.Length;
        TReal[] Sample(int side)
        {
            point.MoveTo(time.Real + side * time.Imaginary);
            for (var i = 0; i < state.Length; i++)
            {
                point.State[i] = state[i].Real + side * state[i].Imaginary;
            }

            var value = new TReal[length];
            g(value);
            return value;
        }

        var centre = Sample(0);
        var isReal = state.Append(time).All(entry => entry.Imaginary.Value == 0);
        var (behind, ahead) = isReal ? (centre, centre) : (Sample(-1), Sample(1));
        for (var i = 0; i < length; i++)
        {
            result[i] = new(2 * centre[i] - 0.5 * (ahead[i] + behind[i]), 0.5 * (ahead[i] - behind[i]));
        }
    }
}
