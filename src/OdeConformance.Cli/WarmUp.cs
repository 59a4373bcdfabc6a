using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Cli;

/// <summary>
/// Most of a short analysis is just-in-time compilation. While the first core reads the method and finds its order, the second
/// runs the stability code on a small example, so that it is compiled by the time it is needed.
/// </summary>
internal static class WarmUp
{
    public static void Start() => new Thread(Run) { IsBackground = true }.Start();

    private static void Run()
    {
        var heun = MethodAnalysis.Of(Catalogue.Get("heun"));
        _ = (heun.ImaginaryInterval, heun.RealInterval, heun.AStable, heun.Properties);
    }
}
