using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.SpecTests.Algebra;

public sealed class AberthTests
{
    [Fact]
    public void The_start_is_spread_evenly_over_the_circles_of_the_Newton_polygon()
    {
        // The hull has the corners (0, 0), (2, 6) and (5, 0), so its slopes are 3 and -2.
        var start = Aberth.Solve([0, -1, 6, 1, -4, 0], _ => (0, true));
        Assert.All(start.Zip([-3.0, -3, 2, 2, 2]), pair => Assert.Equal(pair.Second, Math.Log(pair.First.Magnitude), 1e-14));
        Assert.Equal(0, (start[0] + start[1]).Magnitude, 1e-14);
        Assert.Equal(0, (start[2] + start[3] + start[4]).Magnitude, 1e-13);
        Assert.All(start, z => Assert.DoesNotContain(start, other => (other - Complex.Conjugate(z)).Magnitude < 0.01 * z.Magnitude));
    }

    [Fact]
    public void A_root_that_never_settles_gets_500_steps_and_stays_finite()
    {
        var steps = 0;
        var roots = Aberth.Solve([0, 0], _ =>
        {
            Assert.InRange(++steps, 1, 500);
            return (Complex.NaN, false);
        });
        Assert.Equal(500, steps);
        Assert.Equal(1, Assert.Single(roots).Magnitude, 1e-15);
    }

    [Fact]
    public void A_settled_root_is_left_alone()
    {
        var steps = 0;
        Aberth.Solve([0, 0, 0], _ => (0, ++steps is 1 or 4));
        Assert.Equal(4, steps);
    }
}
