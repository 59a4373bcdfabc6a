namespace OdeConformance.Methods;

/// <summary>What the words of a text show of its language, where languages give one spelling different meanings.</summary>
internal sealed class Dialect
{
    private static readonly string[] Braced = ["double", "float", "static", "constexpr", "final", "PetscReal", "sunrealtype", "realtype"];
    private static readonly string[] Rust = ["f64", "f32", "fn", "pub", "impl", "mut"];
    private static readonly string[] Python = ["np", "jnp", "numpy", "torch", "def", "self", "import", "None"];
    private static readonly string[] Fortran = ["subroutine", "parameter", "dimension", "precision", "data"];
    private static readonly string[] FromOne = ["end", "convert", "persistent", "endfunction"];
    private static readonly string[] Others = ["const", "let", "function", "class", "struct", "return", "real", "new"];

    public Dialect(TokenList tokens)
    {
        // A keyword begins a statement that assigns or opens something, which a title or a note does not.
        HashSet<string> words = [];
        List<Token> line = [];
        foreach (var token in tokens.All.Append(default))
        {
            line.Add(token);
            if (token.EndsLine)
            {
                var isStatement = line.Count == 2 || line[0].IsWord("subroutine")
                    || line.Exists(part => part.Opens || part.Symbol is "=" or "<-" or "::" or "/");
                words.UnionWith(line.Where(part => isStatement && part.IsName).Select(part => part.Text));
                line.Clear();
            }
        }

        var symbols = tokens.All.Select(token => token.Symbol).ToHashSet();
        var hasTypedConstant = Enumerable.Range(0, tokens.Count).Any(k => tokens[k].IsWord("const") && tokens[k + 2].Symbol == ":");
        IsRust = words.Overlaps(Rust) || hasTypedConstant || (words.Contains("let") && !words.Overlaps(FromOne));
        var isPython = words.Overlaps(Python) && !IsRust;
        IsFortran = !isPython && !symbols.Contains("{") && words.Any(word => Fortran.Contains(word, StringComparer.OrdinalIgnoreCase));
        var isBraced = !isPython && !IsFortran && (words.Overlaps(Braced) || symbols.Overlaps(["#define", "->"]));
        IsCode = IsRust || isPython || IsFortran || isBraced || words.Overlaps(FromOne) || words.Overlaps(Others)
            || symbols.Overlaps(["::", "<<"]) || (words.Contains("for") && symbols.Contains("="));
        DividesWholeNumbers = IsFortran || (isBraced && !words.Overlaps(FromOne));
        if (IsRust || isPython || (isBraced && !words.Overlaps(FromOne)))
        {
            Origin = 0;
        }
        else if (IsFortran || words.Overlaps(FromOne) || symbols.Overlaps(["<-", "//"]))
        {
            Origin = 1;
        }

        ReshapesByRows = isPython || IsRust;
        IsDput = Enumerable.Range(0, tokens.Count).Any(tokens.OpensStructure);
    }

    /// <summary>Whether the text is a program, and not just a list of entries.</summary>
    public bool IsCode { get; }

    /// <summary>Whether it has the output of R's dput, which is no plain list, though it shows a table as it is.</summary>
    public bool IsDput { get; }

    public bool IsRust { get; }

    public bool IsFortran { get; }

    /// <summary>Whether the compiler makes 0 of 1/2.</summary>
    public bool DividesWholeNumbers { get; }

    public bool ReshapesByRows { get; }

    /// <summary>The first index of an array; null if the language does not show.</summary>
    public int? Origin { get; }
}
