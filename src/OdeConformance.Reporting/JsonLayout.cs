using System.Text.Encodings.Web;
using System.Text.Json;

namespace OdeConformance.Reporting;

/// <summary>How results are laid out as JSON: indented, with the same line ends on every system.</summary>
internal static class JsonLayout
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
}
