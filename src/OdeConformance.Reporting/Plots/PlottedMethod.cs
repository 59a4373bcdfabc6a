using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Reporting.Plots;

/// <summary>A method under the name that the legend gives it. A rounded table is drawn as it is analysed, without its noise.</summary>
internal sealed record PlottedMethod(string Name, LinearStability Stability, Reading Reading = default)
{
    /// <summary>Whether the stability function is exp(z) itself, as in Lawson's methods.</summary>
    public bool IsExponential => Stability.Polynomial is null;

    public static PlottedMethod Of(Method method) => Of(method, Reading.Exact);

    public static PlottedMethod Of(Method method, Reading reading) => new(method.Name, LinearStability.Of(method, reading), reading);

    /// <summary>A surface that is stable where the method's roots are below a height.</summary>
    public RootSurface Surface(Rational height) => new(Stability.Polynomial?.AtHeight(height) ?? HalfPlane(Math.Log(height.ToDouble())));

    // The trapezoidal rule, moved along the real axis.
    private static CharacteristicPolynomial HalfPlane(double edge) => CharacteristicPolynomial.Of(new StabilityFunction(
        new Polynomial<Surd>(2 - Rational.FromDouble(edge), 1), new Polynomial<Surd>(2 + Rational.FromDouble(edge), -1)));
}
