using System.Text.RegularExpressions;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Assertions on the facts in a finding or a text.</summary>
internal static class FindingFacts
{
    // Nothing at all, or spaces and punctuation with no words between them or at either end. A formula may have "a ? b : c".
    private const string Gap = @"^$|^[^\w(|""-]|^\([a-z]{3}|[\s,;:]$|\s[\s,;.)]|(?<!\?.*)\s:|[,;:]\S*[;:]|[,;:][,.]|\(\)";

    public static Finding Gives(this Finding finding, Verdict verdict, params string[] facts)
    {
        Assert.True(finding.Verdict == verdict, $"expected {verdict}, got {finding.Verdict}: {finding.Detail}");
        finding.Detail.Tells(facts);
        return finding;
    }

    public static Finding Reproducing(this Finding finding, string expected, string observed)
    {
        finding.Reproduction!.Expected.Tells(expected);
        finding.Reproduction.Observed.Tells(observed);
        return finding;
    }

    /// <summary>The verdicts that it gives on a claim are just this one, or none.</summary>
    public static Finding OnClaim(this Finding finding, string claim, Verdict? verdict)
    {
        Verdict[] expected = verdict is { } only ? [only] : [];
        Assert.Equal(expected, finding.Testimony.Where(said => said.Claim == claim).Select(said => said.Verdict).Distinct());
        return finding;
    }

    /// <summary>It gives a verdict, and the same one on a claim.</summary>
    public static Finding Testifies(this Finding finding, string claim, Verdict verdict, params string[] facts) =>
        finding.Gives(verdict, facts).OnClaim(claim, verdict);

    /// <summary>
    /// A sentence has these facts, and no gap where a part is missing. A fact that begins with ^ or ends with $ must begin or end it.
    /// </summary>
    public static string Tells(this string text, params string[] facts)
    {
        Assert.False(Regex.IsMatch(text, Gap), $"a part is missing in: '{text}'");
        Assert.All(facts, fact => Assert.True($"^{text}$".Contains(fact, StringComparison.Ordinal), $"no '{fact}' in: {text}"));
        return text;
    }

    /// <summary>A text of any form, such as a log or a file, has these facts in this order.</summary>
    public static void Mentions(this string? text, params string[] facts)
    {
        Assert.NotNull(text);
        foreach (string fact in facts)
        {
            Assert.Contains(fact, text, StringComparison.Ordinal);
            text = text[(text.IndexOf(fact, StringComparison.Ordinal) + fact.Length)..];
        }
    }
}
