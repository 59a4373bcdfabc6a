namespace OdeConformance.Analysis;

/// <summary>A kind of stability, and what a "yes" for it guarantees of a rounded table as written.</summary>
/// <param name="Key">Its name in JSON and among the claims.</param>
/// <param name="Name">Its name in text.</param>
/// <param name="Decide">The verdict.</param>
/// <param name="Statement">What has been proved, given the verdict's bound.</param>
internal sealed record StabilityNotion(
    string Key, string Name, Func<MethodAnalysis, StabilityVerdict> Decide, Func<MethodAnalysis, double, string> Statement)
{
    public static StabilityNotion Zero { get; } = new("zeroStable", "zero-stable", a => a.Stability.ZeroStable, Where("at z = 0"));

    public static StabilityNotion A0 { get; } = new("a0Stable", "A0-stable", a => a.Stability.A0Stable, Where("for real z < 0"));

    public static StabilityNotion AAlpha { get; } = new("aAlphaStable", "A(alpha)-stable", a => a.Stability.AZeroStable, Where("there"));

    public static StabilityNotion Stiff { get; } = new("stifflyStable", "stiffly stable", a => a.Stability.StifflyStable, Where("there"));

    public static StabilityNotion I { get; } = new("iStable", "I-stable", a => a.Stability.IStable, Where("for Re z = 0"));

    public static StabilityNotion A { get; } = new("aStable", "A-stable", a => a.Stability.AStable, Where("for Re z <= 0"));

    public static StabilityNotion L { get; } = new("lStable", "L-stable", a => a.Stability.LStable, (a, bound) =>
        $"{A.Guarantee(a)}, and {Modulus(a)} <= {Figures.Rough(bound)} at infinity");

    public static StabilityNotion Algebraic { get; } =
        new("algebraicallyStable", "algebraically stable", a => a.AlgebraicVerdict, (_, bound) => $"as written, {MatrixBound(bound)}");

    public static StabilityNotion B { get; } = new("bStable", "B-stable", a => a.BStability, (a, bound) =>
        $"as written, {(a.AlgebraicallyStable == true ? "" : "with equal stages merged, ")}{MatrixBound(bound)}");

    public static IReadOnlyList<StabilityNotion> All { get; } = [Zero, A0, AAlpha, Stiff, I, A, L, Algebraic, B];

    /// <summary>The bound on the growth in one step, in words.</summary>
    public static string Growth(MethodAnalysis analysis, double bound) =>
        $"as written, {Modulus(analysis)} <= {(bound == 0 ? "1" : $"1 + {Figures.Rough(bound)}")}";

    /// <summary>The statement behind a "yes" for a rounded table; otherwise empty.</summary>
    public string Guarantee(MethodAnalysis analysis) => Decide(analysis).Bound is { } bound ? Statement(analysis, bound) : "";

    private static Func<MethodAnalysis, double, string> Where(string place) => (analysis, bound) => $"{Growth(analysis, bound)} {place}";

    private static string Modulus(MethodAnalysis analysis) => analysis.Stability.Function is null ? "|root|" : "|R|";

    private static string MatrixBound(double bound) => $"no weight and no eigenvalue of M is below {Figures.Rough(-bound)}";
}
