using System.Text;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class ChannelTests
{
    private readonly AdapterLog log = new();

    [Fact]
    public void Lines_that_do_not_start_with_a_brace_are_the_log()
    {
        var channel = Reading("lsoda warning {t + h = t}\n\n {indented}\n{\"a\": 1}\r\nlater\n{\"b\": \"é\"}\n");

        Assert.Equal(["{\"a\": 1}", "{\"b\": \"é\"}"], [channel.Receive(), channel.Receive()]);
        Assert.Equal(["lsoda warning {t + h = t}", " {indented}", "later"], log.Lines());
        Assert.Throws<EndOfStreamException>(channel.Receive);
    }

    [Fact]
    public void Empty_lines_take_no_room_in_the_log()
    {
        Reading($"first\n{new string('\n', AdapterLog.KeptBytes)}second\n{{}}\n").Receive();

        Assert.Equal(["first", "second"], log.Lines());
    }

    [Fact]
    public void A_brace_in_a_long_line_of_the_log_is_no_message_wherever_a_read_ends() =>
        Assert.Equal("{}", Reading($"x{new string('{', 200_000)}\n{{}}\n").Receive());

    [Fact]
    public void The_longest_message_is_read_whole_and_a_longer_one_is_refused()
    {
        string longest = "{".PadRight(Channel.LongestMessage - 2) + "}";
        var channel = Reading($"{longest}\n{longest} \n");

        Assert.Equal(longest.Length, channel.Receive().Length);
        Assert.Contains("16 MiB", Assert.Throws<ProtocolException>(channel.Receive).Message, StringComparison.Ordinal);
        Assert.InRange(channel.Describe().Length, 600, 700);
    }

    [Fact]
    public void The_log_keeps_only_its_end()
    {
        log.Drain(new MemoryStream(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(1, 50_000).Select(line => $"{line}\n")))));
        Assert.Equal(Enumerable.Range(49_981, AdapterLog.KeptLines).Select(line => $"{line}"), log.Lines());

        log.Append(Encoding.UTF8.GetBytes(new string('x', 100_000)));
        Assert.Equal(AdapterLog.KeptBytes, Assert.Single(log.Lines()).Length);
    }

    [Fact]
    public void The_description_has_the_request_the_last_two_messages_and_the_log_as_plain_text()
    {
        var channel = Reading("{hello}\n{first}\n\u001b[2J\n{cut sho");
        Assert.Equal("\nlast exchange: none\nlog: none", channel.Describe());
        channel.Receive();
        channel.Request("{solve}");
        Assert.Equal("\nlast exchange:\n  suite    {solve}\nlog: none", channel.Describe());
        Assert.False(channel.HasAnswered);

        channel.Receive();
        channel.Send("{reply}");
        Assert.Throws<EndOfStreamException>(channel.Receive);

        Assert.True(channel.HasAnswered);
        Assert.Equal("\nlast exchange:\n  suite    {solve}\n  suite    {reply}\n  adapter  {cut sho\nlog:\n  \\u001b[2J", channel.Describe());
    }

    [Theory]
    [InlineData("x")]
    [InlineData("€")]
    [InlineData("\U0001F600")]
    public void A_long_message_is_described_by_its_start_in_whole_characters(string character)
    {
        var channel = Reading($"{{{string.Concat(Enumerable.Repeat(character, 10_000))}}}\n");
        channel.Receive();

        Assert.Matches($"adapter  [{{]({character}){{100,1000}}[.]{{3}}\n", channel.Describe());
    }

    [Fact]
    public void Lines_are_put_together_wherever_the_reads_end()
    {
        string[] pieces = ["one", "\n", "two\n{\"a\"", ": 1", "}\n{}", "\n"];
        var channel = new Channel(new Pipe(pieces.Select(Encoding.UTF8.GetBytes)), Stream.Null, log);

        Assert.Equal(["{\"a\": 1}", "{}"], [channel.Receive(), channel.Receive()]);
        Assert.Equal(["one", "two"], log.Lines());
    }

    [Fact]
    public void The_longest_log_is_read_past_and_a_longer_one_is_refused()
    {
        byte[] line = Encoding.UTF8.GetBytes(new string('x', (1 << 14) - 1) + "\n");
        Channel Flooded(string end) => new(new Pipe(Enumerable.Repeat(line, Channel.LongestFlood / line.Length).Append(Encoding.UTF8.GetBytes(end))), Stream.Null, log);

        Assert.Equal("{}", Flooded("{}\n").Receive());
        Assert.Contains("256 MiB", Assert.Throws<ProtocolException>(Flooded("\n{}\n").Receive).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_message_of_any_length_is_sent_as_one_line()
    {
        string[] messages = [.. Enumerable.Range(0, 100).Select(length => "é".PadRight(length))];
        using var sent = new MemoryStream();

        Array.ForEach(messages, new Channel(Stream.Null, sent, log).Send);

        Assert.Equal([.. messages, ""], Encoding.UTF8.GetString(sent.ToArray()).Split('\n'));
    }

    [Fact]
    public void Draining_stops_where_the_stream_ends()
    {
        log.Drain(new Pipe(["last "u8.ToArray(), "words"u8.ToArray()]));

        Assert.Equal(["last words"], log.Lines());
    }

    [Theory]
    [InlineData(300, "")]
    [InlineData(301, "...")]
    public void A_line_is_marked_as_cut_only_if_it_was(int length, string mark)
    {
        log.Append(Encoding.UTF8.GetBytes(new string('x', length)));

        Assert.EndsWith($" {new string('x', 300)}{mark}", Reading("").Describe(), StringComparison.Ordinal);
    }

    private Channel Reading(string output) => new(new MemoryStream(Encoding.UTF8.GetBytes(output)), Stream.Null, log);

    /// <summary>Gives one piece to each read, and its end only once.</summary>
    private sealed class Pipe(IEnumerable<byte[]> pieces) : MemoryStream
    {
        private readonly Queue<byte[]> unread = new([.. pieces, []]);

        public override int Read(Span<byte> buffer)
        {
            byte[] piece = unread.Dequeue();
            piece.CopyTo(buffer);
            return piece.Length;
        }
    }
}
