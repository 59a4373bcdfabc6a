namespace OdeConformance.Problems;

/// <summary>
/// y' = lambda (y - g(t)) + g'(t), whose solutions approach the smooth curve g at any chosen rate (Prothero and Robinson 1974).
/// </summary>
internal sealed class ProtheroRobinson(double lambda, ProtheroRobinson.Curve curve) : OdeSystem, IClosedForm
{
    public enum Curve
    {
        Sine,
        Cosine,
        Arctangent,
    }

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        var (g, slope) = At(t);
        dydt[0] = lambda * (y[0] - g) + slope;
    }

    public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian) => jacobian[0] = lambda;

    public DoubleDouble[] Flow(DoubleDouble t0, DoubleDouble[] y0, DoubleDouble t)
    {
        // On the curve itself the exponential is not needed, and may overflow.
        var offset = y0[0] - At(t0).Value;
        return [At(t).Value + (offset.Magnitude == 0 ? 0 : offset * DoubleDouble.Exp(lambda * (t - t0)))];
    }

    private (T Value, T Slope) At<T>(T t)
        where T : struct, IScalar<T> => curve switch
        {
            Curve.Sine => (T.Sin(t), T.Cos(t)),
            Curve.Cosine => (T.Cos(t), -T.Sin(t)),
            _ => (T.Atan(t), 1 / (1 + t * t)),
        };
}
