using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// Steps Rosenbrock's scheme (Ehle 1969, equation 2.5.8). Time counts as one more component, which adds
/// h^2 a_i df/dt to each stage. A stage with the matrix of the stage before reuses its factorisation.
/// </summary>
internal sealed class Rosenbrock<T>(Evaluator<T> f, RosenbrockMethod method, Func<Surd, T> round, Work work) : IStepper<T>
    where T : struct, IScalar<T>
{
    private readonly T[] a = [.. method.A.Values().Select(round)];
    private readonly T[] w = [.. method.W.Values().Select(round)];
    private readonly Place[] slopePlaces = [.. method.B.Select((row, i) => new Place(row[..i].Values(), round))];
    private readonly Place[] jacobianPlaces = [.. method.C.Select((row, i) => new Place(row[..i].Values(), round))];
    private readonly bool[] repeatsMatrix =
        [.. method.C.Select((row, i) =>
            i > 0 && method.A[i].Value == method.A[i - 1].Value && row.Values().SequenceEqual(method.C[i - 1].Values()))];

    private readonly T[][] increments = Vectors.Allocate<T>(method.Stages, f.Dimension);
    private readonly T[] timeDerivative = new T[f.Dimension];
    private readonly LuFactorization<T> factors = new(f.Dimension);
    private readonly Point<T> inner = new(f);

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        Array.Clear(to.State);
        for (var i = 0; i < a.Length; i++)
        {
            if (!repeatsMatrix[i])
            {
                Linearize(Locate(jacobianPlaces[i], from, to), h, a[i]);
            }

            Array.Clear(increments[i]);
            Vectors.AddMultiple<T>(increments[i], h, Locate(slopePlaces[i], from, to).Slope);
            Vectors.AddMultiple<T>(increments[i], h * h * a[i], timeDerivative);
            factors.Solve(increments[i]);
            Vectors.AddMultiple<T>(to.State, w[i], increments[i]);
        }

        Vectors.AddMultiple<T>(to.State, 1, from.State);
        return IntegrationStatus.Succeeded;
    }

    private Point<T> Locate(Place place, Point<T> from, Point<T> to)
    {
        if (place.Weights.Length == 0)
        {
            return from;
        }

        inner.MoveTo(from.TimeTowards(to, place.Node), from.State);
        for (var j = 0; j < place.Weights.Length; j++)
        {
            Vectors.AddMultiple<T>(inner.State, place.Weights[j], increments[j]);
        }

        return inner;
    }

    private void Linearize(Point<T> point, T h, T factor)
    {
        f.Jacobian(point, h, factors.Matrix);
        f.TimeDerivative(point, h, timeDerivative);
        work.Factorizations++;
        factors.FactorIdentityMinus(h * factor, factors.Matrix);
    }

    /// <summary>The point (t + h sum_j w_j, y + sum_j w_j K_j).</summary>
    private sealed class Place(IReadOnlyList<Surd> weights, Func<Surd, T> round)
    {
        public T[] Weights { get; } = [.. weights.Select(round)];

        public T Node { get; } = round(weights.Sum());
    }
}
