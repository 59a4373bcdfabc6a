using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Validation;

/// <summary>What could be read of a second-order subject in one kind of stepping, and what the catalogue calls it.</summary>
internal sealed class SecondOrderScheme
{
    // Steps of this size add up exactly, so that a fault in counting them is left to other checks.
    private const int RunSteps = 4;

    // A table predicts a run to within the first. An iteration's error stays below the second.
    private const double Predicted = 1e-11;
    private const double LooseIteration = 1e-3;

    // Where the steps are not known, a longer table is more likely to be several of them.
    private const int MostStagesOfAPair = 20;

    private static readonly double[] Start = [0.7, -0.4];

    private readonly Examination _examination;
    private readonly bool _isOneStep;

    private SecondOrderScheme(Examination examination, Stride stride)
    {
        (_examination, Stride) = (examination, stride);
        Trial step = Sample(stride);
        Iterates = step.Jacobians > 0 || (step.IsDone && step.Evaluations != stride.Run((_, _) => [0], [0, 0]).Evaluations);
        MeasuredNystrom? read = Iterates || !step.IsDone ? null : MeasuredNystrom.Read(stride);
        read = read is not null && Predicts(read, step, steps: 1) ? read : null;

        // Rounding to single precision would make seams where there are none.
        bool showsSeams = !examination.IsFixed && !examination.Runner.Arithmetic.IsSingle;
        FirstStep = (showsSeams ? read?.FirstOfSeveral() : null) ?? read;
        bool isSeamless = FirstStep is { IsSplitting: false, Stages: [{ Node: 0 }, ..] and { Length: <= MostStagesOfAPair } };
        _isOneStep = stride.IsOneStep || (showsSeams && isSeamless);
        HasMemory = examination.IsFixed && (!step.IsDone || RemembersItsPast());
        Table = HasMemory ? null : FirstStep;
        Written = Table?.ToMethod(examination.Runner.Info.Name);
        Known = Written is null ? null : Identification.Resembling(Written).FirstOrDefault(Is);
    }

    public Stride Stride { get; }

    /// <summary>Whether the work in a step depends on the problem, so that the answers carry an iteration's error.</summary>
    public bool Iterates { get; }

    /// <summary>Whether a step depends on more than the time and the state before it.</summary>
    public bool HasMemory { get; }

    /// <summary>What crosses the interval of the stride, in one step or, under error control, perhaps in several.</summary>
    public MeasuredNystrom? Table { get; }

    /// <summary>The same as a method; null if it is none.</summary>
    public Method? Written { get; }

    /// <summary>The catalogue method that it is, whatever times it gives to F.</summary>
    public Method? Known { get; }

    /// <summary>The method of every step; null if it was not read, or may be several steps.</summary>
    public Method? Method => _isOneStep || Known is not null ? Written : null;

    public Scheme Scheme => new() { Iterates = Iterates, HasMemory = HasMemory, WhyUnread = Hindrance.NoSecondOrderForm };

    /// <summary>What would restore the claims. A wrong weight can spoil the reuse of F, so this needs only the first step.</summary>
    public DiagnosisResult Diagnosis => field ??= Diagnosed is { } method
        ? Analysis.Diagnosis.OfMeasured(method, Claims.None with { Order = Claims.Order, Method = Claims.Method }, FirstStep!.Reading)
        : DiagnosisResult.Sound;

    /// <summary>The times that differ from the nodes, as suspects.</summary>
    public IReadOnlyList<Suspect> WrongTimes => FirstStep is { } table && Diagnosed is not null
        ?
        [
            .. from i in table.WrongTimes
               let stage = table.Stages[i]
               select new Suspect($"c[{Figures.Of(i + 1)}]", table.Entry(stage.Time).ToString(), table.Entry(stage.Node).ToString()),
        ]
        : [];

    private MeasuredNystrom? FirstStep { get; }

    private Method? Diagnosed => _isOneStep || Known is not null ? FirstStep?.ToMethod("") : null;

    private Claims Claims => _examination.Claims;

    private double Noise => _examination.Runner.Arithmetic.AboveNoise(Predicted);

    public static Measurement<SecondOrderScheme> Of(Examination examination) =>
        new SecondOrderScheme(examination, Stride.Of(examination).Value);

    /// <summary>Whether it takes the steps of a method, to the precision that a claim asks for.</summary>
    public bool Is(Method method) => Written is not null
        && NystromSymmetry.AreSame(Written, method, new Reading(Math.Max(Table!.Reading.RelativeError, Tolerance.ClaimLimit / 10)));

    private static Term Force(Term s, Term q) => Term.Cos((2.3 * s) + 0.4) - (0.8 * Term.Cos(q + s)) - (0.5 * q);

    private static Trial Sample(Stride stride) => stride.Run((s, q) => [Force(s, q(0))], Start);

    private bool Predicts(MeasuredNystrom table, Trial trial, int steps)
    {
        Term force = Force(Term.Time, Term.State(0));
        double[] predicted = table.Predict((s, q) => force.At<Float64>(s, [q]).Value, Start, steps);
        return Trial.Distance(Stride.Unscaled(trial.Y), predicted) <= Noise;
    }

    private bool RemembersItsPast()
    {
        Trial run = Sample(Stride with { Resolution = Resolution.InSteps(RunSteps) }).Completed();
        if (FirstStep is not null)
        {
            return !Predicts(FirstStep, run, RunSteps);
        }

        IReadOnlyList<double> state = Start;
        for (double step = 0; step < RunSteps; step++)
        {
            Probe piece = run.Probe with { T0 = step / RunSteps, T1 = (step + 1) / RunSteps, Y0 = [.. state] };
            state = _examination.Runner.Fixed(piece, 1).Completed().Y;
        }

        return Trial.Distance(run.Y, state) > (Iterates ? LooseIteration : Noise);
    }
}
