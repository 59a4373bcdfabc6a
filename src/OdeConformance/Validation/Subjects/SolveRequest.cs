namespace OdeConformance.Validation;

/// <summary>One initial value problem, to be solved with equal steps or to a tolerance.</summary>
/// <param name="T0">The start.</param>
/// <param name="T1">The end, which may equal the start or lie before it.</param>
/// <param name="Y0">The value at the start.</param>
public sealed record SolveRequest(double T0, double T1, IReadOnlyList<double> Y0)
{
    /// <summary>The number of equal steps; null in an adaptive request.</summary>
    public int? Steps { get; init; }

    /// <summary>The relative tolerance of an adaptive request.</summary>
    public double Rtol { get; init; }

    /// <summary>The absolute tolerance of an adaptive request.</summary>
    public double Atol { get; init; }

    /// <summary>Times at which to give the solution too, in the direction of travel. Empty unless the subject is dense.</summary>
    public IReadOnlyList<double> At { get; init; } = [];
}
