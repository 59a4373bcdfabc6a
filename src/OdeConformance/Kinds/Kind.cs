using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>A kind of method: how it is written and named, analysed, and run.</summary>
/// <typeparam name="TMethod">The class that holds its data.</typeparam>
internal abstract class Kind<TMethod> : MethodKind, IAnalysedKind, IIntegratedKind
    where TMethod : Method
{
    MethodTheory IAnalysedKind.TheoryOf(Method method) => TheoryOf((TMethod)method);

    StepperFactory IIntegratedKind.SteppersOf(Method method) => SteppersOf((TMethod)method);

    protected abstract MethodTheory TheoryOf(TMethod method);

    protected abstract StepperFactory SteppersOf(TMethod method);
}
