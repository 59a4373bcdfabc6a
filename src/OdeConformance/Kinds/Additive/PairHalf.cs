using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>One of the two parts of an additive method: its name in files, its colour in trees, and its arrays.</summary>
internal sealed class PairHalf
{
    private readonly Dictionary<TablePart, TablePart> arrays = [];

    private PairHalf(string name, int index)
    {
        (Name, Index) = (name, index);
        foreach (var plain in new[] { TableauPart.A, TableauPart.B, TableauPart.BHat, TableauPart.C })
        {
            arrays[plain] = plain with { Name = $"{name}.{plain.Name}", SumOf = plain.IsNodes ? arrays[TableauPart.A] : null };
        }
    }

    public static PairHalf Explicit { get; } = new("explicit", 0);

    public static PairHalf Implicit { get; } = new("implicit", 1);

    public static IReadOnlyList<PairHalf> Both { get; } = [Explicit, Implicit];

    public string Name { get; }

    /// <summary>Its place in <see cref="Both"/>.</summary>
    public int Index { get; }

    /// <summary>The letter that marks its arrays in a formula.</summary>
    public char Letter => char.ToUpperInvariant(Name[0]);

    /// <summary>The half that the root of a tree stands for.</summary>
    public static PairHalf OfRoot(RootedTree tree) => Both[tree.Colour - RootedTree.FirstColour];

    /// <summary>The half that an array of the pair belongs to, and which array of a tableau it is.</summary>
    public static (PairHalf Half, TablePart Plain) Locate(TablePart part) =>
        (from half in Both from array in half.arrays where array.Value == part select (half, array.Key)).First();

    public RungeKuttaMethod Of(AdditiveMethod pair) => this == Explicit ? pair.Explicit : pair.Implicit;

    /// <summary>An array of this half's tableau, as an array of the pair.</summary>
    public TablePart Own(TablePart plain) => arrays[plain];
}
