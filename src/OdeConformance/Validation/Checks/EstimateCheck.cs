using OdeConformance.Analysis;
using OdeConformance.Kinds;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>
/// An estimate of order q makes the work grow like tol^(-1/(q+1)), or like tol^(-1/q) under control per unit step. A faulty one gives
/// right answers at a ruinous price.
/// </summary>
internal static class EstimateCheck
{
    public static Finding Run(Examination examination)
    {
        // The difference of two formulas has the lower of their orders.
        int? order = examination.MeasuredOrder, claim = examination.Claims.EmbeddedOrder > order ? order : examination.Claims.EmbeddedOrder;
        double growth = examination.Refinements.Min(series => series.WorkGrowth) ?? 0;
        Trial costliest = examination.WaveLadder.Finest;
        string work = $"its work grows like tol^-{Rough(growth)}";
        if (order != 1 && claim != 0 && OnALine(examination) is { } wasteful)
        {
            return Accuse(examination, "its error estimate is not zero even for y' = 1, so its weights do not sum to zero and the work grows like 1/tol", wasteful);
        }

        int? exactness = examination.Scheme.FirstStep is { } step ? new EstimateProbe(examination.Runner, step).Order() : null;
        if (exactness is not { } q)
        {
            // Noise in a slope, and control per unit step, get the benefit of the doubt.
            int? expected = claim ?? (order > 2 ? 2 : null);
            return growth > (1.0 / expected) + 0.15
                ? Accuse(examination, $"{work}, too fast for {(claim is null ? $"a method of order {order}" : $"an estimate of order {claim}")}", costliest)
                : Finding.Pass(work);
        }

        // DOP853 divides an estimate of order 5 by one of order 3, to the effect of order 7.
        bool actsAsClaimed = q >= 4 && q == claim - 2 && growth < 1.0 / (q + 1);
        return q < Math.Min(claim ?? 0, 9) && !actsAsClaimed ? Accuse(examination, $"its error estimate has order {q}, not the claimed {claim}; {work}", costliest)
            : claim is null && 2 * q < order ? Accuse(examination, $"its error estimate has order {q}, far below the method's {order}; {work}", costliest)
            : Finding.Pass($"its error estimate has {(q == 9 ? "at least " : "")}order {q}; {work}");
    }

    /// <summary>A run of y' = 1 whose work grew in proportion to 1/tolerance, if there is one.</summary>
    private static Trial? OnALine(Examination examination)
    {
        Trial? previous = null;
        for (int digits = 3; digits <= 10 && previous is null or { IsDone: true, Evaluations: < 1000 }; digits++)
        {
            Trial trial = examination.Runner.Solve(Probe.Of(1) with { Solution = t => [t] }, Resolution.Within(Rounded(Math.Pow(10, -digits))));
            if (trial.Evaluations > 400 && trial.Evaluations > 4 * previous?.Evaluations)
            {
                return trial;
            }

            previous = trial;
        }

        return null;
    }

    // The advancing formula of a known pair is right, so the fault is in a stage that only the estimate uses, or in its weights.
    private static IReadOnlyList<Suspect> Suspects(Examination examination)
    {
        if (examination.Scheme is not { FirstStep: { } step, Method: RungeKuttaMethod read }
            || examination.Match is not { Known: RungeKuttaMethod { BHat: not null } known, IsReordered: false } match)
        {
            return examination.Suspects;
        }

        List<Suspect> stages = [.. Enumerable.Range(0, Math.Min(read.Stages, known.Stages))
            .SelectMany(i => Enumerable.Range(0, i).Select(j => (Entry: $"a[{i + 1},{j + 1}]", Found: read.A[i][j], Meant: known.A[i][j]))
                .Append((Entry: $"c[{i + 1}]", Found: read.C[i], Meant: known.C[i])))
            .Where(entry => Math.Abs(entry.Found.ToDouble() - entry.Meant.ToDouble()) > Tolerance.ClaimLimit)
            .Select(entry => new Suspect(entry.Entry, entry.Found.ToString(), entry.Meant.ToString()))];
        return stages.Count > 0 ? stages : new EstimateProbe(examination.Runner, step).Suspects(known, match.UsesEmbeddedWeights);
    }

    private static Finding Accuse(Examination examination, string evidence, Trial trial)
    {
        IReadOnlyList<Suspect> suspects = Suspects(examination);
        Reproduction reproduction = trial.Reproduce("far fewer evaluations") with { Observed = $"{trial.Evaluations}" };
        return Finding.Fail(suspects.Count > 0 ? $"{evidence}; {CoefficientCheck.Mention(suspects)}" : evidence, reproduction) with { Suspects = suspects };
    }
}
