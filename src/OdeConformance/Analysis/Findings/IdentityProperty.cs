using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>The catalogue method that a table is.</summary>
internal sealed class IdentityProperty(NameField claim) : AnalysisProperty<string>(key: null)
{
    internal override ClaimField Claim => claim;

    internal override Answer<string> Of(MethodAnalysis analysis) => Answer.Of(analysis.Identified);

    // The name opens a report, and has no line of its own.
    internal override MethodProperty? Describe(MethodAnalysis analysis, Dictionary<string, string> reasonsGiven) => null;

    internal override ClaimResult? Judge(MethodAnalysis analysis)
    {
        if (claim.Get(analysis.Claims) is not { } name)
        {
            return null;
        }

        var (verdict, detail) = Compare(analysis.Method, Catalogue.Get(name));
        return new(claim.Key, verdict, detail);
    }

    private static (Verdict Verdict, string Detail) Compare(Method method, Method known)
    {
        if (Identification.Claimed(method, known) is not { } comparison)
        {
            return MethodTheory.Of(method).IsSameAs(known)
                ? (Verdict.Pass, known.Name)
                : (Verdict.Fail, $"not {known.Name}, which has other coefficients");
        }

        var reading = Identification.Finest(comparison, null).IsExact ? Reading.Exact : Identification.ClaimReading;
        var differences = comparison.Differences(reading, comparison.HasMistypedEmbeddedWeights(reading));
        if (differences is [var (position, value), ..])
        {
            var others = differences.Length > 1 ? $", with {Figures.Of(differences.Length - 1)} more" : "";
            return (Verdict.Fail, $"not {known.Name}: {position.Name(method)} is {position.In(method)} instead of {value}{others}");
        }

        if (comparison.UsesEmbeddedWeights)
        {
            return (Verdict.Warn, $"{known.Name}, but advancing with its embedded weights");
        }

        return comparison.Differences(reading, withEmbedded: true).IsEmpty
            ? (Verdict.Pass, known.Name)
            : (Verdict.Warn, $"{known.Name}, but with other embedded weights");
    }
}
