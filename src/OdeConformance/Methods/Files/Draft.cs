using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>A row of coefficients, and where it begins in its file.</summary>
internal sealed record Row(IReadOnlyList<Coefficient> Entries, Place Place)
{
    public int Count => Entries.Count;
}

/// <summary>Checks the shape of what any format has read, and makes a method of it.</summary>
internal static class Draft
{
    /// <summary>A tableau. Dense output has a row for each stage, with the coefficients of theta, theta^2 and so on.</summary>
    public static RungeKuttaMethod RungeKutta(string name, IReadOnlyList<Row> a, Row b, Row? c = null, Row? bHat = null, IReadOnlyList<Row>? dense = null)
    {
        CheckStages(a.Count, b.Place);
        if (b.Count == a.Count + 1)
        {
            throw b.Place.Error(
                $"b has {b.Count} entries but A has {a.Count} rows, from line {a[0].Place.Line} on. The first row of an explicit method must be there too, empty or zero.");
        }

        CheckLength("b", b, a.Count);
        CheckLength("c", c, a.Count);
        CheckLength("bhat", bHat, a.Count);
        if (a.FirstOrDefault(row => row.Count > a.Count) is { } wide)
        {
            throw wide.Place.Error($"a row of A has {wide.Count} entries, but there are only {a.Count} stages.");
        }

        var powers = dense?.Select(row => row.Count).DefaultIfEmpty().Max() ?? 0;
        if (dense is not null && (dense.Count != a.Count || powers is 0 or > Limits.Derivatives))
        {
            throw (dense.Count > 0 ? dense[0] : b).Place.Error($"dense needs a row for each of the {a.Count} stages, with up to {Limits.Derivatives} powers of theta.");
        }

        var kept = Keeper([.. a, b, c, bHat, .. dense ?? []]);
        var byPower = dense is null ? null : Enumerable.Range(0, powers).Select(k => dense.Select(row => kept(row).ElementAtOrDefault(k)));
        return new(name, a.Select(kept), kept(b), c is null ? null : kept(c), bHat is null ? null : kept(bHat), byPower);
    }

    public static MultistepMethod Multistep(string name, Row alpha, IReadOnlyList<Row> beta)
    {
        if (alpha.Count is < 2 or > Limits.Steps + 1 || beta.Count is 0 or > Limits.Derivatives)
        {
            throw alpha.Place.Error($"a multistep method needs from 1 to the limit of {Limits.Steps} steps, and from 1 to {Limits.Derivatives} rows of beta.");
        }

        if (alpha.Entries[^1].IsZero)
        {
            throw alpha.Place.Error("the last alpha is zero. It multiplies the newest value: list the oldest first.");
        }

        // A short beta could have lost either end.
        if (beta.FirstOrDefault(row => row.Count != alpha.Count) is { } uneven)
        {
            throw uneven.Place.Error($"beta has {uneven.Count} entries but alpha has {alpha.Count}. Write the zeros too, oldest value first.");
        }

        var kept = Keeper([alpha, .. beta]);
        return new(name, kept(alpha), beta.Select(kept));
    }

    public static RosenbrockMethod Rosenbrock(string name, Row a, IReadOnlyList<Row> b, IReadOnlyList<Row> c, Row w)
    {
        CheckStages(a.Count, a.Place);
        CheckLength("w", w, a.Count);
        foreach (var rows in new[] { b, c })
        {
            if (rows.Count != a.Count || rows.Where((row, i) => row.Count > a.Count || row.Entries.Skip(i).Any(entry => !entry.IsZero)).Any())
            {
                throw a.Place.Error($"b and c each need a row for each of the {a.Count} stages, with entries only below the diagonal.");
            }
        }

        var kept = Keeper([a, .. b, .. c, w]);
        return new(name, kept(a), b.Select(kept), c.Select(kept), kept(w));
    }

    public static void CheckStages(int stages, Place place)
    {
        if (stages is 0 or > Limits.Stages)
        {
            throw place.Error(stages == 0 ? "the method has no stages." : $"{stages} stages are more than the limit of {Limits.Stages}.");
        }
    }

    private static void CheckLength(string what, Row? row, int stages)
    {
        if (row is not null && row.Count != stages)
        {
            throw row.Place.Error($"{what} has {row.Count} entries but there are {stages} stages.");
        }
    }

    // Keeps the entries of a row as they are, unless the method has too many different square roots to stay exact.
    private static Func<Row, IEnumerable<Coefficient>> Keeper(Row?[] rows)
    {
        var radicands = rows.SelectMany(row => row?.Entries ?? []).SelectMany(entry => entry.Value.Roots).DistinctBy(term => term.Radicand).Count();
        return row => row.Entries.Select(entry => radicands <= Limits.Radicands || entry.Value.IsRational ? entry : Rounded(entry));
    }

    private static Coefficient Rounded(Coefficient entry) =>
        new(Approximations.Of(entry.Value.Real).Value + (Surd.I * Approximations.Of(entry.Value.Imaginary).Value), Notation.Approximation, Approximations.Digits, entry.Text);
}
