using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The quadrature rule that a tableau becomes when f depends on t alone.</summary>
internal static class Quadrature
{
    /// <summary>k times the sum of b_j g(t + c_j k), which stands for the integral of g from t to t + k.</summary>
    public static Surd Of(RungeKuttaMethod method, Polynomial<Surd> g, Surd t, Surd k) =>
        k * method.B.Values().Dot([.. method.C.Select(node => g.Evaluate(t + node.Value * k))]);
}
