using System.Collections.Immutable;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>What the pattern of a tableau says of the work in a step (Kennedy and Carpenter 2016).</summary>
/// <param name="Kind">The pattern of A.</param>
/// <param name="FirstSameAsLast">Whether the last slope of a step is the first of the next.</param>
/// <param name="StifflyAccurate">Whether the method is implicit and its result is its last stage.</param>
internal sealed record TableauStructure(TableauKind Kind, bool FirstSameAsLast, bool StifflyAccurate)
{
    /// <summary>Ehle's name for a lower triangular matrix whose diagonal is not zero (Ehle 1969, section 4.2).</summary>
    public bool IsSemiExplicit => Kind is not (TableauKind.Explicit or TableauKind.FullyImplicit);

    /// <summary>Whether b is the last row of A, which some books call stiff accuracy even in an explicit method.</summary>
    public bool EndsOnLastStage => StifflyAccurate || FirstSameAsLast;

    public static TableauStructure Of(RungeKuttaMethod method, Reading reading = default)
    {
        // Entries computed from a definition agree only as far as they were computed.
        reading = reading.IsExact && WrittenPrecision.Approximations(method) is { } digits ? Reading.ToDigits(digits - 2) : reading;
        var startsExplicitly = method.A[0].All(entry => entry.IsZero);
        var endsOnResult = method.A[^1].Zip(method.B).All(pair => Reading.Agree(pair.First.Value, pair.Second.Value, reading));
        var diagonal = method.A.Select((row, i) => row[i].Value).Skip(startsExplicitly ? 1 : 0).ToList();
        var isSingly = diagonal.TrueForAll(entry => Reading.Agree(entry, diagonal[0], reading));
        var endsAtOne = Reading.Agree(method.C[^1].Value, 1, new Reading(reading.RelativeError * 100));
        var reusesSlope = startsExplicitly && endsOnResult && method.C[0].IsZero && endsAtOne;
        var kind = (startsExplicitly, isSingly) switch
        {
            _ when method.IsExplicit => TableauKind.Explicit,
            _ when !method.IsLowerTriangular => TableauKind.FullyImplicit,
            (true, true) => TableauKind.Esdirk,
            (true, false) => TableauKind.Edirk,
            (false, true) => TableauKind.Sdirk,
            (false, false) => TableauKind.Dirk,
        };
        return new(kind, reusesSlope, endsOnResult && !method.IsExplicit);
    }

    /// <summary>The stages, from 0, that some row of weights depends on, directly or through other stages.</summary>
    public static IReadOnlyList<int> UsedStages(RungeKuttaMethod method, params IEnumerable<ImmutableArray<Coefficient>> weights)
    {
        SortedSet<int> used = [];
        Stack<ImmutableArray<Coefficient>> pending = new(weights);
        while (pending.TryPop(out var row))
        {
            foreach (var j in Enumerable.Range(0, row.Length).Where(j => !row[j].IsZero && used.Add(j)))
            {
                pending.Push(method.A[j]);
            }
        }

        return [.. used];
    }
}

/// <summary>The pattern of a Runge-Kutta matrix.</summary>
internal enum TableauKind
{
    /// <summary>Zero on and above the diagonal.</summary>
    Explicit,

    /// <summary>Lower triangular.</summary>
    Dirk,

    /// <summary>Lower triangular, with one value all along the diagonal.</summary>
    Sdirk,

    /// <summary>Lower triangular, with an explicit first stage.</summary>
    Edirk,

    /// <summary>An explicit first stage, then one value along the rest of the diagonal.</summary>
    Esdirk,

    /// <summary>Not lower triangular.</summary>
    FullyImplicit,
}
