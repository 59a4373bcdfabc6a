namespace OdeConformance.Analysis;

/// <summary>What became of one claim.</summary>
/// <param name="Claim">Its key in a method file, such as <c>order</c> or <c>aStable</c>.</param>
/// <param name="Verdict">The verdict.</param>
/// <param name="Detail">The claim in words, with the evidence.</param>
public sealed record ClaimResult(string Claim, Verdict Verdict, string Detail);

/// <summary>One property of a method, in words.</summary>
/// <param name="Name">The property, such as <c>A-stable</c>.</param>
/// <param name="Value">The answer.</param>
/// <param name="Evidence">A witness that a reader can check, or more detail; may be empty, or several lines.</param>
internal sealed record MethodProperty(string Name, string Value, string Evidence = "");
