using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>Proposes repairs for a Runge-Kutta tableau from its own conditions, in rounds from the smallest change up.</summary>
/// <param name="method">The tableau.</param>
/// <param name="claims">The orders to restore.</param>
/// <param name="analyze">Finds the orders of this tableau or of a changed one.</param>
/// <param name="entryError">The relative error of the sound entries; 0 if they are exact.</param>
internal sealed class TableauRepairs(RungeKuttaMethod method, Claims claims, Func<Method, OrderAnalysis> analyze, double entryError)
{
    private const int MostCombinations = 64;
    private const int FixesBuiltOn = 3;
    private const int MostBrokenRows = 4;

    // The lines to search grow with the cube of the stages.
    private const int MostStages = 60;

    private OrderAnalysis Found => field ??= analyze(method);

    private IReadOnlyList<int> BrokenRows => Found.Conditions.BrokenRows;

    private bool MissesMain => Found.Main.Misses(claims.Order);

    private bool MissesEmbedded => Found.Embedded?.Misses(claims.EmbeddedOrder) == true;

    private bool IsSearchable => (MissesMain || MissesEmbedded) && method.Stages <= MostStages && !IsMissLostInRounding;

    // Only the Legendre polynomials showed such a miss. Solving the condition itself would fit the noise.
    private bool IsMissLostInRounding => !Found.Tolerance.IsExact
        && (MissesMain ? Found.Main : Found.Embedded!).Failures.All(failure => failure.Residual <= Found.Tolerance.Floor);

    /// <summary>Each round is worth trying only if none before it has mended the table.</summary>
    public IEnumerable<IEnumerable<Candidate>> Rounds() =>
        BrokenRows.Count > MostBrokenRows ? [WholeTableFixes()]
        : BrokenRows.Count > 0 ? RowSumRounds()
        : IsSearchable ? OrderRounds()
        : [];

    private IEnumerable<IEnumerable<Candidate>> RowSumRounds()
    {
        List<Candidate> fixes = [Candidate.None];
        foreach (var row in BrokenRows)
        {
            var combined = RowFixes(row).SelectMany(fix => fixes.Select(other => other + fix));
            fixes = [.. combined.OrderBy(fix => fix.Cost).Take(Math.Max(MostCombinations, method.Stages + 1))];
        }

        yield return BrokenRows.Count == 1 ? fixes : fixes.Concat(WholeTableFixes());
        if (BrokenRows is [var only] && IsSearchable)
        {
            // The search needs nodes that are the row sums; the pair that it finds brings the row back to the written node.
            var node = method.C[only].Value;
            var excess = (method.A[only].Total().Value - node, RowError(only, new(TableauPart.C, 0, only), node));
            var consistent = new TableauRepairs(Position.Replace(method, NodeFix(only).Changes), claims, analyze, entryError);
            yield return consistent.IsSearchable ? consistent.Pairs(consistent.Search(), Row(TableauPart.A, only), _ => [excess]) : [];
        }

        yield return fixes.Take(FixesBuiltOn).SelectMany(After);
    }

    private IEnumerable<IEnumerable<Candidate>> OrderRounds()
    {
        var search = Search();
        var singles = Rows().SelectMany(row => row).AsParallel().AsOrdered().SelectMany(position => Singles(search, position));
        var disorders = Rows().SelectMany(row => Candidate.Rearrangements(method, row)).Concat([Transposed(), Exchanged(), Rescaled()]);
        yield return singles.AsSequential().Concat(disorders.Where(search.Passes)).Concat(SharedWeights(search));
        yield return Rows().SelectMany(row => Pairs(search, row, position => Excesses(search, position))).Select(WithNodes);
        if (MissesMain && MissesEmbedded)
        {
            var main = new TableauRepairs(method, claims with { EmbeddedOrder = null }, analyze, entryError).Rounds().First();
            yield return main.Take(FixesBuiltOn).SelectMany(After);
        }
    }

    // Where one condition is missed, two weights that keep their sum are as free to meet it as one entry of A is.
    // Embedded weights that meet it already point to an exchange of the two rows instead.
    private IEnumerable<Candidate> SharedWeights(LineSearch search) =>
        Found is { Order: 1, Embedded: not { Order: > 1 } } && claims.Order == 2
            ? Pairs(search, Row(TableauPart.B, 0), _ => [(Surd.Zero, 0.0)])
            : [];

    // Any weights can be scaled to sum to 1, so that explains something only from order 2 on.
    private Candidate Rescaled()
    {
        var (part, order) = MissesMain ? (TableauPart.B, claims.Order) : (TableauPart.BHat, claims.EmbeddedOrder);
        var weights = new Position(part, 0, 0).RowOf(method);
        var sum = weights.Select(weight => weight.Value).Sum();
        if (order < 2 || sum.IsZero)
        {
            return Candidate.None;
        }

        var error = entryError * (1 + (FloatingStages.Doubles(weights).Sum(Math.Abs) / Math.Abs(sum.ToDouble())));
        return Candidate.Scaling(method, Row(part, 0), 1 / sum, error);
    }

    // One more single change on top of a repair that goes only part of the way.
    private IEnumerable<Candidate> After(Candidate first)
    {
        var repairs = new TableauRepairs(Position.Replace(method, first.Changes), claims, analyze, entryError);
        return repairs is { BrokenRows: [], IsSearchable: true } ? repairs.OrderRounds().First().Select(second => first + second) : [];
    }

    private LineSearch Search() => Found.Embedded is { } embedded && claims.EmbeddedOrder is { } order
        ? new(method, entryError, (TableauPart.B, claims.Order ?? Found.Order, Found.Main), (TableauPart.BHat, order, embedded))
        : new(method, entryError, (TableauPart.B, claims.Order ?? 0, Found.Main));

