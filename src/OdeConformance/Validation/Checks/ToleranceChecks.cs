using static OdeConformance.Validation.Term;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>
/// Whether each tolerance, and each component, has its say in the step size. No tolerance bounds the global error, so the yardstick is
/// the subject's own error on the same problem at unit size, with both tolerances equal.
/// </summary>
internal static class ToleranceChecks
{
    private const double Large = 1e6;

    // An estimate can vanish by chance in one step, so a large error has to come again at this share of the tolerance.
    private const double SecondTry = 0.4;

    public static Finding Relative(Examination examination) =>
        Follows(examination, "rtol", 1 / Large, (tolerance, negligible) => Resolution.Within(tolerance, negligible / Large));

    public static Finding Absolute(Examination examination) =>
        Follows(examination, "atol", Large, (tolerance, negligible) => Resolution.Within(negligible, tolerance * Large));

    public static Finding Norm(Examination examination)
    {
        int size = Math.Min(5, examination.Runner.MaxDimension);
        if (size == 1)
        {
            return Finding.Skip("it takes a single component");
        }

        Trial yardstick = examination.Affordable(1e-6);
        Finding Try(string which, bool isPromised, double[] sizes, double resting = 1)
        {
            Trial trial = examination.Solve(Waves(sizes, resting)).Completed();
            return IsFarWorse(trial.Error, yardstick) && IsFarWorse(examination.Runner.Solve(trial.Probe, Resolution.Within(SecondTry * trial.Request.Rtol)).Error, yardstick)
                ? Finding.FailOrWarn(isPromised, $"it does not control {which}: the error is {Rough(trial.Error)}, against {Rough(yardstick.Error)} for that equation alone", trial.Reproduce())
                : Finding.Pass("it controls the error of every component");
        }

        Finding Single(int place, int count) => Try($"component {place} of {count}", true, [.. Enumerable.Range(1, count).Select(k => k == place ? 1.0 : 0)]);

        // The long system has a tail that a loop over blocks of 4, 8 or 16 components would miss.
        int longest = Math.Min(19, examination.Runner.MaxDimension);
        return Finding.Gravest(
        [
            () => Finding.Gravest(Enumerable.Range(1, size).Select(place => Single(place, size))),
            () => Single(longest, longest),
            () => Try("errors of opposite signs", true, [1, -1]),
            () => Try("a negative component", true, [-1, 0]),
            () => Try("a component beside a much larger one", false, [1, 0], Large),
        ]);
    }

    /// <summary>Solves the wave at a size where the two tolerances cannot be mistaken for each other, with only one of them in force.</summary>
    private static Finding Follows(Examination examination, string name, double size, Func<double, double, Resolution> resolution)
    {
        Trial tightYardstick = examination.Affordable(1e-8);
        Trial looseYardstick = examination.WaveLadder.Rungs.First(trial => trial.Request.Rtol < 2e4 * tightYardstick.Request.Rtol);
        double tolerance = tightYardstick.Request.Rtol;
        Trial Run(double inForce) => examination.Runner.Solve(Probes.Wave(size), resolution(inForce, tolerance / 10), Budget(tightYardstick));

        Trial tight = Run(tolerance);
        if (tight.Outcome.Status == SolveStatus.OverBudget)
        {
            return Finding.Fail($"with {name} in force it is still running after {tight.Evaluations} evaluations, far more than {name} asks for", tight.Reproduce($"about {tightYardstick.Evaluations} evaluations"));
        }

        if (IsFarWorse(tight.Completed().Error / size, tightYardstick) && IsFarWorse(Run(SecondTry * tolerance).Error / size, tightYardstick))
        {
            return Finding.Fail($"its error does not follow {name}: on a solution of size {Number(size)} it is {Rough(tight.Error / size / tolerance)} times what {name} allows", tight.Reproduce());
        }

        Trial loose = Run(looseYardstick.Request.Rtol).Completed();
        return tightYardstick.Evaluations > 1.5 * looseYardstick.Evaluations && loose.Evaluations > 0.9 * tight.Evaluations && loose.Error < 3 * tight.Error
            ? Finding.Fail(
                $"it ignores {name}: loosening it {Rough(looseYardstick.Request.Rtol / tolerance)} times saves no work and costs no accuracy",
                loose.Reproduce($"about {looseYardstick.Evaluations} evaluations") with { Observed = $"{loose.Evaluations}" })
            : Finding.Pass($"with {name} alone in force, the error is {Rough(tight.Error / size / tolerance)} times the tolerance");
    }

    // A subject that mistakes one tolerance for the other may be asked for far more digits than there are.
    private static int Budget(Trial yardstick) => Math.Max(20_000, 20 * yardstick.Evaluations);

    private static bool IsFarWorse(double error, Trial yardstick) => error > Math.Max(300 * yardstick.Request.Rtol, 30 * yardstick.Error);

    /// <summary>Copies of the wave at the given sizes; where the size is 0, a component that rests.</summary>
    private static Probe Waves(double[] sizes, double resting)
    {
        double[] Solution(double t) => [.. sizes.Select(size => size == 0 ? resting : size * Math.Exp(Math.Sin(t)))];
        return Probe.Of([.. sizes.Select((size, i) => size == 0 ? 0 : State(i) * Cos(Time))]) with { T1 = Probes.Wave().T1, Y0 = Solution(0), Solution = Solution };
    }
}
