namespace OdeConformance.Methods;

/// <summary>The names that people give the parts of a method.</summary>
internal static class Labels
{
    /// <summary>
    /// The part that a label names, whatever its case, subscripts and digits; <see cref="Label.None"/> for any other text.
    /// </summary>
    public static Label Read(string label) =>
        string.Concat(label.ToLowerInvariant()
            .Where(character => char.IsLetter(character) || character is '*' or '^' or '\'' or '\u0302')) switch
        {
            "a" or "ai" or "aij" => Label.A,
            "b" or "bi" or "bj" or "b^t" or "weights" => Label.B,
            "bhat" or "bhati" or "bhatj" or "hatb" or "hatbi" or "hatbj" or "hatb^t" or "bh"
                or "bstar" or "b*" or "b^*" or "b^" or "b'" or "b\u0302" or "embedded" => Label.BHat,
            "c" or "ci" or "nodes" => Label.C,
            "alpha" or "alphaj" or "α" or "αj" => Label.Alpha,
            "beta" or "betaj" or "β" or "βj" => Label.Beta,
            "j" => Label.Index,
            _ => Label.None,
        };

    /// <summary>The last number in a label, such as the 3 of a_i3; null if there is none.</summary>
    public static int? Number(string label)
    {
        var digits = label.Reverse().SkipWhile(character => !char.IsAsciiDigit(character)).TakeWhile(char.IsAsciiDigit).Reverse();
        return int.TryParse(string.Concat(digits), System.Globalization.CultureInfo.InvariantCulture, out var number) ? number : null;
    }
}

/// <summary>A part of a method that a file may label.</summary>
internal enum Label
{
    None,
    A,
    B,
    BHat,
    C,
    Alpha,
    Beta,

    /// <summary>The j of alpha_j and beta_j.</summary>
    Index,
}
