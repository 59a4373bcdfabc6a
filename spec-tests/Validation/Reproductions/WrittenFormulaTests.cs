using OdeConformance.Problems;
using OdeConformance.Validation;
using static OdeConformance.Validation.Term;
using Traced = OdeConformance.Validation.Traced;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The formulas from which a program is made that poses a failing problem again.</summary>
public class WrittenFormulaTests
{
    private static readonly Traced X = Traced.Variable("y1");
    private static readonly Traced T = Traced.Variable("t");

    // Each with its value and its derivative by y at y = 2 and t = 3.
    private static readonly Dictionary<string, (Func<Traced> Trace, double Value, double Slope)> Functions = new()
    {
        ["y + y t"] = (() => X + (X * T), 8, 4),
        ["y - (t - y)"] = (() => X - (T - X), 1, 2),
        ["t - y y"] = (() => T - (X * X), -1, -4),
        ["-(y + t)"] = (() => -(X + T), -5, -1),
        ["(y + t) (y - t)"] = (() => (X + T) * (X - T), -5, 4),
        ["(y + 1) / (y t)"] = (() => (X + 1) / (X * T), 0.5, -1.0 / 12),
        ["t / (y + t)"] = (() => T / (X + T), 0.6, -0.12),
        ["t / (t / y)"] = (() => T / (T / X), 2, 1),
        ["sqrt"] = (() => Traced.Sqrt(8 * X), 4, 1),
        ["exp"] = (() => Traced.Exp(3 * X), Math.Exp(6), 3 * Math.Exp(6)),
        ["log"] = (() => Traced.Log(3 * X), Math.Log(6), 0.5),
        ["sin"] = (() => Traced.Sin(3 * X), Math.Sin(6), 3 * Math.Cos(6)),
        ["cos"] = (() => Traced.Cos(3 * X), Math.Cos(6), -3 * Math.Sin(6)),
        ["atan"] = (() => Traced.Atan(3 * X), Math.Atan(6), 3.0 / 37),
    };

    public static TheoryData<string> Names => [.. Functions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_formula_and_its_derivative_read_back_with_their_values(string name)
    {
        static double ValueOf(Traced formula) => new SystemSlopes(FormulaSystem.Parse(formula.ToString())).Evaluate(3, [2])[0];
        var (trace, value, slope) = Functions[name];

        Assert.Equal(value, ValueOf(trace()), 1e-10);
        Assert.Equal(slope, ValueOf(trace().By(X)), 1e-10);
    }

    [Fact]
    public void Brackets_keep_the_order_of_the_operations_and_so_their_rounding() =>
        AssertWritten(["y1 + (t + 2)", "y1 * (t * 2)", "y1 * t * 2", "y1 * (-2)"], X + (T + 2), X * (T * 2), X * T * 2, X * -2);

    [Fact]
    public void Zeros_and_ones_are_left_out() => AssertWritten(
        ["t", "t", "t", "t", "t", "6", "0.30000000000000004"], 0 + T, T + 0, T - 0, 1 * T, T * 1, (Traced)2 * 3, 0.1 + 0.2);

    [Fact]
    public void A_derivative_that_vanishes_is_written_as_zero() =>
        AssertWritten(["0", "0"], Traced.Exp(T).By(X), Traced.UpTo(X, 1, T, 2).By(X));

    [Fact]
    public void Each_side_of_a_switch_has_its_own_derivative() => AssertWritten(
        ["up_to(t, 1, 3, 0)", "up_to(t, 1, 0, 3)"], Traced.UpTo(T, 1, 3 * X, 2).By(X), Traced.UpTo(T, 1, 2, 3 * X).By(X));

    [Fact]
    public void Only_a_constant_can_be_branched_on()
    {
        Assert.Equal(2, ((Traced)(-2)).Magnitude);
        Assert.Throws<InputException>(() => X.Value);
    }

    [Fact]
    public void A_formula_too_long_to_read_is_not_written() =>
        Assert.Null(Of(Probe.Of(Enumerable.Range(0, 13).Aggregate(Time, (term, _) => term * term))));

    [Fact]
    public void Derivatives_that_are_not_those_of_f_cannot_be_written()
    {
        Assert.Null(Of(Probe.Of(1) with { Tampering = given => given }));
        Assert.Null(Of(Probe.Of(1) with { ScriptedJacobian = (_, _) => new([[0]], [0]) }));
    }

    [Fact]
    public void Event_functions_are_written_and_parts_only_for_a_split_subject()
    {
        ProblemFormulas formulas = Of(Probe.Of(Time).SharedOut(0.5).WithEvents((2 * State(0), new())))!;

        Assert.Equal(["2 * y[0]", "1"], [.. formulas.G, .. formulas.Explicit, .. formulas.Implicit, .. formulas.TimeDerivative]);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(20, true)]
    [InlineData(200, false)]
    public void A_script_is_written_only_if_it_gave_a_few_answers(int calls, bool isWritten) =>
        Assert.Equal(isWritten, Scripted(ProblemForm.FirstOrder, new double[calls]) is not null);

    [Theory]
    [InlineData(ProblemForm.FirstOrder, 1)]
    [InlineData(ProblemForm.Split, 3)]
    public void A_script_gives_its_answers_in_turn_to_whichever_part_is_asked_for(ProblemForm form, int functions)
    {
        ProblemFormulas formulas = Scripted(form, 5, 6, 6, 7)!;

        Assert.Equal(
            Enumerable.Repeat("up_to(calls, 1, 5, up_to(calls, 3, 6, 7))", functions),
            formulas.F.Concat(formulas.Explicit).Concat(formulas.Implicit));
    }

    [Fact]
    public void A_problem_with_formulas_is_not_written_by_its_answers() =>
        Assert.Equal(["t"], ProblemFormulas.Of(Probe.Of(Time), ProblemForm.FirstOrder, [new(2, [0], [2])])!.F);

    private static ProblemFormulas? Of(Probe probe) => ProblemFormulas.Of(probe, ProblemForm.FirstOrder, []);

    private static ProblemFormulas? Scripted(ProblemForm form, params double[] answers) =>
        ProblemFormulas.Of(Probe.Scripted(1, (_, y) => y), form, [.. answers.Select(answer => new Call(0, [0], [answer]))]);

    private static void AssertWritten(string[] texts, params Traced[] formulas) =>
        Assert.Equal(texts, formulas.Select(formula => formula.ToString()));
}
