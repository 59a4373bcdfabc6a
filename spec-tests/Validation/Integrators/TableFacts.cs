using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleSchemes;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Assertions that the coefficients read from a subject are the typed ones.</summary>
internal static class TableFacts
{
    public static void IsTable(Table expected, MeasuredTableau? read, double tolerance = 1e-12)
    {
        Assert.NotNull(read);
        AreRows([.. Square(expected), expected.B, expected.C], [.. read.A, read.B, read.C], tolerance);
    }

    public static void AreRows(double[][] expected, IEnumerable<IEnumerable<double>> read, double tolerance = 1e-12)
    {
        double[][] rows = [.. read.Select(row => row.ToArray())];
        bool IsClose(double[] x, double[] y) => x.Length == y.Length && x.Zip(y, (u, v) => Math.Abs(u - v)).All(gap => gap <= tolerance);
        string Text(double[][] matrix) => string.Join("; ", matrix.Select(row => string.Join(' ', row)));
        bool areEqual = rows.Length == expected.Length && expected.Zip(rows, IsClose).All(isClose => isClose);
        Assert.True(areEqual, $"expected {Text(expected)}, read {Text(rows)}");
    }
}
