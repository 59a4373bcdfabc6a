namespace OdeConformance.Problems;

/// <summary>A double as a scalar. It has the layout of a double, so spans are cast and the compiled code is the same.</summary>
internal readonly record struct Float64(double Value) : IScalar<Float64>
{
    public static double Epsilon => 1.0 / (1L << 52);

    public double Magnitude => Math.Abs(Value);

    public static implicit operator Float64(double value) => new(value);

    public static Float64 operator +(Float64 x, Float64 y) => new(x.Value + y.Value);

    public static Float64 operator -(Float64 x, Float64 y) => new(x.Value - y.Value);

    public static Float64 operator *(Float64 x, Float64 y) => new(x.Value * y.Value);

    public static Float64 operator /(Float64 x, Float64 y) => new(x.Value / y.Value);

    public static Float64 operator -(Float64 x) => new(-x.Value);

    public static Float64 MultiplyAdd(Float64 x, Float64 y, Float64 z) => new(Math.FusedMultiplyAdd(x.Value, y.Value, z.Value));

    public static Float64 Sqrt(Float64 x) => new(Math.Sqrt(x.Value));

    public static Float64 Exp(Float64 x) => new(Math.Exp(x.Value));

    public static Float64 Log(Float64 x) => new(Math.Log(x.Value));

    public static Float64 Sin(Float64 x) => new(Math.Sin(x.Value));

    public static Float64 Cos(Float64 x) => new(Math.Cos(x.Value));

    public static Float64 Atan(Float64 x) => new(Math.Atan(x.Value));
}
