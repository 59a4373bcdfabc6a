using System.Text.Json;

namespace OdeConformance.Reporting.Site;

/// <summary>The committed measurements in <c>reports/</c>, as they were when the tool was built.</summary>
internal static class Recorded
{
    /// <summary>The elements of one array in a file; none if the file has not been made.</summary>
    public static IReadOnlyList<T> Read<T>(string file, string key)
    {
        using var stream = typeof(Recorded).Assembly.GetManifestResourceStream($"Recorded/{file}");
        if (stream is null)
        {
            return [];
        }

        return JsonSerializer.Deserialize<JsonElement>(stream).GetProperty(key).Deserialize<T[]>(JsonSerializerOptions.Web)!;
    }
}
