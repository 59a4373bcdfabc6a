using OdeConformance.Problems;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>Errors on the documented problems. Slopes are noisy, so only one that has settled, or a stall, counts against a subject.</summary>
internal static class ConvergenceChecks
{
    public static Finding Convergence(Examination examination)
    {
        string rates = string.Join(", ", examination.Refinements.Select(series => $"{(series.Rate is { } rate ? Rough(rate) : "too accurate to tell")} on {series.Name}"));
        return Finding.Gravest(examination.Refinements.Select(series =>
            (examination.IsFixed ? InSteps(examination, series) : InTolerances(series)) ?? Finding.Pass($"observed order {rates}")));
    }

    /// <summary>On the problem of Prothero and Robinson (1974) many implicit methods fall to their stage order.</summary>
    public static Finding StiffOrder(Examination examination)
    {
        if (examination.Scheme.Tableau?.IsExplicit ?? examination.Scheme.Formula?.IsExplicit ?? examination.Scheme.Pair is not null)
        {
            return Finding.Skip("an explicit method is not meant for stiff problems");
        }

        Probe probe = Probe.Of(ProblemCatalogue.Get("prothero-robinson"));
        Trial coarse = examination.Runner.Fixed(probe, 16), fine = coarse.Error < 1 ? examination.Runner.Fixed(probe, 32) : coarse;
        return !(fine.Error < 1) ? Finding.Skip("it does not solve the stiff Prothero-Robinson problem in long steps")
            : fine.Error < 1e-13 ? Finding.Pass("its error on the stiff Prothero-Robinson problem is at rounding level")
            : Finding.Pass($"observed order {Rough(Math.Log2(coarse.Error / fine.Error))} on the stiff Prothero-Robinson problem (error {Rough(fine.Error)} in 32 steps)");
    }

    private static Finding? InSteps(Examination examination, Refinement series)
    {
        Trial finest = series.Finest;
        bool meetsConditions = examination.Order.Overall.Order >= (examination.Claims.Order ?? 1);
        bool mayBeIteration = meetsConditions && examination.Scheme.Iterates;

        // The stability regions of multistep formulas shrink fast with the order.
        bool mayNeedShorterSteps = examination.Order.Overall.Order >= Math.Max(7, examination.Claims.Order ?? 0);
        if (!finest.IsFinite || (finest.Error > 1e-3 && series.Rate < 0.3))
        {
            return Finding.FailOrWarn(
                !(mayBeIteration && finest.Error < 0.1) && !mayNeedShorterSteps,
                $"it does not converge on {series.Name}: the error is {Rough(finest.Error)} after {finest.Request.Steps} steps",
                finest.Reproduce());
        }

        if (series.SteadyOrder is { } order && order < examination.Claims.Order)
        {
            // Before the asymptotic range a sound method can hold a rate one below its order for a while.
            bool mayBeEarly = meetsConditions && !examination.Order.IsUpperBound && order == examination.Claims.Order - 1;
            string evidence = $"observed order {Rough(series.Rate!.Value)} on {series.Name}, not the claimed {examination.Claims.Order}";
            return Finding.FailOrWarn(!mayBeIteration && !mayBeEarly, mayBeIteration ? $"{evidence}; its iteration may stop early" : evidence, finest.Reproduce());
        }

        return !mayBeIteration && finest.Error > 1e-8 && series.Rate < 0.3 ? Finding.Warn($"its error stalls at {Rough(finest.Error)} on {series.Name}", finest.Reproduce()) : null;
    }

    // Control per step gives a global error like tol^(p/(p+1)), so even a first-order method gains half a digit per digit.
    private static Finding? InTolerances(Refinement series)
    {
        Trial finest = series.Finest;
        double tolerance = finest.Request.Rtol;
        string evidence = $"on {series.Name} the error is still {Rough(finest.Error)} at the tolerance {Number(tolerance)}";
        return !finest.IsFinite || (finest.Error > 1000 * tolerance && !(series.ErrorDecay > 0.2)) ? Finding.Fail($"its error does not follow the tolerance: {evidence}", finest.Reproduce())
            : finest.Error > 1000 * Math.Pow(tolerance, 1 - (1 / (1 + Math.Max(1, series.Rate ?? 1)))) ? Finding.Warn(evidence, finest.Reproduce())
            : series.Refusal is { Request.Rtol: >= 1e-6 } refusal ? Finding.Warn($"on {series.Name} at the tolerance {Number(refusal.Request.Rtol)} it {refusal.Ending}", refusal.Reproduce())
            : null;
    }
}
