namespace OdeConformance.Validation;

/// <summary>Bounds the text that an adapter sends, which results repeat.</summary>
internal static class Excerpt
{
    /// <summary>The text, or its first <paramref name="length"/> characters and three dots.</summary>
    public static string Of(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        bool splitsPair = char.IsHighSurrogate(text[length - 1]);
        return $"{text[..(splitsPair ? length - 1 : length)]}...";
    }
}
