using System.Text;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The short way through a call of f, which must take nothing that the full reader would refuse.</summary>
public sealed class PlainCallTests
{
    [Theory]
    [InlineData("""{"op": "f", "t": 0.5, "y": [3, -4e1]}""", 3, -40)]
    [InlineData("""{"op":"f","t":5E-1,"y":[0,-0.25]}""", 0, -0.25)]
    [InlineData("""{"op": "f", "t": 0.5, "y": ["NaN", 10.0e+2]}""", double.NaN, 1000)]
    public void A_plain_call_gives_its_time_and_its_argument(string line, double first, double second)
    {
        double[] y = new double[2];

        Assert.Equal(0.5, PlainCall.Read(Encoding.UTF8.GetBytes(line), y));
        Assert.Equal([first, second], y);
    }

    [Theory]
    [InlineData("""{"po": "f", "t": 0, "y": [1, 2]}""")]
    [InlineData("""{"op": "g", "t": 0, "y": [1, 2]}""")]
    [InlineData("""{"op": "f", "h": 0, "y": [1, 2]}""")]
    [InlineData("""{"op": "f", "t": "0", "y": [1, 2]}""")]
    [InlineData("""{"op": "f", "t": 0 "y": [1, 2]}""")]
    [InlineData("""{"op": "f", "t": 0, "x": [1, 2]}""")]
    [InlineData("""{"op": "f", "t": 0, "y": 1, 2]}""")]
    [InlineData("""{"op": "f", "t": 0, "y": [1 2]}""")]
    [InlineData("""{"op": "f", "t": 0, "y": [1]}""")]
    [InlineData("""{"op": "f", "t": 0, "y": [1, 2, 3]}""")]
    [InlineData("""{"op": "f", "t": 0, "y": [1, 2], "part": "explicit"}""")]
    [InlineData("""{"op": "f", "t": 0, "y": [1, 2]} 3""")]
    [InlineData("""{"op": "f", "t": 0, "y": [1, 2""")]
    [InlineData("""{"op": "f", "t": 0""")]
    public void Any_other_line_is_left_to_the_full_reader(string line) =>
        Assert.Null(PlainCall.Read(Encoding.UTF8.GetBytes(line), new double[2]));

    [Theory]
    [InlineData("+1")]
    [InlineData(".5")]
    [InlineData("-.5")]
    [InlineData("1.")]
    [InlineData("1.e3")]
    [InlineData("01")]
    [InlineData("-01.5")]
    [InlineData("1e")]
    [InlineData("1D0")]
    [InlineData("-")]
    [InlineData("+Infinity")]
    public void A_number_that_is_not_JSON_is_not_taken(string number) =>
        Assert.Null(PlainCall.Read(Encoding.UTF8.GetBytes($$"""{"op": "f", "t": 0, "y": [{{number}}]}"""), new double[1]));

    [Fact]
    public void A_reply_has_every_digit_and_quotes_what_is_not_finite()
    {
        using var sent = new MemoryStream();
        var channel = new Channel(Stream.Null, sent, new AdapterLog());

        PlainCall.Reply(channel, [7]);
        PlainCall.Reply(channel, [-2.2250738585072014E-308, double.NaN, double.NegativeInfinity, 0.1]);
        PlainCall.Reply(channel, [8]);

        Assert.Equal(
            ["""{"f": [7]}""", """{"f": [-2.2250738585072014E-308, "NaN", "-Infinity", 0.1]}""", """{"f": [8]}""", ""],
            Encoding.UTF8.GetString(sent.ToArray()).Split('\n'));
    }
}
