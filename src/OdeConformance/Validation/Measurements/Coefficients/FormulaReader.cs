using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>
/// Reads a linear multistep formula from its response to an impulse. If f is 1 at one point of the grid and 0 elsewhere, the values
/// from that point on are the coefficients of sigma/rho in powers of 1/zeta, whatever the starter and however loose the iteration.
/// </summary>
internal sealed class FormulaReader(Runner runner, int? claimedOrder)
{
    private readonly int _mostSteps = Math.Clamp((claimedOrder ?? 11) + 2, 8, 24);

    private double FitError => runner.Arithmetic.IsSingle ? 5e-5 : 1e-11;

    private Reading Reading => runner.Arithmetic.IsSingle ? new(FitError) : MeasuredTableau.Sharpest;

    private int Lags => (2 * _mostSteps) + 3;

    private int Length => Lags + _mostSteps;

    // Depends on y enough to show a predictor, and little enough to be stable with steps of 1. Single precision needs more.
    private Probe Damped => Probe.Of(Probes.Ripple - ((runner.Arithmetic.IsSingle ? 0.05 : 0.02) * Term.State(0)));

    public Scheme AddTo(Scheme scheme)
    {
        if (Respond() is not var (corrected, predicted))
        {
            return scheme with { WhyUnread = Hindrance.ScriptedRunRefused };
        }

        if (Fit(corrected) is not var (alpha, beta) || !Holds(alpha, beta, Probe.Of(Probes.Ripple)))
        {
            return scheme;
        }

        MultistepMethod formula = Written(alpha, beta);
        if (scheme.Iterates || Holds(alpha, beta, Damped))
        {
            return scheme with { Formula = formula, FormulaReading = Reading };
        }

        return formula.IsExplicit
            ? scheme
            : scheme with { Pair = Pair(Predictors(corrected, predicted), formula), FormulaReading = Reading };
    }

    // The values at which f is called at one point of the grid are the prediction and its corrections.
    private MeasuredPair? Pair(IEnumerable<MultistepMethod> predictors, MultistepMethod corrector)
    {
        Trial Run(int steps) => runner.Fixed(Damped with { T1 = steps, Y0 = [0.7] }, steps).Completed();
        ILookup<double, Call> calls = Run(Lags + 1).Calls.ToLookup(call => call.T);
        double[] values = [.. calls[Lags].Select(call => call.Y[0]).Distinct()];
        double corrected = Run(Lags).Y[0];
        int corrections = values.Count(value => value != corrected);

        // Where f does not depend on y, a modified prediction is that of a longer formula, which it is not in general.
        double Summand(MultistepMethod formula, int j)
        {
            int step = Lags - formula.Steps + j;
            double slope = calls[step].LastOrDefault()?.Slope[0] ?? double.NaN;
            double value = formula.Alpha[j].IsZero ? 0 : Run(step).Y[0];
            return (formula.Beta[0][j].ToDouble() * slope) - (formula.Alpha[j].ToDouble() * value);
        }

        bool Predicts(MultistepMethod formula) =>
            FixedSchemeReader.Agree(values[..1], [Enumerable.Range(0, formula.Steps).Sum(j => Summand(formula, j))], 100 * FitError);
        if (corrections is 0 or > PredictorCorrectors.MaxCorrections)
        {
            return null;
        }

        return new(predictors.FirstOrDefault(Predicts), corrector, corrections, values.Contains(corrected), Reading);
    }

    // The coefficients come newest first.
    private MultistepMethod Written(double[] alpha, double[] beta)
    {
        Coefficient[] Row(double[] newestFirst) => MeasuredTableau.Written([.. newestFirst.Reverse()], FitError / 100);
        return new("measured", Row(alpha), Row(beta));
    }

    private static double Lagged(double[] response, int lag) => lag < 0 ? 0 : response[lag];

