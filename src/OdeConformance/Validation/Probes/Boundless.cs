namespace OdeConformance.Validation;

/// <summary>Tolerances so large that error control rejects no step, and lengthens the steps as fast as it can.</summary>
internal static class Boundless
{
    /// <summary>Enough where y changes by about its own size, or where the first step is given and only has to be accepted.</summary>
    public static Resolution Ordinary { get; } = Resolution.Within(1e9);

    /// <summary>
    /// For a scripted f whose steps the subject chooses. Under a relative tolerance alone y then changes by up to 1e9 times its
    /// initial value, which would use up <see cref="Ordinary"/> and make the steps depend on the script.
    /// </summary>
    public static Resolution Scripted => Disguise.Boundless.Resolution;
}
