using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Where an entry stands in a method that is an <see cref="ITable"/>. Rows and columns count from 0 here.</summary>
/// <param name="Part">The matrix or vector.</param>
/// <param name="Row">The row of a matrix; 0 in a vector.</param>
/// <param name="Column">The position in the row or the vector.</param>
internal readonly record struct Position(TablePart Part, int Row, int Column)
{
    /// <summary>Every position of a method, row by row; none unless it is a table.</summary>
    public static IEnumerable<Position> All(Method method) => method is ITable table
        ? table.Rows.SelectMany(row => table.Row(row.Part, row.Index).Select((_, j) => new Position(row.Part, row.Index, j)))
        : [];

    /// <summary>A copy of a method with some entries replaced. It keeps the name and the claims, and has no definition by nodes.</summary>
    public static T Replace<T>(T method, IEnumerable<Change> changes)
        where T : Method
    {
        var table = (ITable)method;
        var rows = table.Rows.ToDictionary(row => row, row => table.Row(row.Part, row.Index).ToArray());
        foreach (var (position, value) in changes)
        {
            rows[(position.Part, position.Row)][position.Column] = value;
        }

        return Method.Labelled((T)table.WithRows((part, index) => rows[(part, index)]), claims: method.Claims);
    }

    /// <summary>The whole row or vector that this position lies in.</summary>
    public IReadOnlyList<Coefficient> RowOf(Method method) => ((ITable)method).Row(Part, Row);

    public Coefficient In(Method method) => RowOf(method)[Column];

    /// <summary>The name in reports, such as <c>a[5,3]</c>.</summary>
    public string Name(Method method) => ((ITable)method).NameOf(this);
}

/// <summary>A new value for one entry.</summary>
internal readonly record struct Change(Position Position, Coefficient Value);
