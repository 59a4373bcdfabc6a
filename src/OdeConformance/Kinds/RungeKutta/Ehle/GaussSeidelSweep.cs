using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>One sweep of an iteration for the slopes K_i = f(t_i, y + h sum_l a_il K_l), always with the newest values.</summary>
internal sealed class GaussSeidelSweep<T>(Evaluator<T> f, T[][] a, T[] nodes)
    where T : struct, IScalar<T>
{
    private readonly Point<T> stage = new(f);
    private readonly T[] jacobian = new T[f.Dimension * f.Dimension];

    /// <summary>Butcher's iteration, a stage at a time (Ehle 1969, equation 5.2.1). It diverges on stiff steps.</summary>
    public void ByStages(Point<T> from, Point<T> to, T h, T[][] slopes)
    {
        f.Work.Iterations++;
        for (var i = 0; i < slopes.Length; i++)
        {
            Locate(i, from, to, h, slopes);
            stage.Slope.CopyTo(slopes[i], 0);
        }
    }

    /// <summary>
    /// Ehle's iteration (equation 5.4.1), which solves for one component at a time as if f_j were linear in y_j, with
    /// the coefficient df_j/dy_j at the stage. Each component costs a call of f, of which it uses one entry; the
    /// thesis evaluates single components, and counts a sweep as one evaluation for each stage.
    /// </summary>
    public void ByComponents(Point<T> from, Point<T> to, T h, T[][] slopes)
    {
        f.Work.Iterations++;
        for (var i = 0; i < slopes.Length; i++)
        {
            Locate(i, from, to, h, slopes);
            f.Jacobian(stage, h, jacobian);
            for (var j = 0; j < f.Dimension; j++)
            {
                var change = (stage.Slope[j] - slopes[i][j]) / (1 - h * a[i][i] * jacobian[j * f.Dimension + j]);
                slopes[i][j] += change;
                stage.State[j] += h * a[i][i] * change;
                stage.MoveTo(stage.Time);
            }
        }
    }

    /// <summary>The value of a stage under the given slopes.</summary>
    public T[] Locate(int i, Point<T> from, Point<T> to, T h, T[][] slopes)
    {
        stage.MoveTo(from.TimeTowards(to, nodes[i]), from.State);
        for (var l = 0; l < slopes.Length; l++)
        {
            Vectors.AddMultiple<T>(stage.State, h * a[i][l], slopes[l]);
        }

        return stage.State;
    }
}
