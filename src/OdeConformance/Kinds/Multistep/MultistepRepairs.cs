using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>Proposes repairs for a multistep formula. Its order conditions are linear, so each proposal is one exact solve.</summary>
/// <param name="method">The formula.</param>
/// <param name="order">The order to restore.</param>
/// <param name="entryError">The relative error of the sound entries; 0 if they are exact.</param>
internal sealed class MultistepRepairs(MultistepMethod method, int order, double entryError)
{
    /// <summary>Beyond this the pairs are too many to try.</summary>
    public const int MostEntries = 120;

    // How far above the rounding of its terms a residual may lie and still count as zero.
    private const double NoiseMargin = 1e3;

    private readonly Position[] positions = [.. Position.All(method)];

    // No formula has more order conditions than entries.
    private IEnumerable<int> Degrees => Enumerable.Range(0, Math.Min(order, positions.Length) + 1);

    private Dictionary<Position, Rational[]> Factors =>
        field ??= positions.ToDictionary(position => position, position => Degrees.Select(q => Factor(position, q)).ToArray());

    private Surd[] Residuals =>
        field ??= [.. Degrees.Select(q => positions.Select(position => Factors[position][q] * position.In(method).Value).Sum())];

    private double[] Noise => field ??= [.. Degrees.Select(q => entryError * positions.Sum(position => TermSize(position, q)))];

    /// <summary>Each round is worth trying only if none before it has mended the formula.</summary>
    public IEnumerable<IEnumerable<Candidate>> Rounds()
    {
        List<List<Position>> rows = [.. positions.GroupBy(position => (position.Part, position.Row)).Select(row => row.ToList())];
        var reversed = Candidate.Rearranging(method, positions, j => method.Steps - j) with
        {
            Slips = [Slip.Shift with { Cause = "the newest value written first" }],
        };
        var negated = rows.Select(Negated);
        yield return positions.SelectMany(position => Solve(position))
            .Concat(rows.SelectMany(row => Candidate.Rearrangements(method, row)).Append(reversed).Concat(negated).Where(Passes))
            .Concat(order < 2 ? [] : rows.SelectMany(WrongIndices))
            .Where(KeepsLastAlpha);

        // Any two entries can meet two conditions, so a pair means something only where there are more.
        var pairs = positions.SelectMany((first, i) => positions.Skip(i + 1).SelectMany(second => Solve(first, second)));
        yield return order < 3 ? [] : pairs.Where(KeepsLastAlpha);
    }

    private double TermSize(Position position, int q) => Math.Abs((Factors[position][q] * position.In(method).Value).ToDouble());

    private Candidate Negated(List<Position> row)
    {
        var nonzero = row.Where(position => !position.In(method).IsZero);
        var changes = nonzero.Select(position => new Change(position, -position.In(method).Value));
        return new([.. changes], [Slip.Shift with { Cause = "the signs of a whole row" }]);
    }

    // A term with the wrong index leaves its own entry empty and adds to another. The sum of the row is kept, so one unknown is left.
    private IEnumerable<Candidate> WrongIndices(List<Position> row) =>
        from empty in row
        where empty.In(method).IsZero
        from other in row
        where !other.In(method).IsZero
        from candidate in Solve(empty, other)
        let slip = candidate.AsOneSlip(method, entryError)
        where slip.Slips is [var only] && only == Slip.WrongIndex
        select slip;

    // The entry's factor in the condition for (t - k/2)^q; about the middle, the terms cancel least.
    private Rational Factor(Position position, int q)
    {
        var m = position.Part == MultistepPart.Alpha ? 0 : position.Row + 1;
        return q < m ? 0 : new Rational((2 * position.Column) - method.Steps, 2).Pow(q - m) * (m == 0 ? 1 : -1) / Integers.Factorial(q - m);
    }

    private bool KeepsLastAlpha(Candidate candidate) =>
        !candidate.Changes.Any(change => change.Position == new Position(MultistepPart.Alpha, 0, method.Steps) && change.Value.IsZero);

    private bool Passes(Candidate candidate) =>
        Holds([.. candidate.Changes.Select(change => (change.Position, change.Value.Value - change.Position.In(method).Value))], 0);

    private bool Holds((Position Position, Surd Step)[] steps, double error) => Degrees.All(q =>
    {
        var left = Residuals[q] + steps.Select(step => Factors[step.Position][q] * step.Step).Sum();
        if (left.IsZero || entryError == 0)
        {
            return left.IsZero;
        }

        var errorOfSteps = error * steps.Sum(step => Math.Abs(Factors[step.Position][q].ToDouble()));
        return Math.Abs(left.ToDouble()) <= NoiseMargin * (Noise[q] + errorOfSteps);
    });

    // Solves the first conditions that determine the unknown entries, and tries the others.
    private IEnumerable<Candidate> Solve(params Position[] unknowns)
    {
        List<int> chosen = [];
        foreach (var q in Degrees.Where(q => chosen.Count < unknowns.Length && System([.. chosen, q]).Rank() > chosen.Count))
        {
            chosen.Add(q);
        }

        if (chosen.Count < unknowns.Length)
        {
            return [];
        }

        var inverse = System(chosen).Inverse()!;
        var error = inverse.Rows.Max(row => row.Zip(chosen, (factor, q) => Math.Abs(factor.ToDouble()) * Noise[q]).Sum());
        (Position Position, Surd Step)[] steps = [.. unknowns.Zip(inverse.Apply([.. chosen.Select(q => -Residuals[q])]))];
        var settings = steps.Select(step => Candidate.Setting(method, step.Position, step.Position.In(method).Value + step.Step, error));
        return Holds(steps, error) ? [settings.Aggregate(Candidate.None, (all, setting) => all + setting)] : [];

        Matrix<Surd> System(List<int> degrees) => new(degrees.Count, unknowns.Length, (i, j) => Factors[unknowns[j]][degrees[i]]);
    }
}
