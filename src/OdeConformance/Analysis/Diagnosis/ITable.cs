using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>A method whose entries a diagnosis can name and replace.</summary>
internal interface ITable
{
    /// <summary>Every vector, and every row of every matrix.</summary>
    IEnumerable<(TablePart Part, int Index)> Rows { get; }

    IReadOnlyList<Coefficient> Row(TablePart part, int index);

    /// <summary>A method of the same name and shape with other rows.</summary>
    Method WithRows(Func<TablePart, int, IReadOnlyList<Coefficient>> row);

    /// <summary>The name of an entry in the file's own terms.</summary>
    string NameOf(Position position);
}

/// <summary>A matrix or a vector of a table.</summary>
/// <param name="Name">Its name in reports.</param>
internal sealed record TablePart(string Name)
{
    /// <summary>Whether it belongs to the embedded formula, which is no part of a method's identity.</summary>
    public bool IsEmbedded { get; init; }

    /// <summary>For nodes, the matrix whose row sums they should be.</summary>
    public TablePart? SumOf { get; init; }

    public bool IsNodes => SumOf is not null;

    public override string ToString() => Name;
}
