using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// Steps Lawson's scheme (Ehle 1969, equation 2.5.13), which applies an explicit tableau to exp(-tA) y. A is the given
/// linear part, or else the Jacobian at the start of the step. The exponentials are kept while hA stays the same.
/// </summary>
internal sealed class Lawson<T> : IStepper<T>
    where T : struct, IScalar<T>
{
    private readonly Evaluator<T> f;
    private readonly (int Denominator, int Numerator)? padeDegrees;
    private readonly bool usesJacobian;
    private readonly T[] linearPart;
    private readonly T[] nodes;
    private readonly Term[][] rows;
    private readonly T[] fractions;
    private readonly T[][] remainders;
    private readonly Point<T> stage;
    private T[] exponent = [];
    private T[][] exponentials = [];

    public Lawson(Evaluator<T> f, LawsonMethod method, IReadOnlyList<T>? linearPart)
    {
        (this.f, padeDegrees, usesJacobian, stage) = (f, method.PadeDegrees, linearPart is null, new(f));
        this.linearPart = linearPart?.ToArray() ?? new T[f.Dimension * f.Dimension];
        var tableau = method.Tableau;
        Surd[] ends = [.. tableau.C.Values(), 1];
        List<Surd> distinct = [];
        int Exponential(Surd fraction)
        {
            if (!distinct.Contains(fraction))
            {
                distinct.Add(fraction);
            }

            return distinct.IndexOf(fraction);
        }

        Term[] Row(IEnumerable<Coefficient> weights, int i) =>
        [
            new(Exponential(ends[i]), Stage: -1, Weight: 1),
            .. weights.Index().Where(entry => !entry.Item.IsZero)
                .Select(entry => new Term(Exponential(ends[i] - ends[entry.Index]), entry.Index, Scalar.From<T>(entry.Item.Value))),
        ];

        rows = [.. tableau.A.Append(tableau.B).Select((weights, i) => Row(weights, i))];
        (nodes, fractions) = ([.. tableau.C.Values().Select(Scalar.From<T>)], [.. distinct.Select(Scalar.From<T>)]);
        remainders = Vectors.Allocate<T>(nodes.Length, f.Dimension);
    }

    public IntegrationStatus Step(Point<T> from, Point<T> to, T h)
    {
        if (usesJacobian)
        {
            f.Jacobian(from, h, linearPart);
        }

        var scaled = Array.ConvertAll(linearPart, entry => h * entry);
        if (!Vectors.AreFinite<T>(scaled))
        {
            return IntegrationStatus.NotFinite;
        }

        if (!scaled.SequenceEqual(exponent))
        {
            exponent = scaled;
            exponentials = Array.ConvertAll(fractions, Exponentiate);
        }

        for (var i = 0; i < nodes.Length; i++)
        {
            stage.MoveTo(from.TimeTowards(to, nodes[i]));
            Combine(rows[i], from.State, h, stage.State);
            stage.Slope.CopyTo(remainders[i], 0);
            Vectors.AddProduct<T>(remainders[i], -1, linearPart, stage.State);
        }

        Combine(rows[^1], from.State, h, to.State);
        return IntegrationStatus.Succeeded;
    }

    private T[] Exponentiate(T fraction)
    {
        f.Work.Factorizations++;
        var matrix = Array.ConvertAll(exponent, entry => fraction * entry);
        return padeDegrees is var (denominator, numerator)
            ? MatrixExponential.Pade<T>(matrix, f.Dimension, numerator, denominator)
            : MatrixExponential.Of<T>(matrix, f.Dimension);
    }

    private void Combine(Term[] row, T[] y, T h, T[] result)
    {
        Array.Clear(result);
        Vectors.AddProduct<T>(result, 1, exponentials[row[0].Exponential], y);
        foreach (var term in row.AsSpan(1))
        {
            Vectors.AddProduct<T>(result, h * term.Weight, exponentials[term.Exponential], remainders[term.Stage]);
        }
    }

    /// <summary>A weighted stage under an exponential. The first term of a row stands for y instead.</summary>
    private readonly record struct Term(int Exponential, int Stage, T Weight);
}
