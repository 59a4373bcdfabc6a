namespace OdeConformance.Validation;

/// <summary>
/// How the error follows one tolerance while the other is negligible. No tolerance bounds the global error, so the yardstick is the
/// subject's own error on the same problem at unit size, with both tolerances equal.
/// </summary>
internal sealed class ToleranceResponse
{
    // The size, or its inverse, at which the two tolerances cannot be mistaken for each other.
    private const double Large = 1e6;

    // An estimate can vanish by chance in one step, so a large error has to come again at this share of the tolerance.
    private const double SecondTry = 0.4;

    // The loose run has a tolerance up to this many times that of the tight one.
    private const double Loosening = 2e4;

    private readonly Examination _examination;

    private ToleranceResponse(Examination examination, bool isRelative)
    {
        (_examination, IsRelative) = (examination, isRelative);
        TightYardstick = examination.Affordable(1e-8);
        LooseYardstick = examination.WaveLadder.Value.Rungs.First(trial => trial.Request.Rtol < Loosening * Tolerance);
        Tight = Run(Tolerance);
    }

    /// <summary>Whether it is rtol that is in force.</summary>
    public bool IsRelative { get; }

    public double Size => IsRelative ? 1 / Large : Large;

    public double Tolerance => TightYardstick.Request.Rtol;

    public Trial TightYardstick { get; }

    public Trial LooseYardstick { get; }

    public Trial Tight { get; }

    public Trial TightAgain => field ??= Run(SecondTry * Tolerance);

    public Trial Loose => field ??= Run(LooseYardstick.Request.Rtol);

    public static Measurement<ToleranceResponse> Of(Examination examination, bool isRelative)
    {
        ToleranceSupport support = examination.Runner.Info.Tolerances;
        bool hasIt = support == ToleranceSupport.Both || support == (isRelative ? ToleranceSupport.Relative : ToleranceSupport.Absolute);
        return hasIt ? new ToleranceResponse(examination, isRelative) : new Obstacle(Hindrance.SingleTolerance);
    }

    /// <summary>
    /// Whether each tolerance does the other's job. A large solution is governed by rtol and a small one by atol, so exchanging a
    /// tight and a loose value shows which is which.
    /// </summary>
    public static bool AreExchanged(Examination examination)
    {
        const double Spread = 1e3, Scale = 1e4, ClearlyWorse = 5;
        double tight = examination.Affordable(1e-7).Request.Rtol;
        double Error(double size, double rtol, double atol) =>
            examination.Runner
                .Solve(Probes.Wave(size) with { IsContrived = true }, Resolution.Within(rtol, atol), Disguise.Allowance)
                .Error;
        bool largeFollowsAtol = Error(Scale, tight, Spread * tight) > ClearlyWorse * Error(Scale, Spread * tight, tight);
        double small = tight / Scale;
        return largeFollowsAtol && Error(1 / Scale, Spread * small, small) > ClearlyWorse * Error(1 / Scale, small, Spread * small);
    }

    private Trial Run(double inForce)
    {
        double negligible = Tolerance / 10;
        Resolution resolution = IsRelative
            ? Resolution.Within(inForce, negligible / Large)
            : Resolution.Within(negligible, inForce * Large);

        // A subject that mistakes one tolerance for the other may be asked for far more digits than there are.
        int allowance = Math.Max(20_000, 20 * TightYardstick.Evaluations);
        return _examination.Runner.Solve(Probes.Wave(Size), resolution, allowance);
    }
}
