using System.Globalization;

namespace OdeConformance.Methods;

/// <summary>Reads claims by name, for every file format.</summary>
internal static class ClaimsFormat
{
    private const int HighestOrder = 1000;

    public static IReadOnlyList<string> Keys => ["order", "embeddedOrder", "denseOrder", "aStable", "lStable", "bStable", "algebraicallyStable", "zeroStable", "method"];

    /// <summary>The claim that a key names, regardless of case, hyphens, spaces and underscores; null if there is none.</summary>
    public static string? Find(string key) => Keys.FirstOrDefault(known => known.Equals(string.Concat(key.Where(char.IsLetterOrDigit)), StringComparison.OrdinalIgnoreCase));

    /// <summary>Adds one claim. An unknown one is refused, since it would otherwise pass unchecked.</summary>
    public static Claims With(Claims claims, string key, Cell value) => Find(key) switch
    {
        "order" => claims with { Order = Order(key, value) },
        "embeddedOrder" => claims with { EmbeddedOrder = Order(key, value) },
        "denseOrder" => claims with { DenseOrder = Order(key, value) },
        "aStable" => claims with { AStable = Truth(key, value) },
        "lStable" => claims with { LStable = Truth(key, value) },
        "bStable" => claims with { BStable = Truth(key, value) },
        "algebraicallyStable" => claims with { AlgebraicallyStable = Truth(key, value) },
        "zeroStable" => claims with { ZeroStable = Truth(key, value) },
        "method" => claims with { Method = value.Place.Blame(() => Catalogue.Get(value.Text).Name) },
        _ => throw value.Place.Error($"{Place.Quote(key)} is not a claim. The nearest is {Spelling.Nearest(key, Keys)[0]}."),
    };

    private static int Order(string key, Cell value) =>
        int.TryParse(value.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var order) && order is >= 0 and <= HighestOrder
            ? order
            : throw value.Place.Error($"{key} must be a whole number from 0 to {HighestOrder}, not {Place.Quote(value.Text)}.");

    private static bool Truth(string key, Cell value) =>
        bool.TryParse(value.Text, out var truth) ? truth : throw value.Place.Error($"{key} must be true or false, not {Place.Quote(value.Text)}.");
}
