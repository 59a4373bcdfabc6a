using System.Globalization;
using System.Text.Json.Nodes;
using OdeConformance.Methods;
using OdeConformance.Problems;
using OdeConformance.Validation;

namespace OdeConformance.Reporting;

/// <summary>What can be named on the command line, as text or JSON.</summary>
/// <param name="Key">The list's key in JSON.</param>
/// <param name="Title">Its heading in text.</param>
/// <param name="Items">Each name, what it is, and its further keys in JSON.</param>
public sealed record Listing(string Key, string Title, IEnumerable<(string Name, string Description, JsonObject Details)> Items)
{
    public static Listing Methods =>
        new("methods", "Methods", Catalogue.All.Select(method => (method.Name, method.Description, Details(method))));

    public static Listing Families =>
        new(
            "families",
            "Families of methods, at any size",
            Catalogue.Patterns.Select(family => (family.Pattern, family.Description, new JsonObject())));

    public static Listing Problems => new(
        "problems",
        "Problems",
        from name in ProblemCatalogue.Names
        let problem = ProblemCatalogue.Get(name)
        select (name, Describe(problem), Details(problem)));

    public static Listing Integrators =>
        new("integrators", "Integrators", BuiltInSubjects.Names.Select(name => (name, Describe(name), new JsonObject())));

    public static Listing Checks =>
        new("checks", "Checks", Conformance.Checks.Select(check => (check.Id, check.Summary, new JsonObject())));

    public static string Json(IEnumerable<Listing> listings)
    {
        var root = new JsonObject { ["formatVersion"] = 1 };
        foreach (var listing in listings)
        {
            root[listing.Key] = new JsonArray([.. listing.Items.Select(item =>
            {
                item.Details.Insert(0, "name", item.Name);
                item.Details.Insert(1, "description", item.Description);
                return item.Details;
            })]);
        }

        return root.ToJsonString(JsonLayout.Options) + "\n";
    }

    public string Text()
    {
        var items = Items.ToList();
        var width = items.Max(item => item.Name.Length);
        return $"{Title}\n{string.Concat(items.Select(item => $"  {item.Name.PadRight(width)}  {item.Description}\n"))}";
    }

    private static JsonObject Details(Method method) => new()
    {
        ["kind"] = method.Outline.Key,
        ["order"] = method.Claims.Order,
        ["aliases"] = new JsonArray([.. Catalogue.AliasesOf(method.Name).Select(alias => JsonValue.Create(alias))]),
        ["source"] = method.Citation,
    };

    private static JsonObject Details(Problem problem)
    {
        var defaults = problem.Parameters.Select(parameter => KeyValuePair.Create(parameter.Name, (JsonNode?)parameter.Value));
        return new() { ["parameters"] = new JsonObject(defaults) };
    }

    private static string Describe(Problem problem)
    {
        var defaults = problem.Parameters.Select(p => string.Create(CultureInfo.InvariantCulture, $"{p.Name} = {p.Value:G6}"));
        return problem.Parameters.Count == 0 ? problem.Description : $"{problem.Description} ({string.Join(", ", defaults)})";
    }

    private static string Describe(string integrator) =>
        BuiltInSubjects.MathNetNames.Contains(integrator)
            ? "An entry point of Math.NET Numerics."
            : "The reference integrator of the method of this name.";
}
