using System.Diagnostics;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class ProcessGroupTests
{
    // A process that is still alive speaks up when its input ends.
    private const string Witness = "sh -c 'echo ready; read -r line; echo alive' <&3";

    [RequiresProgramFact("sh", "setsid")]
    public void An_orphan_is_ended_with_its_group() => AssertSilenced($"exec 3<&0; ({Witness} &); echo ready; read -r line");

    [RequiresProgramFact("sh", "setsid")]
    public void A_child_that_has_left_the_group_is_ended_with_its_parent() => AssertSilenced($"exec 3<&0; setsid {Witness} & echo ready; wait");

    [RequiresProgramFact("sh")]
    public void A_relative_path_starts_from_the_current_folder()
    {
        using Process process = ProcessGroup.Start([Path.Combine(".", Path.GetRelativePath(".", RequiresProgramFactAttribute.Find("sh")!)), "-c", "echo ready"]);

        Assert.Equal("ready", process.StandardOutput.ReadLine());
    }

    [RequiresProgramFact("sh")]
    public void A_path_is_not_looked_for_on_the_PATH() => Assert.EndsWith("there is no program './sh'", Refusal("./sh"), StringComparison.Ordinal);

    [RequiresProgramFact("sh")]
    public void Only_Windows_supplies_the_extension_of_a_program()
    {
        using var folder = new TemporaryFolder();
        folder.Write("adapter.exe", "");

        Assert.Contains("there is no program", Refusal(folder.PathTo("adapter")), StringComparison.Ordinal);
    }

    // No system passes an argument of 4 MiB.
    [RequiresProgramFact("sh")]
    public void A_command_that_the_system_refuses_is_an_error_of_input() =>
        Assert.StartsWith("cannot start the adapter: ", Refusal("sh", new string('x', 4 << 20)), StringComparison.Ordinal);

    private static string Refusal(params string[] command) => Assert.Throws<InputException>(() => ProcessGroup.Start(command)).Message;

    private static void AssertSilenced(string script)
    {
        using Process process = ProcessGroup.Start(["sh", "-c", script]);
        Assert.Equal(("ready", "ready"), (process.StandardOutput.ReadLine(), process.StandardOutput.ReadLine()));

        ProcessGroup.Kill(process);
        process.StandardInput.Close();

        Assert.Equal("", process.StandardOutput.ReadToEnd());
    }
}
