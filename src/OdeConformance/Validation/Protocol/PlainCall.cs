using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace OdeConformance.Validation;

/// <summary>
/// The exchange that an adapter has thousands of times: a call of f as our helpers write it, and its reply. It needs no document and
/// no strings. Every other message, and every fault, is left to <see cref="Message"/>.
/// </summary>
internal static class PlainCall
{
    private const int RoomPerNumber = 32;

    /// <summary>The time of the call, whose argument then fills <paramref name="y"/>; null if the line is anything else.</summary>
    public static double? Read(ReadOnlySpan<byte> line, Span<double> y)
    {
        double t = 0;
        bool isPlain = Take(ref line, "{\"op\":"u8) && Take(ref line, "\"f\","u8)
            && Take(ref line, "\"t\":"u8) && TakeNumber(ref line, out t) && Take(ref line, ","u8)
            && Take(ref line, "\"y\":"u8) && Take(ref line, "["u8);
        for (var i = 0; isPlain && i < y.Length; i++)
        {
            isPlain = (i == 0 || Take(ref line, ","u8)) && TakeNumber(ref line, out y[i]);
        }

        return isPlain && Take(ref line, "]}"u8) && line.IsEmpty ? t : null;
    }

    public static void Reply(Channel channel, double[] slope)
    {
        Span<byte> draft = channel.Draft(RoomPerNumber * (slope.Length + 1));
        Span<byte> free = Put(draft, "{\"f\": ["u8);
        for (var i = 0; i < slope.Length; i++)
        {
            free = PutNumber(i == 0 ? free : Put(free, ", "u8), slope[i]);
        }

        free = Put(free, "]}"u8);
        channel.SendDraft(draft.Length - free.Length);
    }

    /// <summary>A number as it stands in a reply, for the suite's other messages.</summary>
    public static string Spelled(double value)
    {
        Span<byte> room = stackalloc byte[RoomPerNumber];
        return Encoding.UTF8.GetString(room[..^PutNumber(room, value).Length]);
    }

    private static Span<byte> Put(Span<byte> free, ReadOnlySpan<byte> text)
    {
        text.CopyTo(free);
        return free[text.Length..];
    }

    // The shortest digits that read back as the same double. JSON has no number that is not finite, so those are strings.
    private static Span<byte> PutNumber(Span<byte> free, double value)
    {
        bool isQuoted = !double.IsFinite(value);
        free = isQuoted ? Put(free, "\""u8) : free;
        value.TryFormat(free, out int length, provider: CultureInfo.InvariantCulture);
        return isQuoted ? Put(free[length..], "\""u8) : free[length..];
    }

    private static bool Take(ref ReadOnlySpan<byte> rest, ReadOnlySpan<byte> expected)
    {
        rest = rest.TrimStart((byte)' ');
        bool isNext = rest.StartsWith(expected);
        rest = isNext ? rest[expected.Length..] : rest;
        return isNext;
    }

    private static bool TakeNumber(ref ReadOnlySpan<byte> rest, out double value)
    {
        if (Take(ref rest, "\"NaN\""u8))
        {
            value = double.NaN;
            return true;
        }

        bool isNumber = Utf8Parser.TryParse(rest, out value, out int length) && IsJson(rest[..length]);
        rest = rest[length..];
        return isNumber;
    }

    // The parser also takes +1, .5, 1., 01 and NaN.
    private static bool IsJson(ReadOnlySpan<byte> number)
    {
        var digits = number.TrimStart((byte)'-');
        int point = digits.IndexOf((byte)'.');
        bool hasLeadingZero = digits[0] == '0' && IsDigitAt(digits, 1);
        return IsDigitAt(digits, 0) && !hasLeadingZero && (point < 0 || IsDigitAt(digits, point + 1));
    }

    private static bool IsDigitAt(ReadOnlySpan<byte> text, int index) => index < text.Length && char.IsAsciiDigit((char)text[index]);
}