    private IEnumerable<Candidate> WholeTableFixes()
    {
        var allNodes = BrokenRows.Select(NodeFix).Aggregate((all, fix) => all + fix);
        return [allNodes with { Slips = [Slip.Omission with { Cause = "nodes that are not the row sums" }] }, Transposed()];
    }

    private Candidate NodeFix(int i) => Setting(i, new(TableauPart.C, 0, i), method.A[i].Total().Value);

    private Candidate Setting(int row, Position position, Surd value) =>
        Candidate.Setting(method, position, value, RowError(row, position, value));

    // A row that misses its node is mended by any one of its entries, or by the node.
    private IEnumerable<Candidate> RowFixes(int i)
    {
        var excess = method.A[i].Values().Sum() - method.C[i].Value;
        return Row(TableauPart.A, i).Select(position => Setting(i, position, position.In(method).Value - excess)).Append(NodeFix(i));
    }

    private double RowError(int i, Position position, Surd value)
    {
        var others = Row(TableauPart.A, i).Append(new(TableauPart.C, 0, i)).Where(other => other != position);
        return entryError * (Math.Abs(value.ToDouble()) + others.Sum(other => Math.Abs(other.In(method).ToDouble())));
    }

    private IEnumerable<Candidate> Singles(LineSearch search, Position position) =>
        search.Solve(new Line(position)).Select(x => WithNodes(Candidate.Setting(method, position, x.Value, x.Error)));

    private IEnumerable<Candidate> Pairs(
        LineSearch search, IReadOnlyList<Position> row, Func<Position, IEnumerable<(Surd Value, double Error)>> excesses) =>
        from second in row
        from excess in excesses(second)
        from first in row
        where first.Column < second.Column
        let line = new Line(first, second, first.In(method).Value + second.In(method).Value - excess.Value)
        from x in search.Solve(line)
        let error = Math.Max(x.Error, excess.Error)
        select Candidate.Setting(method, first, x.Value, error) + Candidate.Setting(method, second, line.Sum - x.Value, error);

    // Two entries keep their sum, or take the one at which the first failed condition holds.
    private IEnumerable<(Surd Value, double Error)> Excesses(LineSearch search, Position position) => search.Zeros(new Line(position))
        .Select(x => Measured.Coefficient(x, 1e-13 * (1 + Math.Abs(x))))
        .Select(x => (position.In(method).Value - x.Value, x.Notation == Notation.ClosedForm ? 0 : 1e-12))
        .Prepend((Surd.Zero, 0.0));

    private Candidate Transposed() =>
        WithNodes(Moving(
            position => position.Part == TableauPart.A ? new(TableauPart.A, position.Column, position.Row) : position,
            "the matrix transposed"));

    private Candidate Exchanged()
    {
        Dictionary<TablePart, TablePart> partners = new() { [TableauPart.B] = TableauPart.BHat, [TableauPart.BHat] = TableauPart.B };
        return method.BHat is null
            ? Candidate.None
            : Moving(position => position with { Part = partners.GetValueOrDefault(position.Part, position.Part) }, "b and bhat exchanged");
    }

    private Candidate Moving(Func<Position, Position> source, string cause)
    {
        var moves = Position.All(method).Select(position => new Change(position, source(position).In(method)));
        return new([.. moves.Where(move => move.Value.Value != move.Position.In(method).Value)], [Slip.Shift with { Cause = cause }]);
    }

    // The nodes were the row sums, and stay so.
    private Candidate WithNodes(Candidate candidate)
    {
        var changed = Position.Replace(method, candidate.Changes);
        var rows = candidate.Changes.Where(change => change.Position.Part == TableauPart.A).Select(change => change.Position.Row);
        var nodes =
            from i in rows.Distinct()
            let sum = changed.A[i].Total()
            let error = entryError * changed.A[i].Doubles().Sum(Math.Abs)
            let gap = sum.Value - method.C[i].Value
            where !gap.IsZero && Math.Abs(gap.ToDouble()) >= 4 * error
            select new Change(new(TableauPart.C, 0, i), error == 0 ? sum : Measured.Coefficient(sum.Value.Approximate(1000), error));
        return candidate with { Changes = [.. candidate.Changes, .. nodes] };
    }

    private IEnumerable<IReadOnlyList<Position>> Rows() =>
    [
        Row(MissesMain ? TableauPart.B : TableauPart.BHat, 0),
        .. Enumerable.Range(0, method.Stages).Select(i => Row(TableauPart.A, i)),
    ];

    // A table that is explicit or diagonally implicit, but for a stray entry, is not mended by filling in its upper part.
    private IReadOnlyList<Position> Row(TablePart part, int i)
    {
        var (diagonal, upper) = Pattern;
        var isFull = part != TableauPart.A || upper > 1 || (upper == 1 && method.Stages <= 3);
        var hasDiagonal = diagonal > 1 || (diagonal == 1 && method.Stages <= 2);
        var lowerWidth = hasDiagonal ? i + 1 : i;
        var row = Enumerable.Range(0, method.Stages).Select(j => new Position(part, i, j));
        return [.. row.Where(position => isFull || position.Column < lowerWidth || !position.In(method).IsZero)];
    }

    private (int Diagonal, int Upper) Pattern { get; } =
    (
        method.A.Where((row, i) => !row[i].IsZero).Count(),
        method.A.Select((row, i) => row.Skip(i + 1).Count(entry => !entry.IsZero)).Sum());
}
