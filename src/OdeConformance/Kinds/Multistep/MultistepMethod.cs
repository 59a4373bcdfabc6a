using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>
/// The formula sum_j alpha_j y_(n+j) = sum_m h^m sum_j Beta[m-1][j] y^(m)_(n+j), oldest value first: a (k,l)-method of Jeltsch,
/// and a linear multistep method when there is one row of beta. The coefficients are kept as given, not scaled.
/// </summary>
internal sealed class MultistepMethod : Method, ITable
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

    IEnumerable<(TablePart Part, int Index)> ITable.Rows => [(MultistepPart.Alpha, 0), .. Beta.Select((_, m) => (MultistepPart.Beta, m))];

    internal override MethodKind Kind => MultistepKind.Instance;

    internal override MethodOutline Outline
    {
        get
        {
            var form = Derivatives == 1 ? "multistep" : "multiderivative";
            return field ??= new(form, form, IsExplicit) { Steps = Steps };
        }
    }

    internal override IEnumerable<LabelledRow> PrintedRows =>
        Beta is [var beta] ? [new("alpha", Alpha), new("beta", beta)] : [new("alpha", Alpha), .. LabelledRow.Numbered("beta", Beta)];

    internal override IEnumerable<Coefficient> Coefficients => Alpha.Concat(Beta.SelectMany(row => row));

    /// <summary>The characteristic polynomial of a derivative, counted from 1.</summary>
    public Polynomial<Surd> Sigma(int derivative = 1) => new(Beta[derivative - 1].Values());

    IReadOnlyList<Coefficient> ITable.Row(TablePart part, int index) => part == MultistepPart.Alpha ? Alpha : Beta[index];

    Method ITable.WithRows(Func<TablePart, int, IReadOnlyList<Coefficient>> row) =>
        new MultistepMethod(Name, row(MultistepPart.Alpha, 0), Beta.Select((_, m) => row(MultistepPart.Beta, m)));

    // Steps count from 0, and a multiderivative beta has its derivative first.
    string ITable.NameOf(Position position) => position.Part == MultistepPart.Beta && Derivatives > 1
        ? $"beta[{Figures.Of(position.Row + 1)},{Figures.Of(position.Column)}]"
        : $"{position.Part}[{Figures.Of(position.Column)}]";
}

/// <summary>The arrays of a multistep formula.</summary>
internal static class MultistepPart
{
    public static TablePart Alpha { get; } = new("alpha");

    public static TablePart Beta { get; } = new("beta");
}
