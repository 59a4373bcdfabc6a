using System.Runtime.CompilerServices;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>Makes the steppers of one run: the one for its method, and the one-step method that starts and interpolates it.</summary>
internal sealed class Steppers<T>(Evaluator<T> f, Method method, int order, IntegrationOptions<T> options, AdaptiveSteps? control)
    where T : struct, IScalar<T>
{
    // Rounding exact coefficients costs more than a short run does.
    private static readonly ConditionalWeakTable<RungeKuttaMethod, Tableau<T>> Tableaux = [];

    public IStepper<T> Main() => method switch
    {
        RungeKuttaMethod tableau => RungeKutta(tableau),
        MultistepMethod formula => new FormulaStepper<T>(f, formula, order, Starter, control) { Procedure = options.Newton },
        PredictorCorrectorMethod pair => new PredictorCorrector<T>(f, pair, order, Starter),
        LawsonMethod lawson => new Lawson<T>(f, lawson, options.LinearPart),
        _ => Rosenbrock((RosenbrockMethod)method),
    };

    /// <summary>The method itself if it is a one-step method, and otherwise one of at least its order that is as fit for stiff problems.</summary>
    public IStepper<T> OneStep() =>
        method.IsOneStep() ? Main()
        : !method.IsExplicit() ? RungeKutta((RungeKuttaMethod)Catalogue.Get(FormattableString.Invariant($"radau-iia-{Math.Clamp(order, 2, 40) / 2 + 1}")))
        : order <= 4 ? RungeKutta((RungeKuttaMethod)Catalogue.Get("rk4"))
        : new ExtrapolatedMidpoint<T>(f, order);

    private IStepper<T> Starter() => options.StartingValues is { } values ? new GivenStartingValues<T>(values) : OneStep();

    private IStepper<T> RungeKutta(RungeKuttaMethod exact)
    {
        var tableau = Tableaux.GetValue(exact, _ => new(exact));
        return exact.IsExplicit ? new ExplicitRungeKutta<T>(f, tableau) : new ImplicitRungeKutta<T>(f, tableau, control);
    }

    private IStepper<T> Rosenbrock(RosenbrockMethod scheme) =>
        scheme.Coefficients.All(entry => entry.Value.IsReal) ? new Rosenbrock<T>(f, scheme, Scalar.From<T>, f.Work) : new ComplexRosenbrock<T>(f, scheme);
}
