using OdeConformance.Integration;
using OdeConformance.Problems;
using OdeConformance.Studies;

namespace OdeConformance.SpecTests.Studies;

/// <summary>The true path is (2t, t^2), from t = 1 to 3.</summary>
public sealed class TrailTests
{
    private static readonly Problem Parabola = new(new LinearSystem([[0, 0], [0, 0]], [2, 0], [0, 2]), 3, [2, 1]) { Start = 1, Picture = [0, 1] };
    private static readonly ReferencePath Truth = new(Parabola, 1e-6);

    [Theory]
    [InlineData("euler", 5, 4)]
    [InlineData("heun", 9, 1)]
    public void The_deviation_is_the_greater_of_those_at_the_end_and_the_middle_of_a_chord(string method, double height, double deviation)
    {
        var trail = Follow(method, 1, Truth);
        Assert.Equal([(2, 1), (6, height)], trail.Picture);
        Assert.Equal(deviation, trail.Deviation, 1e-12);
    }

    [Theory]
    [InlineData(4095, 4096)]
    [InlineData(4096, 4096 / 2 + 1)]
    [InlineData(4099, 4098 / 2 + 2)]
    public void A_picture_is_halved_when_it_outgrows_4096_points_and_still_reaches_the_end(int steps, int points)
    {
        var trail = Follow("euler", steps, null);
        Assert.Equal((steps, points), (trail.Steps, trail.Picture.Count));
        Assert.Equal(6, trail.Picture[^1].X, 1e-10);
    }

    [Fact]
    public void The_true_path_is_drawn_in_order_with_four_segments_to_a_piece()
    {
        var (picture, segments) = (Trail.PictureOf(Parabola, Truth), 4 * (Truth.Times.Count() - 1));
        double[] times = [.. Enumerable.Range(0, segments + 1).Select(k => 1 + 2.0 * k / segments)];
        Assert.Equal(times.Length, picture.Count);
        Assert.InRange(picture.Zip(times, (point, t) => double.Hypot(point.X - 2 * t, point.Y - t * t)).Aggregate(Math.Max), 0, 1e-12);
    }

    private static Trail Follow(string method, int steps, ReferencePath? truth)
    {
        var trail = new Trail(Parabola, truth);
        TimeIntegratorFactory.Create(method).Integrate<Float64>(Parabola.System, 1, 3, [2, 1], new FixedSteps(steps), new() { Observer = trail.Add });
        return trail;
    }
}
