using OdeConformance.Cli;
using OdeConformance.Reporting;

namespace OdeConformance.SpecTests.Cli;

public sealed class ApplicationTests
{
    [Fact]
    public void Bad_usage_exits_2_with_its_cause_on_standard_error()
    {
        var result = Tool.Run("frobnicate\u001b[2J");

        Assert.Equal((2, ""), (result.ExitCode, result.Out));
        Assert.Contains(@"frobnicate\u001b[2J", result.Error, StringComparison.Ordinal);
        Assert.Contains("odeconform --help", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_unforeseen_failure_is_no_verdict_and_shows_no_stack_trace()
    {
        using var error = new StringWriter();

        var exitCode = await Application.RunAsync(["analyze", "-"], new Terminal(() => throw new InvalidTimeZoneException("unforeseen"), TextWriter.Null, error));

        Assert.Equal(2, exitCode);
        Assert.Contains("unforeseen", Assert.Single(error.ToString().TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_is_replaced_whole_and_no_draft_is_left()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("result.xml", JUnit.Write([]));

        AtomicFile.Write(path, "new");

        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void A_path_that_cannot_be_written_is_bad_input_and_harms_nothing()
    {
        using var folder = new TemporaryFolder();
        var file = folder.Write("file", "kept");

        Assert.Contains("it is a folder", Assert.Throws<InputException>(() => AtomicFile.Write(folder.Root, "")).Message, StringComparison.Ordinal);
        Assert.Contains(file, Assert.Throws<InputException>(() => AtomicFile.Write(Path.Combine(file, "below"), "")).Message, StringComparison.Ordinal);
        Assert.Equal("kept", File.ReadAllText(file));
    }
}
