using BenchmarkDotNet.Attributes;
using OdeConformance.Methods;

namespace OdeConformance.Benchmarks;

/// <summary>Catalogue methods, and every file in the folder that ODECONFORM_TABLES names, read and analysed.</summary>
[WarmupCount(1)]
[IterationCount(3)]
[InvocationCount(1)]
public class AnalyzeMethods
{
    public static IEnumerable<string> Arguments =>
    [
        "rk4", "gauss-3", "prince-dormand-8-7", "dop853", "bdf-6", "gauss-20",
        .. ExtraTables.Select(Path.GetFullPath).Order(StringComparer.Ordinal),
    ];

    private static string[] ExtraTables =>
        Environment.GetEnvironmentVariable("ODECONFORM_TABLES") is { } folder ? Directory.GetFiles(folder) : [];

    [ParamsSource(nameof(Arguments))]
    public string Argument { get; set; } = "";

    [Benchmark]
    public string Analyze() => AnalysisInput.Analyze(MethodFile.Resolve(Argument, () => Stream.Null));
}

/// <summary>Growth with the stages of an exact family, up to ten times the usual number.</summary>
[WarmupCount(1)]
[IterationCount(3)]
[InvocationCount(1)]
public class AnalyzeByStages
{
    [Params(5, 10, 20, 50)]
    public int Stages { get; set; }

    [Benchmark]
    public string Gauss() => AnalysisInput.Analyze(Catalogue.Get(FormattableString.Invariant($"gauss-{Stages}")));
}

/// <summary>Growth with the order (17, 37 and 50 stages) and with the digits of a rounded explicit table.</summary>
[WarmupCount(1)]
[IterationCount(3)]
[InvocationCount(1)]
public class AnalyzeByDigits
{
    private Method? table;

    [Params(8, 12, 14)]
    public int Order { get; set; }

    [Params(16, 60, 600)]
    public int Digits { get; set; }

    [GlobalSetup]
    public void Build() => table = AnalysisInput.Rounded(AnalysisInput.Extrapolation(Order), Digits);

    [Benchmark]
    public string Extrapolation() => AnalysisInput.Analyze(table!);
}
