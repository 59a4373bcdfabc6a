using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>The equation y = known + sum_m h^m beta_m y^(m)(t, y) for the new value of an implicit multistep method.</summary>
internal sealed class MultistepEquation<T>(Evaluator<T> f, SolutionDerivatives<T> derivatives, T[] beta) : IImplicitEquations<T>
    where T : struct, IScalar<T>
{
    private readonly Point<T> point = new(f);
    private T[][] terms = [];
    private T previousTime;
    private T h;

    public void Prepare(T from, T to, T stepSize)
    {
        point.MoveTo(to);
        (previousTime, h) = (from, stepSize);
    }

    public void Evaluate(T[] x, T[] g)
    {
        point.MoveTo(point.Time, x);
        terms = derivatives.At(point, beta.Length, previousTime);
        Combine(terms, g);
    }

    /// <summary>
    /// The derivative of y^(m) with respect to y is the m-th derivative of the solution of the variational equation
    /// Y' = J(t) Y, Y = I.
    /// </summary>
    public void Linearize(T[] derivative, bool atGuess)
    {
        var n = f.Dimension;
        var jacobian = JacobianSeries();
        var flow = Vectors.Allocate<T>(beta.Length + 1, n * n);
        for (var m = 1; m < flow.Length; m++)
        {
            // The term of Y = I, then those of the later terms of Y.
            Vectors.AddMultiple<T>(flow[m], (T)1 / m, jacobian[m - 1]);
            for (var j = 1; j < m; j++)
            {
                for (var k = 0; k < n * n; k++)
                {
                    Vectors.AddMultiple<T>(flow[m].AsSpan(k / n * n, n), jacobian[m - 1 - j][k] / m, flow[j].AsSpan(k % n * n));
                }
            }
        }

        Combine(SolutionDerivatives<T>.FromSeries(flow), derivative);
    }

    /// <summary>The Taylor coefficients of the Jacobian along the solution. It counts as constant unless f is generic.</summary>
    private T[][] JacobianSeries()
    {
        var series = Vectors.Allocate<T>(beta.Length, f.Dimension * f.Dimension);
        if (beta.Length == 1 || !f.IsGeneric || !f.HasJacobian)
        {
            f.Jacobian(point, h, series[0]);
            return series;
        }

        var solution = Vectors.Allocate<T>(f.Dimension, beta.Length);
        T factorial = 1;
        for (var m = 0; m < beta.Length; m++, factorial *= m)
        {
            for (var i = 0; i < f.Dimension; i++)
            {
                solution[i][m] = (m == 0 ? point.State : terms[m - 1])[i] / factorial;
            }
        }

        f.Work.Jacobians++;
        var entries = new Taylor<T>[f.Dimension * f.Dimension];
        var time = new Taylor<T>([point.Time, 1, .. new T[beta.Length - 2]]);
        f.System.Jacobian<Taylor<T>>(time, Array.ConvertAll(solution, component => new Taylor<T>(component)), entries);
        return [.. series.Select((_, power) => Array.ConvertAll(entries, entry => entry[power]))];
    }

    private void Combine(T[][] byOrder, T[] sum)
    {
        Array.Clear(sum);
        T power = 1;
        for (var m = 0; m < beta.Length; m++)
        {
            power *= h;
            Vectors.AddMultiple<T>(sum, power * beta[m], byOrder[m]);
        }
    }
}
