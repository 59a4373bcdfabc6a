using System.Globalization;
using System.Text;

namespace OdeConformance;

/// <summary>Keeps users' text from acting as anything but text.</summary>
internal static class PlainText
{
    /// <summary>Spells out every character that a terminal would obey or XML forbids, line breaks included.</summary>
    public static string Line(string text) => Escape(text, keepLayout: false);

    /// <summary>As <see cref="Line"/>, but keeps line feeds and tabs.</summary>
    public static string Block(string text) => Escape(text.Replace("\r\n", "\n", StringComparison.Ordinal), keepLayout: true);

    private static string Escape(string text, bool keepLayout)
    {
        var result = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (IsActive(rune) && !(keepLayout && rune.Value is '\n' or '\t'))
            {
                result.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}");
            }
            else
            {
                result.Append(rune.ToString());
            }
        }

        return result.ToString();
    }

    // Besides controls: line separators, direction overrides and the two non-characters.
    private static bool IsActive(Rune rune) =>
        Rune.IsControl(rune) || rune.Value is (>= 0x2028 and <= 0x202e) or (>= 0x2066 and <= 0x2069) or 0xfffe or 0xffff;
}
