using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>The arrays of a Butcher tableau.</summary>
internal static class TableauPart
{
    public static TablePart A { get; } = new("a");

    public static TablePart B { get; } = new("b");

    public static TablePart BHat { get; } = new("bhat") { IsEmbedded = true };

    public static TablePart C { get; } = new("c") { SumOf = A };
}
