using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>The parts of an analysis that only a Runge-Kutta method has. Each is null for any other.</summary>
internal static class TableauDetails
{
    extension(OrderAnalysis orders)
    {
        public RungeKuttaOrder? Tableau => orders.Conditions as RungeKuttaOrder;
    }

    extension(MethodAnalysis analysis)
    {
        public TableauStructure? Structure => (analysis.Findings as RungeKuttaFindings)?.Structure;

        public SimplifyingConditions? Simplifying => (analysis.Findings as RungeKuttaFindings)?.Simplifying;
    }
}
