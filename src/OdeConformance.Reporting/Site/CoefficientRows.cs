using System.Globalization;
using OdeConformance.Methods;

namespace OdeConformance.Reporting.Site;

/// <summary>A method's coefficients as labelled rows of text.</summary>
internal static class CoefficientRows
{
    // Longer entries are shown as doubles, so that a table stays readable.
    private const int LongestEntry = 32;

    public static IReadOnlyList<string[]> Of(Method method) => method switch
    {
        RungeKuttaMethod tableau => [Row("c", tableau.C), .. Rows("a", tableau.A), Row("b", tableau.B), .. tableau.BHat is { } weights ? [Row("bhat", weights)] : Array.Empty<string[]>()],
        MultistepMethod formula => [Row("alpha", formula.Alpha), .. formula.Beta is [var beta] ? [Row("beta", beta)] : Rows("beta", formula.Beta)],
        PredictorCorrectorMethod pair => [.. Of("predictor", pair.Predictor), .. Of("corrector", pair.Corrector)],
        RosenbrockMethod rosenbrock => [Row("a", rosenbrock.A), .. Rows("b", rosenbrock.B), .. Rows("c", rosenbrock.C), Row("w", rosenbrock.W)],
        _ => Of(((LawsonMethod)method).Tableau),
    };

    private static IEnumerable<string[]> Of(string role, Method part) => Of(part).Select(string[] (row) => [$"{role} {row[0]}", .. row[1..]]);

    private static IEnumerable<string[]> Rows<TRow>(string label, IEnumerable<TRow> rows)
        where TRow : IEnumerable<Coefficient> => rows.Select((row, i) => Row(FormattableString.Invariant($"{label}[{i + 1}]"), row));

    private static string[] Row(string label, IEnumerable<Coefficient> entries) =>
        [label, .. entries.Select(entry => entry.ToString() is var text && (text.Length <= LongestEntry || !entry.Value.IsReal) ? text : $"≈ {entry.ToDouble().ToString(CultureInfo.InvariantCulture)}")];
}
