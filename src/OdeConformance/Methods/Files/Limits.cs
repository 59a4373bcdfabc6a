namespace OdeConformance.Methods;

/// <summary>The largest method that a file may describe. Each limit is far above any published method.</summary>
internal static class Limits
{
    public const int Stages = 400;

    /// <summary>Lines in a file that is not JSON: enough to list every entry of the largest tableau.</summary>
    public const int Lines = 200_000;

    /// <summary>Characters in one such line.</summary>
    public const int LineLength = 500_000;

    public const int Steps = 100;

    /// <summary>Rows of beta, and powers of theta in dense output.</summary>
    public const int Derivatives = 50;

    /// <summary>Digits in one number.</summary>
    public const int Digits = 1000;

    /// <summary>The size of a decimal exponent or of a power.</summary>
    public const int Exponent = 300;

    /// <summary>
    /// No entry is larger than ten to this power, or smaller than ten to minus <see cref="Exponent"/> without being zero.
    /// </summary>
    public const int Magnitude = 100;

    /// <summary>Brackets, signs and powers inside one another.</summary>
    public const int Nesting = 40;

    /// <summary>Characters in one entry.</summary>
    public const int EntryLength = 5000;

    /// <summary>Different square roots that are kept exact; with more, the field that they span grows too fast.</summary>
    public const int Radicands = 3;
}
