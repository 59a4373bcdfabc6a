using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Reporting;

/// <summary>Analyses several methods on all cores.</summary>
public static class AnalysisBatch
{
    /// <summary>The analyses in the order of the methods, with every finding worked out.</summary>
    public static IReadOnlyList<MethodAnalysis> Run(
        IReadOnlyList<(Method Method, Claims Claims)> methods, int? digits = null, Action<Method>? starting = null) =>
        AllCores.Select(methods, item =>
        {
            starting?.Invoke(item.Method);
            var analysis = MethodAnalysis.Of(item.Method, item.Claims, digits);
            _ = (analysis.Properties, analysis.Repairs);
            return analysis;
        });
}
