using static OdeConformance.SpecTests.Methods.Snippets;

namespace OdeConformance.SpecTests.Methods;

/// <summary>An assignment that cannot be worked out is reported wherever it could belong to the method.</summary>
public sealed class UnworkedValueTests
{
    private const string Program = "import numpy as np\nA = np.array([[0, 0], [1, 0]])\nb = np.array([0.5, 0.5])\n";
    private const string List = "a_{21} = 1\nb_{1} = 1/2\nb_{2} = 1/2\n";
    private const string Heun = "A 0; 1 | b 1/2 1/2";

    [Theory]
    [InlineData("zeta", "np.blend(0.5, 0.25)")]
    [InlineData("c", "nodes(A)")]
    [InlineData("btilde", "estimate(b, x)")]
    [InlineData("b_extra", "estimate(b, x)")]
    [InlineData("ce", "nodes(A)")]
    [InlineData("gamma", "root(0.5, x)")]
    [InlineData("P", "interpolant(A, b)")]
    public void A_program_names_what_it_left_out_with_its_line(string name, string value) =>
        Reads($"{Program}{name} = {value}", Heun, $"worked out ~ {name} on line 4");

    [Fact]
    public void The_statements_of_a_stepper_are_not_listed() =>
        Reads(Program + "h = t1 - t0\nk1 = f(t, y)\ny = y + h * k1", Heun, "not:worked out");

    [Fact]
    public void A_program_that_states_its_kind_is_no_exception() =>
        Reads(Program + "e = estimate(b, x)\nkind = 'runge-kutta'", Heun, "e on line 4");

    [Fact]
    public void A_name_that_the_user_gives_a_part_must_have_a_value() =>
        Refused(Program + "zeta = estimate(b, x)", 4, "cannot read 'zeta'", parts: "zeta=bhat");

    [Fact]
    public void A_name_that_the_user_leaves_out_is_listed_only_as_that() =>
        Reads(Program + "e = estimate(b, x)", Heun, "as asked: e ~ not:worked out", parts: "e=ignore");

    [Theory]
    [InlineData("zeta = blend(1/2, x)", "zeta on line 4")]
    [InlineData("gamma = unknown", "gamma on line 4")]
    [InlineData("author = Heun 1900", "not:worked out")]
    [InlineData("name = RK2.1\nsspCoefficient = 0.5\ng = 1/2", "not:worked out")]
    public void A_list_tells_a_formula_from_a_remark(string line, string notes) => Reads(List + line, Heun, notes);
}
