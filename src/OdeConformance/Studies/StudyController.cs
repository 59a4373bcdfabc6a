using OdeConformance.Integration;

namespace OdeConformance.Studies;

/// <summary>How an adaptive run estimates its error.</summary>
internal enum ErrorEstimate
{
    /// <summary>The embedded formula if there is one, and otherwise step doubling.</summary>
    Embedded,
    StepDoubling,
    Extrapolation,
    Ehle,
}

/// <summary>The settings of a study's step control, apart from the tolerances. Those left null keep the driver's defaults.</summary>
internal sealed record StudyController
{
    public ErrorEstimate Estimate { get; init; }

    public double? InitialStep { get; init; }

    public double? Safety { get; init; }

    public double? MinFactor { get; init; }

    public double? MaxFactor { get; init; }

    public bool MaxNorm { get; init; }

    public StepControl For(StudyResolution tolerances, int maxAttempts)
    {
        var (rtol, atol) = (tolerances.Rtol!.Value, tolerances.Atol!.Value);
        if (Estimate == ErrorEstimate.Ehle)
        {
            return new EhleSteps(rtol) { InitialStep = InitialStep ?? new EhleSteps(rtol).InitialStep, MaxAttempts = maxAttempts };
        }

        var usual = new AdaptiveSteps(rtol, atol);
        return new AdaptiveSteps(rtol, atol)
        {
            InitialStep = InitialStep,
            Safety = Safety ?? usual.Safety,
            MinFactor = MinFactor ?? usual.MinFactor,
            MaxFactor = MaxFactor ?? usual.MaxFactor,
            MaxNorm = MaxNorm,
            StepDoubling = Estimate == ErrorEstimate.StepDoubling,
            Extrapolate = Estimate == ErrorEstimate.Extrapolation,
            MaxAttempts = maxAttempts,
        };
    }
}
