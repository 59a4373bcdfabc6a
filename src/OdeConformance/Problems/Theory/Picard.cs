namespace OdeConformance.Problems;

/// <summary>The integral operator whose fixed point is the solution of a problem (Picard 1890; Lindelöf 1894).</summary>
internal static class Picard
{
    /// <summary>
    /// Maps a curve u to y0 plus the integral of f(s, u(s)) from the start. A curve is its values at equally spaced
    /// times from the start to the end, and the integral is taken by the trapezoidal rule.
    /// </summary>
    public static double[][] Step(Problem problem, double[][] curve)
    {
        var h = (problem.End - problem.Start) / (curve.Length - 1);
        double[][] slopes = [.. curve.Select((u, k) => problem.System.Slope(problem.Start + k * h, u))];
        List<double[]> image = [[.. problem.InitialState]];
        for (var k = 1; k < curve.Length; k++)
        {
            image.Add([.. image[^1].Select((y, i) => y + h * (slopes[k - 1][i] + slopes[k][i]) / 2)]);
        }

        return [.. image];
    }
}
