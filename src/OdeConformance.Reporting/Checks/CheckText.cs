using System.Globalization;
using System.Text;
using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.Reporting;

/// <summary>The result of a check as text for a terminal, and the phrases that the other forms share.</summary>
internal static class CheckText
{
    public static string Write(ConformanceResult result)
    {
        var text = new StringBuilder();
        void Line(string line) => text.Append(PlainText.Line(line)).Append('\n');

        Line($"{result.Integrator} (claims: {Describe(result.Claims)})");
        Line("");
        var width = result.Checks.Select(check => check.Id.Length).DefaultIfEmpty().Max();
        foreach (var check in result.Checks)
        {
            var lines = CheckWording.Evidence(check).Split('\n');
            Line($"  {check.Verdict.Mark()}  {check.Id.PadRight(width)}  {lines[0]}");
            Array.ForEach(lines[1..], line => Line(new string(' ', width + 10) + line));
        }

        Line("");
        Conclusions(result).ToList().ForEach(Line);
        return text.ToString();
    }

    public static string Summary(ConformanceResult result)
    {
        int Count(Verdict verdict) => result.Checks.Count(check => check.Verdict == verdict);
        var verdict = result.Conforms ? "Conforms" : Count(Verdict.Fail) > 0 ? "Does not conform" : "Does not conform, as nothing could be checked";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{verdict}: {Count(Verdict.Pass)} passed, {Count(Verdict.Fail)} failed, {Count(Verdict.Warn)} warned, {Count(Verdict.Skip)} skipped.");
    }

    public static string Describe(Claims claims)
    {
        static string? Order(string name, int? order) => order is null ? null : string.Create(CultureInfo.InvariantCulture, $"{name} {order}");
        static string? Property(string name, bool? claimed) => claimed == true ? name : null;
        string?[] parts =
        [
            claims.Method,
            Order("order", claims.Order),
            Order("embedded order", claims.EmbeddedOrder),
            Order("dense order", claims.DenseOrder),
            Property("zero-stable", claims.ZeroStable),
            Property("A-stable", claims.AStable),
            Property("L-stable", claims.LStable),
            Property("B-stable", claims.BStable),
            Property("algebraically stable", claims.AlgebraicallyStable),
        ];
        return string.Join(", ", parts.OfType<string>().DefaultIfEmpty("none"));
    }

    private static IEnumerable<string> Conclusions(ConformanceResult result)
    {
        // The failures themselves may have scrolled out of sight.
        if (result.Checks.Where(check => check.Verdict == Verdict.Fail).Select(check => check.Id).ToList() is [_, ..] failed)
        {
            yield return $"Failed: {string.Join(", ", failed)}.";
        }

        if (result.Identified is { } method)
        {
            yield return $"Identified as {method}.";
        }

        if (result.Order is { } order)
        {
            yield return string.Create(CultureInfo.InvariantCulture, $"Measured order: {order}.");
        }

        foreach (var suspect in result.Suspects)
        {
            yield return CheckWording.Describe(suspect);
        }

        yield return Summary(result);
    }
}
