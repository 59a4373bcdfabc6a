using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>
/// The reference integrator of a method, made by <see cref="TimeIntegratorFactory"/>. It is immutable, so that one
/// instance can serve many runs at once.
/// </summary>
public sealed class TimeIntegrator
{
    private readonly int? embeddedOrder;
    private readonly int? extensionOrder;

    internal TimeIntegrator(Method method, int order, int? embeddedOrder = null, int? extensionOrder = null) =>
        (Method, Order, this.embeddedOrder, this.extensionOrder) = (method, order, embeddedOrder, extensionOrder);

    /// <summary>The method that it runs.</summary>
    public Method Method { get; }

    /// <summary>The name of the method.</summary>
    public string Name => Method.Name;

    /// <summary>The order of the method.</summary>
    public int Order { get; }

    /// <summary>The order q of the dense output, whose error within a step is O(h^(q+1)).</summary>
    public int DenseOrder => Method.Outline.IsExplicit ? extensionOrder ?? (Order >= 4 && Order % 2 == 0 ? Order - 1 : Order) : Order;

    /// <summary>Whether it accepts <see cref="AdaptiveSteps"/>, as every consistent one-step method does.</summary>
    public bool CanAdapt => Method.Outline.IsOneStep && Order > 0;

    /// <summary>Integrates y' = f(t, y) in double precision, forward or backward.</summary>
    /// <param name="system">The right-hand side.</param>
    /// <param name="start">The initial time.</param>
    /// <param name="end">The final time.</param>
    /// <param name="initialState">y at the initial time. It is not changed.</param>
    /// <param name="steps">How the steps are chosen.</param>
    /// <param name="options">What to report, and what the run may use beyond f.</param>
    /// <param name="cancellationToken">Ends the run before its next step.</param>
    /// <returns>
    /// The state at the final time; or, if <see cref="Solution{T}.Succeeded"/> is false, the cause and the last good state.
    /// </returns>
    /// <exception cref="InputException">An argument is out of range, or the method cannot choose its steps in this way.</exception>
    public Solution<double> Integrate(
        OdeSystem system,
        double start,
        double end,
        IReadOnlyList<double> initialState,
        StepControl steps,
        IntegrationOptions<double>? options = null,
        CancellationToken cancellationToken = default) =>
        DoublePrecision.Unwrap(Integrate<Float64>(
            system, start, end, DoublePrecision.Wrap(initialState), steps, DoublePrecision.Wrap(options ?? new()), cancellationToken));

    /// <summary>
    /// Integrates y' = f(t, y) in a real number type such as <see cref="DoubleDouble"/>, with coefficients good to 31 digits.
    /// </summary>
    /// <inheritdoc
    ///     cref="Integrate(OdeSystem, double, double, IReadOnlyList{double}, StepControl, IntegrationOptions{double}, CancellationToken)"/>
    public Solution<T> Integrate<T>(
        OdeSystem system,
        T start,
        T end,
        IReadOnlyList<T> initialState,
        StepControl steps,
        IntegrationOptions<T>? options = null,
        CancellationToken cancellationToken = default)
        where T : struct, IScalar<T>
    {
        ArgumentNullException.ThrowIfNull(system);
        options ??= new();
        CheckProblem(start, end, [.. initialState], options);
        CheckControl(steps, initialState.Count);

        var f = new Evaluator<T>(system, initialState.Count, start, end) { DifferenceJacobian = options.DifferenceJacobian };
        var first = new Point<T>(f);
        first.MoveTo(start, [.. initialState]);
        var steppers = new Steppers<T>(f, Method, Order, options, steps as AdaptiveSteps);
        var dense = new DenseOutput<T>(f, steppers.OneStep, Order, Method.Outline.IsExplicit, steps as AdaptiveSteps);
        var run = new Run<T>(f, first, end, options, dense) { Cancellation = cancellationToken };
        return steps switch
        {
            IOwnDriver driver => driver.Drive(run),
            _ when run.Direction == 0 => run.Finish(IntegrationStatus.Succeeded),
            FixedSteps equal => run.Finish(DriveFixed(run, steppers.Main(), equal)),
            _ => run.Finish(DriveAdaptive(run, steppers.Main(), (AdaptiveSteps)steps)),
        };
    }

    /// <summary>The name of the method.</summary>
    public override string ToString() => Name;

    private static void CheckProblem<T>(T start, T end, T[] state, IntegrationOptions<T> options)
        where T : struct, IScalar<T>
    {
        Require.That(double.IsFinite((end - start).Value), $"The interval from {start.Value} to {end.Value} is not finite.");
        Require.That(
            state.Length > 0 && Vectors.AreFinite<T>(state),
            $"The initial state must have at least one component, and all must be finite.");
        T[] times = [start, .. options.OutputTimes, end];
        var direction = Math.CopySign(1, (end - start).Value);
        Require.That(
            times.Zip(times.Skip(1), (earlier, later) => direction * (later - earlier).Value).All(gap => gap >= 0),
            $"The output times must run in order from {start.Value} to {end.Value}.");
        Require.That(
            options.LinearPart is null || options.LinearPart.Count == state.Length * state.Length,
            $"The linear part must have {state.Length} by {state.Length} entries.");
    }

    private void CheckControl(StepControl steps, int dimension)
    {
        steps.Validate(dimension);
        Require.That(
            CanAdapt || steps is not (AdaptiveSteps or FixedSteps { Extrapolate: true }),
            $"{Name} runs only at fixed steps: error control and extrapolation need a one-step method of order 1 or more.");
        (steps as IOwnDriver)?.Check(this);
    }

    private IntegrationStatus DriveFixed<T>(Run<T> run, IStepper<T> stepper, FixedSteps steps)
        where T : struct, IScalar<T> =>
        FixedDriver.Drive(run, steps.Extrapolate ? new StepDoubling<T>(run.F, stepper, Order, extrapolate: true) : stepper, steps.Count);

    private IntegrationStatus DriveAdaptive<T>(Run<T> run, IStepper<T> stepper, AdaptiveSteps steps)
        where T : struct, IScalar<T> =>
        stepper is IEstimatingStepper<T> pair && embeddedOrder is { } other && !steps.StepDoubling && !steps.Extrapolate
            ? AdaptiveDriver.Drive(run, pair, new(steps, Math.Min(Order, other)))
            : AdaptiveDriver.Drive(run, new StepDoubling<T>(run.F, stepper, Order, steps.Extrapolate), new(steps, Order));
}
