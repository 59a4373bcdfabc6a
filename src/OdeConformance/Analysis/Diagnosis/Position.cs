using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Where an entry stands in a Runge-Kutta or multistep method. Rows and columns count from 0 here.</summary>
/// <param name="Part">The matrix or vector.</param>
/// <param name="Row">The row of A or of beta; 0 in the other parts.</param>
/// <param name="Column">The position in the row or the vector.</param>
internal readonly record struct Position(Part Part, int Row, int Column)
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
                method.Name, Matrix(Part.A), rows[(Part.B, 0)], rows[(Part.C, 0)], rows.GetValueOrDefault((Part.BHat, 0)), tableau.Dense?.Select(row => row.AsEnumerable()))
            : new MultistepMethod(method.Name, rows[(Part.Alpha, 0)], Matrix(Part.Beta));
        return Method.Labelled((T)copy, claims: method.Claims);

        IEnumerable<Coefficient[]> Matrix(Part part) => rows.Where(row => row.Key.Part == part).OrderBy(row => row.Key.Index).Select(row => row.Value);
    }

    /// <summary>The whole row or vector that this position lies in.</summary>
    public IReadOnlyList<Coefficient> RowOf(Method method) => Part switch
    {
        Part.A => ((RungeKuttaMethod)method).A[Row],
        Part.B => ((RungeKuttaMethod)method).B,
        Part.BHat => ((RungeKuttaMethod)method).BHat!.Value,
        Part.C => ((RungeKuttaMethod)method).C,
        Part.Alpha => ((MultistepMethod)method).Alpha,
        _ => ((MultistepMethod)method).Beta[Row],
    };

    public Coefficient In(Method method) => RowOf(method)[Column];

    /// <summary>The name in reports: stages count from 1, steps from 0, and a multiderivative beta has its derivative first.</summary>
    public string Name(Method method) => Part switch
    {
        Part.A => $"a[{Figures.Of(Row + 1)},{Figures.Of(Column + 1)}]",
        Part.B => $"b[{Figures.Of(Column + 1)}]",
        Part.BHat => $"bhat[{Figures.Of(Column + 1)}]",
        Part.C => $"c[{Figures.Of(Column + 1)}]",
        Part.Alpha => $"alpha[{Figures.Of(Column)}]",
        _ => method is MultistepMethod { Derivatives: 1 } ? $"beta[{Figures.Of(Column)}]" : $"beta[{Figures.Of(Row + 1)},{Figures.Of(Column)}]",
    };

    private static IEnumerable<(Part Part, int Index, IReadOnlyList<Coefficient> Entries)> Rows(Method method) => method switch
    {
        RungeKuttaMethod { BHat: { } bHat } m => [.. m.A.Select((row, i) => (Part.A, i, row)), (Part.B, 0, m.B), (Part.BHat, 0, bHat), (Part.C, 0, m.C)],
        RungeKuttaMethod m => [.. m.A.Select((row, i) => (Part.A, i, row)), (Part.B, 0, m.B), (Part.C, 0, m.C)],
        MultistepMethod m => [(Part.Alpha, 0, m.Alpha), .. m.Beta.Select((row, i) => (Part.Beta, i, row))],
        _ => [],
    };
}

/// <summary>The arrays of a method that a diagnosis can name.</summary>
internal enum Part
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
