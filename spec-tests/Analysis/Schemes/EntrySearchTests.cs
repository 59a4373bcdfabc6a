using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>
/// The equations are polynomials in one weight x, less an origin that is 0 unless stated. They are given from the constant term up, with
/// semicolons between them.
/// </summary>
public sealed class EntrySearchTests
{
    private static readonly AdditiveMethod Pair = new("pair", Printed("0", "1"), Printed("1", "1"));
    private static readonly Position X = Pair.At("explicit.b[1]");
    private static readonly Position Origin = Pair.At("explicit.a[1,1]");
    private static readonly Position Y = Pair.At("implicit.b[1]");

    [Theory]
    [InlineData("5", "-1 3", "1/3")]
    [InlineData("5", "-1 0 4", "-1/2 1/2")]
    [InlineData("5", "-6 11 -6 1", "1 2 3")]
    [InlineData("5", "-1 0 1; 2 -3 1", "1")]
    [InlineData("5", "0; -1 3", "1/3")]
    [InlineData("0", "-500000 1", "500000")]
    public void Every_common_root_is_proposed_exactly(string x, string equations, string roots) =>
        Assert.Equal(roots.Split(' ').Select(Number), Solutions(x, equations).Select(root => root.Value));

    [Theory]
    [InlineData("5", "1 0 1")]
    [InlineData("5", "7")]
    [InlineData("5", "-1 3; -1 2")]
    [InlineData("1", "-1 3; -5 5")]
    [InlineData("0", "-2000000 1")]
    public void Nothing_is_proposed_without_a_common_real_root_of_a_plausible_size(string x, string equations) =>
        Assert.Empty(Solutions(x, equations));

    [Fact]
    public void An_irrational_root_in_an_exact_table_has_nearly_forty_places() =>
        Assert.InRange((Solutions("1", "-2 0 1")[^1].Value - Number("sqrt(2)")).ToDouble(), -1e-39, 1e-39);

    [Fact]
    public void A_root_in_a_rounded_table_has_the_places_that_the_other_entries_allow() =>
        Assert.Equal("1.41421356", Solutions("1", "-2 0 1", entryError: 5e-8)[^1].ToString());

    [Theory]
    [InlineData("0 1; 0 1000 1")]
    [InlineData("0 1; 0 1000 0 1")]
    public void A_linear_equation_gives_a_root_exactly_although_another_is_steeper(string equations) =>
        Assert.Equal(Number("1 + 1/3^50"), Assert.Single(Solutions("2", equations, origin: "1 + 1/3^50")).Value);

    [Fact]
    public void In_a_rounded_table_the_steepest_equation_gives_the_most_places() =>
        Assert.Equal("0.03141593", Assert.Single(Solutions("0.05", "0 1; 0 1000 1", 1e-7, origin: "0.0314159265")).ToString());

    [Fact]
    public void A_double_root_is_found_although_rounding_splits_it()
    {
        var roots = Solutions("1/7", "1 -6 9");

        Assert.NotEmpty(roots);
        Assert.All(roots, root => Assert.Equal(1.0 / 3, root.ToDouble(), 1e-6));
    }

    [Fact]
    public void Two_entries_that_move_against_each_other_keep_their_sum()
    {
        var parts = Assert.Single(Search("5", "-1 3").Solve((Y, 1), (X, -1)));

        Assert.Equal([Number("17/3"), Number("1/3")], parts.Select(part => part.Changes[0].Value.Value));
    }

    // A relative error e in x moves 3x - 1 by e.
    [Theory]
    [InlineData("1/3", 0, false)]
    [InlineData("1/3 + 1/10^12", 0, true)]
    [InlineData("0.3333", 1e-4, false)]
    [InlineData("0.3333", 1e-5, true)]
    public void An_equation_fails_only_by_more_than_rounding(string x, double entryError, bool fails) =>
        Assert.Equal(fails, Search(x, "0; -1 3", entryError).HasFailure);

    [Fact]
    public void Nothing_fails_without_equations() => Assert.False(new EntrySearch(Pair, new AdditiveScheme(Pair), [], 0).HasFailure);

    [Theory]
    [InlineData("5", "1/3 + 3/10^6", 0, true)]
    [InlineData("5", "1/3 + 1/10^4", 0, false)]
    [InlineData("1/3 + 1/10^6", "1/3 + 1/10^10", 0, true)]
    [InlineData("1/3 + 1/10^6", "1/3 + 1/10^7", 0, false)]
    [InlineData("1/3 + 1/10^6", "1/3 + 1/10^7", 1e-8, true)]
    public void A_change_passes_if_it_leaves_little_of_the_failure_or_only_rounding(string x, string meant, double error, bool passes) =>
        Assert.Equal(passes, Search(x, "0; -1 3", error).Passes(new([new(X, Number(meant))], [])));

    private static List<Coefficient> Solutions(string x, string equations, double entryError = 0, string origin = "0")
    {
        var points = Search(x, equations, entryError, origin).Solve((X, 1));
        return [.. points.Select(parts => parts[0].Changes[0].Value).OrderBy(root => root.ToDouble())];
    }

    private static EntrySearch Search(string x, string equations, double entryError = 0, string origin = "0")
    {
        var table = Position.Replace(Pair, [new(X, EntryParser.Parse(x)), new(Origin, EntryParser.Parse(origin))]);
        var goals = equations.Split("; ").Select(terms => new PolynomialInX(Formulas.Row(terms)));
        return new(table, new AdditiveScheme(table), goals, entryError);
    }

    private sealed record PolynomialInX(Surd[] Terms) : SchemeEquation
    {
        public override T Residual<T>(TableValues<T> table, ITreeWeights<T> weights)
        {
            var x = table[X] + (table.Whole(-1) * table[Origin]);
            return Enumerable.Reverse(Terms).Aggregate(table.Whole(0), (sum, term) => (sum * x) + table.Whole((int)term.ToDouble()));
        }
    }
}
