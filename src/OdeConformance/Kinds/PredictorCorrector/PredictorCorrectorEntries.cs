using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The catalogue's predictor-corrector pairs.</summary>
internal static class PredictorCorrectorEntries
{
    private const string Sand = "Sand and Østerby 1979";

    public static IEnumerable<Family> Families() =>
    [
        new(
            "abm-P-MODE",
            $"The Adams-Bashforth-Moulton pair of order P, up to {MultistepFamilies.MaxSteps}, in a mode such as pece, pmecme or p(ec)2e.",
            [
                "abm-2-pece", "abm-3-pece", "abm-4-pece", "abm-5-pece", "abm-6-pece",
                "abm-4-pec", "abm-4-pecece", "abm-4-pecme", "abm-4-pmece", "abm-4-pmecme",
            ],
            AdamsMember),
        FourthOrderPair("milne", "Milne's method", "milne-predictor", "simpson", extrapolates: true, "pece"),
        FourthOrderPair("hamming", "Hamming's method", "milne-predictor", "hamming", extrapolates: true, "pece", "pmece", "pmecme"),
        FourthOrderPair("stetter", "Stetter's predictor with Simpson's rule", "stetter-predictor", "simpson", extrapolates: false, "pece"),
    ];

    private static Family FourthOrderPair(
        string stem, string title, string predictor, string corrector, bool extrapolates, params string[] modes) => new(
        $"{stem}-MODE",
        $"{title}, in any mode.",
        modes.Select(mode => $"{stem}-{mode}"),
        name => SplitMode(name) is var (start, mode) && start == stem
            ? Pair(stem, title, MultistepKind.Named(predictor), MultistepKind.Named(corrector), mode, 4, extrapolates)
            : null);

    private static PredictorCorrectorMethod? AdamsMember(string name)
    {
        var (start, mode) = SplitMode(name);
        if (Family.Numbers(start, "abm", "adams-bashforth-moulton") is not [var order])
        {
            return null;
        }

        var predictor = MultistepFamilies.AdamsBashforth(new FamilySize("order", 1, MultistepFamilies.MaxSteps).Check(name, order));
        var title = $"The Adams-Bashforth-Moulton pair of order {order}";
        return Pair($"abm-{order}", title, predictor, MultistepFamilies.AdamsMoulton(order), mode, order, extrapolates: true);
    }

    // Where the two formulas have one order, a modifier after the last correction is local extrapolation and gains one.
    private static PredictorCorrectorMethod Pair(
        string stem, string title, MultistepMethod predictor, MultistepMethod corrector, string mode, int order, bool extrapolates)
    {
        var pair = PredictorCorrectors.Create($"{stem}-{mode}", predictor, corrector, mode);
        var gain = extrapolates && pair.Mode.Last(step => step != ModeStep.Evaluate) == ModeStep.ModifyCorrection ? 1 : 0;
        var claims = new Claims { Order = order + gain, ZeroStable = true };
        return Method.Labelled(pair, description: $"{title} in mode {mode.ToUpperInvariant()}.", citation: Sand, claims: claims);
    }

    // A mode follows the last hyphen and begins with pe, pm or p(. Without one, the mode is PECE.
    private static (string Start, string Mode) SplitMode(string name) =>
        name.LastIndexOf('-') is >= 0 and var hyphen && name[hyphen..] is ['-', 'p', 'e' or 'm' or '(', ..]
            ? (name[..hyphen], name[(hyphen + 1)..])
            : (name, "pece");
}
