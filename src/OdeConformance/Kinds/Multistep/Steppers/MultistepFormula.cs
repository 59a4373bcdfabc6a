using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>A multistep formula solved for its new value: y = known + sum_m h^m NewWeights[m-1] y^(m).</summary>
internal sealed class MultistepFormula<T>
    where T : struct, IScalar<T>
{
    private readonly SolutionDerivatives<T> derivatives;
    private readonly T[] valueWeights;
    private readonly T valueWeightSum;
    private readonly T[][] derivativeWeights;

    public MultistepFormula(MultistepMethod method, SolutionDerivatives<T> derivatives)
    {
        T Normalized(Surd coefficient) => Scalar.From<T>(coefficient / method.Alpha[^1].Value);
        this.derivatives = derivatives;
        valueWeights = [.. method.Alpha[..^1].Select(alpha => -Normalized(alpha.Value))];
        valueWeightSum = -Normalized(method.Alpha[..^1].Values().Sum());
        derivativeWeights = [.. method.Beta.Select(row => row[..^1].Values().Select(Normalized).ToArray())];
        NewWeights = [.. method.Beta.Reverse().SkipWhile(row => row[^1].IsZero).Reverse().Select(row => Normalized(row[^1].Value))];
    }

    /// <summary>Empty for an explicit formula.</summary>
    public T[] NewWeights { get; }

    /// <summary>
    /// The part that the past determines. It is built on differences from the newest value, so that rounded weights still keep a constant.
    /// </summary>
    public void KnownPart(ReadOnlySpan<Point<T>> past, T newTime, T h, T[] known)
    {
        past = past[^valueWeights.Length..];
        var newest = past[^1].State;
        Array.Clear(known);
        for (var j = 0; j < past.Length; j++)
        {
            for (var i = 0; i < known.Length; i++)
            {
                known[i] += valueWeights[j] * (past[j].State[i] - newest[i]);
            }

            var nextTime = j + 1 < past.Length ? past[j + 1].Time : newTime;
            T power = 1;
            for (var m = 0; m < derivativeWeights.Length; m++)
            {
                power *= h;
                if (derivativeWeights[m][j].Magnitude != 0)
                {
                    var derivative = m == 0 ? past[j].Slope : derivatives.Kept(past[j], derivativeWeights.Length, nextTime)[m];
                    Vectors.AddMultiple<T>(known, power * derivativeWeights[m][j], derivative);
                }
            }
        }

        Vectors.AddMultiple<T>(known, valueWeightSum, newest);
    }
}
