using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public sealed class ProgramSearchTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    private string[] Folders => [folder.PathTo("first"), folder.PathTo("second")];

    public void Dispose() => folder.Dispose();

    [RequiresProgramFact("sh", "chmod")]
    public void A_file_that_is_not_executable_is_passed_over_and_named_if_there_is_no_other()
    {
        var (notes, program) = (folder.Write("first/solver", ""), folder.Write("second/solver", ""));
        var search = new ProgramSearch(Folders, null);

        Assert.Null(search.Find("solver"));
        Assert.Contains($"{notes} is not executable", search.WhyNot("solver"), StringComparison.Ordinal);

        Shell.Run(folder.Root, "chmod +x second/solver");
        Assert.Equal(program, search.Find("solver"));
    }

    // npm installs both a script for sh, with no extension, and one for cmd.
    [Theory]
    [InlineData("npx", "first/npx.cmd")]
    [InlineData("npx.exe", "second/npx.exe")]
    [InlineData("python3.12", "second/python3.12.exe")]
    public void On_Windows_the_extension_tells_a_program(string name, string expected)
    {
        Array.ForEach(["first/npx", "first/npx.cmd", "second/npx.exe", "second/python3.12.exe"], file => folder.Write(file, ""));

        Assert.Equal(Path.GetFullPath(folder.PathTo(expected)), new ProgramSearch(Folders, [".exe", ".cmd"]).Find(name));
    }

    [Fact]
    public void A_relative_entry_of_the_PATH_counts_from_the_current_folder()
    {
        string program = folder.Write("solver.exe", "");

        Assert.Equal(program, new ProgramSearch([Path.GetRelativePath(".", folder.Root)], [".exe"]).Find("solver"));
    }
}
