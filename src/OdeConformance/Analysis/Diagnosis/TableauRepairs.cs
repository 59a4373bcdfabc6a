using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Proposes repairs for a Runge-Kutta tableau from its own conditions, in rounds from the smallest change up.</summary>
/// <param name="method">The tableau.</param>
/// <param name="claims">The orders to restore.</param>
/// <param name="analyze">Finds the orders of this tableau or of a changed one.</param>
/// <param name="entryError">The relative error of the sound entries; 0 if they are exact.</param>
internal sealed class TableauRepairs(RungeKuttaMethod method, Claims claims, Func<Method, OrderAnalysis> analyze, double entryError)
{
    private const int MostCombinations = 64;
    private const int FixesBuiltOn = 3;

    private OrderAnalysis Found => field ??= analyze(method);

    private IReadOnlyList<int> BrokenRows => Found.Tableau!.BrokenRows;

    private bool MissesMain => Found.Order < claims.Order;

    private bool MissesEmbedded => Found.Embedded?.Order < claims.EmbeddedOrder;

    /// <summary>Each round is worth trying only if none before it has mended the table.</summary>
    public IEnumerable<IEnumerable<Candidate>> Rounds() => BrokenRows.Count > 0 ? RowSumRounds() : MissesMain || MissesEmbedded ? OrderRounds() : [];

    private IEnumerable<IEnumerable<Candidate>> RowSumRounds()
    {
        var fixes = BrokenRows.Aggregate<int, List<Candidate>>([Candidate.None], (earlier, row) =>
            [.. RowFixes(row).SelectMany(fix => earlier.Select(other => other + fix)).OrderBy(fix => fix.Cost).Take(Math.Max(MostCombinations, method.Stages + 1))]);
        yield return fixes;
        if (BrokenRows is [var only] && (MissesMain || MissesEmbedded))
        {
            var balanced = RowFixes(only).First();
            yield return After(balanced, claims, repairs => repairs.MissesMain || repairs.MissesEmbedded ? repairs.Pairs(Row(Part.A, only), method) : [])
                .Where(candidate => candidate.Changes.Length == 2);
        }

        yield return fixes.Take(FixesBuiltOn).SelectMany(fix => After(fix, claims, repairs => repairs.Rounds().FirstOrDefault() ?? []));
    }

    private IEnumerable<IEnumerable<Candidate>> OrderRounds()
    {
        var search = Search();
        yield return Rows().SelectMany(row => row).AsParallel().AsOrdered().SelectMany(position => Singles(search, position)).AsSequential()
            .Concat(Rows().SelectMany(row => Candidate.Rearrangements(method, row)).Concat(Transpositions()).Where(search.Passes));
        yield return Rows().SelectMany(row => Pairs(row, method));
        if (MissesMain && MissesEmbedded)
        {
            var main = new TableauRepairs(method, claims with { EmbeddedOrder = null }, analyze, entryError).Rounds().First();
            yield return main.Take(FixesBuiltOn).SelectMany(fix => After(fix, claims, repairs => repairs.Rounds().FirstOrDefault() ?? []));
        }
    }

    private IEnumerable<Candidate> After(Candidate first, Claims goal, Func<TableauRepairs, IEnumerable<Candidate>> next) =>
        new TableauRepairs(Position.Replace(method, first.Changes), goal, analyze, entryError) is { BrokenRows: [] } repairs
            ? next(repairs).Select(second => second.Changes.Any(change => first.Changes.Any(own => own.Position == change.Position)) ? first with { Slips = [] } + second : first + second)
            : [];

    private LineSearch Search() => Found.Embedded is { } embedded && claims.EmbeddedOrder is { } order
        ? new(method, entryError, (Part.B, claims.Order ?? Found.Order, Found.Main), (Part.BHat, order, embedded))
        : new(method, entryError, (Part.B, claims.Order ?? 0, Found.Main));

    // A row that misses its node is mended by any one of its entries, or by the node.
    private IEnumerable<Candidate> RowFixes(int i)
    {
        var excess = method.A[i].Values().Sum() - method.C[i].Value;
        var node = new Position(Part.C, 0, i);
        return Row(Part.A, i).Select(position => (position, Value: position.In(method).Value - excess)).Append((node, method.C[i].Value + excess))
            .Select(fix => Candidate.Setting(method, fix.Item1, fix.Item2, RowError(i, fix.Item1, fix.Item2)));
    }

