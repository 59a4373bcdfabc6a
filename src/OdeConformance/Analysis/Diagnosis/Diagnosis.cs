using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Looks for the smallest change that gives a table back its claims and its row sums.</summary>
internal sealed class Diagnosis
{
    private const int MostRepairs = 16;
    private const int MostCandidates = 200;
    private const int LongestClosedForm = 40;

    // A sound repair leaves a residual of the table's own precision; one that is far worse fits by luck.
    private const double ResidualSpread = 1e3;

    private readonly Method method;
    private readonly Claims claims;
    private readonly Reading? reading;
    private readonly Tolerance tolerance;
    private readonly OrderAnalysis found;

    private Diagnosis(Method method, Claims claims, Reading? reading, Tolerance tolerance)
    {
        (this.method, this.claims, this.reading, this.tolerance) = (method, claims, reading, tolerance);
        found = Analyze(method);
    }

    private double EntryError => tolerance.Written;

    private bool MissesEmbedded => found.Embedded?.Order < claims.EmbeddedOrder;

    /// <summary>The suspects of all repairs, likeliest first.</summary>
    /// <param name="method">A Runge-Kutta or multistep table; other methods have no suspects.</param>
    /// <param name="claims">What it should have: orders, or a catalogue method's name.</param>
    /// <param name="reading">Its precision; by default, what its entries show.</param>
    public static IReadOnlyList<Suspect> Of(Method method, Claims claims, Reading? reading = null) => Suspects(Repairs(method, claims, reading));

    public static IReadOnlyList<Suspect> Suspects(IEnumerable<Repair> repairs) => [.. repairs.SelectMany(repair => repair.Suspects).Distinct()];

    /// <summary>The ways to mend the table, likeliest first. There are none if it is sound, or is a known method under a wrong label.</summary>
    public static IReadOnlyList<Repair> Repairs(Method method, Claims claims, Reading? reading = null)
    {
        var candidates = (method is RungeKuttaMethod or MultistepMethod ? Tolerances(method, reading) : [])
            .Select(tolerance => new Diagnosis(method, claims, reading, tolerance).Candidates())
            .FirstOrDefault(found => found.Count > 0, []);
        return [.. candidates.Take(MostRepairs).Select(candidate => candidate.Describe(method))];
    }

    // A slip can hide how a table was meant to be read, so each plausible reading is tried, the strictest first.
    private static IEnumerable<Tolerance> Tolerances(Method method, Reading? reading)
    {
        if (reading is { } given)
        {
            return given.IsExact ? [Tolerance.None] : [OrderClaim.ToleranceFor(given.RelativeError) with { EntryError = given.RelativeError }];
        }

        var precisions = WrittenPrecision.Of(method);
        var coarse = precisions.Where(precision => precision.Digits < WrittenPrecision.CertainDigits).ToList();
        var fine = precisions.Except(coarse).Select(precision => precision.Tolerance.Written).FirstOrDefault(Reading.ToDigits(16).RelativeError);
        return precisions.Count == 0 ? [Tolerance.None] :
        [
            .. precisions.Any(precision => precision.IsCertain) || OrderAnalysis.Of(method) is { Digits: not null and >= WrittenPrecision.CertainDigits } ? [] : new[] { Tolerance.None },
            OrderClaim.ToleranceFor(fine),
            .. coarse.Select(precision => precision.Tolerance),
        ];
    }

    private OrderAnalysis Analyze(Method table) => new(table, tolerance);

    private bool Meets(OrderAnalysis orders) => !(orders.Order < claims.Order || orders.Embedded?.Order < claims.EmbeddedOrder);

    private List<Candidate> Candidates()
    {
        var named = claims.Method is { } name ? Identification.Nearest(method, [Catalogue.Get(name)], reading) : null;
        if (named is not null && Restoring(named) is { Changes.IsEmpty: false } toNamed && (IsNear(named, toNamed) || Meets(found)))
        {
            return IsNear(named, toNamed) ? [toNamed] : [];
        }

        var nearest = Identification.Nearest(method, Identification.Resembling(method), reading);
        var toKnown = nearest is null ? null : Restoring(nearest);
        var known = toKnown is { Changes.IsEmpty: false } && IsNear(nearest!, toKnown) && Improves(toKnown, nearest!.Known) ? toKnown : null;
        if (known is not null && (Count(known) == 1 || Count(known) * 5 <= Size(nearest!) || known.Slips.All(slip => slip == Slip.Precision)))
        {
            return [known];
        }

        if (toKnown is { Changes.IsEmpty: true } && !MissesEmbedded)
        {
            return [];
        }

        return Rounds().Select(round => Mending(round.Concat(known is null ? [] : [known]))).FirstOrDefault(mending => mending.Count > 0)
            ?? (known is null ? UnusedRow() : [known]);
    }

    private IEnumerable<IEnumerable<Candidate>> Rounds() => method switch
    {
        RungeKuttaMethod tableau => new TableauRepairs(tableau, claims, Analyze, EntryError).Rounds(),
        MultistepMethod formula when found.Order < claims.Order => new MultistepRepairs(formula, claims.Order.Value, EntryError).Rounds(),
        _ => [],
    };

