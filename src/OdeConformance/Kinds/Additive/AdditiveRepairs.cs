using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>How an additive pair is mended: by one entry, or by putting one row back in order.</summary>
internal sealed class AdditiveRepairs(AdditiveMethod method) : RepairRules
{
    // The rearrangements to try grow with the cube of the stages.
    private const int MostStages = 30;

    public override IEnumerable<IEnumerable<Candidate>> Rounds(OrderAnalysis found, Claims claims)
    {
        var orders = (AdditiveOrders)found.Conditions;
        var entryError = found.Tolerance.Written;
        var proposals = PairHalf.Both.SelectMany(half => orders.BrokenRowsOf(half).SelectMany(i => RowSumFixes(half, i, entryError)));
        var embedded = !found.Main.Misses(claims.Order);
        var (formula, claimed) = embedded ? (found.Embedded, claims.EmbeddedOrder) : (found.Main, claims.Order);
        if (formula?.Misses(claimed) != true || method.Stages > MostStages)
        {
            return [proposals];
        }

        var missed = new MissedCondition(method, orders, formula.Failures.MaxBy(failure => failure.Residual), embedded, entryError);
        List<Position[]> rows = [.. PairHalf.Both.SelectMany(half => Rows(half, embedded))];
        var singles = rows.SelectMany(row => row).SelectMany(position => missed.Solve(position));
        var disorders = rows.SelectMany(row => Candidate.Rearrangements(method, row)).Where(missed.IsMetBy);
        var shared = SharedWeights(embedded).SelectMany(missed.Solve);
        return [proposals.Concat(singles).Concat(disorders), shared];
    }

    // Most pairs have one row of weights, written twice. A slip in it may have been copied along.
    private IEnumerable<Position[]> SharedWeights(bool embedded) =>
        from pair in Weights(PairHalf.Explicit, embedded).Zip(Weights(PairHalf.Implicit, embedded))
        where pair.First.In(method).Value == pair.Second.In(method).Value
        select new[] { pair.First, pair.Second };

    private IEnumerable<Position[]> Rows(PairHalf half, bool embedded) =>
        [Weights(half, embedded), .. Enumerable.Range(0, method.Stages).Select(i => RowOfA(half, i))];

    private Position[] Weights(PairHalf half, bool embedded) => embedded && half.Of(method).BHat is null
        ? []
        : Row(half.Own(embedded ? TableauPart.BHat : TableauPart.B), 0);

    // Filling in the upper part would make another sort of method.
    private Position[] RowOfA(PairHalf half, int i)
    {
        var width = half == PairHalf.Explicit ? i : i + 1;
        return [.. Row(half.Own(TableauPart.A), i).Where(position => position.Column < width || !position.In(method).IsZero)];
    }

    private Position[] Row(TablePart part, int i) => [.. Enumerable.Range(0, method.Stages).Select(j => new Position(part, i, j))];

    // A row that misses its node is mended by any one of its entries, or by the node.
    private IEnumerable<Candidate> RowSumFixes(PairHalf half, int i, double entryError)
    {
        var tableau = half.Of(method);
        var sum = tableau.A[i].Total().Value;
        var error = entryError * tableau.A[i].Append(tableau.C[i]).Doubles().Sum(Math.Abs);
        return RowOfA(half, i)
            .Select(position => Candidate.Setting(method, position, position.In(method).Value - sum + tableau.C[i].Value, error))
            .Append(Candidate.Setting(method, new(half.Own(TableauPart.C), 0, i), sum, error));
    }
}
