using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Analysis;

internal static class DenseTableaux
{
    /// <summary>A copy with dense output. The rows, for theta, theta^2 and so on, are separated by semicolons.</summary>
    public static RungeKuttaMethod WithDense(this RungeKuttaMethod method, string rows) => new(
        method.Name, method.A.Select(row => row.AsEnumerable()), method.B, method.C, method.BHat, rows.Split(';').Select(row => row.Split(',').Select(entry => EntryParser.Parse(entry))));
}
