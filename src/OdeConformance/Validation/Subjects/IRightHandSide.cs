namespace OdeConformance.Validation;

/// <summary>The f of y' = f(t, y). Every array that it returns is new, and it keeps none that it is given.</summary>
public interface IRightHandSide
{
    /// <summary>The slope f(t, y).</summary>
    double[] Evaluate(double t, ReadOnlySpan<double> y);

    /// <summary>The partial derivatives of f at (t, y).</summary>
    Linearization Linearize(double t, ReadOnlySpan<double> y);
}

/// <summary>The partial derivatives of a right-hand side at one point.</summary>
/// <param name="Jacobian">Row i, column j holds the derivative of f_i with respect to y_j.</param>
/// <param name="TimeDerivative">The derivative of f with respect to t.</param>
public sealed record Linearization(double[][] Jacobian, double[] TimeDerivative);
