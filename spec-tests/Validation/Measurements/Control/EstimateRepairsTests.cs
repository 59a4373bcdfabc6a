using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The coefficients that are blamed for a faulty estimate.</summary>
public sealed class EstimateRepairsTests
{
    /// <summary>Kutta's third-order family at the nodes 1/4 and 1, with a second row of order 2.</summary>
    private static readonly Table Unlisted =
        new([[], [0.25], [-1.4, 2.4]], [-1.0 / 6, 8.0 / 9, 5.0 / 18], [0, 0.25, 1], [2.0 / 3, -2.0 / 9, 5.0 / 9]);

    private static readonly Table Shampine = Table.BogackiShampine;

    private static readonly (string Name, ISubject Solver, string[] Suspects)[] Cases = [.. InTheCatalogue(), .. OutsideTheCatalogue()];

    public static TheoryData<string> CaseNames => [.. Cases.Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void The_wrong_coefficients_are_named_where_they_can_be_told(string name)
    {
        var (_, solver, expected) = Cases.Single(each => each.Name == name);

        var suspects = EstimateRepairs.Of(solver.UnderExamination());

        Assert.Equal(expected, suspects.Select(suspect => $"{suspect.Entry} {suspect.Found} {suspect.Suggested}"));
    }

    [Theory]
    [InlineData(ToleranceSupport.Both)]
    [InlineData(ToleranceSupport.Relative)]
    public void A_fault_in_the_table_itself_is_blamed_first(ToleranceSupport support)
    {
        ISubject solver = Third(Unlisted.WithA(3, 2, 2.5)).WithTolerances(support);

        Assert.Contains("a[3,2]", EstimateRepairs.Of(solver.UnderExamination()).Select(suspect => suspect.Entry));
    }

    [Fact]
    public void A_weight_so_wrong_that_no_long_run_is_affordable_is_named()
    {
        ConformanceOptions options = Examinations.Patient with { EvaluationBudget = 650_000 };

        var suspects = EstimateRepairs.Of(Third(Shampine.WithBHat(2, -250.0 / 3)).UnderExamination(options: options));

        Assert.Equal([new("bhat[2]", "-250/3", "1/4")], suspects);
    }

    [Fact]
    public void A_table_that_cannot_be_read_has_no_suspect() =>
        Assert.Empty(EstimateRepairs.Of(Third(Shampine.WithBHat(1, 0.25)).Opaque().UnderExamination()));

    private static (string, ISubject, string[])[] InTheCatalogue()
    {
        Table once = Shampine.WithBHat(1, 0.25), twice = once.WithBHat(3, 0.375);
        string[] first = ["bhat[1] 1/4 7/24"], both = [.. first, "bhat[3] 3/8 1/3"];
        return
        [
            ("sound", Third(Shampine), []),
            ("one weight", Third(once), first),
            ("one weight, another constant", Third(Scaled(once, -3)), first),
            ("two weights", Third(twice), both),
            ("two weights, the other sign", Third(Scaled(twice, -1)), both),
            ("two weights, another constant", Third(Scaled(twice, 0.5)), []),
            ("three weights", Third(twice.WithBHat(2, 0.3)), []),
            ("one weight of two", Pair(Table.HeunEuler.WithBHat(1, 0.75), 2, 1), ["bhat[1] 3/4 1"]),
            ("both weights of two", Pair(Scaled(Table.HeunEuler, 0.5).WithBHat(1, 0.7), 2, 1), []),
            ("advancing with the second row", Pair(Table.CashKarp.Swapped().WithBHat(1, 0.1), 4, 5), ["bhat[1] 1/10 37/378"]),
            ("a stage before any weight", Pair(Table.Fehlberg.WithA(6, 2, 3).WithBHat(1, 0.1), 4, 5), ["a[6,2] 3 2"]),
            ("a node", Pair(Table.Fehlberg.WithC(6, 1.0 / 3), 4, 5), ["c[6] 1/3 1/2"]),
            ("the node of a reused stage", Third(Shampine.WithC(4, 0.9)), ["c[4] 9/10 1"]),
            ("a stage in single precision", Pair(Table.Fehlberg.WithA(6, 2, 3), 4, 5).DeclaredSingle(), ["a[6,2] 3 2"]),
            ("a weight in single precision", Pair(Table.Fehlberg.WithBHat(1, 0.1), 4, 5).DeclaredSingle(), []),
        ];
    }

    private static (string, ISubject, string[])[] OutsideTheCatalogue()
    {
        Table wrong = Unlisted.WithBHat(2, -0.25);
        return
        [
            ("unlisted", Third(wrong), ["bhat[2] -1/4 -2/9"]),
            ("unlisted, the other sign", Third(Scaled(wrong, -1)), ["bhat[2] -1/4 -2/9"]),
            ("unlisted, no claim", Third(wrong).Claiming(Order(3)), []),
            ("unlisted, no simple fraction", Third(Unlisted.WithBHat(2, -Math.PI / 10)), []),
            ("unlisted, in single precision", Third(wrong).DeclaredSingle(), []),
        ];
    }

    private static ControlledSolver Third(Table table) => Pair(table, 3, 2);

    /// <summary>The pair whose estimate is a multiple of this one's.</summary>
    private static Table Scaled(Table table, double constant) =>
        table with { BHat = [.. table.B.Zip(table.BHat!, (b, other) => b - (constant * (b - other)))] };
}
