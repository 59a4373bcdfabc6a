using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>How a multistep formula is mended.</summary>
internal sealed class MultistepRepairRules(MultistepMethod method) : RepairRules
{
    public override bool PresumesZeroStability => true;

    // A slip that leaves the oldest value unused makes a measured formula read a step short.
    public override PaddedTable Padded => new(
        new MultistepMethod(method.Name, [0, .. method.Alpha], method.Beta.Select(row => row.Prepend(0))),
        position => position.Column == 0,
        $"counted as a formula of {Figures.Of(method.Steps + 1)} steps whose oldest value goes unused");

    public override IEnumerable<IEnumerable<Candidate>> Rounds(OrderAnalysis found, Claims claims) =>
        claims.Order is { } order && found.Order < order && method.Coefficients.Count() <= MultistepRepairs.MostEntries
            ? new MultistepRepairs(method, order, found.Tolerance.Written).Rounds()
            : [];
}
