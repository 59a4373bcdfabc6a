using BenchmarkDotNet.Attributes;
using OdeConformance.Validation;

namespace OdeConformance.Benchmarks;

/// <summary>
/// Every check of SciPy's RK45 through its adapter, the start of Python included. PYTHON names another interpreter than Debian's.
/// </summary>
[WarmupCount(0)]
[IterationCount(3)]
public class FullCheck
{
    private readonly string[] command =
    [
        Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3",
        Path.Combine(AppContext.BaseDirectory, "scipy_adapter.py"),
        "RK45",
    ];

    [Benchmark]
    public ConformanceResult PythonRk45()
    {
        using var subject = AdapterSubject.Start(command);
        return Conformance.Check(subject);
    }
}
