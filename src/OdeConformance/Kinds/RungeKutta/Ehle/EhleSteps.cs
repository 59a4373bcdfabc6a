using OdeConformance.Kinds;

namespace OdeConformance.Integration;

/// <summary>
/// Runs <c>gauss-2</c> by the algorithm of Ehle 1969, chapter 5: predicted stages, Gauss-Seidel iteration, an error
/// estimate after every three steps, and an estimate of the global error. The step is halved or doubled to keep the
/// relative error of three steps between 1 and 50 times the iteration tolerance.
/// </summary>
/// <param name="iterationTolerance">The relative change in the new value at which the iteration stops.</param>
public sealed class EhleSteps(double iterationTolerance) : StepControl, IOwnDriver
{
    /// <summary>The relative change in the new value at which the iteration stops.</summary>
    public double IterationTolerance => iterationTolerance;

    /// <summary>The length of the first step. The default is 2^-10.</summary>
    public double InitialStep { get; init; } = 1.0 / 1024;

    /// <summary>Keeps <see cref="InitialStep"/> whatever the error estimate, except to land on the end point.</summary>
    public bool ConstantStep { get; init; }

    /// <summary>Adds the error of the previous prediction to the next one (section 5.9).</summary>
    public bool ModifyPrediction { get; init; }

    /// <summary>The number of steps, accepted or rejected, after which to give up. The default is ten million.</summary>
    public long MaxAttempts { get; init; } = 10_000_000;

    void IOwnDriver.Check(TimeIntegrator integrator) => Require.That(
        integrator is { Method: RungeKuttaMethod { Stages: 2 }, Order: 4 }, $"Ehle's algorithm runs gauss-2, not {integrator.Name}.");

    Solution<T> IOwnDriver.Drive<T>(Run<T> run) => new EhleDriver<T>(run, this).Drive();

    internal override void Validate(int dimension)
    {
        Require.That(
            IterationTolerance is > 0 and < 1,
            $"{nameof(IterationTolerance)} must lie between 0 and 1, not {IterationTolerance}.");
        Require.That(InitialStep > 0, $"{nameof(InitialStep)} must be positive, not {InitialStep}.");
        Require.That(MaxAttempts > 0, $"{nameof(MaxAttempts)} must be positive, not {MaxAttempts}.");
    }
}
