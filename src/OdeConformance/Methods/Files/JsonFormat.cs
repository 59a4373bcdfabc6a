using System.Text.Json;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>The JSON method file, whose schema is docs/method.schema.json.</summary>
internal static class JsonFormat
{
    private static string[] Common => ["name", "kind", "description", "source", "aliases", "claims"];

    private static (string Kind, string[] Keys, Func<JsonItem, string, Method> Read)[] Kinds =>
    [
        ("runge-kutta", ["A", "b", "c", "bhat", "dense"], RungeKutta),
        ("multistep", ["alpha", "beta"], Multistep),
        ("multiderivative", ["alpha", "beta"], Multistep),
        ("rosenbrock", ["a", "b", "c", "w"], Rosenbrock),
        ("collocation", ["c"], Collocation),
        ("predictor-corrector", ["predictor", "corrector", "mode", "mu", "nu"], PredictorCorrector),
    ];

    public static Method Read(JsonItem root, string defaultName)
    {
        if (root.Kind != JsonTokenType.StartObject)
        {
            throw root.Place.Error("a method is one JSON object, such as {\"A\": [[], [1]], \"b\": [\"1/2\", \"1/2\"]}.");
        }

        var stated = Words(root, "kind") ?? (root.Find("alpha") is not null ? "multistep" : root.Find("predictor") is not null ? "predictor-corrector" : "runge-kutta");
        var kind = Kinds.FirstOrDefault(kind => kind.Kind.Equals(stated.Replace('_', '-').Replace(' ', '-'), StringComparison.OrdinalIgnoreCase));
        if (kind.Kind is null)
        {
            throw root.Find("kind")!.Place.Error($"the kind {Place.Quote(stated)} is not one of {string.Join(", ", Kinds.Select(known => known.Kind))}.");
        }

        RefuseStrayKeys(root, kind.Kind, [.. kind.Keys, .. Common]);
        var method = kind.Read(root, Words(root, "name") ?? defaultName);
        return Method.Labelled(method, description: Words(root, "description"), citation: Words(root, "source"), claims: ReadClaims(root.Find("claims")));
    }

    // Notes of the user's own are welcome, but not a key that was plainly meant to say something about the method.
    private static void RefuseStrayKeys(JsonItem root, string kind, string[] keys)
    {
        foreach (var item in root.Items.Where(item => item.Kind != JsonTokenType.Null && !keys.Contains(item.Key, StringComparer.OrdinalIgnoreCase)))
        {
            if (ClaimsFormat.Find(item.Key) is { } claim)
            {
                throw item.Place.Error($"{claim} is a claim: write \"claims\": {{\"{claim}\": ...}}.");
            }

            if (UnreadNumbers.AreIn(item) || (item.Kind == JsonTokenType.StartObject && Spelling.Distance(item.Key, "claims") <= 2))
            {
                throw item.Place.Error($"a {kind} method has no key {Place.Quote(item.Key)}. Its keys are {string.Join(", ", keys)}.");
            }
        }
    }

    private static RungeKuttaMethod RungeKutta(JsonItem root, string name)
    {
        var a = Required(root, "A");
        Draft.CheckStages(List(a, "A").Count, a.Place);
        return Draft.RungeKutta(
            name,
            Rows(a),
            Entries(Required(root, "b")),
            root.Find("c") is { } c ? Entries(c) : null,
            root.Find("bhat") is { } bHat ? Entries(bHat) : null,
            root.Find("dense") is { } dense ? Rows(dense) : null);
    }

    private static MultistepMethod Multistep(JsonItem root, string name)
    {
        var beta = Required(root, "beta");
        return Draft.Multistep(name, Entries(Required(root, "alpha")), beta.Items is [{ Kind: JsonTokenType.StartArray }, ..] ? Rows(beta) : [Entries(beta)]);
    }

    private static RosenbrockMethod Rosenbrock(JsonItem root, string name)
    {
        var a = Entries(Required(root, "a"), complex: true);
        var c = root.Find("c") is { } given ? Rows(given, complex: true) : [.. a.Entries.Select(_ => new Row([], a.Place))];
        return Draft.Rosenbrock(name, a, Rows(Required(root, "b"), complex: true), c, Entries(Required(root, "w"), complex: true));
    }

    private static RungeKuttaMethod Collocation(JsonItem root, string name)
    {
        var nodes = Entries(Required(root, "c"));
        return nodes.Place.Blame(() => RungeKuttaFamilies.Collocation(name, nodes.Entries));
    }

    private static PredictorCorrectorMethod PredictorCorrector(JsonItem root, string name)
    {
        var (predictor, corrector) = (Formula(Required(root, "predictor")), Formula(Required(root, "corrector")));
        var mode = Words(root, "mode") ?? "PECE";
        Surd? Factor(string key) => root.Find(key) is { } factor ? Scalar(factor, key).Real().Value : (Surd?)null;
        var (mu, nu) = (Factor("mu"), Factor("nu"));
        return (root.Find("mode") ?? root).Place.Blame(() => PredictorCorrectors.Create(name, predictor, corrector, mode, mu, nu));
    }

    private static MultistepMethod Formula(JsonItem item) =>
        (item.Kind == JsonTokenType.String ? item.Place.Blame(() => Catalogue.Get(item.Text)) : Read(item, item.Key)) as MultistepMethod
        ?? throw item.Place.Error($"the {item.Key} must be a multistep formula, such as \"adams-bashforth-2\" or \"adams-moulton-2\".");

    private static Claims? ReadClaims(JsonItem? claims) => claims switch
    {
        null => null,
        { Kind: JsonTokenType.StartObject } => claims.Items.Where(item => item.Kind != JsonTokenType.Null)
            .Aggregate(Claims.None, (read, item) => ClaimsFormat.With(read, item.Key, Scalar(item, item.Key))),
        _ => throw claims.Place.Error("claims must be an object, such as {\"order\": 4}."),
    };

    private static JsonItem Required(JsonItem root, string key) => root.Find(key) ?? throw root.Place.Error($"the key \"{key}\" is missing.");

    private static string? Words(JsonItem root, string key) => root.Find(key) is { } item && Scalar(item, key).Text.Trim() is { Length: > 0 } text ? text : null;

    private static Row[] Rows(JsonItem item, bool complex = false) =>
        [.. List(item, item.Key).Select(row => Entries(row with { Key = $"a row of {item.Key}" }, complex))];

    private static Row Entries(JsonItem item, bool complex = false) =>
        new([.. List(item, item.Key).Select(entry => Scalar(entry, $"an entry of {item.Key}")).Select(cell => complex ? cell.Complex() : cell.Real())], item.Place);

    private static IReadOnlyList<JsonItem> List(JsonItem item, string what) =>
        item.Kind != JsonTokenType.StartArray ? throw item.Place.Error($"{what} must be a list in square brackets.")
        : item.Items.Count > Limits.Stages ? throw item.Place.Error($"{what} has {item.Items.Count} entries, more than the limit of {Limits.Stages} stages.")
        : item.Items;

    private static Cell Scalar(JsonItem item, string what) =>
        item.Kind is JsonTokenType.StartArray or JsonTokenType.StartObject ? throw item.Place.Error($"{what} must be a single value.") : new(item.Text, item.Place);
}
