using System.Reflection.Emit;
using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// Equal steps of an explicit tableau on one system, compiled to a loop that keeps its vectors in registers. The code
/// comes from running the ordinary stepper and f once in <see cref="Traced"/> numbers, so the results are the same.
/// </summary>
internal static class StepLoop
{
    /// <summary>
    /// Advances the state from time start + first h to start + last h, and returns the multiple of h reached: less
    /// than last if the next state was not finite.
    /// </summary>
    public delegate double Steps(double[] state, double first, double last);

    /// <summary>Null if f looks at the values of its arguments, is known only in doubles, or is too long.</summary>
    public static Steps? TryCompile(RungeKuttaMethod method, OdeSystem system, int dimension, double start, double h)
    {
        Type[] parameters = [typeof(double[]), typeof(double), typeof(double)];
        var loop = new DynamicMethod(nameof(StepLoop), typeof(double), parameters, typeof(StepLoop).Module, skipVisibility: true);
        try
        {
            // An explicit step never asks for the ends of the interval.
            var f = new Evaluator<Traced>(system, dimension, start, start);
            Write(loop.GetILGenerator(), f, new(f, new(method)), start, h);
        }
        catch (Exception error) when (RefusesNumberType(error))
        {
            return null;
        }

        return loop.CreateDelegate<Steps>();
    }

    // Traced refuses to give a value, a system of doubles refuses other numbers, and so does a cast or a reinterpreted span in f.
    // Any other exception is a fault in f or here, and is the caller's to see.
    private static bool RefusesNumberType(Exception error) =>
        error is NotSupportedException or InputException or InvalidCastException or ArgumentException;

    private static void Write(ILGenerator il, Evaluator<Traced> f, ExplicitRungeKutta<Traced> stepper, double start, double h)
    {
        var (again, done) = (il.DefineLabel(), il.DefineLabel());
        var (from, to) = (new Point<Traced>(f), new Point<Traced>(f));
        il.Emit(OpCodes.Ldarg_1);
        var index = Traced.Declare(il);
        Traced[] state = [.. Enumerable.Range(0, f.Dimension).Select(i => ReadState(il, i))];

        il.MarkLabel(again);
        var nextIndex = index + 1;
        from.MoveTo(start + index * h, state);
        to.MoveTo(start + nextIndex * h);
        stepper.Step(from, to, h);

        // Zero times a number is zero only if that is finite.
        to.State.Aggregate(default(Traced), (zero, entry) => Traced.MultiplyAdd(0, entry, zero)).Load(il);
        il.Emit(OpCodes.Ldc_R8, 0.0);
        il.Emit(OpCodes.Bne_Un, done);
        foreach (var (variable, value) in state.Zip(to.State).Append((index, nextIndex)))
        {
            value.Load(il);
            variable.Store();
        }

        index.Load(il);
        il.Emit(OpCodes.Ldarg_2);
        il.Emit(OpCodes.Blt, again);

        il.MarkLabel(done);
        WriteState(il, state);
        index.Load(il);
        il.Emit(OpCodes.Ret);
    }

    private static Traced ReadState(ILGenerator il, int component)
    {
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldc_I4, component);
        il.Emit(OpCodes.Ldelem_R8);
        return Traced.Declare(il);
    }

    private static void WriteState(ILGenerator il, Traced[] state)
    {
        foreach (var (component, value) in state.Index())
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldc_I4, component);
            value.Load(il);
            il.Emit(OpCodes.Stelem_R8);
        }
    }
}
