using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.RegularExpressions;

namespace OdeConformance.Cli;

/// <summary>The command line that runs some checks again, with the same subject, claims, budgets and requests.</summary>
/// <param name="parsed">The command line of this run.</param>
/// <param name="seed">Its seed.</param>
/// <param name="leftOut">The options that choose checks or outputs.</param>
internal sealed partial class ReplayCommand(ParseResult parsed, int seed, Option[] leftOut)
{
    public string For(IEnumerable<string> ids)
    {
        string[] start = ["odeconform", "check", "--only", string.Join(',', ids), "--seed", seed.ToString(CultureInfo.InvariantCulture)];
        return string.Join(' ', start.Concat(Kept()).Select(Quoted));
    }

    private static string Quoted(string word) => PlainWord().IsMatch(word)
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    [GeneratedRegex(@"\A[A-Za-z0-9_.,:/=+@%-]+\z")]
    private static partial Regex PlainWord();

    private IEnumerable<string> Kept()
    {
        var values = leftOut.SelectMany(option => parsed.GetResult(option)?.Tokens ?? []).ToList();
        bool IsLeftOut(Token token) => token.Type == TokenType.Command
            || (token.Type == TokenType.Option && leftOut.Any(option => option.Name == token.Value))
            || values.Exists(value => ReferenceEquals(value, token));
        return parsed.Tokens.Where(token => !IsLeftOut(token)).Select(token => token.Value);
    }
}
