using System.Collections.Immutable;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>
/// The formula sum_j alpha_j y_(n+j) = sum_m h^m sum_j Beta[m-1][j] y^(m)_(n+j), oldest value first: a (k,l)-method of Jeltsch,
/// and a linear multistep method when there is one row of beta. The coefficients are kept as given, not scaled.
/// </summary>
internal sealed class MultistepMethod : Method
{
    /// <summary>Short rows of <paramref name="beta"/> end in zeros. The last alpha must not be zero.</summary>
    public MultistepMethod(string name, IEnumerable<Coefficient> alpha, params IEnumerable<IEnumerable<Coefficient>> beta)
        : base(name)
    {
        Alpha = [.. alpha];
        Beta = [.. beta.Select(row => row.Padded(Alpha.Length))];
        if (Alpha.Length < 2 || Alpha[^1].IsZero || Beta.IsEmpty)
        {
            throw new ArgumentException("A multistep method needs a step, a row of beta, and a last alpha that is not zero.");
        }
    }

    public ImmutableArray<Coefficient> Alpha { get; }

    public ImmutableArray<ImmutableArray<Coefficient>> Beta { get; }

    public int Steps => Alpha.Length - 1;

    /// <summary>The highest derivative of y that has a row.</summary>
    public int Derivatives => Beta.Length;

    public bool IsExplicit => Beta.All(row => row[^1].IsZero);

    /// <summary>The first characteristic polynomial.</summary>
    public Polynomial<Surd> Rho => new(Alpha.Values());

    internal override IEnumerable<Coefficient> Coefficients => Alpha.Concat(Beta.SelectMany(row => row));

    /// <summary>The characteristic polynomial of a derivative, counted from 1.</summary>
    public Polynomial<Surd> Sigma(int derivative = 1) => new(Beta[derivative - 1].Values());
}
