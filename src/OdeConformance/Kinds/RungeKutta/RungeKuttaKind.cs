using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>Runge-Kutta methods, explicit or implicit, given by their Butcher tableaux.</summary>
internal sealed class RungeKuttaKind : Kind<RungeKuttaMethod>
{
    public static RungeKuttaKind Instance { get; } = new();

    public override IEnumerable<FileForm> Forms =>
    [
        new("runge-kutta", ["A", "b", "c", "bhat", "dense"], TableauFile.Read) { IsDefault = true },
        new("collocation", ["c"], TableauFile.ReadCollocation),
    ];

    public override IEnumerable<Family> Families => RungeKuttaEntries.Families();

    public override IEnumerable<(string Alias, string Name)> Aliases => [("radau5", "radau-iia-3")];

    /// <summary>A catalogue method that is known to be a tableau.</summary>
    public static RungeKuttaMethod Named(string name) => (RungeKuttaMethod)Catalogue.Get(name);

    /// <summary>The published tableau with a name or an alias; null if there is none.</summary>
    public static RungeKuttaMethod? Published(string name) => (Tables.Named(name) ?? Tables.Aliased(name)) as RungeKuttaMethod;

    public override Method? FromRows(Draft draft) => draft[Label.B] is [var b]
        ? TableauFile.Checked(draft.Name, draft[Label.A], b, draft[Label.C].SingleOrDefault(), draft[Label.BHat].SingleOrDefault())
        : null;

    protected override MethodTheory TheoryOf(RungeKuttaMethod method) => new RungeKuttaTheory(method);

    protected override StepperFactory SteppersOf(RungeKuttaMethod method) => new RungeKuttaSteppers(method);
}
