using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public sealed class SuiteFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_key_of_an_entry_is_read()
    {
        SuiteEntry entry = Assert.Single(Read("""
            {"$schema": "suite.schema.json", "formatVersion": 1, "integrators": [
              {"name": "RK4", "command": ["python3", "", 1.10], "claims": {"order": 4, "aStable": null}, "knownFailures": ["nan", "mesh"],
               "library": "SciPy", "version": 1.10, "function": "solve_ivp"}]}
            """));

        Assert.Equal(("RK4", _folder.Root, new Claims { Order = 4 }), (entry.Name, entry.Folder, entry.Claims));
        Assert.Equal(("SciPy", "1.10", "solve_ivp"), (entry.Library, entry.Version, entry.Function));
        Assert.Equal(["python3", "", "1.10"], entry.Command);
        Assert.Equal(["nan", "mesh"], entry.KnownFailures);
    }

    [Fact]
    public void An_entry_without_a_name_is_called_by_its_command()
    {
        SuiteEntry entry = Assert.Single(Read("""{"integrators": [{"command": ["node", "rk4.mjs"], "knownFailures": []}]}"""));

        Assert.Equal(("node rk4.mjs", Claims.None, null), (entry.Name, entry.Claims, entry.Library));
        Assert.Empty(entry.KnownFailures);
    }

    [Theory]
    [InlineData("MathNet-RK4", "mathnet-rk4")]
    [InlineData("euler", "euler")]
    public void An_entry_without_a_command_is_built_in(string name, string integrator) =>
        Assert.Equal(integrator, Read($$"""{"integrators": [{"name": "{{name}}"}]}""")[0].Open().Info.Name);

    [RequiresProgramFact("sh", "setsid")]
    public void A_command_runs_in_the_folder_of_the_file()
    {
        _folder.Write("adapter.sh", """echo '{"protocol": 1, "stepping": ["fixed"]}'; read -r line""");

        using var subject = (AdapterSubject)Read("""{"integrators": [{"name": "shell", "command": ["sh", "adapter.sh"]}]}""")[0].Open();

        Assert.Equal("sh adapter.sh", subject.Info.Name);
    }

    [Theory]
    [InlineData(" \n", "empty")]
    [InlineData("""{"formatVersion": 2, "later": 1}""", "'formatVersion'", "expected 1", "'2'")]
    [InlineData("""{"integrator": []}""", "unknown key", "'integrators'")]
    [InlineData("{}", "'integrators' is missing")]
    [InlineData("""{"integrators": [{"command": ["a"]}, {"command": ["a"]}]}""", "'integrators[2]'", "earlier", "'a'")]
    [InlineData("""{"integrators": [{"name": "mine"}]}""", "'integrators[1]'", "'command' is missing")]
    [InlineData("""{"integrators": [{"comand": ["a"]}]}""", "'integrators[1].comand'", "'command'")]
    [InlineData("""{"integrators": [{"command": ["a"], "knownFailures": "oder"}]}""", "knownFailures'", "'oder'")]
    public void A_wrong_file_is_refused_with_the_place_and_the_cause(string text, params string[] facts) =>
        Assert.Throws<InputException>(() => Read(text)).Message.Mentions(["suite.json", .. facts]);

    private IReadOnlyList<SuiteEntry> Read(string text) => SuiteFile.Read(_folder.Write("suite.json", text));
}
