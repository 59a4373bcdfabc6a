namespace OdeConformance.Validation;

/// <summary>
/// The condition of order 2 with zero for the Jacobian, measured on y' = 1 + rate (y - 1). In f, y is rounded to a fine grid, so that
/// differences come out as zero too. A method that misses the condition has an error in proportion to the rate.
/// </summary>
internal static class ZeroMatrix
{
    // Small enough for the terms of order 3 to fade, and large enough for single precision.
    private const double Rate = 1.0 / 32;
    private const double Slower = Rate / 4;
    private const double Grid = 1.0 / 65536;

    private const double LeastResidual = 5e-3;
    private const double Agreement = 0.2;
    private const double TimesTrueMatrix = 10;

    /// <summary>A run that misses the condition, if the same run with the true Jacobian does not; otherwise null.</summary>
    public static Trial? Breach(Examination examination)
    {
        // The steps have to be long, and the same in each run.
        Resolution resolution = examination.IsFixed ? Resolution.InSteps(1) : Boundless.Ordinary;
        (Trial Trial, double Residual) Run(Probe probe, double rate)
        {
            double[] Solution(double t) => [1 + ((Math.Exp(rate * t) - 1) / rate)];
            Probe posed = probe with { Y0 = [1], Solution = Solution, IsContrived = true, IsUnusual = true };
            Trial trial = examination.Runner.Solve(posed, resolution, Disguise.Allowance);
            return (trial, trial.IsFinite ? (trial.Y[0] - trial.Exact[0]) / rate : double.NaN);
        }

        var (shown, residual) = Run(OnGrid(Rate), Rate);
        bool isMissed = Math.Abs(residual) > LeastResidual
            && Math.Abs((Run(OnGrid(Slower), Slower).Residual / residual) - 1) < Agreement
            && TimesTrueMatrix * Math.Abs(Run(Smooth(Slower), Slower).Residual) < Math.Abs(residual);
        return isMissed ? shown : null;
    }

    private static Probe Smooth(double rate) => Probe.Of(1 + (rate * (Term.State(0) - 1)));

    private static Probe OnGrid(double rate) => Probe.Scripted(1, (_, y) => [1 + (rate * Grid * Math.Round((y[0] - 1) / Grid))]) with
    {
        Equations = $"{Smooth(rate).Equations}, with 0 for the Jacobian",
    };
}
