using OdeConformance.Kinds;

namespace OdeConformance.Validation;

/// <summary>M y' = f for a regular M, which is to be solved as well as y' = f is.</summary>
internal static class MassChecks
{
    /// <summary>A subject whose error is this large without a matrix is judged by other checks.</summary>
    public const double GrossError = 0.1;

    /// <summary>An iteration, with a tolerance of its own, may leave an error below this where the formula leaves none.</summary>
    public const double IterationError = 1e-4;

    /// <summary>An error below this is never remarked on.</summary>
    public const double SlightError = 1e-6;

    // In units of a run's yardstick: on a line, and on a problem where the steps with and without M are much alike.
    private const double WrongOnALine = 100;
    private const double FarWorse = 30;
    private const double AsGood = 3;

    private const double SameAnswer = 1e-8;
    private const double LineTolerance = 1e-8;
    private const int LineSteps = 16;
    private const int StiffSteps = 8;
    private const double TimesPlainWork = 15;

    public static Finding Regular(Examination examination)
    {
        Runner runner = examination.Runner;
        runner.Require(Features.Mass);
        MassRun line = OnLine(examination, MassProblems.Line(runner.MaxDimension));
        if (JudgeLine(line, isOrdinary: true) is { Verdict: Verdict.Fail } wrong)
        {
            MassMistake? mistake = line.Trial.IsDone ? MassMistakes.Behind(line.Trial) : null;
            return mistake is null ? wrong : wrong with { Detail = MassWording.Uses(mistake.Value) };
        }

        Trial again = line.PlainAgain();
        if (again.Error > Math.Max(WrongOnALine * line.Yardstick, IterationError))
        {
            return Finding.Fail(MassWording.KeepsMatrix(again), again.Reproduce());
        }

        MassProblem pivoted = MassProblems.PivotedLine(runner.MaxDimension, end: runner.Info.Backward ? -1 : 1);
        return Finding.Gravest(
            () => examination.IsFixed ? WithFixedSteps(examination) : WithErrorControl(examination),
            () => JudgeLine(line, isOrdinary: true),
            () => OnStiffDecay(examination),
            () => JudgeLine(OnLine(examination, pivoted), isOrdinary: false));
    }

    public static MassRun OnLine(Examination examination, MassProblem problem)
    {
        double tolerance = Math.Max(LineTolerance, examination.Runner.Arithmetic.TightestTolerance);
        return new(examination.Runner, problem, examination.IsFixed ? Resolution.InSteps(LineSteps) : Resolution.Within(tolerance));
    }

    /// <summary>Judges a problem that every method solves exactly. To refuse an ordinary one is to lack the feature.</summary>
    public static Finding JudgeLine(MassRun run, bool isOrdinary) => Unanswered(run, isOrdinary)
        ?? (run.Error <= Math.Max(WrongOnALine * run.Yardstick, SlightError)
            ? Finding.Pass(MassWording.Exact)
            : Finding.FailOrWarn(run.Error > IterationError, MassWording.WrongOnLine(run), MassWording.Reproduce(run)));

    /// <summary>The finding on a run that has nothing to compare; null if it has.</summary>
    public static Finding? Unanswered(MassRun run, bool isOrdinary)
    {
        if (!(run.Yardstick < GrossError))
        {
            return Finding.Skip(MassWording.WrongWithoutMatrix);
        }

        return run.Trial.IsDone ? null : NoAnswer(run.Trial, isOrdinary);
    }

    public static Finding NoAnswer(Trial trial, bool isOrdinary) =>
        Finding.FailOrWarn(isOrdinary || !trial.IsRefused, trial.Account(), trial.ReproduceNoAnswer());

