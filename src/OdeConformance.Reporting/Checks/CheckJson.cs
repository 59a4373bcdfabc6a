using System.Text.Json.Nodes;
using OdeConformance.Validation;

namespace OdeConformance.Reporting;

/// <summary>The result of a check as JSON, format version 1. Other programs rely on the keys.</summary>
public static class CheckJson
{
    public static string Write(ConformanceResult result, Func<IEnumerable<string>, string>? replay = null) => new JsonObject
    {
        ["formatVersion"] = 1,
        ["integrator"] = result.Integrator,
        ["conforms"] = result.Conforms,
        ["verified"] = result.Verified,
        ["identified"] = result.Identified,
        ["order"] = result.Order,
        ["seed"] = result.Seed,
        ["claims"] = new JsonArray([.. result.ClaimResults.Select(claim => new JsonObject
        {
            ["claim"] = claim.Claim,
            ["verdict"] = claim.Verdict.Word(),
            ["detail"] = claim.Detail,
        })]),
        ["checks"] = new JsonArray([.. result.Checks.Select(check => Check(check, replay))]),
        ["suspects"] = new JsonArray([.. result.Suspects.Select(suspect => new JsonObject
        {
            ["entry"] = suspect.Entry,
            ["found"] = suspect.Found,
            ["suggested"] = suspect.Suggested,
        })]),
    }.ToJsonString(JsonLayout.Options) + "\n";

    private static JsonObject Check(CheckResult check, Func<IEnumerable<string>, string>? replay) => new()
    {
        ["id"] = check.Id,
        ["verdict"] = check.Verdict.Word(),
        ["detail"] = check.Detail,
        ["reproduction"] = check.Reproduction?.ToString(),
        ["knownFailure"] = check.IsKnownFailure,
        ["applicable"] = check.IsApplicable,
        ["sameCauseAs"] = check.SameCauseAs,
        ["replay"] = check.Verdict is Verdict.Fail or Verdict.Warn ? replay?.Invoke([check.Id]) : null,
    };
}
