using OdeConformance.Analysis;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>The words for stability.</summary>
internal static class StabilityWording
{
    public const string OneStepIsZeroStable = "a one-step method is zero-stable";
    public const string MeetsRootCondition = "its formula meets the root condition";
    public const string LStable = "it is A-stable, and damps infinitely stiff components to zero";
    public const string AlgebraicallyStable = "its table is algebraically stable, and so B-stable";
    public const string EqualNodes = "; with equal nodes that does not refute it, and no contractive problem that was tried grows";
    public const string MultistepContractivity =
        "for a multistep method only A-stability, which it implies, can be checked; no growth was seen";

    public static string BreaksRootCondition(StabilityVerdict verdict) =>
        $"its formula breaks the root condition, so it cannot converge: {verdict.Reason}";

    public static string AStable(HalfPlaneResponse response) =>
        response.IsRead ? "its coefficients are A-stable" : "the stability function fitted to its steps is A-stable";

    public static string Unclaimed(bool holds) => $"not claimed; its coefficients are {(holds ? "" : "not ")}A-stable";

    public static string Undecided(Examination examination, HalfPlaneResponse response)
    {
        const string Start = "no growth was seen, but a sample cannot confirm the claim";
        if (response.Model is not null)
        {
            string model = response.IsRead ? "coefficients are" : "stability function is";
            return $"{Start}, and its {model} not known closely enough to decide it";
        }

        return $"{Start}, and no formula fits its steps{(examination.IsFixed ? "" : "; a fixed-step mode in the adapter would show more")}";
    }

    public static string Grows(string claim, Growth growth) => growth.Trial!.Request.Steps is null
        ? $"it claims {claim}, but where z times the interval is {Figures.Of(growth.Z, 4)} "
            + $"its steps multiply the solution by {Factor(growth)}"
        : $"it claims {claim}, but at z = {Figures.Of(growth.Z, 4)} each step multiplies the solution by {Factor(growth)}";

    public static string GrowsByCoefficients(string claim, Growth growth) =>
        $"it claims {claim}, but with the coefficients that it uses each step at z = {Figures.Of(growth.Z, 4)} "
        + $"multiplies the solution by {Factor(growth)}";

    public static string WorkedOut(Growth growth) => $"a factor of {Factor(growth)} per step, worked out from its coefficients";

    public static string Undamped(Growth growth) =>
        $"it claims L-stability, but at z = {Figures.Of(growth.Z, 1)} each step still multiplies the solution by {Rough(growth.Factor)}";

    public static string Expands(string claim, Trial step) =>
        $"it claims {claim}, but on a contractive problem one step multiplies the distance between two solutions "
        + $"by {Figures.Of(Amplification.Size(step), 6)}";

    public static string NotAlgebraicallyStable(string claim, string witness) =>
        $"it claims {claim}, but for the table that it uses {witness}";

    public static string ContractivityUndecided(bool isRead) =>
        $"its table {(isRead ? "is not known closely enough to decide" : "cannot be read")}, "
        + "and no contractive problem that was tried grows";

    private static string Factor(Growth growth) => Figures.Of(growth.Factor, 6);
}
