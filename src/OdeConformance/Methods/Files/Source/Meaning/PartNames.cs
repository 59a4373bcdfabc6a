using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>The names that programs give the parts of a method, in lower case and without underscores.</summary>
internal static partial class PartNames
{
    public const string Ignore = "ignore";

    // Far more often that than an interpolant.
    private const string StepSize = "h";

    public static readonly string[] Matrix = ["a", "aij", "alower", "beta", "b", "alpha", "aa"];
    public static readonly string[] Nodes = ["c", "ci", "nodes", "node", "ah", "abscissae", "abscissa", "times", "cc"];
    public static readonly string[] Weights = ["b", "bi", "bj", "weights", "weight", "w", "bsol", "csol", "bhigh", "bmain", "ch"];

    public static readonly string[] Embedded =
    [
        "bhat", "hatb", "bh", "bstar", "bs", "bembed", "bembedded", "bemb", "embedded", "embeddedweights", "blow",
        "chat", "cstar", "cprime",
        "alphaeest", "b1", "b2", "mhat",
    ];

    public static readonly string[] Errors =
    [
        "e", "er", "err", "error", "errors", "berr", "berror", "cerr", "cerror", "ec", "dc", "db", "bdiff", "errorweights", "merror",
        "ct", "b-bhat", "bhat-b",
    ];

    /// <summary>Names of embedded weights in some libraries, and of error weights in others.</summary>
    public static readonly string[] EmbeddedOrErrors = ["btilde", "bt", "be", "d"];

    public static readonly string[] VelocityWeights = ["bp", "bprime", "bdot", "bv", "bbar"];
    public static readonly string[] VelocityEstimate = ["bphat", "bhatp", "bptilde", "bhatprime", "bprimehat", "ep", "erp"];

    /// <summary>Interpolants and predictors, which change neither the step nor its error estimate.</summary>
    public static readonly string[] Interpolants =
        ["dense", "p", "bi", "binterp", "binterpt", "bdense", "interp", "r", "rp", "h", "d", "mid", "cmid", "bmid", "apredictor"];

    private static readonly string[] Others =
        ["gamma", "gamma1", "gamma2", "gamma3", "delta", "coupling", "m", "drift", "kick", "adiagonal", "diagonal"];

    private static readonly string[] Qualifiers =
    [
        "hat", "tilde", "star", "sol", "embed", "emb", "lower", "low", "high", "prime", "bar", "predictor", "dot", "t", "i", "explicit",
        "implicit",
    ];

    private static readonly string[] Fillers =
    [
        "static", "coef", "coefs", "coeff", "coeffs", "coefficient", "coefficients", "tableau", "tab", "table", "butcher", "rk", "get",
        "matrix", "mat", "vector", "vec", "array",
    ];

    private static readonly string[] ExplicitWords = ["explicit", "expl", "exp", "ex", "erk"];
    private static readonly string[] ImplicitWords = ["implicit", "impl", "imp", "im", "dirk", "sdirk", "esdirk"];

    public static IEnumerable<string> All =>
    [
        .. Matrix, .. Nodes, .. Weights, .. Embedded, .. Errors, .. EmbeddedOrErrors, .. VelocityWeights, .. VelocityEstimate,
        .. Interpolants, .. Others,
    ];

    public static bool IsInterpolant(string key) => Interpolants.Contains(key.Replace("implicit", "", StringComparison.Ordinal));

    /// <summary>Whether a word of a name is that of a part, as in <c>b_extra</c>, be it with the mark of one half of a pair.</summary>
    public static bool SuggestsPart(string name)
    {
        var marked = from part in Embedded.Concat(["a", "b", "c"]) from mark in "eit" select part + mark;
        return Words(name).Select(word => word.TrimEnd([.. "0123456789"])).Intersect(All.Concat(marked).Except([StepSize])).Any();
    }

    /// <summary>
    /// The tables with their keys. Words that only name the method, as in <c>DOPRI_A</c> and <c>DOPRI_B</c>, are taken out.
    /// </summary>
    public static List<SourceTable> Keyed(List<SourceTable> tables)
    {
        var arrays = tables.FindAll(table => table is { Rank: not Rank.Scalar, IsEmpty: false, IsAssigned: false });
        var names = arrays.ConvertAll(table => Words(table.Name));
        var shared = names.Count > 1 && names.TrueForAll(words => words.Length > 1 && words[0] == names[0][0]) ? names[0][0] : null;
        var vocabulary = All.Concat(Qualifiers).ToHashSet();
        var noise = names.SelectMany(words => words.Distinct()).CountBy(word => word)
            .Where(word => word.Value > 1 && !vocabulary.Contains(word.Key)).Select(word => word.Key).Concat(Fillers).ToHashSet();
        var halves = arrays.SelectMany(table => Words(table.Label)).Where(IsHalf).Distinct().Count();
        var hasHalves = halves > 1 || (halves == 1 && arrays.Count(table => table is { Rank: Rank.Matrix, IsUsed: false }) > 1);

        string KeyOf(SourceTable table)
        {
            // In R a dot is a part of the name, as in b.hat.
            var words =
                Words(table.Owner is "b" or "c" && table.Name.Length > 1 && !Embedded.Contains(table.Name) ? table.Label : table.Name);
            var kept = words.Skip(words.Length > 1 && words[0] == shared && !IsHalf(shared) ? 1 : 0)
                .Where(word => !noise.Contains(word) && !IsHalf(word));
            var half = hasHalves ? words.Concat(Words(table.Label)).FirstOrDefault(IsHalf) : null;
            return half + string.Concat(kept.DefaultIfEmpty(words.LastOrDefault()));
        }

        return tables.ConvertAll(table => table.IsAssigned ? table : table with { Key = KeyOf(table) });
    }

    private static bool IsHalf(string word) => word is "explicit" or "implicit";

    // Be and Bi are the two tables of a pair where a part is named too, as in Be->A. Otherwise they are its weights.
    private static string[] Words(string name)
    {
        string[] words = [.. Word().Matches(Spelled(name)).Select(word => word.Value)];
        bool NamesPart() => words.Except(["Be", "Bi"]).Intersect(All, StringComparer.OrdinalIgnoreCase).Any();
        return Array.ConvertAll(words, word => word switch
        {
            "Be" when NamesPart() => "explicit",
            "Bi" when NamesPart() => "implicit",
            _ => Plain(word),
        });
    }

    private static string Plain(string word) => word.ToLowerInvariant() switch
    {
        var lower when ExplicitWords.Contains(lower) => "explicit",
        var lower when ImplicitWords.Contains(lower) => "implicit",
        var lower => lower,
    };

    private static string Spelled(string name) => string.Concat(name.Select(letter => letter switch
    {
        'α' => "alpha",
        'β' => "beta",
        'γ' or 'Γ' => "gamma",
        'δ' => "delta",
        '\u0302' => "_hat",
        '\u0303' => "_tilde",
        '\u0304' => "_bar",
        '′' => "_prime",
        _ => letter.ToString(),
    }));

    // Words end at an underscore, after digits, and before a capital that follows a small letter.
    [GeneratedRegex(@"(\p{Lu}+\p{Ll}*|\p{Ll}+|\p{L})[0-9]*|[0-9]+")]
    private static partial Regex Word();
}
