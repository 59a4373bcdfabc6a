using OdeConformance.Methods;
using OdeConformance.Problems;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Cli;

public sealed class ListCommandTests
{
    [Fact]
    public void The_JSON_lists_every_name_that_the_other_commands_take()
    {
        var json = Tool.Run("list", "--json").Json;
        IEnumerable<string?> Names(string key) => json.GetProperty(key).EnumerateArray().Select(item => item.GetProperty("name").GetString());
        Assert.Equal(1, json.GetProperty("formatVersion").GetInt32());
        Assert.Equal(Catalogue.Names, Names("methods"));
        Assert.Equal(ProblemCatalogue.Names, Names("problems"));
        Assert.Equal(BuiltInSubjects.Names, Names("integrators"));
        Assert.Contains("gauss-S", Names("families"));
    }

    [Theory]
    [InlineData("dormand-prince", "runge-kutta", 5)]
    [InlineData("bdf-3", "multistep", 3)]
    [InlineData("j4", "multiderivative", 4)]
    [InlineData("hamming-pmecme", "predictor-corrector", 5)]
    [InlineData("calahan", "rosenbrock", 3)]
    [InlineData("lawson-rk4", "lawson", 4)]
    public void A_method_is_listed_with_its_kind_and_order(string name, string kind, int order)
    {
        var method = Tool.Run("list", "methods", "--json").Json.GetProperty("methods").EnumerateArray().Single(item => item.GetProperty("name").GetString() == name);
        Assert.Equal((kind, order), (method.GetProperty("kind").GetString(), method.GetProperty("order").GetInt32()));
    }

    [Theory]
    [InlineData("Methods", @"\n  rk4 +The classical Runge-Kutta method\.\n(?s:.*)\n  bdf-K +.*from 1 to 50", "van-der-pol")]
    [InlineData("problems", @"\n  van-der-pol +y'' .*\(mu = 1\)\n", "rk4")]
    [InlineData("integrators", @"\n  mathnet-rk2 +An entry point of Math\.NET", "van-der-pol")]
    public void A_topic_lists_its_own_names_only(string topic, string line, string absent)
    {
        var result = Tool.Run("list", topic);
        Assert.Equal(0, result.ExitCode);
        Assert.Matches(line, result.Out);
        Assert.DoesNotContain(absent, result.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_topic_is_bad_usage()
    {
        var result = Tool.Run("list", "things");

        Assert.Equal((2, ""), (result.ExitCode, result.Out));
        Assert.Contains("'things'", result.Error, StringComparison.Ordinal);
    }
}
