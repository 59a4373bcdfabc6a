using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>A <see cref="StepControl"/> that is a whole algorithm for one method, with its own stepper and driver.</summary>
internal interface IOwnDriver
{
    /// <exception cref="InputException">The integrator runs another method.</exception>
    void Check(TimeIntegrator integrator);

    Solution<T> Drive<T>(Run<T> run)
        where T : struct, IScalar<T>;
}
