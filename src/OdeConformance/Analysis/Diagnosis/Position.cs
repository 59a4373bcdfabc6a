using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Where an entry stands in a Runge-Kutta or multistep method. Rows and columns count from 0 here.</summary>
/// <param name="Part">The matrix or vector.</param>
/// <param name="Row">The row of A or of beta; 0 in the other parts.</param>
/// <param name="Column">The position in the row or the vector.</param>
internal readonly record struct Position(TablePart Part, int Row, int Column)
{
    /// <summary>Every position of a method, row by row.</summary>
    public static IEnumerable<Position> All(Method method) =>
        Rows(method).SelectMany(row => row.Entries.Select((_, j) => new Position(row.Part, row.Index, j)));

    /// <summary>A copy of a method with some entries replaced. It keeps the name and the claims, and has no definition by nodes.</summary>
    public static T Replace<T>(T method, IEnumerable<Change> changes)
        where T : Method
    {
        var rows = Rows(method).ToDictionary(row => (row.Part, row.Index), row => row.Entries.ToArray());
        foreach (var (position, value) in changes)
        {
            rows[(position.Part, position.Row)][position.Column] = value;
        }

        Method copy = method is RungeKuttaMethod tableau
            ? new RungeKuttaMethod(
                method.Name, Matrix(TablePart.A), rows[(TablePart.B, 0)], rows[(TablePart.C, 0)], rows.GetValueOrDefault((TablePart.BHat, 0)), tableau.Dense?.Select(row => row.AsEnumerable()))
            : new MultistepMethod(method.Name, rows[(TablePart.Alpha, 0)], Matrix(TablePart.Beta));
        return Method.Labelled((T)copy, claims: method.Claims);

        IEnumerable<Coefficient[]> Matrix(TablePart part) => rows.Where(row => row.Key.Part == part).OrderBy(row => row.Key.Index).Select(row => row.Value);
    }

    /// <summary>The whole row or vector that this position lies in.</summary>
    public IReadOnlyList<Coefficient> RowOf(Method method) => Part switch
    {
        TablePart.A => ((RungeKuttaMethod)method).A[Row],
        TablePart.B => ((RungeKuttaMethod)method).B,
        TablePart.BHat => ((RungeKuttaMethod)method).BHat!.Value,
        TablePart.C => ((RungeKuttaMethod)method).C,
        TablePart.Alpha => ((MultistepMethod)method).Alpha,
        _ => ((MultistepMethod)method).Beta[Row],
    };

    public Coefficient In(Method method) => RowOf(method)[Column];

    /// <summary>The name in reports: stages count from 1, steps from 0, and a multiderivative beta has its derivative first.</summary>
    public string Name(Method method) => Part switch
    {
        TablePart.A => $"a[{Figures.Of(Row + 1)},{Figures.Of(Column + 1)}]",
        TablePart.B => $"b[{Figures.Of(Column + 1)}]",
        TablePart.BHat => $"bhat[{Figures.Of(Column + 1)}]",
        TablePart.C => $"c[{Figures.Of(Column + 1)}]",
        TablePart.Alpha => $"alpha[{Figures.Of(Column)}]",
        _ => method is MultistepMethod { Derivatives: 1 } ? $"beta[{Figures.Of(Column)}]" : $"beta[{Figures.Of(Row + 1)},{Figures.Of(Column)}]",
    };

    private static IEnumerable<(TablePart Part, int Index, IReadOnlyList<Coefficient> Entries)> Rows(Method method) => method switch
    {
        RungeKuttaMethod { BHat: { } bHat } m => [.. m.A.Select((row, i) => (TablePart.A, i, row)), (TablePart.B, 0, m.B), (TablePart.BHat, 0, bHat), (TablePart.C, 0, m.C)],
        RungeKuttaMethod m => [.. m.A.Select((row, i) => (TablePart.A, i, row)), (TablePart.B, 0, m.B), (TablePart.C, 0, m.C)],
        MultistepMethod m => [(TablePart.Alpha, 0, m.Alpha), .. m.Beta.Select((row, i) => (TablePart.Beta, i, row))],
        _ => [],
    };
}

/// <summary>The arrays of a method that a diagnosis can name.</summary>
internal enum TablePart
{
    A,
    B,
    BHat,
    C,
    Alpha,
    Beta,
}

/// <summary>A new value for one entry.</summary>
internal readonly record struct Change(Position Position, Coefficient Value);
