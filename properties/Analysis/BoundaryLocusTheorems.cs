using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Properties.Analysis;

/// <summary>The boundary locus method (Sand and Østerby 1979, section 2), on formulas of up to three steps and two derivatives.</summary>
public class BoundaryLocusTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    private static readonly Window View = Window.Square(4);

    private static readonly Surd[] Grid =
        [.. from x in Enumerable.Range(-4, 8) from y in Enumerable.Range(-1, 4) select new Rational((9 * x) + 3, 11) + (Surd.I * new Rational((9 * y) + 2, 13))];

    /// <summary>Two coefficients of rho / (zeta - 1) and four of each sigma. They are small, so roots often lie on the circle.</summary>
    private static Arbitrary<Rational[]> Formulas => Arb.From(
        from entries in Numbers.Fraction(2).ArrayOf(10)
        from used in Gen.Elements(6, 10)
        select entries.Select((entry, i) => i < used ? entry : 0).ToArray(),
        Numbers.ShrinkEach);

    [Theorem(40)]
    [Trait("Claim", "sand/alg-locus")]
    public Property At_each_point_of_the_locus_a_root_lies_on_the_circle()
    {
        var reach = new Reach("a locus with two branches");
        Evidence($"every simple root is within 1e-8 of exp(i theta)");
        return Prop.ForAll(Formulas, entries =>
        {
            var pi = Polynomial(entries);
            reach.Count(pi.DegreeInZ == 2);
            Assert.All(BoundaryLocus.Trace(new RootSurface(pi), new Fineness(View, 0.01, 0.1, 100)).SelectMany(arc => arc), point =>
            {
                // Rounding parts a multiple root by far more than 1e-8, and the whole polynomial may vanish.
                var zeta = Complex.FromPolarCoordinates(1, point.Theta);
                var distances = pi.RootsAt(point.Z).Select(root => (root - zeta).Magnitude).Order().ToList();
                var isDegenerate = distances.Count(distance => distance < 1e-3) > 1 || Horner.Evaluate(Horner.Round(pi.FactorInZ.Monic()), point.Z).Magnitude < 1e-6;
                Assert.True(distances[0] < 1e-8 || isDegenerate);
            });
        });
    }

    [Theorem(40)]
    [Trait("Claim", "sand/alg-locus")]
    [Trait("Speed", "Slow")]
    public Property One_sample_gives_the_count_on_a_whole_piece()
    {
        var reach = new Reach("a stable piece");
        Evidence($"each piece's count is compared with the exact one on a grid of {Grid.Length} points");
        return Prop.ForAll(Formulas, entries =>
        {
            var pi = Polynomial(entries);
            var region = new StabilityRegion(new RootSurface(pi), View);
            reach.Count(region.Components.Count > 0);

            Assert.Equal(View.Width * View.Height, region.Pieces.Sum(piece => piece.Piece.Area), 0.02);
            foreach (var z in Grid.Where(z => pi.RootsAt(z.ToComplex()).All(root => Math.Abs(root.Magnitude - 1) > 0.01)))
            {
                Assert.Equal(SchurCohn.Count(pi.At(z)).Outside, region.Pieces.Single(piece => Rings.Enclose(piece.Piece.Rings, z.ToComplex())).RootsOutside);
            }
        });
    }

    [Theorem(40)]
    [Trait("Claim", "sand/alg-symmetry")]
    public Property Real_coefficients_make_the_counts_and_the_locus_symmetric()
    {
        var reach = new Reach("a point off the axis with a root outside");
        var complex = new CharacteristicPolynomial(new(new Polynomial<Surd>(-1, -Surd.I), Polynomial<Surd>.One));
        Assert.True(complex.IsStableAt(Surd.I) && !complex.IsStableAt(-Surd.I));
        Evidence($"without real coefficients it fails: 1 + iz is stable at i and not at -i");
        return Prop.ForAll(Formulas, Arb.From(Numbers.Fraction().ArrayOf(2), Numbers.ShrinkEach), (entries, point) =>
        {
            var (pi, z) = (Polynomial(entries), point[0] + (Surd.I * point[1]));
            var zeta = Complex.FromPolarCoordinates(1, 0.1 + point[0].ToDouble());
            if (!pi.At(z).IsZero)
            {
                reach.Count(!z.IsReal && SchurCohn.Count(pi.At(z)).Outside > 0);
                Assert.Equal(SchurCohn.Count(pi.At(z)), SchurCohn.Count(pi.At(z.Conjugate())));
            }

            Assert.All(pi.LocusAt(zeta), upper => Assert.Contains(pi.LocusAt(Complex.Conjugate(zeta)), lower => (lower - Complex.Conjugate(upper)).Magnitude < 1e-6));
        });
    }

    private static CharacteristicPolynomial Polynomial(Rational[] entries)
    {
        var rho = new Polynomial<Rational>(entries[0], entries[1], 1) * new Polynomial<Rational>(-1, 1);
        return CharacteristicPolynomial.Of(new MultistepMethod("", rho.Coefficients.ToCoefficients(), entries[2..6].ToCoefficients(), entries[6..].ToCoefficients()));
    }
}
