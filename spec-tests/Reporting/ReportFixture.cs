namespace OdeConformance.SpecTests.Reporting;

/// <summary>One site for all the tests that read it: a few methods, one with markup in its name, and the sample test run.</summary>
public sealed class ReportFixture : IDisposable
{
    public const string Markup = "<img src=x onerror=\"console.error('ran')\"> & </script>../x";
    private readonly TemporaryFolder folder = new();

    public ReportFixture()
    {
        SampleRun.WriteAndRead(folder);
        var marked = folder.Write("marked.json", $$"""{"name": {{System.Text.Json.JsonSerializer.Serialize(Markup)}}, "kind": "runge-kutta", "A": [[], [1]], "b": ["1/2", "1/2"]}""");
        Result = Tool.Run(
            "report", "-o", Site, "--test-results", folder.PathTo("results"), "--statements", folder.PathTo("statements"),
            "rk4", "gauss-5", "bdf-7", "calahan", "j4", "abm-4-pece", "lawson-rk4", marked);
    }

    public string Site => folder.PathTo("site");

    internal ToolResult Result { get; }

    public string Read(string page) => File.ReadAllText(Path.Combine(Site, page));

    public void Dispose() => folder.Dispose();
}

[CollectionDefinition(nameof(ReportFixture))]
public sealed class ReportReaders : ICollectionFixture<ReportFixture>;
