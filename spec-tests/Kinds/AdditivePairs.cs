namespace OdeConformance.SpecTests.Kinds;

/// <summary>Additive pairs as files.</summary>
internal static class AdditivePairs
{
    /// <summary>The explicit and the implicit midpoint rule, of order 2 together.</summary>
    public const string Midpoints = """
        {"kind": "additive", "explicit": {"A": [[], ["1/2"]], "b": [0, 1], "bhat": [1, 0]},
         "implicit": {"A": [[], [0, "1/2"]], "b": [0, 1], "bhat": [1, 0]}}
        """;

    /// <summary>Heun's method and the implicit midpoint rule: each has order 2, but their stages stand at different times.</summary>
    public const string Mismatched = """
        {"kind": "additive", "explicit": {"A": [[], [1]], "b": ["1/2", "1/2"]}, "implicit": {"A": [[], [0, "1/2"]], "b": [0, 1]}}
        """;

    /// <summary>The scheme (4,4,3) of Ascher, Ruuth and Spiteri 1997, of order 3.</summary>
    public const string Ars443 = """
        {"kind": "additive",
         "explicit": {"A": [[], ["1/2"], ["11/18", "1/18"], ["5/6", "-5/6", "1/2"], ["1/4", "7/4", "3/4", "-7/4"]],
                      "b": ["1/4", "7/4", "3/4", "-7/4", 0]},
         "implicit": {"A": [[], [0, "1/2"], [0, "1/6", "1/2"], [0, "-1/2", "1/2", "1/2"], [0, "3/2", "-3/2", "1/2", "1/2"]],
                      "b": [0, "3/2", "-3/2", "1/2", "1/2"]},
         "claims": {"order": 3}}
        """;
}
