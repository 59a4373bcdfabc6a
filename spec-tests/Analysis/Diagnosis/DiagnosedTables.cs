using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Sound tables to plant slips in, and a short form for the changes that mend them.</summary>
internal static class DiagnosedTables
{
    // Fehlberg's first pair of orders 4 and 5, which the catalogue lacks.
    public static RungeKuttaMethod Pair => Printed(
        "0; 2/9; 1/12, 1/4; 69/128, -243/128, 135/64; -17/12, 27/4, -27/5, 16/15; 65/432, -5/16, 13/16, 4/27, 5/144",
        "47/450, 0, 12/25, 32/225, 1/30, 6/25",
        "0, 2/9, 1/3, 3/4, 1, 5/6",
        bHat: "1/9, 0, 9/20, 16/45, 1/12, 0");

    // Newton's three-eighths rule as a three-step formula of order 4.
    public static MultistepMethod ThreeEighths => new("three eighths", [-8, 0, 0, 8], [3, 9, 9, 3]);

    public static Claims PairClaims => new() { Order = 5, EmbeddedOrder = 4 };

    public static RungeKuttaMethod WithoutNodes(RungeKuttaMethod method) => new(method.Name, method.A.Select(row => row.AsEnumerable()), method.B, bHat: method.BHat);

    /// <summary>Such as <c>a[2,1] = 1/2, c[2] = 1/2</c>.</summary>
    public static string Spelled(this Candidate candidate, Method table) => string.Join(", ", candidate.Changes.Select(change => $"{change.Position.Name(table)} = {change.Value}"));

    public static Position At(this Method table, string entry) => Position.All(table).Single(position => position.Name(table) == entry);

    /// <summary>The inverse of <see cref="Spelled"/>.</summary>
    public static Candidate Changing(this Method table, string changes, params Slip[] slips) =>
        new([.. changes.Split(", ").Select(change => change.Split(" = ")).Select(sides => new Change(table.At(sides[0]), EntryParser.Parse(sides[1])))], [.. slips]);
}
