using OdeConformance.Algebra;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>A Butcher tableau, rounded to a scalar and split into the blocks of stages that are computed together.</summary>
internal sealed class Tableau<T>
    where T : struct, IScalar<T>
{
    public Tableau(RungeKuttaMethod method)
    {
        Method = method;
        Blocks = [.. Split(method)];
        Nodes = [.. method.C.Select(node => Scalar.From<T>(node.Value))];
        Rows = [.. Blocks.SelectMany(block => method.A[block].Select(row => new SlopeCombination<T>(row[..block.Start].Values())))];
        Weights = new(method.B.Values());
        ErrorWeights = new(method.BHat?.Zip(method.B, (embedded, advancing) => embedded.Value - advancing.Value) ?? []);
        DenseWeights = [.. method.Dense?.Select(row => new SlopeCombination<T>(row.Values())) ?? []];
        FirstStageIsStart = method.C[0].IsZero && method.A[0].All(entry => entry.IsZero);
        LastStageIsResult = method.C[^1].Value == Surd.One && method.A[^1].Values().SequenceEqual(method.B.Values());
    }

    public RungeKuttaMethod Method { get; }

    /// <summary>The diagonal blocks of the finest block lower triangular form of A.</summary>
    public Range[] Blocks { get; }

    public T[] Nodes { get; }

    /// <summary>The part of each row of A that lies left of its block.</summary>
    public SlopeCombination<T>[] Rows { get; }

    public SlopeCombination<T> Weights { get; }

    /// <summary>The embedded weights minus the advancing ones.</summary>
    public SlopeCombination<T> ErrorWeights { get; }

    /// <summary>The weights that multiply theta, theta^2, ... in the continuous extension, if there is one.</summary>
    public SlopeCombination<T>[] DenseWeights { get; }

    public bool FirstStageIsStart { get; }

    /// <summary>First-same-as-last for an explicit method, stiffly accurate for an implicit one.</summary>
    public bool LastStageIsResult { get; }

    private static IEnumerable<Range> Split(RungeKuttaMethod method)
    {
        var start = 0;
        for (var end = 1; end <= method.Stages; end++)
        {
            if (method.A[start..end].All(row => row[end..].All(entry => entry.IsZero)))
            {
                yield return start..end;
                start = end;
            }
        }
    }
}
