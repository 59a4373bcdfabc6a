namespace OdeConformance.SpecTests.Validation;

/// <summary>A defect of logic that can be switched on in one of the test integrators.</summary>
public enum Fault
{
    None,

    // Steps
    SlopesShareOneArray,
    AssignsInsteadOfAccumulating,
    ReusesLastSlope,
    KeepsSlopeOfRejectedStep,
    UpdatesComponentsInPlace,
    NoTimeDerivative,
    WrongJacobianSign,
    UncappedNewton,
    KeepsGuessOnNaN,

    // Multistep starts
    StartsWithZeroSlope,
    StartsWithEuler,
    AdvancesTimeTwiceWhileStarting,
    ConstantWeightsOnShortLastStep,
    AlwaysTakesItsStartingSteps,

    // Error control
    RtolAsAtol,
    SwapsTolerances,
    IgnoresRtol,
    IgnoresAtol,
    IgnoresBothTolerances,
    NormMissesLastComponent,
    NormSeesFirstComponentOnly,
    NormSumsSignedErrors,
    NormScaledByLargestComponent,
    EstimateLacksH,
    NeverRejects,
    AdvancesTimeOnRejection,
    RejectsOnlyIfErrorAboveOne,
    NoStepLimit,
    StopsSilentlyOnUnderflow,
    RemembersStepSize,

    // The interval
    Overshoots,
    SumsTheSteps,
    ProbesPastTheEnd,
    StopsWithinAbsoluteEpsilon,
    StopsWithinRelativeEpsilon,
    MinimumOfSignedSteps,
    LoopsWhileBeforeEnd,
    AssumesStartAtZero,
    StepsBeforeTestingTheEnd,

    // Dense output
    LinearInterpolant,
    OverwritesSlopeBeforeInterpolating,
}
