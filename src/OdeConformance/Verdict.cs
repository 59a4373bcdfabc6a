namespace OdeConformance;

/// <summary>The verdict on a claim about a method, or of a check on an integrator.</summary>
public enum Verdict
{
    /// <summary>The claim holds, or the check found nothing wrong.</summary>
    Pass,

    /// <summary>A claim is broken, a wrong answer came back as a success, or the integrator hangs or crashes.</summary>
    Fail,

    /// <summary>Legal but risky, such as a claim that holds to fewer digits than double precision has.</summary>
    Warn,

    /// <summary>It does not apply, or could not be decided.</summary>
    Skip,
}
