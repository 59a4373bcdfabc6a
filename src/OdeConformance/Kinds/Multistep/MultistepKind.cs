using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>Linear multistep and multiderivative formulas.</summary>
internal sealed class MultistepKind : Kind<MultistepMethod>
{
    public static MultistepKind Instance { get; } = new();

    public override IEnumerable<FileForm> Forms =>
    [
        new("multistep", ["alpha", "beta"], FormulaFile.Read) { ImpliedBy = "alpha" },
        new("multiderivative", ["alpha", "beta"], FormulaFile.Read),
    ];

    public override IEnumerable<Family> Families => MultistepEntries.Families();

    public override IEnumerable<(string Alias, string Name)> Aliases => [("e4", "enright-2")];

    /// <summary>A catalogue method that is known to be a multistep formula.</summary>
    public static MultistepMethod Named(string name) => (MultistepMethod)Catalogue.Get(name);

    public override Method? FromRows(Draft draft) =>
        draft[Label.Alpha] is [var alpha] ? FormulaFile.Checked(draft.Name, alpha, draft[Label.Beta]) : null;

    protected override MethodTheory TheoryOf(MultistepMethod method) => new MultistepTheory(method);

    protected override StepperFactory SteppersOf(MultistepMethod method) => new MultistepSteppers(method);
}
