using System.Collections.Concurrent;

namespace OdeConformance.Methods;

/// <summary>The methods that are typed in: one method file each, embedded from its kind's Tables folder.</summary>
internal static class Tables
{
    private const string Prefix = "Tables/";

    private static readonly ConcurrentDictionary<MethodKind, Method[]> ByGeneralKind = new();

    // Each file is parsed when it is first needed, and only once.
    private static readonly Dictionary<string, Lazy<JsonItem>> Files = typeof(Tables).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(resource => resource[Prefix.Length..])
        .ToDictionary(name => name, name => new Lazy<JsonItem>(() => JsonItem.Parse(Text(name), name)));

    public static IReadOnlyList<string> Names { get; } = [.. Files.Keys.Order(StringComparer.Ordinal)];

    public static Method? Named(string name) => Load(Names.FirstOrDefault(table => Key(table) == Key(name)));

    public static Method? Aliased(string alias) => Load(Names.FirstOrDefault(table => AliasesOf(table).Select(Key).Contains(Key(alias))));

    public static IEnumerable<string> AliasesOf(string name) =>
        Files.GetValueOrDefault(name)?.Value.Find("aliases")?.Items.Select(alias => alias.Text) ?? [];

    /// <summary>The tables that a method of this kind could be. They are built once.</summary>
    public static IReadOnlyList<Method> Like(MethodKind kind) => ByGeneralKind.GetOrAdd(kind.General, static general =>
    [
        .. from name in Names
           let file = Files[name].Value
           where JsonFormat.KindOf(file).General == general
           select JsonFormat.Read(file, name),
    ]);

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream(Prefix + name)!);
        return reader.ReadToEnd();
    }

    private static Method? Load(string? name) => name is null ? null : JsonFormat.Read(Files[name].Value, name);

    private static string Key(string name) => name.Replace("-", "", StringComparison.Ordinal);
}
