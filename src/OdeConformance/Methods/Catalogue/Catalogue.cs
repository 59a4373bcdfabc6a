using OdeConformance.Kinds;

namespace OdeConformance.Methods;

/// <summary>The methods that are known by name. Each is built when it is asked for.</summary>
/// <example><code>Method radau = Catalogue.Get("radau-iia-3");</code></example>
public static class Catalogue
{
    private static readonly Lazy<Method[]> Listed = new(() => [.. Names.Select(Get)]);

    /// <summary>The published tables, then the commonest members of each family. A family has more members than are listed.</summary>
    public static IReadOnlyList<string> Names => [.. Tables.Names, .. Families.SelectMany(family => family.Listed)];

    /// <summary>The methods of <see cref="Names"/>, built once.</summary>
    public static IReadOnlyList<Method> All => Listed.Value;

    /// <summary>The form of the names in each family, such as <c>gauss-S</c>, with what the family is and the range of its sizes.</summary>
    public static IReadOnlyList<(string Pattern, string Description)> Patterns =>
        [.. Families.Select(family => (family.Pattern, family.Description))];

    internal static IEnumerable<Family> Families => MethodKinds.All.SelectMany(kind => kind.Families);

    /// <summary>
    /// The method with a name or an alias, such as <c>rk4</c>, <c>bdf-4</c> or <c>abm-4-pece</c>. Case and hyphens do not matter.
    /// </summary>
    /// <exception cref="InputException">No method has the name; the message gives the nearest names.</exception>
    public static Method Get(string name) =>
        Find(name) ?? throw new InputException($"unknown method '{name}'. Nearest names: {string.Join(", ", Nearest(name))}.");

    /// <summary>The other names of a published table; none for any other name.</summary>
    public static IReadOnlyList<string> AliasesOf(string name) => [.. Tables.AliasesOf(name)];

    /// <summary>As <see cref="Get"/>, but null for an unknown name. A family member of a size that is out of range still throws.</summary>
    internal static Method? Find(string name)
    {
        // Numbers follow a colon, and among them a hyphen would be a minus sign.
        var parts = name.Trim().ToLowerInvariant().Split(':', 2);
        parts[0] = parts[0].Replace('_', '-').Replace(' ', '-').Replace('ö', 'o').Replace('ø', 'o');
        var plain = string.Join(':', parts);
        plain = MethodKinds.All.SelectMany(kind => kind.Aliases).FirstOrDefault(known => known.Alias == plain).Name ?? plain;
        return Tables.Named(plain)
            ?? Families.Select(family => family.Member(plain)).FirstOrDefault(member => member is not null)
            ?? Tables.Aliased(plain);
    }

    internal static IReadOnlyList<string> Nearest(string name) =>
        Spelling.Nearest(name, [.. Names, .. Tables.Names.SelectMany(Tables.AliasesOf)]);
}
