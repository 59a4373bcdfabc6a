using System.Text;
using OdeConformance.Reporting;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public sealed class TranscriptTests : IDisposable
{
    private static readonly SolveRequest Request = new(0, 1, [1, 0]) { Steps = 1 };

    private readonly StringWriter written = new();

    private string[] Lines => written.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public void Dispose() => written.Dispose();

    [RequiresProgramFact("sh", "setsid")]
    public void Every_line_is_marked_by_its_side_across_a_restart()
    {
        using var adapter = new ShellAdapter("""
            greet; read -r line; echo 'step too small'; call_f
            case $line in *'"steps": 2'*) printf 'last words' >&2; exit 9;; esac
            finish; read -r line; echo '{garbage'
            """);
        using (var subject = AdapterSubject.StartWithTranscript(adapter.Command, null, written, default))
        {
            subject.Solve(Request, new ForcedRotation(), default);
            Assert.Equal(5, subject.Messages);
            Assert.ThrowsAny<InputException>(() => subject.Solve(Request, new ForcedRotation(), default));
            subject.Solve(Request with { Steps = 2 }, new ForcedRotation(), default);
            Assert.Equal(11, subject.Messages);
        }

        Assert.Equal(
            "start adapter suite log adapter suite adapter suite adapter end restart adapter suite",
            string.Join(' ', Lines.Take(13).Select(line => line.Split(' ')[0])));
        Assert.Equal(["log      step too small", """adapter  {"op": "f", "t": 0, "y": [1, 0]}""", """suite    {"f": [0, -1]}"""], Lines[3..6]);
        Assert.Contains("log      last words", Lines);
        Assert.Matches("^end .*exit code 9", Lines[^1]);

        using var folder = new TemporaryFolder();
        Assert.True(OwnFile.Is(folder.Write("transcript.txt", written.ToString())));
    }

    [RequiresProgramFact("sh", "setsid")]
    public void A_transcript_that_cannot_be_written_is_no_fault_of_the_adapter()
    {
        using var adapter = new ShellAdapter("greet; while read -r line; do finish; done");
        using var full = new FullDisk();
        using var subject = AdapterSubject.StartWithTranscript(adapter.Command, null, full, default);

        var error = Assert.Throws<InputException>(() => subject.Solve(Request, new ForcedRotation(), default));

        Assert.Contains($"transcript: {FullDisk.Cause}", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Floods_are_cut_and_control_characters_spelled_out()
    {
        string flood = $"\u001b[2J{new string('x', 5_000_000)}\n{string.Concat(Enumerable.Repeat("noise\n", 500_000))}";
        using var output = new MemoryStream(Encoding.UTF8.GetBytes($"{flood}{{{new string('y', 5_000_000)}}}\nheard again"));
        var channel = new Channel(output, Stream.Null, new AdapterLog(), new Transcript(written));

        channel.Receive();
        Assert.Throws<EndOfStreamException>(channel.Receive);

        Assert.InRange(written.ToString().Length, 0, 1_000_000);
        Assert.Matches(@"^log +\\u001b\[2Jx+\.\.\.$", Lines[0]);
        Assert.Single(Lines, line => line.Contains("left out", StringComparison.Ordinal));
        Assert.Equal("log      heard again", Lines[^1]);
    }
}
