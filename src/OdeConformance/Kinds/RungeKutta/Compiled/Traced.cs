using System.Reflection.Emit;
using System.Runtime.Intrinsics;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// A double whose arithmetic is written to a method instead of being done, so that running generic code once compiles
/// it. It is either a constant or a local variable of that method.
/// </summary>
internal readonly struct Traced(double constant, ILGenerator? code = null, LocalBuilder? variable = null) : IScalar<Traced>
{
    // The JIT gives registers to about this many variables.
    private const int MostVariables = 1000;

    private readonly double constant = constant;
    private readonly ILGenerator? code = code;

    public static double Epsilon => Float64.Epsilon;

    /// <exception cref="NotSupportedException">It is a variable: code that looks at one cannot be compiled.</exception>
    public double Value => code is null ? constant : throw new NotSupportedException("The value is not known while compiling.");

    public double Magnitude => Math.Abs(Value);

    public static implicit operator Traced(double value) => new(value);

    public static Traced operator +(Traced x, Traced y) => Apply(il => il.Emit(OpCodes.Add), x.constant + y.constant, x, y);

    public static Traced operator -(Traced x, Traced y) => Apply(il => il.Emit(OpCodes.Sub), x.constant - y.constant, x, y);

    public static Traced operator *(Traced x, Traced y) => Apply(il => il.Emit(OpCodes.Mul), x.constant * y.constant, x, y);

    public static Traced operator /(Traced x, Traced y) => Apply(il => il.Emit(OpCodes.Div), x.constant / y.constant, x, y);

    public static Traced operator -(Traced x) => Apply(il => il.Emit(OpCodes.Neg), -x.constant, x);

    public static Traced MultiplyAdd(Traced x, Traced y, Traced z)
    {
        var fused = Math.FusedMultiplyAdd;
        return Apply(il => il.Emit(OpCodes.Call, fused.Method), fused(x.constant, y.constant, z.constant), x, y, z);
    }

    public static Traced Sqrt(Traced x) => Call(PackedSqrt, x);

    public static Traced Exp(Traced x) => Call(Math.Exp, x);

    public static Traced Log(Traced x) => Call(Math.Log, x);

    public static Traced Sin(Traced x) => Call(Math.Sin, x);

    public static Traced Cos(Traced x) => Call(Math.Cos, x);

    public static Traced Atan(Traced x) => Call(Math.Atan, x);

    /// <summary>Moves the double on top of the evaluation stack to a new variable.</summary>
    public static Traced Declare(ILGenerator il)
    {
        var local = il.DeclareLocal(typeof(double));
        var traced = local.LocalIndex < MostVariables
            ? new Traced(double.NaN, il, local)
            : throw new NotSupportedException("The code is too long to compile.");
        traced.Store();
        return traced;
    }

    /// <summary>Moves the double on top of the evaluation stack to this variable.</summary>
    public void Store() => code!.Emit(OpCodes.Stloc, variable!);

    public void Load(ILGenerator il)
    {
        if (variable is null)
        {
            il.Emit(OpCodes.Ldc_R8, constant);
        }
        else
        {
            il.Emit(OpCodes.Ldloc, variable);
        }
    }

    // On x64 the scalar instruction waits for the old content of its register, often the previous root.
    private static double PackedSqrt(double x) => Vector128.Sqrt(Vector128.Create(x)).ToScalar();

    private static Traced Call(Func<double, double> function, Traced x) =>
        Apply(il => il.Emit(OpCodes.Call, function.Method), function(x.constant), x);

    private static Traced Apply(Action<ILGenerator> operation, double ofConstants, params Traced[] operands)
    {
        if (Array.Find(operands, operand => operand.code is not null).code is not { } il)
        {
            return ofConstants;
        }

        Array.ForEach(operands, operand => operand.Load(il));
        operation(il);
        return Declare(il);
    }
}
