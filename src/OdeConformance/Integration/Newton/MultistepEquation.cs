using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>The equation y = known + sum_m h^m beta_m y^(m)(t, y) for the new value of an implicit multistep method.</summary>
internal sealed class MultistepEquation<T>(Evaluator<T> f, SolutionDerivatives<T> derivatives, T[] beta) : IImplicitEquations<T>
    where T : struct, IScalar<T>
{
    private readonly Point<T> point = new(f);
    private T h;

    public void Prepare(T time, T stepSize)
    {
        point.MoveTo(time);
        h = stepSize;
    }

    public void Evaluate(T[] x, T[] g)
    {
        point.MoveTo(point.Time, x);
        Combine(derivatives.At(point, beta.Length, h), g, weight => weight);
    }

    public void Linearize(T[] derivative, bool atGuess)
    {
        if (beta.Length > 1 && f.IsGeneric && f.HasJacobian)
        {
            f.Work.Jacobians++;
            AutomaticDerivatives.Jacobian<T>(EvaluateInSeries, point.State, derivative);
            return;
        }

        // The derivative of y^(m) with respect to y is J^m, but for terms that vanish on a linear problem.
        var powers = Vectors.Allocate<T>(beta.Length, derivative.Length);
        f.Jacobian(point, h, powers[0]);
        var n = f.Dimension;
        for (var m = 1; m < powers.Length; m++)
        {
            for (var k = 0; k < derivative.Length; k++)
            {
                Vectors.AddMultiple<T>(powers[m].AsSpan(k / n * n, n), powers[m - 1][k], powers[0].AsSpan(k % n * n));
            }
        }

        Combine(powers, derivative, weight => weight);
    }

    private void EvaluateInSeries(Taylor<T>[] x, Taylor<T>[] g)
    {
        var series = AutomaticDerivatives.SolutionSeries<Taylor<T>>(f.System, new(point.Time), x, beta.Length);
        Combine(SolutionDerivatives<Taylor<T>>.FromSeries(series), g, weight => new(weight));
    }

    private void Combine<TNumber>(TNumber[][] terms, TNumber[] sum, Func<T, TNumber> widen)
        where TNumber : struct, IScalar<TNumber>
    {
        Array.Clear(sum);
        T power = 1;
        for (var m = 0; m < beta.Length; m++)
        {
            power *= h;
            Vectors.AddMultiple<TNumber>(sum, widen(power * beta[m]), terms[m]);
        }
    }
}
