using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Looks for the smallest change that gives a table back its claims and its row sums.</summary>
internal sealed class Diagnosis
{
    private const int MostRepairs = 16;
    private const int MostCandidates = 200;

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

    private bool MissesEmbedded => found.Embedded?.Misses(claims.EmbeddedOrder) == true;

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
            return [ToleranceOf(given.RelativeError)];
        }

        var precisions = WrittenPrecision.Of(method);
        var mayBeExact = !precisions.Any(precision => precision.IsCertain) && (precisions.Count == 0 || !(OrderAnalysis.Of(method).Digits >= WrittenPrecision.CertainDigits));
        return precisions.Select(precision => precision.Tolerance.Written).Prepend(0).Skip(mayBeExact ? 0 : 1).Select(ToleranceOf);
    }

    // No change to an entry or two mends what the rounding of all of them has done.
    private static Tolerance ToleranceOf(double written) => written == 0 ? Tolerance.None : new(written, Math.Max(written, OrderClaim.DoubleError), Tolerance.ClaimLimit);

    private OrderAnalysis Analyze(Method table) => new(table, tolerance);

    private bool Meets(OrderAnalysis orders) => !orders.Main.Misses(claims.Order) && orders.Embedded?.Misses(claims.EmbeddedOrder) != true;

    private List<Candidate> Candidates()
    {
        var named = claims.Method is { } name && Identification.Claimed(method, Catalogue.Get(name), reading) is { } claimed ? Restoring(claimed) : null;
        if (named is { Changes.IsEmpty: false } && (named.IsNear || Meets(found)))
        {
            return named.IsNear ? [named.Explained()] : [];
        }

        var nearest = Identification.Nearest(method, reading) is { } comparison ? Restoring(comparison) : null;
        if (nearest is { Changes.IsEmpty: true } && IsOnlyMislabelled(nearest.Comparison))
        {
            return [];
        }

        List<Candidate> known = nearest is { Changes.IsEmpty: false, IsNear: true } && Improves(nearest) ? [nearest.Explained()] : [];
        return known.Count > 0 && nearest!.IsConvincing
            ? known
            : Rounds().Select(round => Mending(round.Concat(known))).FirstOrDefault(mending => mending.Count > 0) ?? (known.Count > 0 ? known : UnusedRow());
    }

    // A table that matches a known method can still be wrong in what the match leaves out, or have its rows of weights exchanged.
    private bool IsOnlyMislabelled(Comparison match) =>
        !MissesEmbedded && !(found.Order < claims.Order && found.Embedded?.Order >= claims.Order) && (found.Tableau?.BrokenRows ?? []).All(match.Covers);

    private IEnumerable<IEnumerable<Candidate>> Rounds() => method switch
    {
        RungeKuttaMethod tableau => new TableauRepairs(tableau, claims, Analyze, EntryError).Rounds(),
        MultistepMethod formula when found.Order < claims.Order && formula.Coefficients.Count() <= MultistepRepairs.MostEntries => new MultistepRepairs(formula, claims.Order.Value, EntryError).Rounds(),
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
        var limit = ResidualSpread * best.Select(trial => trial.Residual).Order().Take(1).Append(EntryError).Max();
        best.RemoveAll(trial => trial.Residual > limit);
        return [.. best.Select(trial => trial.Candidate).Take(MostRepairs).OrderByDescending(candidate => best.Count == 1 || IsStable(Position.Replace(method, candidate.Changes)))];
    }

    // One node that misses its row without harm to any order is still likelier a slip than a design.
    private List<Candidate> UnusedRow() => method is RungeKuttaMethod tableau && found.Tableau!.BrokenRows.Count == 1 && Meets(found)
        ? [.. new TableauRepairs(tableau, claims, Analyze, EntryError).Rounds().First()
            .OrderBy(fix => fix.Cost).ThenBy(fix => fix.Changes[0].Position.Part != TablePart.C)
            .Where(fix => Analyze(Position.Replace(method, fix.Changes)).Score >= found.Score)]
        : [];

    private bool Improves(KnownRepair repair) => Analyze(Position.Replace(method, repair.Changes)) is var orders && Meets(orders)
        && (!Meets(found) || (repair.IsOnlyRounding && claims.Order is not null) || orders.Score > found.Score || found.Tableau?.BrokenRows.Count > orders.Tableau?.BrokenRows.Count || (!IsStable(method) && IsStable(repair.Comparison.Known)));

    // Nobody means a multistep formula that is not zero-stable, whether or not they say so.
    private bool IsStable(Method table) =>
        MethodAnalysis.Of(table, claims with { Order = null, EmbeddedOrder = null, DenseOrder = null, Method = null, ZeroStable = table is MultistepMethod }).KeepsClaims;

    private KnownRepair Restoring(Comparison comparison) =>
        KnownRepair.Of(comparison, reading, Meets(found), each => MissesEmbedded || (claims.Method is not null && comparison.HasMistypedEmbeddedWeights(each)));
}
