namespace OdeConformance.Problems;

/// <summary>A function of the time and the state, such as f or its Jacobian, that writes its values to <paramref name="result"/>.</summary>
public delegate void OdeFunction(double t, ReadOnlySpan<double> y, Span<double> result);
