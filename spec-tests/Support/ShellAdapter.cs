using System.Globalization;

namespace OdeConformance.TestSupport;

/// <summary>An adapter written in sh, which misbehaves on purpose, and the processes that it starts.</summary>
/// <param name="script">It may call <c>greet</c>, <c>call_f</c>, <c>finish</c>, and <c>breed</c>, which leaves a child and an orphaned grandchild.</param>
internal sealed class ShellAdapter(string script) : IDisposable
{
    private const string Prelude = """
        ids=$1
        echo $$ >> "$ids"
        greet() { echo '{"protocol": 1, "name": "shell", "stepping": ["fixed"]}'; }
        call_f() { echo '{"op": "f", "t": 0, "y": [1, 0]}'; read -r reply; }
        finish() { echo '{"op": "done", "t": 1, "y": [1, 0]}'; }
        breed() { sleep 60 & echo $! >> "$ids"; (sleep 60 & echo $! >> "$ids"); }

        """;

    private readonly TemporaryFolder folder = new();

    public string[] Command => ["sh", "-c", Prelude + script, "adapter", folder.PathTo("ids")];

    public int[] Processes => File.Exists(folder.PathTo("ids")) ? [.. File.ReadLines(folder.PathTo("ids")).Select(id => int.Parse(id, CultureInfo.InvariantCulture))] : [];

    public void AssertAllEnded(int count)
    {
        Assert.Equal(count, Processes.Length);
        Assert.True(SpinWait.SpinUntil(() => !Processes.Any(IsRunning), TimeSpan.FromSeconds(10)), $"still running: {string.Join(' ', Processes.Where(IsRunning))}");
    }

    public void Dispose() => folder.Dispose();

    // In a container nothing may reap an orphan, which then stays listed as a zombie.
    private static bool IsRunning(int id)
    {
        try
        {
            return !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }
}
