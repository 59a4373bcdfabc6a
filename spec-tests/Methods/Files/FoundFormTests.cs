using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

/// <summary>Tables as they stand in papers, spreadsheets and programs.</summary>
public sealed class FoundFormTests
{
    private const string Heun = "0, 0; 1, 0 | b 1/2, 1/2 | c 0, 1";

    [Theory]
    [InlineData(@"\begin{array}{c|cc} 0 \\ 1 & 1 \\ \hline & \frac{1}{2} & \frac{1}{2}. \end{array}")]
    [InlineData(@"\begin{array}{c|cc} 0 \\ 1 & \text{-}\text{-}1 \\ \hline & \cfrac12 & \tfrac12, \end{array}")]
    [InlineData(@"\begin{array}{c|cc} 0 \\ 1 & {\sqrt{4} \over 4} + {1\over 2} \\ \hline & {1 \over 2} & 1 \over 2 \end{array}")]
    [InlineData("\\begin{array}{c|cc}% Heun\n0 \\\\% first\n1 & 1 \\\\ \\hline\n& 1/2 & 1/2%\n\\end{array}")]
    [InlineData(@"\begin{tabular}{c|cc} $0$ \tabularnewline $1$ & $1$ \\ \noalign{\smallskip}\cmidrule(lr){1-3} $y_{n+1}$ & 1/2 & 1/2 \end{tabular}")]
    [InlineData("| | | |\n|:-:|:-:|:-:|\n| $0$ | | |\n| $1$ | $1$ | |\n| **b** | $\\frac{1}{2}$ | $\\frac12$ |")]
    [InlineData("0,0,0\n1,=2/2,0\n,=\"1/2\",'1/2")]
    [InlineData("a₂₁ = ⅘ + ⅕\nb₁ = ½\nb₂ = ⅞ - ⅜")]
    [InlineData(@"a_{21} = 1, \quad b_1 = \frac12, \quad b_2 = \frac{1}{2}.")]
    [InlineData("/* Heun\n * 1900\n */\ndouble a21 = 1.0; /* 2 */\ndouble b1 = 0.5, b2 = 0.5 /* again */;")]
    [InlineData("double[,] a = new double[,] { {0, 0}, {1, 0} };\nvar b = new[] { 0.5, 0.5 };")]
    [InlineData("B->A[1][0] = RCONST(1.0);\nB->b[0] = RCONST(1.0)/SUN_RCONST(2.0);\nB->b[1] = RCONST(0.5);")]
    [InlineData("a21 = convert(T, 1)\nb = [Rational(1, 2), Fraction(1,2)]")]
    [InlineData("a21 = 2.0_wp &\n & - 1.0_wp\nb = (/ 0.5d0, &\n 0.5d0 /)")]
    [InlineData("A = [0 0; ...\n 1 ...\n 0];\nb = [1/2 1/2]';\nc = sum(A,2);")]
    [InlineData("A = {{0, 0}, {Sqrt[4]/2, 0}};\nb = {1/2, 1/2};")]
    [InlineData("0 |\ng = 1\norder = 2\n1 | g\n | 1/2 1/2")]
    [InlineData("g = 0.5\n0 |\n1 | 1\n | g g\nwhere g = 0.5")]
    [InlineData("gamma\nThe theta method\n0 |\n1 | 1\n | 1/2 1/2")]
    public void The_notation_of_the_source_makes_no_difference(string text) => Assert.Equal(Heun, Described.File(text));

    [Theory]
    [InlineData(@"y_1 & 1/2 & 1/2 \\ \hat{y}_1 & 1 & 0")]
    [InlineData(@"\tilde b_j & 1 & 0 \\ b_j & 1/2 & 1/2")]
    public void An_accent_marks_the_embedded_weights(string weights) =>
        Assert.Equal($"{Heun} | bhat 1, 0", Described.File($@"\begin{{array}}{{c|cc}} 0 \\ 1 & 1 \\ \hline {weights} \end{{array}}"));

    [Theory]
    [InlineData(@"\begin{array}{c|cc} \gamma & \gamma \\ 1-\gamma & 1-2\gamma & \gamma \\ \hline & 1/2 & 1/2 \end{array} \qquad \gamma = \frac{3+\sqrt{3}}{6}.")]
    [InlineData(@"With $r = \sqrt3$, $\alpha = (3+r)/6$: \begin{array}{c|cc} \alpha & \alpha \\ 1-\alpha & 1-2\alpha & \alpha \\ & 1/2 & 1/2 \end{array}")]
    [InlineData("γ | γ\n1-γ | 1-2γ γ\n | 1/2 1/2\nwhere γ = (3 + √3)/6.")]
    [InlineData("e = 1/2 + sqrt(3)/6,,\ne,e,0\n1-e,1-2*e,e\n,5e-1,0.5")]
    public void A_parameter_takes_the_value_stated_beside_the_table(string text) => Assert.Equal(Described.Of(Catalogue.Get("sdirk-2-3")), Described.File(text));

    [Fact]
    public void A_claim_may_be_stated_beside_the_table_and_a_note_makes_none() => Assert.Equal(
        new Claims { Order = 2, AStable = true },
        MethodFile.Parse("order = 2\nA-stable = true\nembeddedOrder = none\nauthor = Gauss\n1/2 | 1/2\n | 1").Claims);

    [Theory]
    [InlineData("Theta method\nθ | θ\n | 1", 2, "'θ' has no value")]
    [InlineData("g = 1\ng = 2\ng | g\n | 1", 2, "two values")]
    [InlineData("a21 = 1/2\n/* one\ntwo */\na32 : 2\nb1 = 1", 4, "cannot read 'a32 : 2'")]
    [InlineData("b1 = 1/2\nb2 1/2", 2, "cannot read 'b2 1/2'")]
    [InlineData("1 | 1\n | θ", 2, "'θ' has no value")]
    public void No_coefficient_is_guessed_or_dropped(string text, int line, string cause) => Described.IsRefused(text, line, cause);

    [Fact]
    public void Parameters_cannot_grow_an_entry_without_bound() =>
        Described.IsRefused($"g = 0.{new string('3', 900)}\n1 | g+g+g+g+g+g\n | 1", 2, "parameters written out, an entry is longer than the limit of 5000");

    [Theory]
    [InlineData("g", "1/2", true)]
    [InlineData("alpha", "1/2", true)]
    [InlineData("author", "Gauss", false)]
    [InlineData("c", "1/2", false)]
    public void A_parameter_is_a_number_and_not_a_part_of_the_tableau(string name, string value, bool isParameter) =>
        Assert.Equal(isParameter, new Definitions().TryAdd(name, new(value, default)));
}
