using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class DrawsAndShrinkingTests
{
    [Fact]
    public void The_draws_depend_on_the_seed_and_on_the_whole_name_of_the_check()
    {
        static int First(int seed, string check) => new Draws(new() { Seed = seed }, check).Integer(0, 1_000_000);

        Assert.Equal(First(1, "scales Fixed"), First(1, "scales Fixed"));
        Assert.Distinct([First(1, "scales Fixed"), First(2, "scales Fixed"), First(1, "scaled Fixed"), First(1, "whales Fixed")]);
    }

    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 30)]
    public void A_deep_search_draws_ten_times_as_many(bool isDeep, int count) =>
        Assert.Equal(Enumerable.Range(0, count), new Draws(new() { Deep = isDeep }, "").Many(3, i => i));

    [Fact]
    public void An_integer_may_be_either_bound() => Assert.Equal([2, 3, 4], Sample(draws => draws.Integer(2, 4)).Distinct());

    [Fact]
    public void A_chance_is_taken_as_often_as_it_says() =>
        Assert.Equal(0.2, Sample(draws => draws.Chance(0.2) ? 1 : 0).Average(), tolerance: 0.07);

    [Fact]
    public void Numbers_fill_their_range_evenly()
    {
        double[] drawn = Sample(draws => draws.Between(2, 6));

        Assert.Equal([2, 4, 6], new[] { drawn[0], drawn[drawn.Length / 2], drawn[^1] }.Select(x => Math.Round(x)));
    }

    [Fact]
    public void Magnitudes_fill_their_decades_evenly()
    {
        double[] drawn = Sample(draws => draws.Magnitude(1e-3, 1e-1));

        Assert.Equal([-3, -2, -1], new[] { drawn[0], drawn[drawn.Length / 2], drawn[^1] }.Select(x => Math.Round(Math.Log10(x))));
    }

    [Theory]
    [InlineData(100, "b", 7)]
    [InlineData(2, "bcd", 2)]
    [InlineData(1, "abcd", 1)]
    [InlineData(0, "abcd", 0)]
    public void Shrinking_keeps_the_fault_and_runs_no_more_cases_than_it_may(int attempts, string smallest, int mostRuns)
    {
        int runs = 0;
        IEnumerable<string> Simpler(string word) => new[] { word[..1], word[1..], word[..^1] }.Where(part => part != word);
        bool HasFault(string word)
        {
            runs++;
            return word.Contains('b', StringComparison.Ordinal);
        }

        // "abcd" loses its a in two runs, and "bcd" its tail in one more.
        string found = Shrinking.Smallest("abcd", Simpler, HasFault, attempts);

        Assert.Equal(smallest, found);
        Assert.InRange(runs, Math.Min(attempts, 3), mostRuns);
    }

    private static double[] Sample(Func<Draws, double> draw)
    {
        var draws = new Draws(new(), "sample");
        return [.. Enumerable.Range(0, 400).Select(_ => draw(draws)).Order()];
    }
}