    private double RowError(int i, Position position, Surd value) => entryError * (Math.Abs(value.ToDouble()) + Row(Part.A, i).Append(new(Part.C, 0, i))
        .Where(other => other != position).Sum(other => Math.Abs(other.In(method).ToDouble())));

    private IEnumerable<Candidate> Singles(LineSearch search, Position position) =>
        search.Solve(new Line(position)).Select(x => WithNodes(Candidate.Setting(method, position, x.Value, x.Error)));

    // The two entries keep their sum, or take the one at which the first failed condition holds.
    private IEnumerable<Candidate> Pairs(IReadOnlyList<Position> row, RungeKuttaMethod written)
    {
        var search = Search();
        return
            from second in row
            from excess in Excesses(search, second)
            from first in row
            where first.Column < second.Column
            let line = new Line(first, second, first.In(method).Value + second.In(method).Value - excess.Value)
            from x in search.Solve(line)
            let error = Math.Max(x.Error, excess.Error)
            select WithNodes(Candidate.Setting(written, first, x.Value, error) + Candidate.Setting(written, second, line.Sum - x.Value, error));
    }

    private IEnumerable<(Surd Value, double Error)> Excesses(LineSearch search, Position position) => search.Zeros(new Line(position))
        .Select(x => Measured.Coefficient(x, 1e-13 * (1 + Math.Abs(x))))
        .Select(x => (position.In(method).Value - x.Value, x.Notation == Notation.ClosedForm ? 0 : 1e-12))
        .Prepend((Surd.Zero, 0.0));

    // A written by columns, or the two rows of weights exchanged.
    private IEnumerable<Candidate> Transpositions()
    {
        yield return WithNodes(Moving(position => position.Part == Part.A ? position with { Row = position.Column, Column = position.Row } : position, "the matrix transposed"));
        if (method.BHat is not null)
        {
            yield return Moving(position => position with { Part = position.Part switch { Part.B => Part.BHat, Part.BHat => Part.B, var other => other } }, "b and bhat exchanged");
        }

        Candidate Moving(Func<Position, Position> source, string cause) => new(
            [.. Position.All(method).Select(position => new Change(position, source(position).In(method))).Where(change => change.Value.Value != change.Position.In(method).Value)],
            [Slip.Shift with { Cause = cause }]);
    }

    // The nodes were the row sums, and stay so.
    private Candidate WithNodes(Candidate candidate)
    {
        var changed = Position.Replace(method, candidate.Changes);
        var nodes = candidate.Changes.Where(change => change.Position.Part == Part.A).Select(change => change.Position.Row).Distinct()
            .Select(i => (Position: new Position(Part.C, 0, i), Sum: changed.A[i].Total(), Error: entryError * FloatingStages.Doubles(changed.A[i]).Sum(Math.Abs)))
            .Where(node => (node.Sum.Value - node.Position.In(method).Value) is { IsZero: false } gap && Math.Abs(gap.ToDouble()) >= 4 * node.Error)
            .Select(node => new Change(node.Position, node.Error == 0 ? node.Sum : Measured.Coefficient(node.Sum.Value.Approximate(1000), node.Error)));
        return candidate with { Changes = [.. candidate.Changes, .. nodes] };
    }

    private IEnumerable<IReadOnlyList<Position>> Rows() =>
        [.. MissesMain ? [Row(Part.B, 0)] : new[] { Row(Part.BHat, 0) }, .. Enumerable.Range(0, method.Stages).Select(i => Row(Part.A, i))];

    // A table that is explicit or diagonally implicit, but for a stray entry, is not mended by filling in its upper part.
    private IReadOnlyList<Position> Row(Part part, int i)
    {
        var (diagonal, upper) = Pattern;
        var width = part != Part.A || upper > 1 || (upper == 1 && method.Stages <= 3) ? method.Stages : diagonal > 1 || (diagonal == 1 && method.Stages <= 2) ? i + 1 : i;
        return [.. Enumerable.Range(0, method.Stages).Select(j => new Position(part, i, j)).Where(position => position.Column < width || !position.In(method).IsZero)];
    }

    private (int Diagonal, int Upper) Pattern { get; } =
        (method.A.Where((row, i) => !row[i].IsZero).Count(), method.A.Select((row, i) => row.Skip(i + 1).Count(entry => !entry.IsZero)).Sum());
}
