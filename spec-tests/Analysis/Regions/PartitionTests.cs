using System.Numerics;
using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Analysis;

public sealed class PartitionTests
{
    [Fact]
    public void The_centre_of_a_piece_keeps_off_a_curve_that_joins_its_edge_to_an_island()
    {
        Complex[] lasso = [-3, 1.5, new(1.8, 0.1), new(1.8, -0.1), 1.5];
        var piece = Partition.Cut(new Window(-2, 2, -1, 1), [lasso], 1e-4)[0];

        Assert.InRange(Math.Abs(piece.Centre.Imaginary), 0.25, 0.75);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_centre_of_a_piece_is_in_its_head_and_not_in_its_stem(int up)
    {
        Complex[] mallet = [new(-0.01, 0), new(0.01, 0), new(0.01, 6), new(1, 6), new(1, 7), new(-1, 7), new(-1, 6), new(-0.01, 6), new(-0.01, 0)];
        var piece = Partition.Cut(Window.Square(10), [Array.ConvertAll(mallet, z => up * z)], 1e-4)[1];

        Assert.Equal(0.5, piece.Clearance, 1e-3);
    }

    [Theory]
    [InlineData(0.005, 2)]
    [InlineData(0.02, 3)]
    public void A_strip_is_a_piece_if_it_is_wider_than_the_tolerance(double width, int pieces) =>
        Assert.Equal(pieces, Partition.Cut(Window.Square(1), [[-2, 2], [new(-2, width), new(2, width)]], 0.01).Count);

    [Fact]
    public void A_repeated_point_does_not_break_a_curve() => Assert.Single(Partition.PartsNear(Window.Square(1), [-0.5, 0, 0, 0.5]));

    [Fact]
    public void The_centre_of_a_slanted_strip_is_on_its_middle_line()
    {
        Complex[] Line(double shift) => [new(shift - 12, -12), new(shift + 12, 12)];
        var strip = Partition.Cut(Window.Square(10), [Line(-1), Line(1)], 1e-4)[^1];

        Assert.Equal(strip.Centre.Real, strip.Centre.Imaginary, 1e-4);
        Assert.Equal(Math.Sqrt(0.5), strip.Clearance, 1e-4);
    }
}
