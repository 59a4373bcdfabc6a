namespace OdeConformance.Calibration;

/// <summary>Takes the requested number of equal steps.</summary>
internal sealed class FixedDriver(Solve solve, Stepper stepper, Outputs outputs) : Driver(solve, stepper, outputs)
{
    public override Point Run(Point start)
    {
        var steps = Solve.Request.Steps!.Value;
        var span = Solve.End - Solve.Start;
        var h = Solve.Round(span / (Solve.Defect == Defect.UnequalLastStep ? steps - 0.5 : steps));
        if (Solve.Defect == Defect.GridAssertion && Solve.Round(Solve.Start + Solve.Round(steps * h)) != Solve.End)
        {
            throw new GaveUpException("the step does not divide the interval");
        }

        if (Solve.Defect == Defect.SummedSteps)
        {
            return RunBySumming(start, h);
        }

        var count = Solve.Defect == Defect.TruncatedStepCount ? (int)Solve.Round(span / h) : steps;
        var point = start;
        for (var i = 1; i <= count; i++)
        {
            var isLast = i == steps;
            var size = isLast && Solve.Defect == Defect.UnequalLastStep ? h / 2 : h;
            point = Advance(point, size, isLast ? Solve.End : Solve.Start + i * h, isLast);
        }

        return point;
    }

    private Point RunBySumming(Point point, double h)
    {
        while (Solve.Direction * (Solve.End - point.T) > 0)
        {
            point = Advance(point, h, point.T + h, isLast: false);
        }

        return point;
    }

    private Point Advance(Point from, double h, double end, bool isLast)
    {
        var step = Stepper.Attempt(from, h, Solve.Round(end)) ?? throw new GaveUpException("the iteration does not converge");
        if (!Vectors.IsFinite(step.To.Y))
        {
            throw new GaveUpException("the solution is not finite");
        }

        Record(step, isLast);
        return step.To;
    }
}
