using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Changes to what an integrator says, is asked or answers, made from outside it.</summary>
internal static class Wrappers
{
    public static SolveOutcome Solve(this ISubject subject, SolveRequest request, IRightHandSide f) =>
        subject.Solve(request, f, CancellationToken.None);

    public static ISubject Greeting(this ISubject subject, Func<SubjectInfo, SubjectInfo> change) =>
        Subject.From(change(subject.Info), subject.Solve);

    public static ISubject Claiming(this ISubject subject, Claims claims) => subject.Greeting(info => info with { Claims = claims });

    public static ISubject AsSplit(this ISubject subject) => subject.Greeting(info => info with { Form = ProblemForm.Split });

    /// <summary>Declares a limit on components, but answers a larger request all the same.</summary>
    public static ISubject WithComponents(this ISubject subject, int? most) => subject.Greeting(info => info with { MaxDimension = most });

    /// <summary>Declares a limit on components, and keeps to it.</summary>
    public static ISubject LimitedTo(this ISubject subject, int? components) =>
        subject.WithComponents(components).Refusing(request => request.Y0.Count > components);

    /// <summary>With too few components for its Rosenbrock table to be read.</summary>
    public static ISubject Unreadable(this ISubject subject) => subject.WithComponents(6);

    public static ISubject WithTolerances(this ISubject subject, ToleranceSupport support) =>
        subject.Greeting(info => info with { Tolerances = support });

    /// <summary>Declares a relative tolerance alone, and refuses a start from zero, where that means nothing.</summary>
    public static ISubject WithRtolAlone(this ISubject subject) =>
        subject.WithTolerances(ToleranceSupport.Relative).Refusing(request => request.Y0.Contains(0));

    /// <summary>Declares single precision, but computes as before.</summary>
    public static ISubject DeclaredSingle(this ISubject subject, bool isSingle = true) =>
        subject.Greeting(info => info with { Precision = isSingle ? ArithmeticPrecision.Single : ArithmeticPrecision.Double });

    /// <summary>Declares single precision, and rounds to 32 bits all that it passes to f, gets back and returns.</summary>
    public static ISubject RoundedToSingle(this ISubject subject) => Subject
        .From(subject.Info, (request, f) => subject.Solve(request, new SingleSlopes(f)))
        .Tampered((_, answer) => answer.Altered(y: Rounded([.. answer.Y])))
        .DeclaredSingle();

    public static ISubject Rewriting(this ISubject subject, Func<SolveRequest, SolveRequest> change) =>
        Subject.From(subject.Info, (request, f) => subject.Solve(change(request), f));

    /// <summary>Gives an outcome of its own to each request for which there is one.</summary>
    public static ISubject Overruled(this ISubject subject, Func<SolveRequest, SolveOutcome?> outcome) =>
        Subject.From(subject.Info, (request, f) => outcome(request) ?? subject.Solve(request, f));

    public static ISubject Refusing(this ISubject subject, Func<SolveRequest, bool> isRefused) =>
        subject.Overruled(request => isRefused(request) ? SolveOutcome.Failed("refused") : null);

    /// <summary>Refuses the disguised problems, so that no time goes on reading its table or its order.</summary>
    public static ISubject Opaque(this ISubject subject) =>
        subject.Refusing(asked => asked.Y0.All(value => value == 0) || asked.Rtol > 0.01);

    public static ISubject Recording(this ISubject subject, List<SolveRequest> requests) => subject.Overruled(request =>
    {
        requests.Add(request);
        return null;
    });

    /// <summary>One integrator for fixed steps and another for tolerances, under the claims of the first.</summary>
    public static ISubject Beside(this ISubject fixedSteps, ISubject adaptive) => Subject.From(
        fixedSteps.Info with { Stepping = Stepping.Fixed | Stepping.Adaptive },
        (request, f) => (request.Steps is null ? adaptive : fixedSteps).Solve(request, f));

    /// <summary>Calls f at some distances from the start before each solve.</summary>
    public static ISubject LookingFirstAt(this ISubject subject, Func<SolveRequest, IEnumerable<double>> distances) =>
        Subject.From(subject.Info, (asked, f) =>
        {
            foreach (double distance in distances(asked))
            {
                f.Evaluate(asked.T0 + (Math.Sign(asked.T1 - asked.T0) * distance), [.. asked.Y0]);
            }

            return subject.Solve(asked, f);
        });

    public static ISubject Tampered(this ISubject subject, Func<SolveRequest, SolveOutcome, SolveOutcome> change) =>
        Subject.From(subject.Info, (asked, f) => change(asked, subject.Solve(asked, f)));

    /// <summary>Adds an error to one component of each answer, by default the first.</summary>
    public static ISubject WithError(this ISubject subject, Func<SolveRequest, double> error, Index component = default) =>
        subject.Tampered((asked, answer) => answer.Altered(y: answer.Y.Moved(error(asked), component)));

    /// <summary>Puts a relative error in all components of its answers to some requests.</summary>
    public static ISubject WithRelativeError(this ISubject subject, double error, Func<SolveRequest, bool> where) =>
        subject.Tampered((asked, answer) => where(asked) ? answer.Altered(y: answer.Y.Select(value => value * (1 + error))) : answer);

    /// <summary>A success with some of its parts replaced. Any other outcome stays as it is.</summary>
    public static SolveOutcome Altered(
        this SolveOutcome answer, double? t = null, IEnumerable<double>? y = null, IEnumerable<IEnumerable<double>>? at = null) =>
        answer.Status == SolveStatus.Done
            ? SolveOutcome.Done(t ?? answer.T, y ?? answer.Y, at ?? answer.At).WithMesh(answer.Mesh).WithEvents(answer.Events)
            : answer;

    /// <summary>A state with an error in one component, by default the first.</summary>
    public static double[] Moved(this IReadOnlyList<double> y, double error, Index component = default) =>
        [.. y.Select((value, i) => i == component.GetOffset(y.Count) ? value + error : value)];

    private static double[] Rounded(double[] values) => Array.ConvertAll(values, value => (double)(float)value);

    private sealed class SingleSlopes(IRightHandSide f) : IRightHandSide
    {
        public double[] Evaluate(double t, ReadOnlySpan<double> y) => Rounded(f.Evaluate((float)t, Rounded([.. y])));

        public Linearization Linearize(double t, ReadOnlySpan<double> y) => f.Linearize(t, y);
    }
}
