namespace OdeConformance.Validation;

/// <summary>A check and the code that runs it.</summary>
internal sealed record CheckDefinition(string Id, string Summary, Func<Examination, Finding> Run);

/// <summary>The checks in running order. Their ids are a promise to users.</summary>
internal static class CheckList
{
    public static IReadOnlyList<CheckDefinition> All { get; } =
    [
        new("basic-solve", "solves y' = -y on [0, 1]", examination => examination.BasicSolve()),
    ];
}
