using System.Globalization;

namespace OdeConformance.Methods;

/// <summary>Methods that are generated from a definition and a few numbers in their name.</summary>
/// <param name="Pattern">The form of a name, with capitals for what varies, such as <c>gauss-S</c>.</param>
/// <param name="Description">What the family is, and the range of what varies.</param>
/// <param name="Listed">The members that the catalogue lists.</param>
/// <param name="Member">The member with a lower-case name, or null if the name is not of this family.</param>
internal sealed record Family(string Pattern, string Description, IEnumerable<string> Listed, Func<string, Method?> Member)
{
    /// <summary>A family whose names are a stem and one size.</summary>
    /// <param name="stems">The stem, then its aliases.</param>
    /// <param name="title">The family's name in a sentence.</param>
    /// <param name="citation">Where the family is defined.</param>
    /// <param name="size">What the number counts, and its range.</param>
    /// <param name="create">Builds a member from its name and size.</param>
    /// <param name="claims">What the literature says of a member.</param>
    public static Family Sized(
        string[] stems, string title, string citation, FamilySize size, Func<string, int, Method> create, Func<int, Claims> claims)
    {
        var letter = size.Unit switch { "stages" => 'S', "steps" => 'K', "order" => 'P', _ => 'L' };
        string Name(int n) => FormattableString.Invariant($"{stems[0]}-{n}");
        return new(
            $"{stems[0]}-{letter}",
            $"{title}; {size.Unit} {letter} from {size.Least} to {size.Most}.",
            Enumerable.Range(size.Least, size.MostListed - size.Least + 1).Select(Name),
            name => Numbers(name, stems) is [var n]
                ? Method.Labelled(create(Name(size.Check(name, n)), n), Name(n), $"{title} {size.Phrase(n)}.", citation, claims(n))
                : null);
    }

    /// <summary>The numbers that follow one of the stems, or null if the name is anything else. Hyphens in the stem are optional.</summary>
    public static int[]? Numbers(string name, params string[] stems)
    {
        var start = name.AsSpan().IndexOfAnyInRange('0', '9');
        if (start < 0 || !stems.Select(Letters).Contains(Letters(name[..start])))
        {
            return null;
        }

        var parts = name[start..].Split('-', '/');
        return parts.All(part => part.Length > 0 && part.All(char.IsAsciiDigit))
            ? Array.ConvertAll(parts, part => int.TryParse(part, CultureInfo.InvariantCulture, out var number) ? number : int.MaxValue)
            : null;
    }

    private static string Letters(string stem) => stem.Replace("-", "", StringComparison.Ordinal);
}

/// <summary>A number in a family's names: what it counts (stages, steps, order), its range, and how far the catalogue lists it.</summary>
internal sealed record FamilySize(string Unit, int Least, int Most, int MostListed = 0)
{
    public int Check(string name, int size) =>
        size >= Least && size <= Most ? size : throw new InputException($"{name}: the {Unit} must be from {Least} to {Most}.");

    public string Phrase(int size) => Unit == "order" ? $"of order {size}" : $"with {size} {(size == 1 ? Unit[..^1] : Unit)}";
}
