using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>A stage whose time is not the sum of its row.</summary>
/// <param name="Stage">The stage, counted from 1.</param>
/// <param name="Node">Its time, in steps.</param>
/// <param name="RowSum">The sum of its row.</param>
internal sealed record WrongNode(int Stage, Coefficient Node, Coefficient RowSum)
{
    public Suspect Suspect => new($"c[{Stage}]", Node.ToString(), RowSum.ToString());

    public static IEnumerable<WrongNode> AllOf(RungeKuttaMethod table, Reading reading) =>
        from i in Enumerable.Range(0, table.Stages)
        let sum = Measured.Coefficient(table.A[i].Sum(entry => entry.ToDouble()), reading.RelativeError)
        where Math.Abs(sum.ToDouble() - table.C[i].ToDouble()) > Math.Max(Tolerance.ClaimLimit, 10 * reading.RelativeError)
        select new WrongNode(i + 1, table.C[i], sum);
}
