using System.Text;
using System.Text.Unicode;

namespace OdeConformance;

/// <summary>Reads users' text files, however an editor or a spreadsheet saved them. Lines come back ending in a line feed.</summary>
internal static class TextFile
{
    public const int MaxBytes = 16 << 20;

    public static string Read(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            return Read(stream, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = File.Exists(path) ? error.Message.TrimEnd('.') : "there is no such file";
            throw new InputException($"{path}: {(Directory.Exists(path) ? "this is a folder, not a file" : cause)}.", error);
        }
    }

    /// <summary>Reads a stream to its end; <paramref name="source"/> names it in messages.</summary>
    public static string Read(Stream stream, string source)
    {
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            bytes.Write(buffer, 0, count);
            if (bytes.Length > MaxBytes)
            {
                throw new InputException($"{source}: the file is larger than the limit of {MaxBytes >> 20} MB.");
            }
        }

        var content = bytes.ToArray();
        var text = Detect(content).GetString(content);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException($"{source}: this is not a text file. Save a workbook as CSV.")
            : Tidy(text);
    }

    /// <summary>One kind of line end, space and minus sign, and no invisible characters.</summary>
    public static string Tidy(string text)
    {
        var tidy = new StringBuilder(text.Length);
        foreach (var character in text.ReplaceLineEndings("\n"))
        {
            if (character is not ('\ufeff' or '\u00ad' or '\u001a' or (>= '\u200b' and <= '\u200f') or (>= '\u2060' and <= '\u2063')))
            {
                tidy.Append(character == '\u2212' ? '-' : char.IsSeparator(character) ? ' ' : character);
            }
        }

        return tidy.ToString();
    }

    // Without a byte-order mark, wide encodings show by their zero bytes. What is not UTF-8 is taken as Windows-1252:
    // code pages agree on every character of a number, and any other character in one is refused later.
    private static Encoding Detect(byte[] content) => content switch
    {
        [0xff, 0xfe, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xfe, 0xff, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xff, 0xfe, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xfe, 0xff, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(content) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
