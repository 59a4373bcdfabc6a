using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>Makes the steppers of one method. Each kind derives its own, so that the drivers name none.</summary>
internal abstract class StepperFactory
{
    /// <summary>The same pair advancing with its embedded formula; null if there is none.</summary>
    public virtual Method? WithFormulasExchanged => null;

    public static StepperFactory Of(Method method) => ((IIntegratedKind)method.Kind).SteppersOf(method);

    public abstract IStepper<T> Create<T>(Steppers<T> run)
        where T : struct, IScalar<T>;

    /// <summary>For a method that is not one-step, a one-step method of at least its order that is as fit for stiff problems.</summary>
    public virtual IStepper<T> CreateStarter<T>(Steppers<T> run)
        where T : struct, IScalar<T> => Create(run);
}

/// <summary>A kind of method that can be run.</summary>
internal interface IIntegratedKind
{
    StepperFactory SteppersOf(Method method);
}
