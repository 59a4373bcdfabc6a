namespace OdeConformance.Validation;

/// <summary>
/// A way to pose a problem so that a step controller takes no notice of it: tiny beside the absolute tolerance, or under a huge
/// tolerance, or as a small change to a large value. The steps are then long, and the same whatever f is.
/// </summary>
/// <param name="Size">How much y changes.</param>
/// <param name="Offset">Where y starts.</param>
/// <param name="Resolution">The tolerances, or the single step of a subject that needs no disguise.</param>
/// <param name="Span">The length of the interval, which starts at 0.</param>
internal sealed record Disguise(double Size, double Offset, Resolution Resolution, double Span)
{
    /// <summary>The evaluations that a disguised run may take.</summary>
    public const int Allowance = 5000;

    /// <summary>A span that leaves room for only a few steps, even after a cautious first one.</summary>
    public const double ShortSpan = 1.0 / 1024;

    public static Disguise None { get; } = new(Size: 1, Offset: 0, Resolution.InSteps(1), Span: 1);

    /// <summary>For a controller with a relative tolerance alone, which cannot start from zero.</summary>
    public static Disguise Boundless { get; } = new(Size: 1024, Offset: Math.ScaleB(1, -20), Resolution.Within(1e18), ShortSpan);

    /// <summary>For such a controller that also limits its tolerance. It costs five digits.</summary>
    public static Disguise Slight { get; } = new(Size: Math.ScaleB(1, -16), Offset: 1, Resolution.Within(1.0 / 16), ShortSpan);

    /// <summary>The size of the slopes.</summary>
    public double Slope => Size / Span;

    /// <summary>Far below any threshold in a choice of step size, and yet clear of underflow.</summary>
    public static Disguise Tiny(Arithmetic arithmetic) => arithmetic.IsSingle
        ? new(Size: Math.ScaleB(1, -70), Offset: 0, Resolution.Within(1e-6), ShortSpan)
        : new(Size: Math.ScaleB(1, -130), Offset: 0, Resolution.Within(1e-12), ShortSpan);

    /// <summary>Runs a scripted f from the offset.</summary>
    public Trial Run(Runner runner, int dimension, Func<double, double[], double[]> answer)
    {
        Probe probe = Probe.Scripted(dimension, answer) with
        {
            T1 = Span,
            Y0 = [.. Enumerable.Repeat(Offset, dimension)],
            IsUnusual = Resolution.Steps is null,
        };
        return runner.Solve(probe, Resolution, Allowance);
    }
}
