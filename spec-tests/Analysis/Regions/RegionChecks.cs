using System.Globalization;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Reporting.Plots;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The vocabulary of the tests on stability regions. Real ends are matched to 1e-6, and areas to 1 percent.</summary>
internal static class RegionChecks
{
    public const double Infinity = double.PositiveInfinity;

    /// <summary>The methods that a figure of the atlas draws.</summary>
    public static LinearStability[] Figure(int number) => [.. Atlas.Figures[number - 1].Plot.Methods.Select(method => method.Diagram.Stability)];

    public static LinearStability Named(string name) => LinearStability.Of(Catalogue.Get(name));

    public static IEnumerable<int> From(int first, int last) => Enumerable.Range(first, last - first + 1);

    /// <summary>Exact numbers, separated by spaces.</summary>
    public static Surd[] Exactly(string numbers) => [.. numbers.Split(' ').Select(number => EntryParser.Parse(number).Value)];

    /// <summary>A polynomial from its constant term up.</summary>
    public static Polynomial<Surd> Rising(string coefficients, int divisor = 1) => new(Exactly(coefficients).Select(value => value / divisor));

    /// <summary>The one root R(z) of a one-step method, with both polynomials from the constant term up.</summary>
    public static RootSurface SurfaceOf(string numerator, string denominator = "1") => new(CharacteristicPolynomial.Of(new StabilityFunction(Rising(numerator), Rising(denominator))));

    /// <summary>The point with these short decimal coordinates.</summary>
    public static Surd Point(double real, double imaginary = 0) => Decimal(real) + (Surd.I * Decimal(imaginary));

