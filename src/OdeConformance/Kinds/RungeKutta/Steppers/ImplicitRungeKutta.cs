using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>Steps any tableau block by block: one stage at a time if it is diagonally implicit, all at once if it is full.</summary>
internal sealed class ImplicitRungeKutta<T> : IEstimatingStepper<T>
    where T : struct, IScalar<T>
{
    private readonly Evaluator<T> f;
    private readonly Tableau<T> tableau;
    private readonly ImplicitStages<T>?[] equations;
    private readonly T[][] slopes;
    private readonly T[] known;

    public ImplicitRungeKutta(Evaluator<T> f, Tableau<T> tableau, AdaptiveSteps? control)
    {
        (this.f, this.tableau) = (f, tableau);
        (slopes, known) = (Vectors.Allocate<T>(tableau.Nodes.Length, f.Dimension), new T[f.Dimension]);
        List<(T[][] A, ImplicitStages<T> Equations)> distinct = [];
        ImplicitStages<T>? EquationsOf(Range block)
        {
            T[][] a = [.. tableau.Method.A[block].Select(row => row[block].Values().Select(Scalar.From<T>).ToArray())];
            if (a is [[{ Magnitude: 0 }]])
            {
                return null;
            }

            var shared = distinct.Find(other => other.A.SelectMany(row => row).SequenceEqual(a.SelectMany(row => row))).Equations;
            distinct.Add((a, shared ?? new(f, a, control)));
            return distinct[^1].Equations;
        }

        equations = Array.ConvertAll(tableau.Blocks, EquationsOf);
    }

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        for (var b = 0; b < equations.Length; b++)
        {
            var (first, count) = tableau.Blocks[b].GetOffsetAndLength(slopes.Length);
            if (equations[b] is not { } block)
            {
                tableau.Rows[first].Apply(from.State, h, slopes, known);
                f.Slope(from.TimeTowards(to, tableau.Nodes[first]), known, slopes[first]);
                continue;
            }

            for (var i = 0; i < count; i++)
            {
                tableau.Rows[first + i].Apply(from.State, h, slopes, known);
                block.Prepare(i, from.TimeTowards(to, tableau.Nodes[first + i]), known, from.State);
            }

            block.StepSize = h;
            if (block.Solve() is not IntegrationStatus.Succeeded and var failure)
            {
                return failure;
            }

            for (var i = 0; i < count; i++)
            {
                block.GetSlope(i, slopes[first + i]);
            }

            if (tableau.LastStageIsResult && first + count == slopes.Length)
            {
                // The stage itself is free of the cancellation among large slopes.
                block.Value(count - 1).CopyTo(to.State);
                return IntegrationStatus.Succeeded;
            }
        }

        tableau.Weights.Apply(from.State, h, slopes, to.State);
        return IntegrationStatus.Succeeded;
    }

    public void EstimateError(T h, T[] error) => tableau.ErrorWeights.Increment(h, slopes, error);
}
