using System.Runtime.CompilerServices;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>Makes the stepper of a Butcher tableau.</summary>
internal sealed class RungeKuttaSteppers(RungeKuttaMethod method) : StepperFactory
{
    public override Method? WithFormulasExchanged => method.BHat is { } embedded ? method.WithWeights(embedded, method.B) : null;

    public override IStepper<T> Create<T>(Steppers<T> run)
    {
        var tableau = Rounded<T>.Tableaux.GetValue(method, exact => new(exact));
        return method.Outline.IsExplicit
            ? new ExplicitRungeKutta<T>(run.F, tableau)
            : new ImplicitRungeKutta<T>(run.F, tableau, run.Control);
    }

    // Rounding exact coefficients costs more than a short run does.
    private static class Rounded<T>
        where T : struct, IScalar<T>
    {
        public static readonly ConditionalWeakTable<RungeKuttaMethod, Tableau<T>> Tableaux = [];
    }
}