    // Only predictors that start from a single earlier value are told apart from the corrector: Adams's, Nyström's, Milne's.
    // Several can have one response, as leapfrog and Adams's of two steps do before the trapezoidal rule.
    private IEnumerable<MultistepMethod> Predictors(double[] corrected, double[] predicted)
    {
        var forms = Enumerable.Range(1, _mostSteps).Select(back =>
        {
            double[] beta = [.. predicted.Select((value, lag) => value - Lagged(corrected, lag - back))];
            return (Back: back, Beta: beta, Steps: Math.Max(back, Array.FindLastIndex(beta, weight => Math.Abs(weight) > FitError)));
        }).ToList();
        int fewestSteps = Math.Min(forms.Min(form => form.Steps), _mostSteps);
        foreach (var (back, beta, steps) in forms.Where(form => form.Steps == fewestSteps))
        {
            var alpha = new double[steps + 1];
            (alpha[0], alpha[back]) = (1, -1);
            yield return Written(alpha, beta[..(steps + 1)]);
        }
    }

    /// <summary>The final value, and the first guess at it, for an impulse at each number of steps before the end.</summary>
    private (double[] Corrected, double[] Predicted)? Respond()
    {
        List<double> corrected = [], predicted = [];
        foreach (int[] lags in Enumerable.Range(0, Lags).Chunk(Math.Min(runner.MaxDimension, 12)))
        {
            double Impulse(double t, int lag) => Math.Abs(t - (Length - lag)) < 1e-6 ? 1 : 0;
            Probe impulses = Probe.Scripted(lags.Length, (t, _) => [.. lags.Select(lag => Impulse(t, lag))]);
            Trial trial = runner.Fixed(impulses with { T1 = Length }, Length);
            if (!trial.IsFinite)
            {
                return null;
            }

            corrected.AddRange(trial.Y);
            predicted.AddRange(trial.Calls.FirstOrDefault(call => call.T == Length)?.Y ?? [.. trial.Y]);
        }

        return ([.. corrected], [.. predicted]);
    }

    /// <summary>The formula with the fewest steps that has this response.</summary>
    private (double[] Alpha, double[] Beta)? Fit(double[] response)
    {
        // The response of a formula that is not zero-stable grows without bound.
        double Size(int lag) => Math.Max(1, response.Take(lag + 1).Max(Math.Abs));
        for (int steps = 1; steps <= _mostSteps; steps++)
        {
            double Scaled(int row, int back) => response[steps + row - back] / Size(steps + row + 1);
            var history = Matrix<double>.Build.Dense(Lags - steps - 1, steps, Scaled);
            var latest = Vector<double>.Build.Dense(Lags - steps - 1, row => Scaled(row, -1));
            foreach (double[] alpha in Shortest(history, latest))
            {
                double[] beta = [.. response.Select((_, lag) => alpha.Select((weight, j) => weight * Lagged(response, lag - j)).Sum())];
                if (beta.Index().Skip(steps + 1).All(rest => Math.Abs(rest.Item) < FitError * Size(rest.Index)))
                {
                    return (alpha, beta[..(steps + 1)]);
                }
            }
        }

        return null;
    }

    // Where rho has fewer terms than sigma, as in the Adams methods, the fit is best conditioned without the terms that are zero.
    private static IEnumerable<double[]> Shortest(Matrix<double> history, Vector<double> latest)
    {
        for (int terms = 1; terms <= history.ColumnCount; terms++)
        {
            Vector<double> weights = history.SubMatrix(0, history.RowCount, 0, terms).QR().Solve(-latest);
            yield return [1, .. weights, .. new double[history.ColumnCount - terms]];
        }
    }

    /// <summary>Whether the results of runs of successive lengths satisfy the formula.</summary>
    private bool Holds(double[] alpha, double[] beta, Probe probe)
    {
        int last = _mostSteps + alpha.Length;
        Trial[] runs = [.. alpha.Select((_, lag) => runner.Fixed(probe with { T1 = last - lag, Y0 = [0.7] }, last - lag))];
        if (!runs.All(run => run.IsFinite))
        {
            return false;
        }

        double Summand(Trial run, int lag) => (alpha[lag] * run.Y[0]) - (beta[lag] * probe.F.Evaluate(last - lag, [run.Y[0]])[0]);
        double size = Math.Max(1, runs.Max(run => Math.Abs(run.Y[0])));
        return Math.Abs(runs.Select(Summand).Sum()) < Math.Max(1e-8, FitError) * size;
    }
}