    public static string Listed(IEnumerable<double> values, string format = "G7") => string.Join(", ", values.Select(value => value.ToString(format, CultureInfo.InvariantCulture)));

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-6) =>
        Assert.Equal(expected, actual, (a, b) => a == b || Math.Abs(a - b) <= tolerance);

    public static void AssertFalling(IEnumerable<double> values) => Assert.All(values.Zip(values.Skip(1)), pair => Assert.True(pair.First > pair.Second));

    /// <summary>Each method is stable on one real interval, which ends at 0, and on one bounded component.</summary>
    public static string AssertRegions(IReadOnlyList<LinearStability> methods, double[] ends, double[] areas)
    {
        Assert.Equal(ends.Length, methods.Count);
        Assert.All(methods, (method, i) => method.AssertRealSet(ends[i], 0));
        return $"real ends {Listed(methods.Select(method => -method.RealInterval))}; areas {Listed(methods.Select((method, i) => method.AssertArea(areas[i])), "G4")}";
    }

    private static Surd Decimal(double value) => EntryParser.Parse(value.ToString(CultureInfo.InvariantCulture)).Value;

    extension(LinearStability method)
    {
        public CharacteristicPolynomial Pi => method.Polynomial!;

        public RootSurface Surface => new(method.Pi);

        public LinearStability AtHeight(double r) => LinearStability.Of(method.Pi.AtHeight(Decimal(r).RationalPart));

        /// <summary>The region in the window that a plot would choose.</summary>
        public StabilityRegion Region()
        {
            var surface = method.Surface;
            return new(surface, Framing.Framed(Framing.OfRegion(surface) ?? Framing.OfLocus(surface)));
        }

        /// <summary>The points of a bounded locus, dense enough to give its extent to a quarter of the tolerance.</summary>
        public Complex[] Locus(double tolerance = 1.5e-6) =>
            [.. BoundaryLocus.Trace(method.Surface, new Fineness(default, tolerance, 0, 100)).SelectMany(arc => arc).Select(point => point.Z)];

        /// <summary>The arcs of the locus, coarsely but far out.</summary>
        public IReadOnlyList<LocusPoint[]> Arcs() => BoundaryLocus.Trace(method.Surface, new Fineness(default, 0.01, 0.01, 1e8));

        /// <summary>All roots lie strictly inside the unit circle, decided exactly.</summary>
        public bool IsStrictlyStableAt(double real, double imaginary = 0) => method.Pi.At(Point(real, imaginary)) is var p && p.Degree == method.Pi.Steps && SchurCohn.IsSchur(p);

        public void AssertRealSet(params double[] ends) => AssertClose(ends, method.RealSet.SelectMany(interval => new[] { interval.Lower, interval.Upper }));

        /// <summary>The stable interval to the left of 0 has exactly this length.</summary>
        public void AssertInterval(Surd length) =>
            Assert.True(method.Along(0, -1).Forward.First(stretch => !stretch.IsStable).From.IsRootOf(Polynomial<Surd>.FromRoots(length)), $"The interval is {method.RealInterval}.");

        public double AssertArea(double area, int components = 1)
        {
            var region = method.Region();
            Assert.Equal(components, region.Components.Count);
            Assert.DoesNotContain(region.Components, component => component.IsCutOff);
            Near.Relative(area, region.Area, 0.01);
            return region.Area;
        }

        /// <summary>The stable set is the whole plane but for some holes.</summary>
        public double AssertStableOutside(double area, int holes = 1)
        {
            var region = method.Region();
            var unstable = region.Pieces.Where(piece => piece.RootsOutside > 0).Select(piece => piece.Piece).ToList();
            Assert.Equal(holes + 1, Assert.Single(region.Components).Rings.Count);
            Assert.DoesNotContain(unstable, piece => piece.IsCutOff);
            Near.Relative(area, unstable.Sum(piece => piece.Area), 0.01);
            return unstable.Sum(piece => piece.Area);
        }

        public void AssertEmpty()
        {
            Assert.Empty(method.RealSet);
            Assert.Null(Framing.OfRegion(method.Surface));
            Assert.Empty(method.Region().Components);
        }

        /// <summary>The exact number of roots outside the circle at each point, which must also be the count of the piece that holds it.</summary>
        public void AssertCounts(params (double Real, double Imaginary, int Count)[] expected)
        {
            var region = new StabilityRegion(method.Surface, Framing.Framed(Window.Around(expected.Select(point => new Complex(point.Real, point.Imaginary)))));
            Assert.All(expected, point =>
            {
                Assert.Equal(point.Count, SchurCohn.Count(method.Pi.At(Point(point.Real, point.Imaginary))).Outside);
                Assert.Equal(point.Count, region.Pieces.Single(piece => Rings.Enclose(piece.Piece.Rings, new(point.Real, point.Imaginary))).RootsOutside);
            });
        }

        /// <summary>The characteristic polynomial is a multiple of the one with these coefficients, given from the highest power of zeta down.</summary>
        public void AssertPolynomial(params string[] coefficients)
        {
            var expected = new Polynomial<Polynomial<Surd>>(coefficients.Reverse().Select(row => Rising(row)));
            Assert.Equal(expected * method.Pi.Phi.Leading, method.Pi.Phi * expected.Leading);
        }

        /// <summary>Crossing the locus from left to right adds one root outside. Returns the number of places tried.</summary>
        public int AssertRightHandRule()
        {
            var crossings = From(0, 11).Select(k => Complex.FromPolarCoordinates(1, 0.21 + (0.5 * k))).SelectMany(zeta => method.Pi.LocusAt(zeta).Select(z => (zeta, z))).ToList();
            Assert.Equal(12 * method.Pi.DegreeInZ, crossings.Count);
            Assert.All(crossings, crossing =>
            {
                var ahead = method.Pi.LocusAt(crossing.zeta * Complex.FromPolarCoordinates(1, 1e-7)).MinBy(z => (z - crossing.z).Magnitude) - crossing.z;
                int Outside(Complex z) => method.Pi.RootsAt(z).Count(root => root.Magnitude > 1);
                Assert.Equal(1, Outside(crossing.z - (Complex.ImaginaryOne * ahead)) - Outside(crossing.z + (Complex.ImaginaryOne * ahead)));
            });
            return crossings.Count;
        }

        /// <summary>The only branch of the locus follows a formula in the cosine and sine of theta.</summary>
        public void AssertLocus(Func<double, double, Complex> formula) => Assert.All(From(0, 30).Select(k => 0.1 + (0.2 * k)), theta =>
        {
            var expected = formula(Math.Cos(theta), Math.Sin(theta));
            Assert.Equal(0, (Assert.Single(method.Pi.LocusAt(Complex.FromPolarCoordinates(1, theta))) - expected).Magnitude, 1e-11 * (1 + expected.Magnitude));
        });
    }
}
