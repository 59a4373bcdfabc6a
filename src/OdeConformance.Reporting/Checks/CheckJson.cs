using System.Text.Json.Nodes;
using OdeConformance.Validation;

namespace OdeConformance.Reporting;

/// <summary>The result of a check as JSON, format version 1. Other programs rely on the keys.</summary>
internal static class CheckJson
{
    public static string Write(ConformanceResult result) => new JsonObject
    {
        ["formatVersion"] = 1,
        ["integrator"] = result.Integrator,
        ["conforms"] = result.Conforms,
        ["identified"] = result.Identified,
        ["order"] = result.Order,
        ["checks"] = new JsonArray([.. result.Checks.Select(Check)]),
        ["suspects"] = new JsonArray([.. result.Suspects.Select(suspect => new JsonObject
        {
            ["entry"] = suspect.Entry,
            ["found"] = suspect.Found,
            ["suggested"] = suspect.Suggested,
        })]),
    }.ToJsonString(JsonLayout.Options) + "\n";

    private static JsonObject Check(CheckResult check) => new()
    {
        ["id"] = check.Id,
        ["verdict"] = check.Verdict.Word(),
        ["detail"] = check.Detail,
        ["reproduction"] = check.Reproduction?.ToString(),
        ["knownFailure"] = check.IsKnownFailure,
    };
}
