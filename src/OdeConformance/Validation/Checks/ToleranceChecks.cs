namespace OdeConformance.Validation;

/// <summary>Whether each tolerance, and each component, has its say in the step size.</summary>
internal static class ToleranceChecks
{
    // An error is far worse than it should be if it passes both multiples: of the tolerance, and of the subject's usual error.
    private const double TimesTolerance = 300;
    private const double TimesUsualError = 30;

    // An estimate can vanish by chance in one step, so a large error has to come again at this share of the tolerance.
    private const double SecondTry = 0.4;

    public static Finding Relative(Examination examination) => Diagnosed(examination, examination.RelativeTolerance.Value);

    public static Finding Absolute(Examination examination) => Diagnosed(examination, examination.AbsoluteTolerance.Value);

    /// <summary>Whether every tolerance that the subject has does its job, so that a solution of any size can be asked of it.</summary>
    public static bool AreHonoured(Examination examination) => examination.Runner.Info.Tolerances != ToleranceSupport.Mixed
        && new[] { examination.RelativeTolerance, examination.AbsoluteTolerance }.All(response =>
            response.Obstacle?.IsInapplicable ?? Finding.Of(() => Follows(response.Value)).Verdict == Verdict.Pass);

    public static Finding Norm(Examination examination)
    {
        if (examination.Runner.MaxDimension == 1)
        {
            return Finding.Unmeasured(Hindrance.SingleComponent);
        }

        Trial yardstick = examination.Affordable(1e-6);
        Finding Judge(NormResponse response)
        {
            Trial trial = response.Trial;
            Trial Again() => examination.Runner.Solve(trial.Probe, Resolution.Within(SecondTry * trial.Request.Rtol));
            if (!IsUncontrolled(trial, yardstick) || !IsUncontrolled(Again(), yardstick))
            {
                return Finding.Pass(ControlWording.ControlsEveryComponent);
            }

            // A norm that is scaled by the largest component is a choice that some libraries document.
            bool isPromised = response.Trap != NormTrap.BesideLarge;
            return Finding.FailOrWarn(isPromised, ControlWording.Uncontrolled(response, yardstick), trial.Reproduce());
        }

        return Finding.Gravest(NormResponse.All(examination).Select(Judge));
    }

    private static Finding Diagnosed(Examination examination, ToleranceResponse response)
    {
        Finding finding = Follows(response);
        if (finding.Verdict != Verdict.Fail || examination.Runner.Info.Tolerances != ToleranceSupport.Both)
        {
            return finding;
        }

        return ToleranceResponse.AreExchanged(examination)
            ? finding.Showing(Symptom.ExchangedTolerances) with { Detail = ControlWording.Exchanged(finding.Detail) }
            : finding.Showing(Symptom.IgnoredTolerance) with { Detail = finding.Detail + ControlWording.MayHaveOneTolerance };
    }

    private static Finding Follows(ToleranceResponse response)
    {
        var (tight, yardstick) = (response.Tight, response.TightYardstick);
        if (tight.Outcome.Status == SolveStatus.OverBudget)
        {
            return Finding.Fail(ControlWording.Overworks(response), tight.ReproduceWork(yardstick.Evaluations));
        }

        if (IsFarWorse(tight.Completed().Error / response.Size, yardstick)
            && IsFarWorse(response.TightAgain.Error / response.Size, yardstick))
        {
            return Finding.Fail(ControlWording.Disobeys(response), tight.Reproduce());
        }

        // Loosening should save a third of the work or cost digits. It is ignored if it saves under a tenth, and does not treble the error.
        Trial loose = response.Loose.Completed();
        bool shouldSave = yardstick.Evaluations > 1.5 * response.LooseYardstick.Evaluations
            || response.LooseYardstick.Error > TimesTolerance * yardstick.Error;
        bool changesNothing = loose.Evaluations > 0.9 * tight.Evaluations && loose.Error < 3 * tight.Error;
        bool isTheSameRun = loose.Y.SequenceEqual(tight.Y) && yardstick.Evaluations > response.LooseYardstick.Evaluations;
        return (shouldSave && changesNothing) || isTheSameRun
            ? Finding.Fail(ControlWording.Ignores(response), loose.ReproduceWork(response.LooseYardstick.Evaluations))
            : Finding.Pass(ControlWording.Obeys(response));
    }

    // A method of low order has too large a usual error to be far worse, but its work gives it away: a mean over the components
    // saves it a factor of five at most.
    private static bool IsUncontrolled(Trial trial, Trial yardstick) => IsFarWorse(trial.Error, yardstick)
        || (10 * trial.Evaluations < yardstick.Evaluations && trial.Error > 3 * yardstick.Error);

    private static bool IsFarWorse(double error, Trial yardstick) =>
        error > Math.Max(TimesTolerance * yardstick.Request.Rtol, TimesUsualError * yardstick.Error);
}
