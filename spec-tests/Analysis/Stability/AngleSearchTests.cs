using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class AngleSearchTests
{
    // The tangents of the angles of BDF in closed form: 86.03, 73.35 and 17.84 degrees.
    public static TheoryData<string, double> Tangents => new()
    {
        { "bdf-3", 329 * Math.Sqrt(7.0 / 5) / 27 },
        { "bdf-4", 699 * Math.Sqrt(1.5) / 256 },
        { "bdf-6", 45503 / (10125 * Math.Sqrt(195)) },
    };

    [Theory]
    [MemberData(nameof(Tangents))]
    public void The_angle_of_a_backward_differentiation_formula_is_that_of_its_closed_form(string name, double tangent) =>
        Assert.Equal(Degrees(tangent), Sector(Listed(name)).Size!.Value, 1e-9);

    [Theory]
    [InlineData(1e-5)]
    [InlineData(-1e-5)]
    public void A_guess_that_is_slightly_off_is_mended_by_the_exact_tests(double bias) =>
        Assert.Equal(Degrees(329 * Math.Sqrt(7.0 / 5) / 27), new WatchedSearch(Listed("bdf-3"), bias).Run().Size!.Value, 1.1e-7);

    [Fact]
    public void A_locus_that_enters_the_left_half_plane_for_only_five_degrees_of_theta_limits_the_angle()
    {
        // A disc of radius 1, seen from the origin.
        var centre = Fraction("999/1000") + (2 * Surd.I);
        var toEdge = Math.PI - centre.ToComplex().Phase - Math.Asin(1 / centre.ToComplex().Magnitude);
        Assert.Equal(double.RadiansToDegrees(toEdge), Sector(Disc(centre, (3 + (4 * Surd.I)) / 5)).Size!.Value, 1e-9);
    }

    [Fact]
    public void An_unstable_disc_on_the_right_leaves_a_right_angle() => Assert.Equal(90, new WatchedSearch(Disc(2, 1)).Run().Size);

    [Fact]
    public void Rounding_next_to_the_origin_does_not_spoil_the_angle()
    {
        // 1/(1 - (1 + i) z) attains its 45 degrees at 0, which the error in R(0) moves off the locus.
        var search = new WatchedSearch(Rounded(9, new Polynomial<Surd>(-1 - Tiny(13)), new Polynomial<Surd>(1, -1 - Surd.I)));
        Assert.Equal(45, search.Run().Size!.Value, 1e-4);
    }

    [Fact]
    public void An_island_that_slips_between_the_edges_is_noticed_by_its_pole()
    {
        var branches = Disc(-2 + Surd.I, Tiny(12));
        Assert.Equal(Degrees(0.5), Sector(branches).Size!.Value, 1e-7);
        Assert.Equal(2, new HalfPlaneSearch(branches).Run().Size!.Value, 1e-7);
    }

    [Fact]
    public void One_edge_that_always_fails_refutes_every_sector()
    {
        // The disc touches the negative axis at 0, from above.
        var verdict = Sector(Disc(Surd.I, 1)).Verdict;
        Assert.False(verdict.Holds);
        Assert.InRange((verdict.Witness!.Z - Complex.ImaginaryOne).Magnitude, 0, Math.BitDecrement(1));
        Assert.True(verdict.Witness.Z.Real < 0);
    }

    [Fact]
    public void A_slanted_boundary_refutes_every_half_plane()
    {
        var verdict = new HalfPlaneSearch(Slanted(1 + Surd.I)).Run().Verdict;
        Assert.False(verdict.Holds);
        Assert.True((new Complex(1, 1) * verdict.Witness!.Z).Real > 0);
        Assert.True(verdict.Witness.Z.Real < 0);
    }

    [Fact]
    public void With_square_roots_no_one_set_speaks_for_all_smaller_ones()
    {
        var verdict = new HalfPlaneSearch(Slanted(Surd.Sqrt(2) + Surd.I)).Run().Verdict;
        Assert.Null(verdict.Holds);
        Assert.True((new Complex(Math.Sqrt(2), 1) * verdict.Witness!.Z).Real > 0);
    }

    [Fact]
    public void The_ray_that_speaks_for_all_narrower_ones_lies_past_Cauchys_bound()
    {
        // The last pivot is a determinant of order 2k. In whole numbers of total size S, the terms of a row sum to at most 2^(l+1) S.
        static void AssertPastBound(RootBranches branches, int size)
        {
            var search = new WatchedSearch(branches);
            var largestCoefficient = Rational.Dyadic(size, branches.Polynomial.DegreeInZ + 1).Pow(2 * branches.Polynomial.Steps);
            Assert.True(search.NarrowestTangent() <= 1 / (1 + largestCoefficient));
        }

        AssertPastBound(Exact(Rising("1/3"), Rising("-4/3"), Rising("1 -2/3")), 10);
        AssertPastBound(Exact(Rising("-1"), Rising("1 -2 2 -1")), 7);
        AssertPastBound(Exact(Rising("-1"), new Polynomial<Surd>(1, -50 - (50 * Surd.I))), 102);
    }

    // The disc of radius 1 about -2 + 2i is seen from 45 - asin(1/sqrt(8)) degrees on. Each edge is an exact analysis.
    [Theory]
    [InlineData(0, 2)]
    [InlineData(1e-6, 10)]
    [InlineData(-1e-6, 10)]
    public void A_good_guess_needs_few_rays(double bias, int mostRays)
    {
        var search = new WatchedSearch(Disc(-2 + (2 * Surd.I), 1), bias);

        Assert.Equal(45 - double.RadiansToDegrees(Math.Asin(1 / Math.Sqrt(8))), search.Run().Size!.Value, 1.1e-7);
        Assert.InRange(search.Tried.Distinct().Count(), 2, mostRays);
    }

    [Fact]
    public void The_refusal_of_stiff_stability_speaks_of_half_planes_and_is_worked_out_once()
    {
        var stability = new RootStability(Slanted(2 + Surd.I));

        Assert.Contains("every half-plane", stability.StifflyStable.Reason, StringComparison.Ordinal);
        Assert.Same(stability.StifflyStable, stability.StifflyStable);
        Assert.All(Enum.GetValues<PlaneAxis>(), axis => Assert.Same(stability.Line(axis), stability.Line(axis)));
    }

    [Theory]
    [InlineData(-2, false)]
    [InlineData(2, true)]
    public void An_unstable_disc_above_the_axis_leaves_a_strip_and_on_the_right_a_right_angle(int x, bool isRightAngle)
    {
        var stability = new RootStability(Disc(x + (2 * Surd.I), 1));

        Assert.Equal((true, isRightAngle), (stability.StifflyStableUpToAxis.Holds, stability.AlphaDegrees == 90));
    }

    private static double Degrees(double tangent) => double.RadiansToDegrees(Math.Atan(tangent));

    private static Extent Sector(RootBranches branches) => new SectorSearch(branches, new(branches, 0, -1)).Run();

    // R = (1 + az)/(1 - az), which is stable where Re az <= 0.
    private static RootBranches Slanted(Surd a) => Exact(new Polynomial<Surd>(-1, -a), new Polynomial<Surd>(1, -a));

    // A search for a sector that notes the rays it tries, and whose guess can be put off by some degrees.
    private sealed class WatchedSearch(RootBranches branches, double bias = 0) : AngleSearch(branches)
    {
        public List<Rational> Tried { get; } = [];

        protected override string SetName => "sector";

        protected override string UndecidedReason => "undecided";

        public Rational NarrowestTangent()
        {
            _ = FailsAtEveryAngle();
            return Tried[^1];
        }

        protected override double AngleOf(Complex z) => double.RadiansToDegrees(Math.Abs((-z).Phase)) + bias;

        protected override double Size(double degrees) => degrees;

        protected override StabilityLine Edge(Rational tangent, int side)
        {
            Tried.Add(tangent);
            Assert.True(Tried.Count < 50, "The search does not end.");
            return new(Branches, 0, -1 + (Surd.I * (side * tangent)));
        }
    }
}