    // Of the candidates that raise the orders and meet the claims, those that do it best.
    private List<Candidate> Mending(IEnumerable<Candidate> candidates)
    {
        var mending = candidates.Where(candidate => !candidate.Changes.IsEmpty)
            .OrderBy(candidate => candidate.Cost)
            .DistinctBy(candidate => string.Join(' ', candidate.Changes.Select(change => (change.Position, change.Value.Value.ToDouble())).OrderBy(change => change.ToString(), StringComparer.Ordinal)))
            .Take(MostCandidates)
            .Select(candidate => (Candidate: candidate, Orders: Analyze(Position.Replace(method, candidate.Changes))))
            .Where(trial => Meets(trial.Orders) && (trial.Orders.Score > found.Score || !Meets(found)))
            .Select(trial => (trial.Candidate, trial.Orders.Score, Residual: Math.Max(trial.Orders.Main.Accuracy.Residual, trial.Orders.Embedded?.Accuracy.Residual ?? 0)))
            .ToList();
        var best = mending.Where(trial => trial.Score == mending.Max(other => other.Score)).ToList();
        return [.. best.Where(trial => trial.Residual <= ResidualSpread * Math.Max(EntryError, best.Min(other => other.Residual))).Select(trial => trial.Candidate)];
    }

    // One node that misses its row without harm to any order is still likelier a slip than a design.
    private List<Candidate> UnusedRow() => method is RungeKuttaMethod tableau && found.Tableau!.BrokenRows.Count == 1 && Meets(found)
        ? [.. new TableauRepairs(tableau, claims, Analyze, EntryError).Rounds().First()
            .OrderBy(fix => fix.Cost).ThenBy(fix => fix.Changes[0].Position.Part != Part.C)
            .Where(fix => Analyze(Position.Replace(method, fix.Changes)).Score >= found.Score)]
        : [];

    private bool Improves(Candidate candidate, Method known) => Analyze(Position.Replace(method, candidate.Changes)) is var orders && Meets(orders)
        && (!Meets(found) || orders.Score > found.Score || found.Tableau?.BrokenRows.Count > orders.Tableau?.BrokenRows.Count || ClaimsStabilityOf(known));

    private bool ClaimsStabilityOf(Method known) => (claims.AStable, claims.LStable, claims.ZeroStable) is not (not true, not true, not true)
        && (LinearStability.Of(method, found.Reading), LinearStability.Of(known, OrderAnalysis.Of(known).Reading)) is var (own, other)
        && !StabilityHolds(own) && StabilityHolds(other);

    private bool StabilityHolds(LinearStability stability) =>
        (claims.ZeroStable != true || stability.ZeroStable.Holds == true)
        && (claims.AStable != true || stability.AStable.Holds == true)
        && (claims.LStable != true || stability.LStable.Holds == true);

    // The gross differences if there are any; else, where a claim fails all the same, the fine ones.
    private Candidate Restoring(Comparison comparison)
    {
        var (loosest, finest) = (Identification.Loosest(comparison, reading), Identification.Finest(comparison, reading));
        Reading[] readings = loosest.IsExact ? [loosest] : Meets(found) ? [loosest, Identification.ClaimReading] : [loosest, Identification.ClaimReading, new(10 * finest.RelativeError)];
        var (index, changes) = readings.Select(each => comparison.Differences(each, MissesEmbedded)).Index().FirstOrDefault(option => !option.Item.IsEmpty, (0, []));
        if (index == 1)
        {
            return new(changes, [Slip.Precision]);
        }

        var all = new Candidate(changes, []);
        return changes.Select(change => Explained(change, finest) is var one && all.IsWorthNaming(method, change) ? one : one with { Slips = [] })
            .Aggregate(Candidate.None, (sum, one) => sum + one);
    }

    // The catalogue's closed form reads best; its decimals are better given to the table's own digits.
    private Candidate Explained(Change change, Reading precision)
    {
        var explained = Candidate.Setting(method, change.Position, change.Value.Value, precision.RelativeError * Math.Abs(change.Value.ToDouble()));
        return change.Value.Notation == Notation.ClosedForm && change.Value.ToString().Length <= LongestClosedForm ? explained with { Changes = [change] } : explained;
    }

    private static int Size(Comparison comparison) => comparison.Entries.Count(entry => entry.Position.Part is not (Part.BHat or Part.C) && !entry.Value.IsZero);

    // A node that differs with its row is one mistake.
    private static int Count(Candidate candidate) => candidate.Changes.Count(change =>
        change.Position.Part != Part.C || !candidate.Changes.Any(other => other.Position.Part == Part.A && other.Position.Row == change.Position.Column));

    private static bool IsNear(Comparison comparison, Candidate candidate) =>
        Count(candidate) <= Math.Max(2, Size(comparison) / 2) || candidate.Slips is [var only] && only == Slip.Precision;
}
