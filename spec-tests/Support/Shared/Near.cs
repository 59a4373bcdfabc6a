namespace OdeConformance.TestSupport;

/// <summary>Comparison with a figure that is known to a relative accuracy.</summary>
internal static class Near
{
    public static void Relative(double expected, double actual, double tolerance) => Assert.Equal(expected, actual, tolerance * Math.Abs(expected));
}
