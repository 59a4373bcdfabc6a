using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>Integrates under error control. A step that gives NaN or cannot be solved is rejected like an inaccurate one.</summary>
internal static class AdaptiveDriver
{
    public static IntegrationStatus Drive<T>(Run<T> run, IEstimatingStepper<T> stepper, StepController controller)
        where T : struct, IScalar<T>
    {
        var settings = controller.Settings;
        var error = new T[run.F.Dimension];
        var length = settings.InitialStep ?? controller.InitialStep(run);
        while (run.Remaining > 0)
        {
            if (run.Interruption(settings.MaxAttempts) is { } interruption)
            {
                return interruption;
            }

            length = Math.Min(Math.Max(Math.Min(length, settings.MaxStep), run.ShortestStep), run.Remaining);
            var time = length == run.Remaining ? run.End : run.Current.Time + run.Direction * length;
            var h = time - run.Current.Time;
            var status = run.Try(stepper, time, h);
            stepper.EstimateError(h, error);
            var indicator = status == IntegrationStatus.Succeeded
                ? controller.Indicator<T>(error, run.Current.State, run.Candidate.State)
                : double.NaN;
            if (indicator <= 1 && run.Accept())
            {
                length *= controller.Factor(indicator);
                continue;
            }

            run.F.Work.RejectedSteps++;
            if (length <= run.ShortestStep)
            {
                var failure = status == IntegrationStatus.Succeeded ? IntegrationStatus.NotFinite : status;
                return indicator > 1 ? IntegrationStatus.StepTooSmall : failure;
            }

            length *= indicator > 1 ? controller.Factor(indicator) : settings.MinFactor;
        }

        return IntegrationStatus.Succeeded;
    }
}
