using System.Text;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The parts of the protocol that deal with single lines, with no process behind them.</summary>
public sealed class AdapterTextTests : IDisposable
{
    private readonly StringWriter _written = new();

    private string[] Lines => _written.ToString().Split('\n')[..^1];

    public void Dispose() => _written.Dispose();

    [Theory]
    [InlineData("abc", "abc")]
    [InlineData("abcd", "abc...")]
    [InlineData("ab\U0001F600", "ab...")]
    public void An_excerpt_ends_between_characters(string text, string excerpt) => Assert.Equal(excerpt, Excerpt.Of(text, 3));

    [Fact]
    public void A_transcript_marks_each_line_and_counts_only_the_messages()
    {
        var transcript = new Transcript(_written);

        transcript.Started(["sh", "adapter"]);
        transcript.Message("suite", "{}"u8);
        transcript.Log("noise");
        transcript.Ended("it died");
        transcript.Started(["sh"]);
        transcript.Close();
        transcript.Log("too late");

        Assert.Equal(["start    sh adapter", "suite    {}", "log      noise", "end      it died", "restart  sh"], Lines);
        Assert.Equal(1, transcript.Messages);
    }

    [Fact]
    public void The_log_between_two_messages_is_cut_once_at_its_limit()
    {
        var transcript = new Transcript(_written);

        transcript.Log(new string('x', Transcript.LongestLog));
        transcript.Log("first");
        transcript.Log("second");
        transcript.Message("adapter", "{}"u8);
        transcript.Log("third");

        Assert.Equal(4, Lines.Length);
        _written.ToString().Mentions("x\nlog ", "left out", "{}", "third");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Flushing_or_closing_a_transcript_empties_its_writers_buffer(bool closes)
    {
        using var file = new MemoryStream();
        using var writer = new StreamWriter(file);
        var transcript = new Transcript(writer);
        transcript.Log("noise");

        (closes ? transcript.Close : (Action)transcript.Flush)();

        Encoding.UTF8.GetString(file.ToArray()).Mentions("noise");
    }

    [Fact]
    public void A_full_disk_is_reported_at_the_flush_and_not_before()
    {
        using var full = new FullDisk();
        var transcript = new Transcript(full);

        transcript.Log("noise");

        Assert.Throws<InputException>(transcript.Flush).Message.Mentions(FullDisk.Cause);
    }

    [Fact]
    public void Standard_error_reaches_the_transcript_line_by_line_without_the_blank_ones()
    {
        new AdapterLog().Drain(new MemoryStream("\none\r\n \ntwo\nlast"u8.ToArray()), new Transcript(_written));

        Assert.Equal(["log      one", "log      two", "log      last"], Lines);
    }

    [Theory]
    [InlineData(0, "")]
    [InlineData(1, "...")]
    public void A_line_of_the_log_is_marked_as_cut_only_if_it_was(int excess, string mark)
    {
        var lines = new LogLines(new Transcript(_written));

        lines.Append("x"u8);
        lines.Append(Encoding.UTF8.GetBytes(new string('x', LogLines.LongestLine - 1 + excess)));
        lines.Append("\nnext\n"u8);

        Assert.Equal([$"log      {new string('x', LogLines.LongestLine)}{mark}", "log      next"], Lines);
    }

    [Theory]
    [InlineData(""" "form": "first-order", "precision": "double", "tolerances": ["rtol", "atol"], "supports": [] """)]
    [InlineData(""" "dense": false, "backward": true, "claims": {} """)]
    public void A_greeting_may_spell_out_the_defaults(string keys) => Assert.Equal(new("stub", Stepping.Fixed), Greet(keys));

    [Fact]
    public void A_greeting_may_declare_the_split_form_and_name_a_feature_twice()
    {
        SubjectInfo info = Greet(""" "form": "split", "supports": ["mesh", "mesh"] """);

        Assert.Equal((ProblemForm.Split, Features.Mesh), (info.Form, info.Supports));
    }

    [Theory]
    [InlineData("0", 0)]
    [InlineData("1.5", 1.5)]
    [InlineData("\"Infinity\"", double.PositiveInfinity)]
    public void An_SSP_coefficient_is_any_number_that_is_not_negative(string json, double coefficient) =>
        Assert.Equal(coefficient, Greet($$""" "claims": {"sspCoefficient": {{json}}} """).Claims.SspCoefficient);

    [Fact]
    public void A_negative_SSP_coefficient_is_refused() =>
        Assert.Throws<ProtocolException>(() => Greet(""" "claims": {"sspCoefficient": -1} """)).Message.Mentions("ssp", "negative");

    [Fact]
    public void A_line_of_the_log_stays_marked_as_cut_however_many_reads_pass_its_limit()
    {
        var lines = new LogLines(new Transcript(_written));

        lines.Append(Encoding.UTF8.GetBytes(new string('x', LogLines.LongestLine + 1)));
        lines.Append("x\n"u8);

        Assert.EndsWith("x...", Assert.Single(Lines), StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_that_was_left_unfinished_is_told_from_a_whole_one()
    {
        Channel channel = Hearing("{}\n{cut sho");

        channel.Receive();
        Assert.False(channel.IsInMessage);
        Assert.Throws<EndOfStreamException>(channel.Receive);
        Assert.True(channel.IsInMessage);
    }

    [Fact]
    public void A_new_request_leaves_nothing_of_the_last_solve_to_be_shown()
    {
        Channel channel = Hearing("");

        channel.Request("{earlier}");
        channel.Request("{later}");

        Assert.DoesNotContain("earlier", channel.Describe(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_reply_of_any_length_is_sent_whole()
    {
        using var sent = new MemoryStream();
        var channel = new Channel(Stream.Null, sent, new AdapterLog());

        channel.Send(new string('x', 5000));

        Assert.Equal(5001, sent.Length);
    }

    [Theory]
    [InlineData("g", 0, "no \"events\"")]
    [InlineData("step", 0, "not f, jacobian, done")]
    [InlineData("step", 1, "not f, g, jacobian, done")]
    public void A_call_of_g_is_offered_only_in_a_request_with_events(string op, int events, string cause)
    {
        var request = new SolveRequest(0, 1, [1]) { Events = [.. Enumerable.Repeat(new EventRequest(), events)] };
        Channel channel = Hearing($$"""{"op": "{{op}}", "t": 0, "y": [1]}""" + "\n");

        Assert.Throws<ProtocolException>(() => Dialogue.Solve(channel, request, Ramp.F)).Message.Mentions(cause);
    }

    [Fact]
    public void A_number_in_a_request_that_is_not_finite_is_sent_as_text()
    {
        Channel channel = Hearing("""{"op": "failed"}""" + "\n");

        Dialogue.Solve(channel, new(0, 1, [double.NaN]) { Steps = 1 }, Ramp.F);

        channel.Describe().Mentions("\"y0\": [\"NaN\"]");
    }

    private static Channel Hearing(string output) => new(new MemoryStream(Encoding.UTF8.GetBytes(output)), Stream.Null, new AdapterLog());

    private static SubjectInfo Greet(string keys) =>
        Dialogue.ReadGreeting(Hearing($$"""{"protocol": 1, "stepping": ["fixed"], {{keys}}}""" + "\n"), "stub");
}
