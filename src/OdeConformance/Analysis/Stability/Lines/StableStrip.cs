using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>Looks for a stable strip Re z &lt;= 0, |Im z| &lt;= b, for a method that is stable on the negative axis.</summary>
internal static class StableStrip
{
    private const int MostHalvings = 20;

    public static StabilityVerdict Find(RootBranches branches, StabilityLine imaginaryAxis)
    {
        var reach = Math.Min(Stretch.Reach(imaginaryAxis.Forward), Stretch.Reach(imaginaryAxis.Backward));
        if (reach == 0)
        {
            var point = imaginaryAxis.Forward[0].IsStable ? imaginaryAxis.FindUnstableBackward() : imaginaryAxis.FindUnstable();
            return StabilityVerdict.Unless(StabilityWitness.At(branches.Polynomial, point));
        }

        // The maximum principle carries stability from the three edges to the inside, if it holds no pole.
        var widest = Math.ILogB(branches.LeftPoles.Select(pole => Math.Abs(pole.Imaginary)).Append(reach).Append(1).Min()) - 1;
        bool IsStable(Rational height) => new StabilityLine(branches, Surd.I * height, -1).FindUnstable() is null;
        return Enumerable.Range(0, MostHalvings).Select(j => Rational.Dyadic(1, widest - j)).Any(b => IsStable(b) && IsStable(-b))
            ? StabilityVerdict.Yes
            : new(null, "none of the strips tried is stable, and narrower ones are not ruled out");
    }
}
