using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>Says which method a subject is, and holds it to a claimed name.</summary>
internal static class CoefficientCheck
{
    public static Finding Run(Examination examination)
    {
        string? description = Describe(examination);
        if (examination.Claims.Method is { } name)
        {
            return AgainstClaim(examination, Catalogue.Get(name), description);
        }

        if (description is null)
        {
            return Finding.Skip(examination.IsFixed
                ? "its steps are not those of a Runge-Kutta table with readable stages, or of a linear multistep formula"
                : "its adaptive steps are not all those of one Runge-Kutta table that can be read");
        }

        // A table that is one slip away from a better one is worth a word, even if it promises nothing.
        return examination.Match is null && examination.Claims.Order is null && examination.Suspects.Count > 0
            ? Finding.Warn($"it is {description}; {Mention(examination)}") with { Suspects = examination.Suspects }
            : Finding.Pass($"it is {description}");
    }

    /// <summary>The likeliest suspect, as a clause.</summary>
    public static string Mention(IReadOnlyList<Suspect> suspects) =>
        $"{suspects[0].Entry} is {suspects[0].Found}, and {suspects[0].Suggested} would fit{(suspects.Count > 1 ? $" (first of {suspects.Count} suspects)" : "")}";

    /// <summary>The same for a subject's own suspects, with the formula of a pair that they are in.</summary>
    public static string Mention(Examination examination) =>
        $"{(examination.Scheme.Pair is { } pair ? $"in its {pair.Diagnose(examination.Claims.Order).Formula}, " : "")}{Mention(examination.Suspects)}";

    private static Finding AgainstClaim(Examination examination, Method claimed, string? description)
    {
        if (Recognition.Fit(examination.Method, claimed) is not null || examination.Scheme.Pair?.Is(claimed) == true)
        {
            return Finding.Pass($"it is {description}");
        }

        TimeIntegrator reference = TimeIntegratorFactory.Create(claimed);
        if (examination.Method is null && (!examination.IsFixed || (!reference.CanAdapt && examination.Scheme is { HasMemory: true, Pair: null })))
        {
            // Local extrapolation can add an order to a method, or two to a symmetric one, but nothing takes one away.
            return examination.MeasuredOrder < reference.Order && examination.Order.Overall.Breach is { } breach
                ? Finding.Fail($"it claims to be {claimed.Name}, of order {reference.Order}, but has order {examination.MeasuredOrder}", OrderChecks.Reproduce(examination, breach))
                : Finding.Skip($"its coefficients cannot be read, so it cannot be compared with {claimed.Name}");
        }

        if (claimed is PredictorCorrectorMethod { Mode: var mode } && mode.Any(step => step is ModeStep.ModifyPrediction or ModeStep.ModifyCorrection) && examination.Scheme.Pair is not null)
        {
            return Finding.Skip($"it is {description}; modifiers such as those of {claimed.Name} cannot be told from the formulas");
        }

        // One method can be written in several forms, so before the claim fails the two are run side by side.
        const int Steps = 24;
        Probe probe = Probes.Fingerprint(examination.Runner.MaxDimension) with { T1 = 0.75 * Steps };
        Runner runner = examination.IsFixed ? examination.Runner : examination.Runner.StandIn(examination.Scheme.Tableau ?? examination.Scheme.Glimpse!);
        Trial trial = runner.Fixed(probe, Steps).Completed();
        IReadOnlyList<double> expected = reference.Integrate(probe.System, 0, probe.T1, probe.Y0, new FixedSteps(Steps)).State;
        if (FixedSchemeReader.Agree(trial.Y, expected, description is null ? 1e-6 + DifferenceNoise.Of(runner, examination.Usual) : 1e-12))
        {
            return Finding.Pass($"its steps agree with those of {claimed.Name}");
        }

        if (IsExtrapolated(reference, runner.Fixed(probe with { T1 = 0.75 }, 1)))
        {
            return Finding.Pass($"it is {claimed.Name} with step doubling and local extrapolation");
        }

        string evidence = $"it claims to be {claimed.Name}, but {(description is null ? "its steps differ from that method's" : $"is {description}")}";
        return description is null && examination.Scheme.Iterates && FixedSchemeReader.Agree(trial.Y, expected, 1e-2)
            ? Finding.Skip($"its steps are near those of {claimed.Name}, but its iteration is too loose to tell")
            : Finding.Fail(examination.Suspects.Count > 0 ? $"{evidence}; {Mention(examination)}" : evidence, trial.Reproduce(Wording.Vector(expected))) with
            {
                Suspects = examination.Suspects,
            };
    }

    /// <summary>Whether a step is Richardson's extrapolation of one step and two half steps of a method.</summary>
    private static bool IsExtrapolated(TimeIntegrator reference, Trial step)
    {
        IReadOnlyList<double> Solve(int steps) => reference.Integrate(step.Probe.System, 0, step.Probe.T1, step.Probe.Y0, new FixedSteps(steps)).State;
        return FixedSchemeReader.Agree(step.Y, [.. Solve(2).Zip(Solve(1), (fine, coarse) => fine + ((fine - coarse) / (Math.Pow(2, reference.Order) - 1)))], 1e-12);
    }

    private static string? Describe(Examination examination)
    {
        string start = examination.Scheme.Starter is { } starter ? $", started by {Describe(starter.ToMethod())}" : "";
        return examination.Method is { } method ? Describe(method, examination.Match) + start
            : examination.Scheme.Pair is { } pair
                ? $"a predictor-corrector pair in mode {pair.Mode.ToUpperInvariant()}: {(pair.Predictor is null ? "a predictor" : Describe(pair.Predictor))}, then {Describe(pair.Corrector)}{start}"
                : null;
    }

    private static string Describe(Method method) => Describe(method, Recognition.Find(method));

    private static string Describe(Method method, Comparison? found) => (found, method) switch
    {
        ({ UsesEmbeddedWeights: true } match, _) => $"{match.Known.Name}, advancing with its embedded weights",
        ({ } match, _) => match.Known.Name,
        (_, RungeKuttaMethod { Stages: <= 4 } table) =>
            $"the Runge-Kutta method with A = ({string.Join(", ", table.A.Select(row => Row(row)))}), b = {Row(table.B)}, c = {Row(table.C)}",
        (_, RungeKuttaMethod table) => $"an {(table.IsExplicit ? "explicit" : "implicit")} Runge-Kutta method of {table.Stages} stages that is not in the catalogue",
        _ => $"the multistep formula with alpha = {Row(((MultistepMethod)method).Alpha)}, beta = {Row(((MultistepMethod)method).Beta[0])}",
    };

    private static string Row(IEnumerable<Coefficient> entries) => $"({string.Join(", ", entries)})";
}
