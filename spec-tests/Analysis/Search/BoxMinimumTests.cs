using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class BoxMinimumTests
{
    private const int Ample = 20_000;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_bottom_of_a_bowl_is_found_to_half_the_digits(int dimension)
    {
        var calls = 0;
        var minimum = new BoxMinimum(point => Counted(ref calls, Bowl(point)), dimension, Ample);

        Assert.Equal(Enumerable.Repeat(0.3, dimension), minimum.Point!, (x, y) => Math.Abs(x - y) < 1e-7);
        Assert.Equal(1, minimum.Value, 1e-13);
        Assert.Equal((calls, true), (minimum.Evaluations, minimum.HasConverged));
    }

    [Fact]
    public void A_slope_is_followed_into_a_corner_and_never_out_of_the_box()
    {
        static double Slope(double[] point)
        {
            Assert.All(point, x => Assert.InRange(x, 0, 1));
            return point[0] - point[1];
        }

        Assert.Equal(-1, new BoxMinimum(Slope, 2, Ample).Value, 1e-12);
    }

    [Fact]
    public void A_long_curved_valley_is_followed_to_its_end()
    {
        // Rosenbrock's function, made a hundred thousand times as steep across the valley.
        static double Valley(double[] p) => 1 + Math.Pow(p[0] - 0.9, 2) + (1e7 * Math.Pow(p[1] - (p[0] * p[0]), 2));

        Assert.Equal([0.9, 0.81], new BoxMinimum(Valley, 2, Ample).Point!, (x, y) => Math.Abs(x - y) < 1e-6);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void A_simplex_that_collapses_on_a_crease_is_started_again(int dimension)
    {
        static double Creased(double[] point) => 1 + point.Select((x, i) => Math.Pow(4, i) * Math.Abs(x - 0.3)).Sum();

        Assert.Equal(1, new BoxMinimum(Creased, dimension, Ample).Value, 1e-11);
    }

    [Theory]
    [InlineData(0.13)]
    [InlineData(0.87)]
    public void The_deepest_of_many_wells_is_found(double centre)
    {
        double Wells(double[] point) => Math.Abs(point[0] - centre) - Math.Cos(40 * (point[0] - centre));

        Assert.Equal(centre, new BoxMinimum(Wells, 1, Ample).Point![0], 1e-9);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void A_point_without_a_finite_value_is_passed_over(double missing) =>
        Assert.Equal(0.4, new BoxMinimum(point => point[0] < 0.4 ? missing : Bowl(point), 1, Ample).Point![0], 1e-11);

    [Theory]
    [InlineData(1, 24)]
    [InlineData(2, 4)]
    [InlineData(3, 3)]
    public void Every_cell_of_a_coarse_grid_is_tried_before_a_function_is_said_to_have_no_value(int dimension, int cellsAlongSide)
    {
        HashSet<int> cells = [];
        double Nowhere(double[] point)
        {
            cells.Add(point.Aggregate(0, (cell, x) => (cell * cellsAlongSide) + (int)(x * cellsAlongSide)));
            return double.NaN;
        }

        Assert.Null(new BoxMinimum(Nowhere, dimension, Ample).Point);
        Assert.Equal(Math.Pow(cellsAlongSide, dimension), cells.Count);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(25)]
    public void A_small_budget_is_spent_but_not_exceeded(int budget)
    {
        var calls = 0;
        var minimum = new BoxMinimum(point => Counted(ref calls, Bowl(point)), 2, budget);

        Assert.Equal((budget, false), (calls, minimum.HasConverged));
        Assert.Equal(Bowl(minimum.Point!), minimum.Value);
    }

    [Theory]
    [InlineData(10, 5)]
    [InlineData(11, 6)]
    public void Half_of_a_small_budget_is_kept_for_a_descent_that_needs_a_value_to_start_from(int budget, int scanned) =>
        Assert.Equal(scanned, new BoxMinimum(_ => double.NaN, 1, budget).Evaluations);

    [Theory]
    [InlineData(-1e6)]
    [InlineData(0)]
    [InlineData(1e6)]
    public void A_flat_function_is_soon_given_up_at_its_first_point(double height)
    {
        List<double[]> tried = [];
        double Flat(double[] point)
        {
            tried.Add(point);
            return height;
        }

        var minimum = new BoxMinimum(Flat, 1, budget: 150);

        Assert.True(minimum.HasConverged);
        Assert.Equal(tried[0], minimum.Point);
    }

    [Fact]
    public void Noise_in_the_values_does_not_use_up_the_budget()
    {
        var noise = new Random(1);
        var minimum = new BoxMinimum(point => Bowl(point) + (1e-8 * noise.NextDouble()), 2, budget: 3000);

        Assert.True(minimum.HasConverged);
        Assert.Equal(1, minimum.Value, 1e-8);
    }

    private static double Bowl(double[] point) => 1 + point.Sum(x => (x - 0.3) * (x - 0.3));

    private static double Counted(ref int calls, double value)
    {
        calls++;
        return value;
    }
}
