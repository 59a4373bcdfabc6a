using System.Runtime.InteropServices;

namespace OdeConformance.Problems;

/// <summary>A system that is known only in double precision.</summary>
internal sealed class DelegateSystem(OdeFunction f, OdeFunction? dfdy, OdeFunction? partialInTime) : OdeSystem
{
    public bool HasJacobian => dfdy is not null;

    public bool HasTimeDerivative => partialInTime is not null;

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) => Call(f, t, y, dydt);

    public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian) => Call(dfdy ?? throw Missing("Jacobian"), t, y, jacobian);

    public override void TimeDerivative<T>(T t, ReadOnlySpan<T> y, Span<T> dfdt) =>
        Call(partialInTime ?? throw Missing("time derivative"), t, y, dfdt);

    private static InputException Missing(string derivative) => new($"The system was made without a {derivative}.");

    private static void Call<T>(OdeFunction function, T t, ReadOnlySpan<T> y, Span<T> result)
        where T : struct, IScalar<T>
    {
        if (typeof(T) != typeof(Float64))
        {
            throw new InputException(
                "A system made from functions of doubles runs only in double precision. Derive it from OdeSystem instead.");
        }

        function(t.Value, MemoryMarshal.Cast<T, double>(y), MemoryMarshal.Cast<T, double>(result));
    }
}
