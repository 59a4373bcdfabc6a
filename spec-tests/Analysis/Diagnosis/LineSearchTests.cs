using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class LineSearchTests
{
    // Order 2, with b.c^2 off by 1/8 of its value and b.Ac by 3/4.
    private static RungeKuttaMethod SecondOrder => Printed("0; 1/2; 2/3, 1/3", "1/4, 1/2, 1/4");

    // With x for a[2,1] in Kutta's method, c = (0, x, 1) and Ac = (0, 0, 2x).
    [Fact]
    public void Stage_vectors_along_a_line_have_no_more_than_their_true_degree()
    {
        var table = Named("kutta-3");
        var stages = new LineStages(FloatingStages.Of(table), new(table.At("a[2,1]")));
        double[][] tall = [[0, 0, 0], [0, 0, 2]], bushy = [[0, 0, 1], [0, 0, 0], [0, 1, 0]];
        Assert.Equal(tall, stages.Of(RootedTree.Tall(3)));
        Assert.Equal(bushy, stages.Of(RootedTree.Bushy(3)));
    }

    [Fact]
    public void The_slope_of_a_condition_is_its_derivative() => Assert.Equal(3 + (4 * 2) + (3 * 2 * 2), LineSearch.Slope([5, 3, 2, 1], 2));

    [Fact]
    public void The_condition_that_fails_worst_is_solved() => Assert.Equal(4.0 / 3, Assert.Single(Zeros(SecondOrder, 3, "a[3,2]")), 1e-14);

    // Order 2 needs a[2,1] = 1/(2 b[2]).
    [Theory]
    [InlineData("1e-5", 1)]
    [InlineData("5e-7", 0)]
    [InlineData("1e-7", 0)]
    public void No_entry_of_a_million_or_more_is_proposed(string weight, int zeros) => Assert.Equal(zeros, Zeros(Printed("0; 1", $"1 - {weight}, {weight}"), 2, "a[2,1]").Count);

    // Only b.c^2 fails, and it holds at a[3,1] = -100 +- i sqrt(600 d).
    [Theory]
    [InlineData("1e-12", 2)]
    [InlineData("1e-2", 0)]
    public void A_double_root_that_noise_has_split_counts_as_real(string d, int count)
    {
        var zeros = Zeros(Printed($"0; 1; -600 * {d}, 100", $"2/3 - {d} - 1/600, 1/3 + {d}, 1/600"), 3, "a[3,1]");
        Assert.Equal(count, zeros.Count);
        Assert.All(zeros, zero => Assert.Equal(-100, zero, 1e-4));
    }

    // The weights 5 and -4 have moduli that sum to 9.
    [Theory]
    [InlineData("100", 0, "5e-4", "2e-3")]
    [InlineData("0.1", 0, "5e-6", "2e-5")]
    [InlineData("1e-3", 0, "5e-8", "2e-7")]
    [InlineData("1e-6", 0, "5e-10", "2e-9")]
    [InlineData("0.1", 1e-6, "8e-4", "1e-3")]
    public void A_change_passes_if_it_leaves_a_small_part_of_the_damage_or_what_rounding_explains(string damage, double error, string passing, string failing)
    {
        var table = Printed("0; 1", $"5 + {damage}, -4");
        var search = Search(table, 1, error);
        Assert.True(search.Passes(table.Changing($"b[1] = 5 + {passing}")));
        Assert.False(search.Passes(table.Changing($"b[1] = 5 + {failing}")));
    }

    [Theory]
    [InlineData("a[3,1] = -1.0001, a[3,2] = 2.0001", true)]
    [InlineData("a[3,1] = 0, a[3,2] = 1", false)]
    public void Every_condition_is_screened_against_the_worst_damage(string row, bool passes) =>
        Assert.Equal(passes, Search(SecondOrder, 3).Passes(SecondOrder.Changing($"b[1] = 1/6, b[2] = 2/3, b[3] = 1/6, {row}")));

    [Theory]
    [InlineData("b[1] = 1/2", true)]
    [InlineData("b[2] = 0", false)]
    public void Each_row_of_weights_is_screened_through_its_own_order(string change, bool passes)
    {
        var table = Named("heun").With("b[1]", "1");
        var found = OrderAnalysis.Of(table);
        Assert.Equal(passes, new LineSearch(table, 0, (TableauPart.B, 2, found.Main), (TableauPart.BHat, 1, found.Embedded!)).Passes(table.Changing(change)));
    }

    [Fact]
    public void Screening_stops_at_order_10()
    {
        var gauss = Named("gauss-5").Rounded(16);
        Assert.True(Search(gauss.With("b[1]", "1"), 11, 1e-15).Passes(gauss.Changing($"b[1] = {gauss.B[0]}")));
    }

    [Fact]
    public void A_linear_condition_of_an_exact_table_is_solved_exactly_in_one_step()
    {
        var (root, step, evaluations) = Secant(x => (3 * x) - 1, 0.333, 0);
        Assert.Equal((Number("1/3"), 0.0), (root, step));
        Assert.InRange(evaluations, 1, 4);
    }

    [Fact]
    public void An_irrational_root_is_refined_to_90_digits_in_numbers_of_bounded_length()
    {
        var (root, step, _) = Secant(x => (x * x) - 2, Math.Sqrt(2), 0);
        Assert.InRange(step, 1e-100, 1e-90);
        Assert.InRange(Math.Abs(((root * root) - 2).ToDouble()), 0, step);
        Assert.InRange(root.RationalPart.Denominator.GetBitLength(), 300, 500);
    }

    [Fact]
    public void In_a_rounded_table_a_root_is_refined_just_past_the_error_of_the_entries()
    {
        var (_, step, evaluations) = Secant(x => (x * x) - 2, Math.Sqrt(2) + 1e-9, 1e-10);
        Assert.InRange(step, 1e-30, 1e-13);
        Assert.InRange(evaluations, 1, 4);
    }

    [Fact]
    public void Slow_convergence_to_a_double_root_is_given_up_after_eight_steps() => Assert.InRange(Secant(x => x * x, 1e-3, 1e-10).Evaluations, 3, 2 + 8);

    private static LineSearch Search(RungeKuttaMethod table, int order, double error = 0) => new(table, error, (TableauPart.B, order, new OrderAnalysis(table, Tolerance.None).Main));

    private static List<double> Zeros(RungeKuttaMethod table, int order, string entry) => [.. Search(table, order).Zeros(new Line(table.At(entry)))];

    private static (Surd Root, double Step, int Evaluations) Secant(Func<Surd, Surd> f, double start, double error)
    {
        var evaluations = 0;
        Surd Counted(Surd x)
        {
            evaluations++;
            return f(x);
        }

        var (root, step) = Search(SecondOrder, 3, error).Secant(Counted, start);
        return (root, step, evaluations);
    }
}
