using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Kinds;
using OdeConformance.Problems;

namespace OdeConformance.Validation;

/// <summary>A method's reference integrator, given no more than a stranger is: f and its first derivatives, in doubles.</summary>
internal sealed class ReferenceSubject(TimeIntegrator integrator) : ISubject
{
    public SubjectInfo Info { get; } = new(integrator.Name, integrator.CanAdapt ? Stepping.Fixed | Stepping.Adaptive : Stepping.Fixed)
    {
        Dense = integrator.CanAdapt,
        Claims = integrator.Method.Claims with
        {
            Order = integrator.Order,
            DenseOrder = integrator.CanAdapt ? integrator.DenseOrder : null,
            ZeroStable = integrator.Method is MultistepMethod formula ? LinearStability.Of(formula).ZeroStable.Holds : null,
        },
    };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        OdeSystem equations = OdeSystem.From(
            (t, y, slope) => system.Evaluate(t, y).CopyTo(slope),
            (t, y, jacobian) => system.Linearize(t, y).Jacobian.SelectMany(row => row).ToArray().CopyTo(jacobian),
            (t, y, rate) => system.Linearize(t, y).TimeDerivative.CopyTo(rate));
        StepControl control = request.Steps is { } steps ? new FixedSteps(steps) : new AdaptiveSteps(request.Rtol, request.Atol);
        try
        {
            var options = new IntegrationOptions<double> { OutputTimes = request.At };
            Solution<double> solution =
                integrator.Integrate(equations, request.T0, request.T1, request.Y0, control, options, cancellationToken);
            return solution.Succeeded
                ? SolveOutcome.Done(solution.Time, solution.State, solution.Outputs)
                : SolveOutcome.Failed(solution.Message);
        }
        catch (InputException refusal)
        {
            return SolveOutcome.Failed(refusal.Message);
        }
    }
}
