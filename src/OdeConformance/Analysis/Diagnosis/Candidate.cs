using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Changes that might mend a table, with the slips that they would undo.</summary>
internal sealed record Candidate(ImmutableArray<Change> Changes, ImmutableArray<Slip> Slips)
{
    public static Candidate None { get; } = new([], []);

    public double Cost => Slips.Sum(slip => slip.Cost);

    public static Candidate operator +(Candidate first, Candidate second)
    {
        var kept = first.Changes.Where(change => !second.Changes.Any(later => later.Position == change.Position));
        return new([.. kept, .. second.Changes], [.. first.Slips, .. second.Slips]);
    }

    /// <summary>Gives one entry a value that is known to within <paramref name="error"/>.</summary>
    public static Candidate Setting(Method method, Position position, Surd value, double error)
    {
        var (meant, slip) = Slip.Explain(position.In(method), value, error);
        return new([new(position, meant)], [slip]);
    }

    /// <summary>Puts the entries of one row into other columns: <paramref name="source"/> gives the old column of each.</summary>
    public static Candidate Rearranging(Method method, IEnumerable<Position> row, Func<int, int> source)
    {
        var moves = row.Select(position => new Change(position, position.RowOf(method)[source(position.Column)]));
        return new([.. moves.Where(change => change.Value.Value != change.Position.In(method).Value)], [Slip.Shift]);
    }

    /// <summary>The usual disorders of a row: two entries exchanged, or a run of them one column off.</summary>
    public static IEnumerable<Candidate> Rearrangements(Method method, IReadOnlyList<Position> row) =>
        from first in row
        from last in row
        where first.Column < last.Column
        let run = (Start: first.Column, End: last.Column)
        from source in new Func<int, int>[]
        {
            j => j == run.Start ? run.End : j == run.End ? run.Start : j,
            j => j < run.Start || j > run.End ? j : j == run.End ? run.Start : j + 1,
            j => j < run.Start || j > run.End ? j : j == run.Start ? run.End : j - 1,
        }
        let candidate = Rearranging(method, row, source)
        where !candidate.Changes.IsEmpty
        select candidate;

    /// <summary>Multiplies the entries of a row by one factor, known to a relative error. Nothing for a row of one entry.</summary>
    public static Candidate Scaling(Method method, IEnumerable<Position> row, Surd factor, double error)
    {
        var scaled = row.Where(position => !position.In(method).IsZero).Select(position =>
        {
            var value = factor * position.In(method).Value;
            return Setting(method, position, value, error * Math.Abs(value.ToDouble())).Changes[0];
        }).ToList();
        return scaled.Count > 1 && factor != Surd.One ? new([.. scaled], [Slip.Factor]) : None;
    }

    /// <summary>Two changes are one slip if an entry of a row is missing, and another has its value added.</summary>
    public Candidate AsOneSlip(Method method, double entryError)
    {
        if (Changes is not [var first, var second] || Cost <= Slip.WrongIndex.Cost)
        {
            return this;
        }

        var (x, y) = (first.Position.In(method), second.Position.In(method));
        var isOneRow = !first.Position.Part.IsNodes && first.Position with { Column = second.Position.Column } == second.Position;
        var keepsSum = Reading.Agree(x.Value + y.Value, first.Value.Value + second.Value.Value, new(entryError));
        return isOneRow && (x.IsZero || y.IsZero) && keepsSum ? this with { Slips = [Slip.WrongIndex] } : this;
    }

    /// <summary>Leaves out a node that nobody wrote down and that only follows its row.</summary>
    public Repair Describe(Method method) => new(
        [
            .. from change in Changes
               let found = change.Position.In(method)
               where found.Text is not null || !FollowsItsRow(change)
               select new Suspect(change.Position.Name(method), found.ToString(), change.Value.ToString()),
        ],
        string.Join(" and ", Slips.Select(slip => slip.Cause).Where(cause => cause.Length > 0).Distinct()));

    /// <summary>Whether a change is to a node whose row changes too.</summary>
    public bool FollowsItsRow(Change change) =>
        change.Position.Part.SumOf is { } matrix
        && Changes.Any(other => other.Position.Part == matrix && other.Position.Row == change.Position.Column);
}
