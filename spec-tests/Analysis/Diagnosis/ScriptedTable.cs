using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Rules of repair that a test lays down, so that it knows what a diagnosis has to choose from.</summary>
/// <param name="proposals">The one round of proposals.</param>
internal sealed class Script(params Candidate[] proposals) : RepairRules
{
    /// <summary>The only catalogue methods that the table is compared with, besides one that it claims to be.</summary>
    public string[] Known { get; init; } = [];

    public bool NodesByDesign { get; init; }

    public PaddedTable? Larger { get; init; }

    public (Method Table, Repair Repair)[] OtherReadings { get; init; } = [];

    public override PaddedTable? Padded => Larger;

    public override IEnumerable<(Method Table, Repair Repair)> Rewritings => OtherReadings;

    public override IEnumerable<IEnumerable<Candidate>> Rounds(OrderAnalysis found, Claims claims) => [proposals];

    public override bool HasNodesByDesign(OrderAnalysis found) => NodesByDesign || base.HasNodesByDesign(found);
}

/// <summary>A Butcher tableau as a kind of its own, which is mended by a <see cref="Script"/>.</summary>
internal sealed class ScriptedTable(RungeKuttaMethod tableau, Script script) : Method(tableau.Name), ITable
{
    private static readonly ScriptedKind OwnKind = new();

    public override MethodOutline Outline => tableau.Outline;

    public override IEnumerable<LabelledRow> PrintedRows => tableau.PrintedRows;

    public override IReadOnlyList<string> StepFormulas => tableau.StepFormulas;

    public IEnumerable<(TablePart Part, int Index)> Rows => Table.Rows;

    internal override MethodKind Kind => OwnKind;

    internal override IEnumerable<Coefficient> Coefficients => tableau.Coefficients;

    internal override FileParts FileParts => tableau.FileParts;

    private ITable Table => tableau;

    private MethodTheory Theory => new ScriptedTheory(this, MethodTheory.Of(tableau), script);

    public IReadOnlyList<Coefficient> Row(TablePart part, int index) => Table.Row(part, index);

    public Method WithRows(Func<TablePart, int, IReadOnlyList<Coefficient>> row) =>
        new ScriptedTable((RungeKuttaMethod)Table.WithRows(row), script);

    public string NameOf(Position position) => Table.NameOf(position);

    private sealed class ScriptedKind : MethodKind, IAnalysedKind
    {
        public MethodTheory TheoryOf(Method method) => ((ScriptedTable)method).Theory;
    }

    private sealed class ScriptedTheory(ScriptedTable table, MethodTheory plain, Script script) : MethodTheory
    {
        public override IEnumerable<Coefficient>? GivenEntries => plain.GivenEntries;

        public override RepairRules Repairs => script;

        public override IEnumerable<string> Relatives => script.Known;

        public override MethodOrders Orders(Tolerance tolerance) => plain.Orders(tolerance);

        public override Polynomial<Polynomial<Surd>> OnTestEquation(Perturbation perturbation) => plain.OnTestEquation(perturbation);

        public override IEnumerable<Comparison> Comparisons(Method known) =>
            plain.Comparisons(known).Select(comparison => comparison with { Table = table });
    }
}
