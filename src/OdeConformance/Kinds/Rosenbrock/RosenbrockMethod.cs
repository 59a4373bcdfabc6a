using System.Collections.Immutable;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>
/// Rosenbrock's scheme (Ehle 1969, equation 2.5.8): (I - h a_i J(y + sum_j c_ij K_j)) K_i = h f(y + sum_j b_ij K_j), and the new
/// value is y + sum_i w_i K_i. The sums run over j &lt; i, and the coefficients may be complex.
/// </summary>
internal sealed class RosenbrockMethod : Method
{
    /// <summary>There is one row of b and of c for each stage; short rows end in zeros.</summary>
    public RosenbrockMethod(
        string name,
        IEnumerable<Coefficient> a,
        IEnumerable<IEnumerable<Coefficient>> b,
        IEnumerable<IEnumerable<Coefficient>> c,
        IEnumerable<Coefficient> w)
        : base(name)
    {
        A = [.. a];
        B = [.. b.Select(row => row.Padded(Stages))];
        C = [.. c.Select(row => row.Padded(Stages))];
        W = w.Padded(Stages);
    }

    public int Stages => A.Length;

    /// <summary>The factor of the Jacobian in each stage.</summary>
    public ImmutableArray<Coefficient> A { get; }

    /// <summary>Where f is evaluated.</summary>
    public ImmutableArray<ImmutableArray<Coefficient>> B { get; }

    /// <summary>Where the Jacobian is evaluated.</summary>
    public ImmutableArray<ImmutableArray<Coefficient>> C { get; }

    /// <summary>The weights.</summary>
    public ImmutableArray<Coefficient> W { get; }

    internal override MethodKind Kind => RosenbrockKind.Instance;

    internal override MethodOutline Outline => new("rosenbrock", "Rosenbrock", IsExplicit: false) { MayBeComplex = true };

    internal override IEnumerable<LabelledRow> PrintedRows =>
        [new("a", A), .. LabelledRow.Numbered("b", B), .. LabelledRow.Numbered("c", C), new("w", W)];

    internal override IEnumerable<Coefficient> Coefficients => [.. A, .. B.Concat(C).SelectMany(row => row), .. W];
}
