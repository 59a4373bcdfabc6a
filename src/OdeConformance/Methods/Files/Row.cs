using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>A row of coefficients, and where it begins in its file.</summary>
internal sealed record Row(IReadOnlyList<Coefficient> Entries, Place Place)
{
    public int Count => Entries.Count;

    public static void CheckStages(int stages, Place place)
    {
        if (stages is 0 or > Limits.Stages)
        {
            throw place.Error(stages == 0 ? "the method has no stages." : $"{stages} stages are more than the limit of {Limits.Stages}.");
        }
    }

    /// <summary>Keeps the entries of a row as they are, unless all the rows have too many different square roots to stay exact.</summary>
    public static Func<Row, IEnumerable<Coefficient>> Keeper(IEnumerable<Row?> rows)
    {
        var roots = rows.SelectMany(row => row?.Entries ?? []).SelectMany(entry => entry.Value.Roots);
        var staysExact = roots.DistinctBy(term => term.Radicand).Count() <= Limits.Radicands;
        return row => row.Entries.Select(entry => staysExact || entry.Value.IsRational ? entry : Rounded(entry));
    }

    /// <summary>Refuses a row that has not one entry for each stage.</summary>
    public void CheckLength(string what, int stages)
    {
        if (Count != stages)
        {
            throw Place.Error($"{what} has {Count} entries but there are {stages} stages.");
        }
    }

    private static Coefficient Rounded(Coefficient entry)
    {
        var value = Approximations.Of(entry.Value.Real).Value + (Surd.I * Approximations.Of(entry.Value.Imaginary).Value);
        return new(value, Notation.Approximation, Approximations.Digits, entry.Text);
    }
}
