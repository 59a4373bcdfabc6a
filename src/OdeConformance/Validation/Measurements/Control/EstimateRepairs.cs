using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>Names what is wrong with an error estimate: a stage that only it uses, or its weights.</summary>
internal static class EstimateRepairs
{
    // A weight is found by 48 halvings of a range of 24 decades, beside an rtol of this size that acts on the advancing weight.
    private const double WeightError = 1e-12;
    private const double SameWeight = 1e-9;

    public static IReadOnlyList<Suspect> Of(Examination examination)
    {
        if (examination.Scheme.ValueOrNull?.FirstStep?.WrongLastNode is { } last)
        {
            return [last.Suspect];
        }

        if (examination.Identity.ValueOrNull is not { } identity)
        {
            return [];
        }

        if (identity.Method is not RungeKuttaMethod read || EstimateProbe.For(examination) is not { } probe)
        {
            return identity.Diagnosis.Suspects;
        }

        if (identity.Match is { Known: RungeKuttaMethod { BHat: not null } known, IsReordered: false } match)
        {
            List<Suspect> stages = WrongStages(read, known, identity.Reading);
            return stages.Count > 0 || identity.Reading != MeasuredTableau.Sharpest
                ? stages
                : WrongWeights(probe.Weights(), known, match.UsesEmbeddedWeights);
        }

        return identity.Diagnosis.Suspects.Count > 0 || identity.Reading != MeasuredTableau.Sharpest
            ? identity.Diagnosis.Suspects
            : Solved(read, probe.Weights(), examination.Claims);
    }

    private static Coefficient EmbeddedWeight(double advancing, double inEstimate) =>
        Measured.Coefficient(advancing - inEstimate, WeightError * Math.Max(1, Math.Abs(advancing) + Math.Abs(inEstimate)));

    private static List<Suspect> WrongStages(RungeKuttaMethod read, RungeKuttaMethod known, Reading reading)
    {
        int stages = Math.Min(read.Stages, known.Stages);
        double limit = Math.Max(Tolerance.ClaimLimit, 100 * reading.RelativeError);
        return [..
            from position in Position.All(read)
            where (position.Part == TableauPart.A || position.Part == TableauPart.C) && Math.Max(position.Row, position.Column) < stages
            where Math.Abs(position.In(read).ToDouble() - position.In(known).ToDouble()) > limit
            select new Suspect(position.Name(read), position.In(read).ToString(), position.In(known).ToString())];
    }

    /// <summary>The one or two embedded weights that are not the catalogue's.</summary>
    private static List<Suspect> WrongWeights(double?[] weights, RungeKuttaMethod known, bool usesEmbeddedWeights)
    {
        var (advancing, other) = usesEmbeddedWeights ? (known.BHat!.Value, known.B) : (known.B, known.BHat!.Value);
        var stages = weights.Take(known.Stages).Index()
            .Where(stage => stage.Item is not null)
            .Select(stage => (
                stage.Index,
                Weight: stage.Item!.Value,
                Gap: (advancing[stage.Index].Value - other[stage.Index].Value).ToDouble()))
            .ToList();
        List<(int Index, double Weight, double Gap)> Odd(double unit) =>
            stages.FindAll(stage => Math.Abs((stage.Weight * unit) - stage.Gap) > SameWeight);

        // The controller's constant is usually 1. Failing that, it is whatever most stages agree on.
        double[] usual = [1, -1];
        double? unit = usual.Where(each => Odd(each).Count <= Math.Min(2, stages.Count - 1)).Cast<double?>().FirstOrDefault()
            ?? stages.Where(stage => stage.Gap * stage.Weight != 0)
                .Select(stage => stage.Gap / stage.Weight)
                .Where(each => Odd(each).Count <= Math.Min(2, (stages.Count - 1) / 2))
                .Cast<double?>()
                .FirstOrDefault();
        return unit is not { } scale ? [] : Odd(scale).ConvertAll(stage => new Suspect(
            $"bhat[{stage.Index + 1}]",
            EmbeddedWeight(advancing[stage.Index].ToDouble(), stage.Weight * scale).ToString(),
            other[stage.Index].ToString()));
    }

    /// <summary>
    /// The repairs of embedded weights that no catalogue entry has. Their scale is taken to be 1 only if that makes them all simple
    /// fractions, and their sign to be that which makes them smaller.
    /// </summary>
    private static IReadOnlyList<Suspect> Solved(RungeKuttaMethod read, double?[] weights, Claims claims)
    {
        if (claims.EmbeddedOrder is null || weights.Contains(null) || weights.Skip(read.Stages).Any(weight => weight != 0))
        {
            return [];
        }

        Coefficient[] Embedded(int sign) => [.. read.B.Zip(weights, (b, weight) => EmbeddedWeight(b.ToDouble(), sign * weight!.Value))];
        Coefficient[]? embedded = new[] { Embedded(1), Embedded(-1) }
            .Where(row => row.All(entry => entry.Notation != Notation.Decimal))
            .MinBy(row => row.Sum(entry => Math.Abs(entry.ToDouble())));
        if (embedded is null)
        {
            return [];
        }

        var pair = new RungeKuttaMethod(read.Name, read.A.Select(row => row.AsEnumerable()), read.B, read.C, embedded);
        return Diagnosis.OfMeasured(pair, claims).Suspects;
    }
}
