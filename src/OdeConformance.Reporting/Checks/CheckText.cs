using System.Text;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static System.FormattableString;

namespace OdeConformance.Reporting;

/// <summary>The result of a check as text for a terminal, findings first, and the phrases that the other forms share.</summary>
public static class CheckText
{
    private const int MarkWidth = 10;

    /// <summary>The text.</summary>
    /// <param name="result">The result.</param>
    /// <param name="replay">The command that runs some of the checks again.</param>
    public static string Write(ConformanceResult result, Func<IEnumerable<string>, string>? replay = null)
    {
        var ids = result.Checks.Select(check => check.Id).Concat(result.ClaimResults.Select(claim => claim.Claim));
        var width = ids.Select(id => id.Length).DefaultIfEmpty().Max();
        IEnumerable<string> Entry(string mark, string name, string evidence) => evidence.Split('\n').Select((line, i) =>
            i == 0 ? $"  {mark,-MarkWidth}  {name.PadRight(width)}  {line}" : new string(' ', MarkWidth + width + 6) + line);
        IEnumerable<string> Checks(Verdict verdict) => Distinct(result)
            .Where(check => check.Verdict == verdict && check.IsApplicable)
            .SelectMany(check => Entry(check.Verdict.Mark(), check.Id, Evidence(result, check)));

        IEnumerable<string>[] sections =
        [
            [$"{result.Integrator} (claims: {Describe(result.Claims)})"],
            Checks(Verdict.Fail).Concat(Checks(Verdict.Warn)),
            result.ClaimResults.SelectMany(claim => Entry(Word(claim), claim.Claim, Reason(result, claim))),
            Checks(Verdict.Pass).Concat(Undecided(result).SelectMany(group => Entry("skip", group.First().Id, Folded(group)))),
            NotApplicable(result),
            Conclusions(result, replay),
        ];
        var text = new StringBuilder();
        foreach (var lines in sections.Select(section => section.ToList()).Where(lines => lines.Count > 0))
        {
            text.Append(text.Length > 0 ? "\n" : "");
            lines.ForEach(line => text.Append(PlainText.Line(line)).Append('\n'));
        }

        return text.ToString();
    }

    /// <summary>The closing line: the verdict, the counts, and what became of the claims.</summary>
    public static string Summary(ConformanceResult result)
    {
        int Count(Verdict verdict) => result.Checks.Count(check => check.Verdict == verdict);
        var verdict = (result.Conforms, Count(Verdict.Fail)) switch
        {
            (true, _) => result.Verified ? "Conforms" : "Conforms, but is not verified",
            (false, > 0) => "Does not conform",
            _ => "Does not conform, as nothing could be checked",
        };
        var counts = Invariant(
            $"{Count(Verdict.Pass)} passed, {Count(Verdict.Fail)} failed, {Count(Verdict.Warn)} warned, {Count(Verdict.Skip)} skipped");
        var claims = result.ClaimResults
            .GroupBy(Word)
            .Select(group => $"{group.Key.ToLowerInvariant()}: {string.Join(", ", group.Select(claim => claim.Claim))}")
            .ToList();
        return $"{verdict}: {counts}. {(claims.Count == 0 ? "It claims nothing" : $"Claims {string.Join("; ", claims)}")}.";
    }

    /// <summary>What became of a claim, in one word.</summary>
    public static string Word(ClaimResult claim) => claim.Verdict switch
    {
        Verdict.Pass => "confirmed",
        Verdict.Fail => "REFUTED",
        _ => "unverified",
    };

    /// <summary>The checks, less the failures that another accounts for.</summary>
    public static IEnumerable<CheckResult> Distinct(ConformanceResult result) =>
        result.Checks.Where(check => !result.Checks.Any(root => IsEffectOf(check, root)));

    /// <summary>A check's evidence, with the other checks that fail for the same cause.</summary>
    public static string Evidence(ConformanceResult result, CheckResult check)
    {
        var effects = result.Checks.Where(other => IsEffectOf(other, check)).Select(other => other.Id).ToList();
        return CheckWording.Evidence(check) + (effects.Count > 0 ? $"\nsame cause: {string.Join(", ", effects)}" : "");
    }

    /// <summary>The checks with nothing to look at, grouped by the reason.</summary>
    public static IEnumerable<string> NotApplicable(ConformanceResult result) => result.Checks
        .Where(check => !check.IsApplicable)
        .GroupBy(check => check.Detail)
        .Select(group => $"Not applicable ({group.Key}): {string.Join(", ", group.Select(check => check.Id))}.");

    /// <summary>The claims that are made, with the method's name first.</summary>
    public static string Describe(Claims claims)
    {
        string Stated(ClaimField claim)
        {
            var words = claim.Flag.TrimStart('-');
            return claim.ValueIn(claims) switch
            {
                string name => name,
                true => words[1] == '-' ? char.ToUpperInvariant(words[0]) + words[1..] : words,
                var value => Invariant($"{words.Replace('-', ' ')} {value}"),
            };
        }

        var made = Claims.Fields.Where(claim => claim.IsMadeIn(claims)).OrderByDescending(claim => claim.ValueType == typeof(string));
        return string.Join(", ", made.Select(Stated).DefaultIfEmpty("none"));
    }

    // A failure that is not accepted must not hide behind one that is.
    private static bool IsEffectOf(CheckResult effect, CheckResult root) => effect.SameCauseAs == root.Id && effect.Verdict == root.Verdict;

    // The evidence against a claim is printed once, with the check that found it.
    private static string Reason(ConformanceResult result, ClaimResult claim) =>
        claim.Verdict == Verdict.Fail && Distinct(result).FirstOrDefault(check => check.Detail == claim.Detail) is { } check
            ? $"see {check.Id}"
            : claim.Detail;

    private static IEnumerable<IGrouping<string, CheckResult>> Undecided(ConformanceResult result) =>
        result.Checks.Where(check => check is { Verdict: Verdict.Skip, IsApplicable: true }).GroupBy(check => check.Detail);

    private static string Folded(IGrouping<string, CheckResult> group) =>
        group.Count() == 1 ? group.Key : $"{group.Key}\nlikewise: {string.Join(", ", group.Skip(1).Select(check => check.Id))}";

    private static IEnumerable<string> Conclusions(ConformanceResult result, Func<IEnumerable<string>, string>? replay)
    {
        // The failures themselves may have scrolled out of sight.
        var failed = Distinct(result).Where(check => check.Verdict == Verdict.Fail).Select(check => check.Id).ToList();
        if (failed.Count > 0)
        {
            yield return $"Failed: {string.Join(", ", failed)}.";
        }

        if (result.Identified is { } method)
        {
            yield return $"Identified as {method}.";
        }

        if (result.Order is { } order)
        {
            yield return Invariant($"Measured order: {order}.");
        }

        foreach (var suspect in result.Suspects)
        {
            yield return CheckWording.Describe(suspect);
        }

        if (failed.Count > 0 && replay is not null)
        {
            yield return $"Replay: {replay(failed)}";
        }

        yield return Summary(result);
    }
}
