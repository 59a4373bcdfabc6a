using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>An entry of a line, and the columns of the line that it covers.</summary>
internal readonly record struct Word(string Text, int Start, int End)
{
    public bool Overlaps(Word other) => Start < other.End && other.Start < End;
}

/// <summary>Splits a line into entries at its spaces, but keeps a formula such as <c>1/4 - sqrt(3)/6</c> together.</summary>
internal static partial class Words
{
    public static List<Word> Split(string line)
    {
        var pieces = Piece().Matches(line);
        List<(int Start, int End)> spans = [];
        var depth = 0;
        for (var k = 0; k < pieces.Count; k++)
        {
            var piece = pieces[k];
            if (k > 0 && (depth > 0 || EndsInOperator(pieces[k - 1].Value) || Continues(pieces, k)))
            {
                spans[^1] = (spans[^1].Start, End(piece));
            }
            else
            {
                spans.Add((piece.Index, End(piece)));
            }

            depth += piece.Value.Count('(') - piece.Value.Count(')');
        }

        return spans.ConvertAll(span => new Word(line[span.Start..span.End].TrimEnd(',', ';'), span.Start, span.End));
    }

    private static bool EndsInOperator(string piece) =>
        "+-–*/^×·√".Contains(piece[^1], StringComparison.Ordinal) && Labels.Read(piece) != Label.BHat;

    // A lone sign subtracts unless it stands nearer to what follows it than to what went before.
    private static bool Continues(MatchCollection pieces, int k) =>
        !pieces[k - 1].Value.EndsWith(',')
        && ("*/^×·".Contains(pieces[k].Value[0], StringComparison.Ordinal)
            || (pieces[k].Value is "+" or "-" or "–" && k + 1 < pieces.Count
                && pieces[k].Index - End(pieces[k - 1]) <= pieces[k + 1].Index - End(pieces[k])));

    private static int End(Match piece) => piece.Index + piece.Length;

    [GeneratedRegex(@"\S+")]
    private static partial Regex Piece();
}
