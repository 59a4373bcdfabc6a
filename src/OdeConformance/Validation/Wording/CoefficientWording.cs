using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>The words for which method a subject is, and for what is wrong with its coefficients.</summary>
internal static class CoefficientWording
{
    public const string ButLacksOrder = ", but two measurements disagree: it lacks that method's order";

    // A larger table does not fit on a line.
    private const int MostStagesSpeltOut = 4;

    public static string Is(Identity identity) => $"it is {Describe(identity)}";

    /// <summary>What the diagnosis says, as clauses to append; empty if it says nothing.</summary>
    public static string Cause(Identity identity, Claims claims)
    {
        DiagnosisResult diagnosis = identity.Diagnosis;
        List<string> clauses = [];
        if (identity.UsesOnlyLatestSlope)
        {
            clauses.Add("every stage and the result use only the last slope, as when all slopes share one array");
        }

        if (identity.Scheme.OmitsTimeDerivative)
        {
            clauses.Add("it leaves out the terms in df/dt");
        }

        if (diagnosis.Suspects.Count > 0)
        {
            string formula = identity.Scheme.Pair?.Diagnose(claims.Order).IsInPredictor switch
            {
                null => "",
                true => "in its predictor, ",
                false => "in its corrector, ",
            };
            string slip = diagnosis.Repairs[0].Cause is { Length: > 0 } cause ? $": {cause}" : "";
            clauses.Add(formula + Mention(diagnosis.Suspects) + slip);
        }

        if (diagnosis.Label != LabelDoubt.None && !identity.UsesOnlyLatestSlope)
        {
            clauses.Add("the table is a sound method as it stands, so the label may be what is wrong");
        }

        return string.Concat(clauses.Select(clause => $"; {clause}"));
    }

    /// <summary>The likeliest suspect, as a clause.</summary>
    public static string Mention(IReadOnlyList<Suspect> suspects)
    {
        string others = suspects.Count > 1 ? $" (first of {suspects.Count} suspects)" : "";
        return $"{suspects[0].Entry} is {suspects[0].Found}, and {suspects[0].Suggested} would fit{others}";
    }

    public static string IdleSlip(Identity identity, IReadOnlyList<Suspect> slips) =>
        $"{Is(identity)} in its result, but in a stage that the result does not use, {Mention(slips)}";

    public static string OnlyEmbedded(Identity identity, Method claimed) =>
        $"{Is(identity)}, which is only the embedded formula of {claimed.Name}";

    public static string Linearised(Method claimed) =>
        $"its steps are those of {claimed.Name} on y' = zy, but its iteration stops too soon to show the table";

    public static string SeveralSteps(Identity identity, Method claimed) =>
        $"{Is(identity)}, which may be several steps of {claimed.Name}; a fixed-step mode in the adapter would tell";

    public static string NotSplit(Method claimed) => $"{claimed.Name} is an additive pair, which only a subject of the split form can show";

    public static string PairPartlyRead(Identity identity, Method claimed) =>
        $"{Is(identity)}; the predictor or the modifiers of {claimed.Name} cannot be told from that";

    public static string Unread(Obstacle obstacle, Method claimed) =>
        $"its coefficients cannot be read, so it cannot be compared with {claimed.Name}: {obstacle.Describe()}";

    public static string OfOtherOrder(TimeIntegrator claimed, int order) =>
        $"it claims to be {claimed.Name}, of order {claimed.Order}, but has order {order}";

    public static string NotExplicit(Method claimed, Trial stiff) =>
        $"it claims to be {claimed.Name}, but is not even explicit: "
        + $"it crosses a problem of stiffness 1e6 in {Count(stiff.Evaluations, "evaluation")}";

    public static string Varies(Method claimed) => $"it claims to be {claimed.Name}, but its order varies during a run";

    public static string SameFingerprint(Method claimed, ErrorFingerprint fingerprint) =>
        $"its coefficients cannot be read, but its leading error is that of {claimed.Name} on {Count(fingerprint.Trees.Count, "tree")}";

    public static string OtherFingerprint(Method claimed, int order) =>
        $"it claims to be {claimed.Name}, but has order {order} with errors on the trees of order {order + 1} that are not that method's";

    public static string SameSteps(Method claimed) => $"its steps agree with those of {claimed.Name}";

    public static string Doubled(Method claimed) => $"it is {claimed.Name} with step doubling";

    public static string Extrapolated(Method claimed) => $"it is {claimed.Name} with step doubling and local extrapolation";

    public static string NearSteps(Method claimed) =>
        $"its steps are near those of {claimed.Name}, but its iteration, derivatives or rounding hide any difference";

    public static string OtherMethod(Method claimed, Identity? identity, Claims claims) => identity is null
        ? $"it claims to be {claimed.Name}, but its steps differ from that method's"
        : $"it claims to be {claimed.Name}, but is {Describe(identity)}{Cause(identity, claims)}";

    private static string Describe(Identity identity)
    {
        string Named(Method method, Reading reading) => Describe(method, Recognition.Find(method, reading));
        string start = identity.Scheme.Starter is { } starter ? $", started by {Named(starter.ToMethod(), starter.Reading)}" : "";
        if (identity.Method is { } method)
        {
            return Describe(method, identity.Match) + start + (identity.Scheme.OmitsTimeDerivative ? ", without df/dt" : "");
        }

        MeasuredPair pair = identity.Scheme.Pair!;
        string predictor = pair.Predictor is null ? "a predictor" : Named(pair.Predictor, pair.Reading);
        string corrector = Named(pair.Corrector, pair.Reading);
        return $"a predictor-corrector pair in mode {pair.Mode.ToUpperInvariant()}: {predictor}, then {corrector}{start}";
    }

    private static string Describe(Method method, Comparison? found)
    {
        if (found is not null)
        {
            return found.UsesEmbeddedWeights ? $"{found.Known.Name}, advancing with its embedded weights" : found.Known.Name;
        }

        if (method is MultistepMethod formula)
        {
            return $"the multistep formula with alpha = {Row(formula.Alpha)}, beta = {Row(formula.Beta[0])}";
        }

        if (method is not RungeKuttaMethod table)
        {
            string sort = method is AdditiveMethod ? "an additive pair" : "a Rosenbrock method";
            return $"{sort} that is not in the catalogue";
        }

        return table.Stages <= MostStagesSpeltOut
            ? $"the Runge-Kutta method with A = ({string.Join(", ", table.A.Select(row => Row(row)))}), "
                + $"b = {Row(table.B)}, c = {Row(table.C)}"
            : $"an {(table.IsExplicit ? "explicit" : "implicit")} Runge-Kutta method of {table.Stages} stages that is not in the catalogue";
    }

    private static string Row(IEnumerable<Coefficient> entries) => $"({string.Join(", ", entries)})";
}