    /// <summary>A W-method keeps its order if M is left out of its linear systems, but not its stability.</summary>
    private static Finding OnStiffDecay(Examination examination)
    {
        const double Loose = 1e-3, Explosion = 1000;
        if (examination.Stiff.ValueOrNull is null)
        {
            return Finding.Unmeasured(Hindrance.NotForStiffProblems);
        }

        MassProblem problem = MassProblems.StiffDecay(examination.Runner.MaxDimension);
        (Trial Plain, Trial WithMass) Both(Resolution resolution) => (
            examination.Runner.Solve(problem.Plain, resolution, Disguise.Allowance),
            examination.Runner.Solve(problem.WithMass, resolution, Disguise.Allowance));

        var (plain, trial) = Both(examination.IsFixed ? Resolution.InSteps(StiffSteps) : Boundless.Ordinary);
        if (!(plain.IsFinite && trial.IsDone && trial.Error > Explosion * Math.Max(1, plain.Error)))
        {
            return Finding.Pass(MassWording.AsStable);
        }

        if (examination.IsFixed)
        {
            return Finding.FailOrWarn(plain.Error < GrossError, MassWording.Unstable(trial, plain), trial.Reproduce());
        }

        // Error control turns growth into work. That breaks a claim only where the formula is at fault, and not an iteration.
        var (cheap, dear) = Both(Resolution.Within(Loose));
        bool isDirect = examination.Scheme.Value.Table is RosenbrockWMethod || examination.LongSteps.ValueOrNull?.Iterates == false;
        bool isPromised = isDirect && (examination.Claims.AStable == true || examination.Claims.LStable == true);
        return cheap.IsDone && dear.Evaluations > TimesPlainWork * cheap.Evaluations
            ? Finding.FailOrWarn(isPromised, MassWording.Unstable(trial, plain), trial.Reproduce())
            : Finding.Pass(MassWording.AsStable);
    }

    private static Finding WithFixedSteps(Examination examination)
    {
        MassProblem problem = MassProblems.Nonlinear(examination.Runner.MaxDimension);
        double slight = examination.Runner.Arithmetic.AboveNoise(SlightError);
        Trial? plain = null;
        bool IsAsGood(MassLadder ladder)
        {
            plain = examination.Runner.Fixed(problem.Plain, ladder.Last.Request.Steps!.Value);

            // The errors of the coarsest run are so large that a loss of order may not show.
            double sameAnswer = Math.Max(plain.Error / AsGood, examination.Runner.Arithmetic.AboveNoise(SameAnswer));
            return ladder.Whole.Rungs.Count > 1 && Trial.Distance(ladder.Last.Y, plain.Y) <= sameAnswer;
        }

        MassLadder runs = new MassLadder(examination, problem.WithMass).Until(IsAsGood);
        Trial last = runs.Last;
        plain = plain?.Request.Steps == last.Request.Steps ? plain! : examination.Runner.Fixed(problem.Plain, last.Request.Steps!.Value);
        if (!(plain.Error < GrossError))
        {
            return Finding.Skip(MassWording.WrongWithoutMatrix);
        }

        if (!last.IsDone)
        {
            return NoAnswer(last, isOrdinary: true);
        }

        if (last.Error <= Math.Max(FarWorse * plain.Error, examination.Runner.Arithmetic.Noise))
        {
            return Finding.Pass(MassWording.AsAccurate(last, plain));
        }

        if (runs.Whole.SteadyOrder is { } order && examination.Order.ValueOrNull?.Overall.Order > order)
        {
            return Finding.FailOrWarn(examination.Claims.Order > order, MassWording.LosesOrder(order, last, plain), last.Reproduce());
        }

        bool isWrong = last.Error > Math.Max(IterationError, FarWorse * slight);
        return last.Error <= slight
            ? Finding.Pass(MassWording.AsAccurate(last, plain))
            : Finding.FailOrWarn(isWrong, MassWording.LessAccurate(last, plain), last.Reproduce());
    }

    private static Finding WithErrorControl(Examination examination)
    {
        const double Nearby = 10;
        var run = new MassRun(examination.Runner, MassProblems.Nonlinear(examination.Runner.MaxDimension), examination.Usual);
        if (Unanswered(run, isOrdinary: true) is { } unanswered)
        {
            return unanswered;
        }

        static bool IsFarWorse(MassRun each) => each.Error > FarWorse * each.Yardstick;
        if (IsFarWorse(run) && IsFarWorse(run.Tightened(Nearby)))
        {
            return Finding.Fail(MassWording.LessAccurate(run), MassWording.Reproduce(run));
        }

        return run.Trial.Evaluations > TimesPlainWork * run.Plain.Evaluations
            ? Finding.Warn(MassWording.Wasteful(run), run.Trial.ReproduceWork(run.Plain.Evaluations))
            : Finding.Pass(MassWording.AsAccurate(run.Trial, run.Plain));
    }
}
