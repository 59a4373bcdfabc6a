using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace OdeConformance.TestSupport;

/// <summary>The published schema of method files.</summary>
internal static class MethodSchema
{
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathTo("docs/method.schema.json"));

    public static bool Accepts(string text)
    {
        var file = JsonNode.Parse(text, documentOptions: new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

        // Test classes run in parallel, and the validator keeps state in the schema.
        lock (Schema)
        {
            return Schema.Evaluate(file).IsValid;
        }
    }
}
