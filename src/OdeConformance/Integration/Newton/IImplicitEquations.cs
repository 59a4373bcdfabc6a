namespace OdeConformance.Integration;

/// <summary>The equations x = known + g(x) of an implicit step.</summary>
internal interface IImplicitEquations<T>
{
    /// <summary>Writes g(x).</summary>
    void Evaluate(T[] x, T[] g);

    /// <summary>Writes dg/dx, row by row, at the x last evaluated.</summary>
    /// <param name="derivative">The matrix to fill.</param>
    /// <param name="atGuess">Whether that x is the first guess, where an approximation will do.</param>
    void Linearize(T[] derivative, bool atGuess);
}
