namespace OdeConformance.Analysis;

/// <summary>What became of one claim.</summary>
/// <param name="Claim">Its key in a method file, such as <c>order</c> or <c>aStable</c>.</param>
/// <param name="Verdict">The verdict.</param>
/// <param name="Detail">The claim in words, with the evidence.</param>
public sealed record ClaimResult(string Claim, ClaimVerdict Verdict, string Detail);

/// <summary>The verdict on a claim.</summary>
public enum ClaimVerdict
{
    /// <summary>It holds.</summary>
    Pass,

    /// <summary>It is broken.</summary>
    Fail,

    /// <summary>It holds, but to fewer digits than double precision has.</summary>
    Warn,

    /// <summary>It could not be decided, or does not apply to this kind of method.</summary>
    Skip,
}

/// <summary>One property of a method, in words.</summary>
/// <param name="Name">The property, such as <c>A-stable</c>.</param>
/// <param name="Value">The answer.</param>
/// <param name="Evidence">A witness that a reader can check, or more detail; may be empty, or several lines.</param>
internal sealed record MethodProperty(string Name, string Value, string Evidence = "");
