using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>A check's result before it is labelled with the check's id.</summary>
internal sealed record Finding(CheckVerdict Verdict, string Detail, Reproduction? Reproduction = null)
{
    public IReadOnlyList<Suspect> Suspects { get; init; } = [];

    public static Finding Pass(string evidence) => new(CheckVerdict.Pass, evidence);

    public static Finding Skip(string reason) => new(CheckVerdict.Skip, reason);

    public static Finding Warn(string evidence, Reproduction? reproduction = null) => new(CheckVerdict.Warn, evidence, reproduction);

    public static Finding Fail(string evidence, Reproduction reproduction) => new(CheckVerdict.Fail, evidence, reproduction);
}
