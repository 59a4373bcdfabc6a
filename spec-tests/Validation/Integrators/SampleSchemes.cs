using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Typed tables and formulas, as if they had been read from a subject.</summary>
internal static class SampleSchemes
{
    /// <summary>Its last two stages are at the end of the step, in different states.</summary>
    public static Table AtOneTime { get; } = new([[0, 0, 0], [0.5, 0.5, 0], [0.75, 0, 0.25]], [0.375, 0.25, 0.375], [0, 1, 1]);

    public static MeasuredTableau AsMeasured(Table table, double error = 1e-15) => new(Square(table), table.B, table.C, error);

    public static double[][] Square(Table table) =>
        [.. table.A.Select(row => row.Concat(new double[table.Stages - row.Length]).ToArray())];

    public static MultistepMethod Formula(string name) => (MultistepMethod)Catalogue.Get(name);

    public static MeasuredPair PairOf(string? predictor, string corrector) => new(
        predictor is null ? null : Formula(predictor), Formula(corrector), Corrections: 1, EvaluatesLast: true, MeasuredTableau.Sharpest);

    public static Identity IdentityOf(Scheme scheme, Claims? claims = null) => new(scheme, scheme.Method, claims ?? Claims.None, "subject");

    public static Identity IdentityOf(Table table, Claims? claims = null, double error = 1e-15) =>
        IdentityOf(new Scheme { Tableau = AsMeasured(table, error) }, claims);
}
