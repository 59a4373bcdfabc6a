using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What a result derives from its checks, and how it is written out.</summary>
public class ResultSummaryTests
{
    private static readonly SolveRequest Request = new(0, 2, [1]) { Rtol = 0.5, Atol = 0.25 };

    [Theory]
    [InlineData(new[] { Verdict.Pass, Verdict.Skip, Verdict.Warn }, true)]
    [InlineData(new[] { Verdict.Warn }, true)]
    [InlineData(new[] { Verdict.Pass, Verdict.Fail }, false)]
    [InlineData(new[] { Verdict.Skip }, false)]
    public void It_conforms_if_something_was_checked_and_nothing_failed(Verdict[] verdicts, bool conforms) =>
        Assert.Equal(conforms, With(verdicts).Conforms);

    [Theory]
    [InlineData(Verdict.Pass, Verdict.Pass, true)]
    [InlineData(Verdict.Pass, Verdict.Skip, false)]
    [InlineData(Verdict.Fail, Verdict.Pass, false)]
    public void It_is_verified_if_it_conforms_and_every_claim_is_confirmed(Verdict check, Verdict claim, bool isVerified) => Assert.Equal(
        isVerified, (With(check) with { ClaimResults = [new("order", Verdict.Pass, ""), new("aStable", claim, "")] }).Verified);

    [Fact]
    public void A_suspect_that_two_checks_name_is_listed_once()
    {
        Suspect node = new("c[2]", "0", "1"), other = new("c[2]", "0", "1/2");
        CheckResult first = new("order", Verdict.Fail, "") { Suspects = [node] };

        Assert.Equal([node, other], new ConformanceResult("stub", [first, first with { Suspects = [node, other] }]).Suspects);
        Assert.True(first.IsApplicable);
    }

    [Fact]
    public void A_reproduction_in_fixed_steps_has_nothing_that_was_not_asked() => Assert.Equal(
        "y' = 1, from y(0) = 1 to t = 2 in 3 steps: expected 3, got 4", Written(Request with { Steps = 3 }));

    [Fact]
    public void A_reproduction_gives_every_option_of_its_request()
    {
        string text = Written(Request with
        {
            VectorAtol = [6, 7],
            MaxStep = 8,
            FirstStep = 9,
            Stops = [0.5, 1.5],
            Events = [new(1), new(-1, Terminal: true)],
            Mass = [[1, 2], [3, 4]],
        });

        text.Mentions("atol = (6, 7), maxStep = 8, firstStep = 9, stops", "(0.5, 1.5), events", "mass", "(1, 2), (3, 4): expected");
        text.Mentions("g0", "direction 1; g1", "direction -1, terminal)");
    }

    [Fact]
    public void A_reproduction_that_no_solve_made_has_no_formulas() =>
        Assert.Null(new Reproduction("y' = 1", Request, "3", "4").Formulas(ProblemForm.FirstOrder));

    [Theory]
    [InlineData("""{"A": [[], ["2/3"]], "b": ["1/4", "3/4"], "c": [0, "1/2"]}""")]
    [InlineData("""{"A": [["1/4", "1/8"], ["1/2", "1/4"]], "b": ["1/4", "3/4"]}""")]
    [InlineData("""{"kind": "nystrom", "A": [[], ["1/2"]], "b": ["1/2", 0], "bp": ["1/4", "3/4"], "c": [0, 1]}""")]
    [InlineData("""{"kind": "splitting", "drift": [0, 1], "kick": ["1/2", "1/2"]}""")]
    [InlineData("""{"kind": "multistep", "alpha": ["1/3", "-4/3", 1], "beta": [0, 0, "2/3"]}""")]
    [InlineData("""{"kind": "additive", "explicit": {"A": [[], [1]], "b": [1, 0]}, "implicit": {"A": [[], [0, 1]], "b": [0, 1]}}""")]
    [InlineData("""{"kind": "rosenbrock-w", "a": [[], [2]], "coupling": [[], [-4]], "gamma": "1/2", "m": [3, 1]}""")]
    public void A_saved_method_reads_back_as_itself(string file) => AssertReadsBack(MethodFile.Parse(file, "Kværnø's \"pair\""));

    [Fact]
    public void A_saved_predictor_corrector_pair_keeps_its_mode()
    {
        var pair = (PredictorCorrectorMethod)Catalogue.Get("abm-2-pec");

        Assert.Equal(pair.Mode.AsEnumerable(), ((PredictorCorrectorMethod)AssertReadsBack(pair)).Mode);
    }

    [Theory]
    [InlineData("""{"A": [[], [1]], "b": [1, 0]}""", "runge-kutta")]
    [InlineData("""{"kind": "nystrom", "A": [[], [1]], "b": [1, 0], "bp": [1, 0], "c": [0, 1]}""", "nystrom")]
    public void A_saved_explicit_table_has_a_line_for_each_row_without_its_zeros(string file, string kind)
    {
        string saved = Saved(MethodFile.Parse(file, "Kværnø"));

        saved.Mentions("Kværnø\",\n", $"\"kind\": \"{kind}\",\n", "\n    [],\n    [\"1\"]\n", "\"b\": [\"1\",\"0\"]");
    }

    private static ConformanceResult With(params Verdict[] verdicts) =>
        new("stub", [.. verdicts.Select(verdict => new CheckResult("order", verdict, ""))]);

    private static string Written(SolveRequest request) => new Reproduction("y' = 1", request, "3", "4").ToString();

    private static string Saved(Method method) => (With() with { Method = method }).ToMethodFile()!;

    private static Method AssertReadsBack(Method method)
    {
        string saved = Saved(method);
        Method read = MethodFile.Parse(saved);

        Assert.Matches("""\A\{\n  "name": .*\n  "kind": "[a-z]""", saved);
        Assert.Equal((method.GetType(), method.Name, Described.Of(method)), (read.GetType(), read.Name, Described.Of(read)));
        return read;
    }
}
