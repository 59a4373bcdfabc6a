using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>Reads both tables of a split subject from one step, and confirms them on a problem that they were not read from.</summary>
internal sealed class PairReader(Runner runner, bool isFixed)
{
    private const double Agreement = 1e-9;
    private const double ErrorsInRun = 10;

    /// <summary>
    /// Nonlinear in its explicit part. The implicit part is linear, and nilpotent if there is room, so that a loose iteration is exact.
    /// </summary>
    /// <param name="maxDimension">The most components that the subject takes.</param>
    /// <param name="isShallow">Whether two sweeps of a fixed-point iteration have to be enough.</param>
    public static Probe Fingerprint(int maxDimension, bool isShallow = false)
    {
        if (maxDimension < 3)
        {
            return Probe.Split(Probe.Of(Probes.Ripple + Cos(State(0))) with { Y0 = [0.7] }, Probe.Of(Cos(1.7 * Time) + (-0.25 * State(0))));
        }

        Probe explicitPart = Probe.Of(Probes.Ripple + (0.3 * Cos(State(2))), Probes.Ripple * State(0), Cos(State(0) * State(1)));
        Probe implicitPart = Probe.Of(Cos(1.7 * Time), -0.8 * State(0), (0.6 * State(isShallow ? 0 : 1)) + Cos(Time));
        return Probe.Split(explicitPart with { Y0 = [0.7, -0.4, 0.3] }, implicitPart);
    }

    /// <summary>The scheme with the pair added, or with the reason why there is none.</summary>
    /// <param name="scheme">What is known so far.</param>
    /// <param name="openingStep">Reads a subject under error control that cannot be held to one step.</param>
    public Scheme AddTo(Scheme scheme, OpeningStepReader? openingStep = null)
    {
        bool canBeRead = !runner.Arithmetic.IsSingle && !scheme.HasMemory;
        var read = canBeRead ? FromOneStep() ?? openingStep?.Pair() : null;
        return read is var (pair, error)
            ? scheme with { Table = pair, FormulaReading = ReadingOf(pair, error) }
            : scheme with { WhyUnread = Hindrance.PairHidden };
    }

    // An entry is written to within an error that is relative to its row, while a reading is relative to the entry, down to a tenth.
    private static Reading ReadingOf(AdditiveMethod pair, double entryError)
    {
        const double ReadingPerError = 10;
        double largest = pair.Coefficients.Doubles().Append(1).Max(Math.Abs);
        bool isSharp = entryError < MeasuredTableau.Sharpest.RelativeError / 5;
        return isSharp ? MeasuredTableau.Sharpest : new(ReadingPerError * entryError * largest);
    }

    private (AdditiveMethod Pair, double Error)? FromOneStep()
    {
        bool takesOneStep = isFixed || runner.Supports(Features.FirstStep);
        if (!takesOneStep || StageWeights.Read(runner, new(runner), probe => Run(probe)) is not { Whole: { } step } weights)
        {
            return null;
        }

        AdditiveMethod pair = weights.Pair(step);
        return Predicts(pair, weights.EntryError) ? (pair, weights.EntryError) : null;
    }

    private Trial Run(Probe probe, int steps = 1)
    {
        Resolution resolution = isFixed ? Resolution.InSteps(steps) : Boundless.Ordinary with { FirstStep = probe.T1 };
        return runner.Solve(probe with { IsContrived = true, IsUnusual = !isFixed }, resolution, Disguise.Allowance);
    }

    // Several steps show a slope that is carried from one to the next.
    private bool Predicts(AdditiveMethod pair, double entryError)
    {
        const double StepSize = 0.75;
        int steps = isFixed ? 3 : 1;
        Probe probe = Fingerprint(runner.MaxDimension) with { T1 = StepSize * steps };
        double agreement = Math.Max(Agreement, ErrorsInRun * entryError);
        return FixedSchemeReader.Agree(runner.StandIn(pair).Fixed(probe, steps).Y, Run(probe, steps).Y, agreement);
    }
}
