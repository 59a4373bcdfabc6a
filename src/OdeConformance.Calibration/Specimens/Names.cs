using System.Text.Json;

namespace OdeConformance.Calibration;

/// <summary>The names that the command prints and takes.</summary>
internal static class Names
{
    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
