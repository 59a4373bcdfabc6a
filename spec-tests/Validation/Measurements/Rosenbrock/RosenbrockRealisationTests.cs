using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.RosenbrockSamples;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A response is turned back into a table: the catalogue's, one with a slip, or one that takes the same steps.</summary>
public class RosenbrockRealisationTests
{
    private const string TwoGammas = """
        {"kind": "rosenbrock-w", "alpha": [[], ["3/4"]], "gamma": [["1/2"], ["1/4", "1/3"]], "b": ["1/4", "3/4"]}
        """;

    private const string NoGamma = """{"kind": "rosenbrock-w", "alpha": [[], ["3/4"]], "gamma": [[0], ["1/4", 0]], "b": ["1/4", "3/4"]}""";

    private const string ThreeStages = """
        {"a": [[], [2], [1, 3]], "coupling": [[], [-8], [5, -1]], "gamma": "1/4", "m": [3, "1/2", -2],
         "c": [0, 1, "1/3"], "d": [1, 2, 0.0362]}
        """;

    private const string SharedSlope = """
        {"a": [[], [2], [2, 0]], "coupling": [[], [-8], [5, -1]], "gamma": "1/4", "m": [3, "1/2", -2]}
        """;

    [Theory]
    [InlineData(TwoStageStandard, TwoStageTransformed)]
    [InlineData(TwoGammas, TwoGammas)]
    [InlineData(NoGamma, NoGamma)]
    [InlineData(ThreeStages, ThreeStages)]
    public void A_table_comes_back_transformed_if_it_has_one_gamma(string typed, string expected)
    {
        var (table, error) = Realisation.Of(ResponseOf(MethodFile.Parse(typed)))!.Value;

        Assert.Equal(Described.File(expected), Described.Of(table));
        Assert.InRange(error, 4e-15, 1e-10);
    }

    [Fact]
    public void Large_entries_are_fitted_relative_to_their_size()
    {
        Method large = MethodFile.Parse(TwoGammas).With("b[1]", "7000").With("b[2]", "30000");

        Assert.Equal(Described.Of(large), Described.Of(Realisation.Of(ResponseOf(large))!.Value.Table));
    }

    [Fact]
    public void Df_dt_is_used_although_its_higher_terms_vanish() => Assert.True(ResponseOf(MethodFile.Parse(NoGamma)).UsesTimeDerivative);

    [Fact]
    public void A_table_that_leaves_out_df_dt_is_given_the_right_weights_for_it()
    {
        Method table = MethodFile.Parse(TwoStageTransformed);

        RosenbrockResponse autonomous = ResponseOf(table.With("d[1]", "0").With("d[2]", "0"));

        Assert.Equal(0, ResponseOf(table).GapTo(ResponseOf(Realisation.Of(autonomous)!.Value.Table)).AbsoluteMaximum(), 1e-13);
    }

    [Fact]
    public void Two_stages_that_share_a_slope_come_back_as_two_that_take_the_same_steps()
    {
        RosenbrockResponse response = ResponseOf(MethodFile.Parse(SharedSlope), 0, 1, 1);

        RosenbrockWMethod table = Realisation.Of(response)!.Value.Table;

        Assert.Equal((3, true), (table.Stages, table.IsTransformed));
        Assert.Equal(0, response.GapTo(ResponseOf(table, 0, 1, 1)).AbsoluteMaximum(), 1e-11);
    }

    [Fact]
    public void Three_stages_on_one_slope_have_no_table() =>
        Assert.Null(Realisation.Of(ResponseOf(MethodFile.Parse(SharedSlope), 0, 0, 0)));

    [Theory]
    [InlineData(0, 3)]
    [InlineData(1, 3)]
    [InlineData(2, 3)]
    public void A_response_that_is_no_power_series_of_a_table_has_none(int column, int power)
    {
        RosenbrockResponse response = ResponseOf(MethodFile.Parse(TwoStageStandard));

        response.Terms[power][2, column] += 1e-6;

        Assert.Null(Realisation.Of(response));
    }

    [Fact]
    public void A_table_that_rounding_would_change_is_withheld() =>
        Assert.Null(Realisation.Of(ResponseOf(MethodFile.Parse(TwoStageStandard).With("b[2]", "1/1000000000"))));

    [Theory]
    [InlineData("ros2")]
    [InlineData("ros3p", 0, 1, 1)]
    [InlineData("ros3p", 0, 1, 2)]
    public void A_catalogue_method_is_found_whether_or_not_its_stages_share_their_slopes(string name, params int[] callOfStage)
    {
        var known = (RosenbrockWMethod)Catalogue.Get(name);

        Assert.Equal(Described.Of(known.WithoutEstimate()), Described.Of(CatalogueFit.Find(ResponseOf(known, callOfStage))!));
    }

    [Theory]
    [InlineData("m[1]", "19/7")]
    [InlineData("coupling[2,1]", "8")]
    [InlineData("d[3]", "-0.2424")]
    [InlineData("a[3,1]", "48/52", "a[4,1]")]
    [InlineData("c[3]", "4/5", "c[4]")]
    public void One_slip_is_found_in_each_stage_that_shares_it(string entry, string typed, string? sharing = null)
    {
        Method slipped = ((RosenbrockWMethod)Catalogue.Get("ros4-shampine")).WithoutEstimate().With(entry, typed);
        slipped = sharing is null ? slipped : slipped.With(sharing, typed);

        Assert.Equal(Described.Of(slipped), Described.Of(CatalogueFit.Find(ResponseOf(slipped, 0, 1, 2, 2))!));
    }

    [Theory]
    [InlineData("ros2", true, "coupling[2,1]", "2")]
    [InlineData("ros2", false, "gamma[2,1]", "1/3")]
    [InlineData("ros3p", false, "gamma[3,1]", "1/3", 0, 1, 1)]
    [InlineData("ode23s", true, "coupling[2,1]", "3")]
    public void A_slip_is_found_in_either_form(string name, bool isTransformed, string entry, string typed, params int[] callOfStage)
    {
        RosenbrockWMethod known = ((RosenbrockWMethod)Catalogue.Get(name)).WithoutEstimate();
        RosenbrockWMethod slipped = (isTransformed ? known.ToTransformedForm()! : known.ToStandardForm()).With(entry, typed);
        RosenbrockResponse response = ResponseOf(slipped, callOfStage);

        RosenbrockWMethod? found = CatalogueFit.Find(response.Only(response.Used()));

        Assert.Equal(Described.Of(slipped), Described.Of(found!));
    }

    [Theory]
    [InlineData(TwoStageTransformed)]
    [InlineData("""{"a": [[]], "coupling": [[]], "gamma": 1, "m": ["9/10"]}""")]
    public void Another_method_is_not_bent_into_one_of_the_catalogue(string file) =>
        Assert.Null(CatalogueFit.Find(ResponseOf(MethodFile.Parse(file))));
}
