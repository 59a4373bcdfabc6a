namespace OdeConformance.Reporting.Corpus;

/// <summary>One of the five works whose statements the tests check.</summary>
/// <param name="Prefix">What its claim ids start with.</param>
/// <param name="ShortName">How it is cited beside a claim.</param>
/// <param name="Reference">The full reference.</param>
public sealed record Work(string Prefix, string ShortName, string Reference)
{
    public static IReadOnlyList<Work> All { get; } =
    [
        new("ehle", "Ehle 1969",
            "B. L. Ehle, On Padé approximations to the exponential function and A-stable methods for the numerical solution of "
            + "initial value problems, thesis, Waterloo, 1969"),
        new("chipman", "Chipman 1971", "F. H. Chipman, A-stable Runge-Kutta processes, 1971"),
        new("jeltsch", "Jeltsch", "R. Jeltsch, Multistep methods using higher derivatives and damping at infinity"),
        new("sand", "Sand and Østerby 1979", "J. Sand and O. Østerby, Regions of absolute stability, DAIMI PB-102, 1979"),
        new("ivp", "Initial value problems", "Initial value problems, chapter 11 of a set of lecture notes"),
    ];
}
