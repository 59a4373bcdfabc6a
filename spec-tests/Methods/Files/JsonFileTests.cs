using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class JsonFileTests
{
    private const string Kutta = """{"A": [[], [0.5], [-1, 2]], "b": ["1/6", "2/3", "1/6"]}""";

    [Theory]
    [InlineData(Kutta)]
    [InlineData("Kutta's method {1901}\n\n```json\n" + Kutta + "\n```")]
    [InlineData("/* one\n two */ " + Kutta + " // three")]
    [InlineData("{\n// stages\n\"KIND\": \"Runge Kutta\", \"a\": [[0,0,0,], [5e-1], [−1,\u00a02],], \" b \": [\"1/6\", \"2/3\", \"1/6\"], \"bhat\": null,}")]
    [InlineData("""{"$schema": "x", "year": 1901, "tags": ["old"], "more": {"x": [1]}, "order": null, "A": [[], [0.5], [-1, 2]], "b": ["1/6", "2/3", "1/6"]}""")]
    public void JSON_as_people_write_it_reads_as_the_clean_file(string text) => Assert.Equal(Described.Kutta, Described.File(text));

    [Fact]
    public void A_number_never_passes_through_a_double() =>
        Assert.Equal("1000000000000000000000000000001/1000000000000000000000000000000 | b 1 | c 2", Described.File("""{"A": [[1.000000000000000000000000000001]], "b": [1], "c": [2]}"""));

    [Fact]
    public void Labels_and_claims_are_kept()
    {
        var method = MethodFile.Parse("""
            {"name": " mine ", "description": "d", "source": "s", "A": [[1]], "b": [1], "claims": {"order": 1.0, "embeddedOrder": "0", "denseOrder": 1000,
             "aStable": true, "l-stable": false, "BStable": true, "algebraically_stable": false, "zeroStable": true, "method": "RK4", "later": null}}
            """);
        Assert.Equal(("mine", "d", "s"), (method.Name, method.Description, method.Citation));
        Assert.Equal(
            new() { Order = 1, EmbeddedOrder = 0, DenseOrder = 1000, AStable = true, LStable = false, BStable = true, AlgebraicallyStable = false, ZeroStable = true, Method = "rk4" },
            method.Claims);
        Assert.Equal(("given", Claims.None), (MethodFile.Parse(Kutta.Replace("{", "{\"name\": \"\", ", StringComparison.Ordinal), "given").Name, MethodFile.Parse(Kutta).Claims));
    }

    [Theory]
    [InlineData("""{"alpha": ["1/3", "-4/3", 1], "beta": [0, 0, "2/3"]}""", "bdf-2")]
    [InlineData("""{"kind": "multiderivative", "alpha": [-1, -16, 17], "beta": [[0, 8, 10], [0, 0, -2]]}""", "j4")]
    [InlineData("""{"kind": "collocation", "c": ["1/3", 1]}""", "radau-iia-2")]
    [InlineData("""{"kind": "rosenbrock", "a": ["1/2 + √3/6", "1/2 + √3/6"], "b": [[0, 0], ["-2/√3"]], "w": [0.75, 0.25]}""", "calahan")]
    [InlineData("""{"predictor": "ab2", "corrector": {"alpha": [-1, 1], "beta": [0.5, 0.5]}, "mode": "pmecme"}""", "abm-2-pmecme")]
    [InlineData("""{"kind": "predictor_corrector", "predictor": "milne-predictor", "corrector": "simpson"}""", "milne-pece")]
    public void Every_kind_has_a_file(string text, string name) => Assert.Equal(Described.Of(Catalogue.Get(name)), Described.File(text));

    [Fact]
    public void A_file_may_set_the_factors_of_the_modifiers()
    {
        var pair = (PredictorCorrectorMethod)MethodFile.Parse("""{"predictor": "ab2", "corrector": "am2", "mode": "PMECME", "mu": 2, "nu": "3"}""");
        Assert.Equal(((Surd)2, (Surd)3), (pair.Mu, pair.Nu));
    }

    [Fact]
    public void Dense_output_is_written_stage_by_stage()
    {
        var dense = ((RungeKuttaMethod)MethodFile.Parse("""{"A": [[], [1]], "b": [1, 0], "dense": [[1], [2, 3, 4]]}""")).Dense!.Value;
        Assert.Equal([[1, 2], [0, 3], [0, 4]], dense.Select(row => row.Select(entry => entry.ToDouble()).ToArray()));
    }

    [Theory]
    [InlineData("sqrt(3)", "ClosedForm")]
    [InlineData("sqrt(7)", "Approximation")]
    public void More_than_three_square_roots_are_rounded(string last, string notation)
    {
        var method = (RungeKuttaMethod)MethodFile.Parse($$"""{"A": [["sqrt(2)", "1/3"], ["sqrt(3)"]], "b": ["sqrt(5)", "{{last}}"]}""");
        Assert.Equal((notation, Notation.ClosedForm, Math.Sqrt(2)), (method.A[0][0].Notation.ToString(), method.A[0][1].Notation, method.A[0][0].ToDouble()));
    }

    [Fact]
    public void A_file_without_dense_output_gives_a_method_without() => Assert.Null(((RungeKuttaMethod)MethodFile.Parse(Kutta)).Dense);

    [Fact]
    public void The_square_roots_of_dense_output_count_too()
    {
        var method = (RungeKuttaMethod)MethodFile.Parse("""{"A": [["sqrt(2)"]], "b": [1], "dense": [["sqrt(3)", "sqrt(5)", "sqrt(7)"]]}""");
        Assert.Equal(Notation.Approximation, method.A[0][0].Notation);
    }

    [Fact]
    public void Every_part_of_a_Rosenbrock_method_may_be_complex()
    {
        var method = MethodFile.Parse("""{"kind": "rosenbrock", "a": ["i", 0], "b": [[], ["2i"]], "c": [[], ["3i"]], "w": ["4i", 0]}""");
        Assert.Equal([1, 2, 3, 4], method.Coefficients.Where(entry => !entry.IsZero).Select(entry => entry.Value.ToComplex().Imaginary).Order());
    }

    [Fact]
    public void Rounding_keeps_both_parts_of_a_complex_entry()
    {
        var method = (RosenbrockMethod)MethodFile.Parse("""{"kind": "rosenbrock", "a": ["sqrt(2) + i*sqrt(3)"], "b": [[]], "w": ["sqrt(5) + sqrt(7)"]}""");
        Assert.Equal(Notation.Approximation, method.A[0].Notation);
        Assert.Equal(Math.Sqrt(2), method.A[0].Value.ToComplex().Real, 1e-15);
        Assert.Equal(Math.Sqrt(3), method.A[0].Value.ToComplex().Imaginary, 1e-15);
    }

    [Theory]
    [InlineData("{\n'A': [[1]]\n'b': [1]}", 3, "not valid JSON")]
    [InlineData("Title\n\n{'A': [[1]],\n'b': [1]", 4, "not valid JSON")]
    [InlineData("{'A': [[1]], 'b': [1]}\n{}", 2, "not valid JSON")]
    [InlineData("{'A': [[1]],\n'b': [1/2]}", 2, "quotation marks")]
    [InlineData("{'A': [[[[[[[[[[[[[[[[[[[[1", 1, "depth of 16")]
    [InlineData("{\n'name': '\\ud800'}", 2, "not a character")]
    [InlineData("[{'A': [[1]], 'b': [1]}]", 1, "one JSON object")]
    [InlineData("{'A': [[1]], 'b': [1],\n'B': [2]}", 2, "given twice")]
    [InlineData("{'A': [[1]]}", 1, "\"b\" is missing")]
    [InlineData("{\n'kind': 'rk'}", 2, "not one of runge-kutta")]
    [InlineData("{'A': [[1]], 'b': [1],\n'b_hat': [1]}", 2, "no key 'b_hat'")]
    [InlineData("{'A': [[1]], 'b': [1],\n'P': [[1]]}", 2, "no key 'P'")]
    [InlineData("{'A': [[1]], 'b': [1],\n'clam': {}}", 2, "no key 'clam'")]
    [InlineData("{'A': [[1]], 'b': [1],\n'order': 1}", 2, "order is a claim")]
    [InlineData("{'A': [[1]], 'b': [1], 'claims':\n{'oder': 1}}", 2, "nearest is order")]
    [InlineData("{'A': [[1]], 'b': [1], 'claims':\n{'order': 1.5}}", 2, "whole number")]
    [InlineData("{'A': [[1]], 'b': [1], 'claims':\n{'order': -1}}", 2, "whole number")]
    [InlineData("{'A': [[1]], 'b': [1], 'claims':\n{'order': 1001}}", 2, "whole number")]
    [InlineData("{'A': [[1]], 'b': [1], 'claims':\n{'aStable': 1}}", 2, "true or false")]
    [InlineData("{'A': [[1]], 'b': [1], 'claims':\n{'method': 'rk5'}}", 2, "unknown method 'rk5'")]
    [InlineData("{'A': [[1]], 'b': [1], 'claims':\n4}", 2, "must be an object")]
    [InlineData("{'A':\n1, 'b': [1]}", 2, "A must be a list")]
    [InlineData("{'A': [\n1], 'b': [1]}", 2, "a row of A must be a list")]
    [InlineData("{'A': [[1]], 'b': [\n[1]]}", 2, "an entry of b must be a single value")]
    [InlineData("{'A': [[1]], 'b': [\nnull]}", 2, "cannot read 'null'")]
    [InlineData("{'A': [[1]], 'b': [\n'sqrt(-1)']}", 2, "is not real")]
    [InlineData("{'A':\n[], 'b': []}", 2, "no stages")]
    [InlineData("{'A': [[1]], 'b': [1],\n'c': [1, 1]}", 2, "c has 2 entries but there are 1 stages")]
    [InlineData("{'A': [[1]], 'b': [1], 'dense':\n[[1], [1]]}", 2, "dense needs a row for each")]
    [InlineData("{'A': [[1]], 'b': [1], 'dense': []}", 1, "dense needs a row for each")]
    [InlineData("{'A': [[1]], 'b': [1], 'dense': [[]]}", 1, "dense needs a row for each")]
    [InlineData("{'alpha': [1], 'beta': [1]}", 1, "needs from 1")]
    [InlineData("{'alpha': [1, 0], 'beta': [1, 0]}", 1, "last alpha is zero")]
    [InlineData("{'kind': 'rosenbrock', 'a': [1], 'b': [[1]], 'w': [1]}", 1, "only below the diagonal")]
    [InlineData("{'kind': 'rosenbrock', 'a': [1], 'b': [[0, 0]], 'w': [1]}", 1, "only below the diagonal")]
    [InlineData("{'kind': 'rosenbrock', 'a': [1], 'b': [[]], 'c': [], 'w': [1]}", 1, "a row for each")]
    [InlineData("{'kind': 'rosenbrock', 'a': [1], 'b': [[]], 'w': []}", 1, "w has 0 entries")]
    [InlineData("{'kind': 'collocation',\n'c': []}", 2, "from 1 to 50")]
    [InlineData("{'predictor':\n'rk4', 'corrector': 'am2'}", 2, "must be a multistep formula")]
    [InlineData("{'predictor': 'am2', 'corrector': 'am2'}", 1, "explicit linear multistep formula as predictor")]
    [InlineData("{'predictor': 'ab2', 'corrector': 'ab2'}", 1, "explicit linear multistep formula as predictor")]
    [InlineData("{'predictor': 'taylor-2', 'corrector': 'am2'}", 1, "explicit linear multistep formula as predictor")]
    [InlineData("{'predictor': 'ab2', 'corrector': 'j4'}", 1, "explicit linear multistep formula as predictor")]
    [InlineData("{'predictor': 'ab2', 'corrector': 'am2',\n'mode': 'PCE'}", 2, "not a mode")]
    [InlineData("{'predictor': 'ab1', 'corrector': 'cryer', 'mode': 'PMEC'}", 1, "same error constant")]
    [InlineData("{'A': [],\n'b': []}", 1, "no stages")]
    [InlineData("{'kind': 'rosenbrock',\n'a': [], 'b': [], 'w': []}", 2, "no stages")]
    [InlineData("{'A': [[1]], 'b': [1],\n'e': ['x', 1]}", 2, "no key 'e'")]
    [InlineData("{'A': [[1]], 'b': [1], 'e': [1]}", 1, "A, b, c, bhat, dense, name, kind, description, source, aliases, claims")]
    [InlineData("{'predictor': 'ab2', 'corrector': 'am2', 'e': [1]}", 1, "predictor, corrector, mode, mu, nu")]
    public void A_faulty_file_is_refused_with_its_line_and_cause(string text, int line, string cause) => Described.IsRefused(text.Replace('\'', '"'), line, cause);

    [Fact]
    public void The_limits_are_where_they_are_stated()
    {
        static string List(int count, string item) => $"[{string.Join(',', Enumerable.Repeat(item, count))}]";
        static string Tableau(int stages) => $$"""{"A": {{List(stages, "[]")}}, "b": {{List(stages, "0")}}}""";
        static string Multistep(int steps, int derivatives) => $$"""{"alpha": {{List(steps + 1, "1")}}, "beta": {{List(derivatives, List(steps + 1, "0"))}}}""";
        Assert.Equal(400, ((RungeKuttaMethod)MethodFile.Parse(Tableau(400))).Stages);
        Assert.Equal((100, 50), (((MultistepMethod)MethodFile.Parse(Multistep(100, 1))).Steps, ((MultistepMethod)MethodFile.Parse(Multistep(1, 50))).Derivatives));
        Described.IsRefused(Tableau(401), 1, "limit of 400");
        Described.IsRefused(Multistep(101, 1), 1, "limit of 100");
        Described.IsRefused(Multistep(1, 51), 1, "50 rows");
    }

    [Fact]
    public void Dense_output_may_have_fifty_powers()
    {
        static string Dense(int powers) => $$"""{"A": [[1]], "b": [1], "dense": [[{{string.Join(',', Enumerable.Repeat(1, powers))}}]]}""";
        Assert.Equal(50, ((RungeKuttaMethod)MethodFile.Parse(Dense(50))).Dense!.Value.Length);
        Described.IsRefused(Dense(51), 1, "up to 50 powers");
    }

    [Fact]
    public void A_list_past_the_limit_is_refused_before_its_entries_are_read() =>
        Described.IsRefused($$"""{"A": [[1]], "b": [{{string.Join(',', Enumerable.Repeat("null", 401))}}]}""", 1, "b has 401 entries, more than the limit of 400");
}
