using System.Globalization;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class EntryTests
{
    [Theory]
    [InlineData("-3544/2565", "-3544/2565")]
    [InlineData(" +1 // 3 ", "1/3")]
    [InlineData("−1\u00a0⁄\u20093", "-1/3")]
    [InlineData("‐1 ÷ 2 ∕ 2 — 1", "-5/4")]
    [InlineData("2 × 3 · 5 ⋅ 7 ∗ 11", "2310")]
    [InlineData("½ + ⅓ + ⅔ + ¼ + ¾ + ⅙ + ⅛ + ⅜", "19/6")]
    [InlineData("１／４", "1/4")]
    [InlineData("0.1", "1/10")]
    [InlineData("-.5e+1", "-5")]
    [InlineData("1.25D-2", "1/80")]
    [InlineData("1.0d0/3.d0", "1/3")]
    [InlineData("0.5_dp + 0.25f + 1L", "7/4")]
    [InlineData("0.125 000 0", "1/8")]
    [InlineData("1.5×10⁻³ + 2¹⁰ - 2⁴ - 2⁹ - 2²", "984003/2000")]
    [InlineData("1 - 2 - 3", "-4")]
    [InlineData("12/2/3", "2")]
    [InlineData("1 + 2*3", "7")]
    [InlineData("-2^2", "-4")]
    [InlineData("2^3^2", "512")]
    [InlineData("2**-2", "1/4")]
    [InlineData("0^0", "1")]
    [InlineData("{[(1 + 1)]}(3)", "6")]
    [InlineData("(88 - 7√6)/360", "11/45 - 7*sqrt(6)/360")]
    [InlineData("√3/6", "sqrt(3)/6")]
    [InlineData("1/√(8)", "sqrt(2)/4")]
    [InlineData("2 Sqrt[3] + np.sqrt(3) + std::sqrt(3.0) + Math.Sqrt(0.75)", "9*sqrt(3)/2")]
    [InlineData("2^(-3/2)", "sqrt(2)/4")]
    [InlineData("(2 - i*sqrt(2))/6 + 0im", "1/3 - sqrt(-2)/6")]
    [InlineData("sqrt(0)", "0")]
    [InlineData("⅐ + ⅞", "57/56")]
    [InlineData("(2^198)^100/(2^198)^100", "1")]
    [InlineData("2^-300/(2^-160)^2", "1048576")]
    [InlineData("sqrt(2^46)", "8388608")]
    public void An_entry_is_read_exactly(string text, string value)
    {
        var entry = EntryParser.Parse(text);
        Assert.Equal((value, text.Trim()), (entry.Value.ToString(), entry.Text));
        Assert.NotEqual(Notation.Approximation, entry.Notation);
    }

    [Theory]
    [InlineData("12/25", "ClosedForm", 0)]
    [InlineData("0.000", "ClosedForm", 0)]
    [InlineData("1.0/3.0", "ClosedForm", 0)]
    [InlineData("1.000", "Decimal", 4)]
    [InlineData("-0.00123400", "Decimal", 6)]
    [InlineData("1e3", "Decimal", 1)]
    [InlineData("0.5 - 0.2886751346", "Decimal", 10)]
    [InlineData("0.5 + cos(1)", "Approximation", 70)]
    [InlineData("0.123456 + cos(1)", "Approximation", 70)]
    [InlineData("0.1234567 + cos(1)", "Decimal", 7)]
    [InlineData("sqrt(2) + sqrt(3) + sqrt(5)", "ClosedForm", 0)]
    [InlineData("sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7)", "Approximation", 70)]
    [InlineData("sqrt(10^20 + 1)", "Approximation", 70)]
    public void An_entry_remembers_how_precisely_it_was_written(string text, string notation, int digits) =>
        Assert.Equal((notation, digits), (EntryParser.Parse(text).Notation.ToString(), EntryParser.Parse(text).Digits));

    [Theory]
    [InlineData("pi", "3.1415926535897932384626433832795028841971693993751058209749445923078164062862")]
    [InlineData("cos(π/6)", "sqrt(3)/2")]
    [InlineData("sin(-25*pi/4)", "-sqrt(2)/2")]
    [InlineData("cos(100)^2 + sin(100)^2", "1")]
    [InlineData("sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)")]
    [InlineData("cbrt(2)*cbrt(2)*cbrt(2)", "2")]
    [InlineData("8^(-2/3)", "1/4")]
    [InlineData("(2^24)^(1/24)", "2")]
    [InlineData("cos(pi/2)", "0")]
    [InlineData("cbrt(2)^30", "1024")]
    public void Other_irrationals_are_right_to_seventy_digits(string text, string value) =>
        Assert.Equal(0, (EntryParser.Parse(text).Value - EntryParser.Parse(value).Value).ToDouble(), 1e-72);

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("1 +", "ends too early")]
    [InlineData("(1", "ends too early")]
    [InlineData("1)", "')' is out of place")]
    [InlineData(".", "'.' is out of place")]
    [InlineData("1 1/2", "no operator between")]
    [InlineData("1½", "no operator between")]
    [InlineData("0.5 1/2", "no operator between")]
    [InlineData("1.2.3", "no operator between")]
    [InlineData("0,5", "has a comma")]
    [InlineData("1/2sqrt(3)", "ambiguous")]
    [InlineData("sqrt 3", "needs brackets")]
    [InlineData("NaN", "'NaN' is unknown")]
    [InlineData("1/2/2024", "looks like a date")]
    [InlineData("2024-01-02", "looks like a date")]
    [InlineData("Jan-02", "looks like a date")]
    [InlineData("1/0", "divides by zero")]
    [InlineData("1/(2 - 2)", "divides by zero")]
    [InlineData("0^-1", "divides by zero")]
    [InlineData("1/cos(pi/2)", "divides by zero")]
    [InlineData("cbrt(-1)", "not positive")]
    [InlineData("cos(i)", "complex")]
    [InlineData("cos(101)", "limit of 100")]
    [InlineData("2^sqrt(2)", "exponent must be")]
    [InlineData("2^(1/25)", "exponent must be")]
    [InlineData("9^9^9", "exponent must be")]
    [InlineData("1e301", "limit of 300")]
    [InlineData("1e-301", "limit of 300")]
    [InlineData("1e99999999999", "limit of 300")]
    [InlineData("2e100", "its size")]
    [InlineData("1e300*1e300", "its size")]
    [InlineData("1e-300/2", "its size")]
    [InlineData("(9^300)^300", "limit of 20000 bits")]
    [InlineData("(9^300)^20*(9^300)^20", "limit of 20000 bits")]
    [InlineData("(9^-300)^20*(9^-300)^20", "limit of 20000 bits")]
    [InlineData("sqrt(2)*(9^300)^20*(9^300)^20", "limit of 20000 bits")]
    public void A_faulty_entry_is_refused_with_the_cause(string text, string cause) => IsRefused(text, cause);

    [Fact]
    public void The_limits_are_where_they_are_stated()
    {
        static string Nested(int depth) => $"{new string('(', depth - 1)}1{new string(')', depth - 1)}";
        string[] largest = ["." + new string('7', 1000), Nested(40), "1".PadRight(5000), "1e100", "1e-300", "1^300", string.Join('+', Enumerable.Repeat("(1)", 99))];
        Assert.All(largest, text => Assert.NotNull(EntryParser.TryParse(text)));
        IsRefused("." + new string('7', 1001), "limit of 1000");
        IsRefused(Nested(41), "limit of 40");
        IsRefused(new string('-', 4000) + "1", "limit of 40");
        IsRefused(new string('√', 4000) + "1", "limit of 40");
        IsRefused("1".PadRight(5001), "limit of 5000");
    }

    [Fact]
    public void A_computed_zero_is_exactly_zero() => Assert.All(["cos(pi/2)", "sin(pi)", "cbrt(2)^3 - 2"], text => Assert.True(EntryParser.Parse(text).IsZero));

    [Fact]
    public void A_value_may_take_20000_bits_above_and_below_the_line_together()
    {
        var largest = ((Surd)2).Pow(19_998);
        Assert.Equal(largest, EntryArithmetic.Apply("*", largest, 1).Value);
        Assert.Throws<FormatException>(() => EntryArithmetic.Apply("*", largest, 2));
    }

    [Fact]
    public void Every_full_width_character_reads_as_its_ASCII_form() => Assert.All(
        Enumerable.Range(0, '~' - '!' + 1),
        k => Assert.Equal(EntryTokens.Split($"{(char)('!' + k)}"), EntryTokens.Split($"{(char)('！' + k)}")));

    [Theory]
    [InlineData("pi", true)]
    [InlineData("-π", true)]
    [InlineData("sqrt(3)/6", true)]
    [InlineData("1/x", true)]
    [InlineData("a1", false)]
    [InlineData("3rd", false)]
    [InlineData("using", false)]
    public void A_number_is_told_from_a_word_even_if_it_is_mistyped(string text, bool isNumber) => Assert.Equal(isNumber, Cell.LooksNumeric(text));

    [Fact]
    public void The_culture_does_not_matter()
    {
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
            (CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator, CultureInfo.CurrentCulture.NumberFormat.NegativeSign) = (",", "~");
            Assert.Equal((Surd)new Rational(-3, 20), EntryParser.Parse("-1.5e-1").Value);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static void IsRefused(string text, string cause)
    {
        var message = Assert.Throws<InputException>(() => EntryParser.Parse(text)).Message;
        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.InRange(message.Length, 1, 250);
    }
}
