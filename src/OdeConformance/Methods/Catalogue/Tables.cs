namespace OdeConformance.Methods;

/// <summary>The methods that are typed in: one method file each, embedded from its kind's Tables folder.</summary>
internal static class Tables
{
    private const string Prefix = "Tables/";

    public static IEnumerable<string> Names => typeof(Tables).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(resource => resource[Prefix.Length..])
        .Order(StringComparer.Ordinal);

    public static Method? Named(string name) => Load(Names.FirstOrDefault(table => Key(table) == Key(name)));

    public static Method? Aliased(string alias) => Load(Names.FirstOrDefault(table => AliasesOf(table).Select(Key).Contains(Key(alias))));

    public static IEnumerable<string> AliasesOf(string name) =>
        Names.Contains(name) ? JsonItem.Parse(Text(name), name).Find("aliases")?.Items.Select(alias => alias.Text) ?? [] : [];

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream(Prefix + name)!);
        return reader.ReadToEnd();
    }

    private static Method? Load(string? name) => name is null ? null : JsonFormat.Read(JsonItem.Parse(Text(name), name), name);

    private static string Key(string name) => name.Replace("-", "", StringComparison.Ordinal);
}
