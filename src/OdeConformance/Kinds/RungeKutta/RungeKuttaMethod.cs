using System.Collections.Immutable;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>A Butcher tableau, indexed from 0. The nodes need not be the row sums of A.</summary>
internal sealed class RungeKuttaMethod : Method, ITable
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

    /// <summary>
    /// The exact definition of A and b, for a method built from a node polynomial; its entries may then be approximations.
    /// </summary>
    public NodeDefinition? Definition { get; init; }

    public bool IsExplicit => A.Select((row, i) => row.Skip(i).All(entry => entry.IsZero)).All(zero => zero);

    public bool IsLowerTriangular => A.Select((row, i) => row.Skip(i + 1).All(entry => entry.IsZero)).All(zero => zero);

    IEnumerable<(TablePart Part, int Index)> ITable.Rows
    {
        get
        {
            TablePart[] vectors = BHat is null ? [TableauPart.B, TableauPart.C] : [TableauPart.B, TableauPart.BHat, TableauPart.C];
            return A.Select((_, i) => (TableauPart.A, i)).Concat(vectors.Select(part => (part, 0)));
        }
    }

    internal override MethodKind Kind => RungeKuttaKind.Instance;

    internal override MethodOutline Outline =>
        field ??= new("runge-kutta", IsExplicit ? "explicit RK" : "implicit RK", IsExplicit) { HasEmbeddedFormula = BHat is not null };

    internal override IEnumerable<LabelledRow> PrintedRows
    {
        get
        {
            LabelledRow[] rows = [new("c", C), .. LabelledRow.Numbered("a", A), new("b", B)];
            return BHat is { } weights ? [.. rows, new("bhat", weights)] : rows;
        }
    }

    internal override IEnumerable<Coefficient> Coefficients => [.. A.Concat(Dense ?? []).SelectMany(row => row), .. B, .. C, .. BHat ?? []];

    /// <summary>The same stages with other weights, and with neither dense output nor a definition by nodes.</summary>
    public RungeKuttaMethod WithWeights(IEnumerable<Coefficient> b, IEnumerable<Coefficient>? bHat = null) =>
        new(Name, A.Select(row => row.AsEnumerable()), b, C, bHat);

    IReadOnlyList<Coefficient> ITable.Row(TablePart part, int index) => part.Name switch
    {
        "a" => A[index],
        "b" => B,
        "c" => C,
        "bhat" when BHat is { } weights => weights,
        _ => throw new ArgumentException($"The tableau has no {part}.", nameof(part)),
    };

    Method ITable.WithRows(Func<TablePart, int, IReadOnlyList<Coefficient>> row) => new RungeKuttaMethod(
        Name,
        A.Select((_, i) => row(TableauPart.A, i)),
        row(TableauPart.B, 0),
        row(TableauPart.C, 0),
        BHat is null ? null : row(TableauPart.BHat, 0),
        Dense?.Select(weights => weights.AsEnumerable()));

    string ITable.NameOf(Position position) => position.Part == TableauPart.A
        ? $"a[{Figures.Of(position.Row + 1)},{Figures.Of(position.Column + 1)}]"
        : $"{position.Part}[{Figures.Of(position.Column + 1)}]";
}
