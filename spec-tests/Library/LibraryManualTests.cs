using FsCheck;
using FsCheck.Fluent;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Studies;
using OdeConformance.Testing;

namespace OdeConformance.SpecTests.Library;

/// <summary>The examples of docs/library.md, each followed by what its comments promise.</summary>
public sealed class LibraryManualTests
{
    [Fact]
    public void Methods_are_built_read_back_and_analysed()
    {
        double[][] a = [[], [0.5], [-1, 2]];
        var kutta = RungeKuttaMethod.Create("kutta", a, [1.0 / 6, 2.0 / 3, 1.0 / 6]);

        Surd half = Surd.One / 2, gamma = half + Surd.Sqrt(3) / 6;
        var sdirk = RungeKuttaMethod.Create("sdirk", [[gamma], [1 - 2 * gamma, gamma]], [half, half]);

        var bdf2 = MultistepMethod.Create("bdf2", alpha: [1, -4, 3], beta: [0, 0, 2]);
        Assert.Equal((3, false), (MethodAnalysis.Of(kutta).Order, MethodAnalysis.Of(kutta).IsExact));
        Assert.Equal("bdf-2", MethodAnalysis.Of(bdf2).Identified);

        var rk4 = (RungeKuttaMethod)Catalogue.Get("rk4");
        Surd weight = rk4.B[1].Value;              // 1/3
        double[] nodes = rk4.C.Doubles();          // 0, 0.5, 0.5, 1
        Matrix<Surd> matrix = sdirk.A.Values();    // its determinant is 1/3 + sqrt(3)/6
        Assert.Equal((Surd.One / 3, Coefficient.Parse("1/3 + sqrt(3)/6").Value), (weight, matrix.Determinant()));
        Assert.Equal([0, 0.5, 0.5, 1], nodes);

        var analysis = MethodAnalysis.Of(sdirk);
        var (order, isAStable) = (analysis.Order, analysis.AStable);    // 3, true

        Answer<bool> damping = analysis.Get(KnownProperties.LStable);   // decided, and false
        var limit = (StabilityWitness)damping.Witnesses[0];             // |R(z)| tends to 0.732051 at infinity
        Assert.Equal((3, true, true), (order, isAStable, analysis.IsExact));
        Assert.Equal((Standing.Decided, false, null), (damping.Standing, damping.Value, limit.Point));
        Assert.Equal(Math.Sqrt(3) - 1, limit.Modulus, 1e-14);

        var trees = RootedTree.OfOrder(5);                        // 9 trees, from bushy to tall
        var conditions = TreeConditions.Of(rk4);
        Surd residual = conditions.Residual(RootedTree.Tall(5));  // -1/120
        double norm = conditions.ErrorNorm(5);                    // 0.0145
        Assert.Equal((9, -Surd.One / 120), (trees.Length, residual));
        Assert.Equal(Math.Sqrt(1745) / 2880, norm, 1e-16);

        var r = StabilityFunction.Of(rk4);                  // 1 + z + 1/2 z^2 + 1/6 z^3 + 1/24 z^4
        Surd growth = r.At(-3);                             // 11/8

        var phi = CharacteristicPolynomial.Of(bdf2);        // rho(zeta) - z sigma(zeta)
        bool isStable = phi.IsStableAt(-1 + Surd.I);        // true, decided exactly
        Surd defect = phi.Defect(3);                        // -2/3: the first unmet order condition

        var region = StabilityDiagram.Of(rk4).Region();
        var (area, outline) = (region.Area, region.Components[0].Rings[0]);   // 12.70, and points to draw
        Assert.Equal("1 + z + 1/2 z^2 + 1/6 z^3 + 1/24 z^4", r.ToString());
        Assert.Equal(((Surd)11 / 8, true, (Surd)(-2) / 3), (growth, isStable, defect));
        Assert.Equal(12.70, area, 0.005);
        Assert.All(outline, z => Assert.Equal(1, r.At(z).Magnitude, 0.01));
    }

    [Fact]
    public void Searches_find_the_known_optima()
    {
        static Method TwoStages(IReadOnlyList<double> p) => RungeKuttaMethod.Create("two", [[], [p[0]]], [1 - 0.5 / p[0], 0.5 / p[0]]);

        var ralston = new MethodSearch(TwoStages, (0.1, 1)).LeastError(order: 2)!;
        var (node, error) = (ralston.Parameters[0], ralston.Cost);    // 0.666667, 0.166667
        Assert.Equal(2.0 / 3, node, 1e-6);
        Assert.Equal(1.0 / 6, error, 1e-12);

        static Method Sdirk(IReadOnlyList<double> p) => RungeKuttaMethod.Create("sdirk", [[p[0]], [1 - 2 * p[0], p[0]]], [0.5, 0.5]);

        var search = new MethodSearch(Sdirk, (0, 0.5)) { Constraints = new() { AStable = true } };
        var diagonal = search.LeastError(order: 2)!.Parameters[0];    // 0.25, where A-stability ends
        Assert.Equal(0.25, diagonal, 1e-7);
    }

    [Fact]
    public void A_study_runs_from_its_text()
    {
        var study = StudyFile.Parse("""{"problem": "kepler", "end": 2, "methods": ["rk4"], "steps": [400, 800]}""");
        var rate = study.Run().Series[0].Runs[^1].Rate;    // close to 4
        Assert.Equal(4, rate!.Value, 0.1);
    }

    [Fact]
    public void A_true_statement_about_a_family_passes_and_a_false_one_is_shrunk()
    {
        void EveryMemberHasOrder3AndIsLStable(Rational low, Rational high) =>
            Prop.ForAll(Arbitraries.Fractions(low, high), c =>
            {
                var member = RungeKuttaMethod.Collocation("member", c, new Rational(2, 3), 1);
                MethodAssert.HasOrder(member, 3);
                MethodAssert.IsLStable(member);
            }).QuickCheckThrowOnFailure();

        EveryMemberHasOrder3AndIsLStable(new(1, 100), new(1, 6));

        var failure = Record.Exception(() => EveryMemberHasOrder3AndIsLStable(new(1, 100), new(2, 5)))?.ToString();
        var shown = Manual.Example("docs/library.md", "Shrunk").Split('\n');
        Assert.All(shown, line => Assert.Contains(line, failure, StringComparison.Ordinal));

        var thirdOrder = Draws.Arbitrary(draw => draw.ImplicitThirdOrder(a12: draw.Fraction()));
        Prop.ForAll(thirdOrder, method => MethodAssert.HasOrder(method, 3)).QuickCheckThrowOnFailure();
    }

    [Fact]
    public void Each_example_of_the_manual_is_in_this_file()
    {
        var source = Lines(File.ReadAllText(Repository.PathTo("spec-tests/Library/LibraryManualTests.cs")));
        var examples = Manual.Examples("docs/library.md").Where(example => example.Language == "csharp").ToList();
        Assert.NotEmpty(examples);
        Assert.Subset(source, Lines(string.Concat(examples.Select(example => example.Text))));

        static HashSet<string> Lines(string text) =>
            [.. text.Split('\n', StringSplitOptions.TrimEntries).Where(line => !line.StartsWith("using ", StringComparison.Ordinal))];
    }
}
