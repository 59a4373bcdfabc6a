namespace OdeConformance.SpecTests.Validation;

/// <summary>A tableau typed in as an integrator's author would, apart from the library's catalogue. Stages count from 1 in the edits.</summary>
internal sealed record Table(double[][] A, double[] B, double[] C, double[]? BHat = null)
{
    public static Table Euler { get; } = new([[]], [1], [0]);

    public static Table HeunEuler { get; } = new([[], [1]], [0.5, 0.5], [0, 1], [1, 0]);

    public static Table Midpoint { get; } = new([[], [0.5]], [0, 1], [0, 0.5]);

    /// <summary>Kutta's third-order method, compared with the midpoint rule.</summary>
    public static Table Kutta3 { get; } = new([[], [0.5], [-1, 2]], [1.0 / 6, 2.0 / 3, 1.0 / 6], [0, 0.5, 1], [0, 1, 0]);

    public static Table Ssp33 { get; } = new([[], [1], [0.25, 0.25]], [1.0 / 6, 1.0 / 6, 2.0 / 3], [0, 1, 0.5]);

    public static Table Rk4 { get; } = new([[], [0.5], [0, 0.5], [0, 0, 1]], [1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6], [0, 0.5, 0.5, 1]);

    /// <summary>The member of Kutta's (1901) fourth-order family with nodes 1/4 and 1/2, which is in no catalogue.</summary>
    public static Table Unlisted4 { get; } = new([[], [0.25], [0, 0.5], [1, -2, 2]], [1.0 / 6, 0, 2.0 / 3, 1.0 / 6], [0, 0.25, 0.5, 1]);

    public static Table BogackiShampine { get; } = new(
        [[], [0.5], [0, 0.75], [2.0 / 9, 1.0 / 3, 4.0 / 9]], [2.0 / 9, 1.0 / 3, 4.0 / 9, 0], [0, 0.5, 0.75, 1], [7.0 / 24, 0.25, 1.0 / 3, 0.125]);

    /// <summary>Advancing with the fourth-order row.</summary>
    public static Table Fehlberg { get; } = new(
        [[], [0.25], [3.0 / 32, 9.0 / 32], [1932.0 / 2197, -7200.0 / 2197, 7296.0 / 2197], [439.0 / 216, -8, 3680.0 / 513, -845.0 / 4104], [-8.0 / 27, 2, -3544.0 / 2565, 1859.0 / 4104, -11.0 / 40]],
        [25.0 / 216, 0, 1408.0 / 2565, 2197.0 / 4104, -0.2, 0],
        [0, 0.25, 0.375, 12.0 / 13, 1, 0.5],
        [16.0 / 135, 0, 6656.0 / 12825, 28561.0 / 56430, -9.0 / 50, 2.0 / 55]);

    public static Table CashKarp { get; } = new(
        [[], [0.2], [3.0 / 40, 9.0 / 40], [0.3, -0.9, 1.2], [-11.0 / 54, 2.5, -70.0 / 27, 35.0 / 27], [1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096]],
        [37.0 / 378, 0, 250.0 / 621, 125.0 / 594, 0, 512.0 / 1771],
        [0, 0.2, 0.3, 0.6, 1, 0.875],
        [2825.0 / 27648, 0, 18575.0 / 48384, 13525.0 / 55296, 277.0 / 14336, 0.25]);

    public static Table DormandPrince { get; } = new(
        [
            [], [0.2], [3.0 / 40, 9.0 / 40], [44.0 / 45, -56.0 / 15, 32.0 / 9], [19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729],
            [9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656], [35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84],
        ],
        [35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84, 0],
        [0, 0.2, 0.3, 0.8, 8.0 / 9, 1, 1],
        [5179.0 / 57600, 0, 7571.0 / 16695, 393.0 / 640, -92097.0 / 339200, 187.0 / 2100, 0.025]);

    public static Table Lawson5 { get; } = new(
        [[], [0.5], [3.0 / 16, 1.0 / 16], [0, 0, 0.5], [0, -3.0 / 16, 6.0 / 16, 9.0 / 16], [1.0 / 7, 4.0 / 7, 6.0 / 7, -12.0 / 7, 8.0 / 7]],
        [7.0 / 90, 0, 32.0 / 90, 12.0 / 90, 32.0 / 90, 7.0 / 90],
        [0, 0.5, 0.25, 0.5, 0.75, 1]);

    public static Table BackwardEuler { get; } = new([[1]], [1], [1]);

    public static Table Trapezoidal { get; } = new([[0, 0], [0.5, 0.5]], [0.5, 0.5], [0, 1]);

    public static Table Gauss2 { get; } = new(
        [[0.25, 0.25 - (Math.Sqrt(3) / 6)], [0.25 + (Math.Sqrt(3) / 6), 0.25]], [0.5, 0.5], [0.5 - (Math.Sqrt(3) / 6), 0.5 + (Math.Sqrt(3) / 6)]);

    public static Table RadauIIA2 { get; } = new([[5.0 / 12, -1.0 / 12], [0.75, 0.25]], [0.75, 0.25], [1.0 / 3, 1]);

    public int Stages => B.Length;

    /// <summary>The two-stage singly diagonally implicit method, of order 3 where gamma = (3 ± sqrt 3)/6.</summary>
    public static Table Sdirk(double gamma) => new([[gamma, 0], [1 - (2 * gamma), gamma]], [0.5, 0.5], [gamma, 1 - gamma]);

    public Table Swapped() => this with { B = BHat!, BHat = B };

    public Table WithA(int i, int j, double value) => this with { A = [.. A.Select((row, k) => k == i - 1 ? Set(row, j, value) : row)] };

    public Table WithC(int i, double value) => this with { C = Set(C, i, value) };

    public Table WithBHat(int i, double value) => this with { BHat = Set(BHat!, i, value) };

    public Table WithRowSums() => this with { C = [.. A.Select(row => row.Sum())] };

    public Table Rounded(Func<double, double> round) =>
        new([.. A.Select(row => row.Select(round).ToArray())], [.. B.Select(round)], [.. C.Select(round)], BHat?.Select(round).ToArray());

    /// <summary>y + h times a combination of as many slopes as both lists have.</summary>
    public static double[] Combine(double[] y, double h, IEnumerable<double> weights, IEnumerable<double[]> slopes)
    {
        double[] sum = new double[y.Length];
        foreach (var (weight, slope) in weights.Zip(slopes))
        {
            for (int k = 0; k < y.Length; k++)
            {
                sum[k] += weight * slope[k];
            }
        }

        return [.. y.Select((value, k) => value + (h * sum[k]))];
    }

    private static double[] Set(double[] row, int place, double value) =>
        [.. Enumerable.Range(0, Math.Max(place, row.Length)).Select(k => k == place - 1 ? value : row.ElementAtOrDefault(k))];
}
