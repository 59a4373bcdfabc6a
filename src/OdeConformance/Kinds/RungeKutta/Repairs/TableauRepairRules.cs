using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>How a Butcher tableau is mended.</summary>
internal sealed class TableauRepairRules(RungeKuttaMethod method) : RepairRules
{
    public override IEnumerable<IEnumerable<Candidate>> Rounds(OrderAnalysis found, Claims claims) =>
        new TableauRepairs(method, claims, table => new(table, found.Tolerance), found.Tolerance.Written).Rounds();

    // It shows in an order that those nodes do not lower.
    public override bool HasNodesByDesign(OrderAnalysis found) =>
        found.Conditions is { BrokenRows.Count: > 0 } orders
        && orders.Autonomous.Order == found.Order
        && !orders.BrokenRows.Except(TableauStructure.UsedStages(method, method.B)).Any();
}
