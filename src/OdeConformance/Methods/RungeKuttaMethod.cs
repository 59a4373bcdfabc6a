using System.Collections.Immutable;

namespace OdeConformance.Methods;

/// <summary>A Butcher tableau, indexed from 0. The nodes need not be the row sums of A.</summary>
internal sealed class RungeKuttaMethod : Method
{
    /// <summary>There is one stage for each row of <paramref name="a"/>. Short rows end in zeros, and c defaults to the row sums.</summary>
    public RungeKuttaMethod(
        string name,
        IEnumerable<IEnumerable<Coefficient>> a,
        IEnumerable<Coefficient> b,
        IEnumerable<Coefficient>? c = null,
        IEnumerable<Coefficient>? bHat = null,
        IEnumerable<IEnumerable<Coefficient>>? dense = null)
        : base(name)
    {
        var rows = a.ToList();
        ArgumentOutOfRangeException.ThrowIfZero(rows.Count, nameof(a));
        A = [.. rows.Select(row => row.Padded(rows.Count))];
        B = b.Padded(Stages);
        C = (c ?? A.Select(row => row.Total())).Padded(Stages);
        BHat = bHat?.Padded(Stages);
        Dense = dense?.Select(row => row.Padded(Stages)).ToImmutableArray();
    }

    public int Stages => A.Length;

    public ImmutableArray<ImmutableArray<Coefficient>> A { get; }

    public ImmutableArray<Coefficient> B { get; }

    public ImmutableArray<Coefficient> C { get; }

    /// <summary>The weights of the embedded formula, if there is one.</summary>
    public ImmutableArray<Coefficient>? BHat { get; }

    /// <summary>Dense output, if there is any: b_i(theta) is the sum over k of Dense[k][i] theta^(k+1).</summary>
    public ImmutableArray<ImmutableArray<Coefficient>>? Dense { get; }

    /// <summary>The exact definition of A and b, for a method built from a node polynomial; its entries may then be approximations.</summary>
    public NodeDefinition? Definition { get; init; }

    public bool IsExplicit => A.Select((row, i) => row.Skip(i).All(entry => entry.IsZero)).All(zero => zero);

    public bool IsLowerTriangular => A.Select((row, i) => row.Skip(i + 1).All(entry => entry.IsZero)).All(zero => zero);

    internal override IEnumerable<Coefficient> Coefficients => [.. A.Concat(Dense ?? []).SelectMany(row => row), .. B, .. C, .. BHat ?? []];
}
