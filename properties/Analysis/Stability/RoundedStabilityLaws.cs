using System.Globalization;
using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Properties.Analysis;

/// <summary>What is said of a rounded table, against Math.NET's evaluation of its entries as written, in double precision.</summary>
public sealed class RoundedStabilityLaws
{
    // What the evaluation itself may be off by.
    private const double Noise = 1e-8;
    private const double LargestBound = 1e-5;

    private static readonly double[] Radii = [.. Enumerable.Range(-60, 181).Select(j => Math.Pow(10, j / 30.0))];

    private static Gen<int> Digits => Gen.Elements(4, 5, 6, 8, 10, 13, 16);

    // Crowded nodes give large entries, whose rounding can hide a pole beside the axis.
    private static Gen<Table> Collocation =>
        from stages in Gen.Choose(2, 5)
        from nodes in Gen.Shuffle(Enumerable.Range(3, 17).Select(k => k / 20.3))
        from digits in Digits
        select Collocate([.. nodes.Take(stages - 1).Order(), 1], digits);

    // Two stages of order 2, which are A-stable from gamma = 1/4 on; or the same after an explicit stage, whose weight must cancel.
    private static Gen<Table> DiagonallyImplicit =>
        from gamma in Gen.OneOf(
            Gen.Choose(20, 70).Select(k => k / 99.7), Gen.Elements(1 - Math.Sqrt(0.5), 0.5 + Math.Sqrt(1 / 12.0), 0.24999))
        from hasExplicitStage in Gen.Elements(false, true)
        from digits in Digits
        let last = (1 - (2 * gamma)) / (4 * gamma)
        select hasExplicitStage
            ? Tableau([[0, 0, 0], [gamma, gamma, 0], [1 - last - gamma, last, gamma]], [1 - last - gamma, last, gamma], digits)
            : Tableau([[gamma, 0], [1 - (2 * gamma), gamma]], [0.5, 0.5], digits);

    private static Gen<Table> Classical =>
        from name in Gen.Elements(
            "gauss-2", "gauss-4", "radau-ia-3", "radau-iia-3", "lobatto-iiia-4", "lobatto-iiib-3", "lobatto-iiic-4", "rk4")
        from digits in Digits
        let method = (RungeKuttaMethod)Catalogue.Get(name)
        select Tableau([.. method.A.Select(row => Doubles(row))], Doubles(method.B), digits);

    private static Gen<Table> Multistep =>
        from name in Gen.Elements("bdf-2", "bdf-3", "bdf-4", "bdf-5", "bdf-6", "adams-moulton-2", "adams-moulton-4", "adams-bashforth-3")
        from scale in Gen.Choose(30, 300).Select(k => k / 97.0)
        from digits in Digits
        let method = (MultistepMethod)Catalogue.Get(name)
        select Formula([.. Doubles(method.Alpha).Select(x => scale * x)], [.. Doubles(method.Beta[0]).Select(x => scale * x)], digits);

    [Theorem(120)]
    public Property Every_yes_angle_and_interval_holds_for_the_table_as_written()
    {
        var (aStable, narrower) = (new Reach("A-stable", 0.2), new Reach("an angle below 90 degrees", 0.1));
        return Prop.ForAll(Gen.OneOf(Collocation, DiagonallyImplicit, Classical, Multistep).ToArbitrary(), table =>
        {
            var s = LinearStability.Of(table.Method, Reading.ToDigits(table.Digits));
            AssertBounded(table, s.ZeroStable, [0]);
            AssertBounded(table, s.A0Stable, Ray(0));
            AssertBounded(table, s.IStable, Ray(90));
            AssertBounded(table, s.AStable, Sector(90));
            AssertBounded(table, s.LStable, Sector(90));
            AssertBounded(table, s.AZeroStable, Sector((s.AlphaDegrees ?? 0) - 1e-6));
            AssertBounded(table, s.StifflyStable, Ray(90).Select(z => z - ((s.StiffAbscissa ?? 0) * (1 + 1e-6))));
            AssertBounded(table, s.RealSegment, -1);
            AssertBounded(table, s.ImaginarySegment, Complex.ImaginaryOne);
            Assert.True(s.LStable.Holds != true || table.Growth(-1e12) <= s.LStable.Bound + 1e-5);
            aStable.Count(s.AStable.Holds == true);
            if (narrower.Count(s.AlphaDegrees < 89))
            {
                var justOutside = Complex.FromPolarCoordinates(-1, double.DegreesToRadians(s.AlphaDegrees!.Value + 0.05));
                Assert.Contains(Enumerable.Range(-1000, 3000), j => table.Growth(Math.Pow(10, j / 1000.0) * justOutside) > 1);
            }
        });
    }

    [Theorem(60)]
    public Property Algebraic_stability_bounds_the_weights_and_the_eigenvalues_of_M_as_written()
    {
        var reach = new Reach("algebraically stable", 0.2);
        return Prop.ForAll(Gen.OneOf(DiagonallyImplicit, Classical).ToArbitrary(), table =>
        {
            var verdict = MethodAnalysis.Of(table.Method, digits: table.Digits).AlgebraicVerdict;
            if (reach.Count(verdict.Holds == true))
            {
                var method = (RungeKuttaMethod)table.Method;
                var (a, b) = (method.A.Select(row => Doubles(row)).ToArray(), Doubles(method.B));
                var m = Matrix<double>.Build.Dense(b.Length, b.Length, (i, j) => (b[i] * a[i][j]) + (b[j] * a[j][i]) - (b[i] * b[j]));
                var least = m.Evd().EigenValues.Select(value => value.Real).Concat(b).Min();
                Assert.InRange(verdict.Bound!.Value, Math.Max(0, -least - 1e-15), LargestBound);
            }
        });
    }

    private static void AssertBounded(Table table, StabilityVerdict verdict, IEnumerable<Complex> points)
    {
        if (verdict.Holds == true)
        {
            Assert.InRange(verdict.Bound!.Value, 0, LargestBound);
            Assert.InRange(points.Max(table.Growth), 0, 1 + verdict.Bound.Value + Noise);
        }
        else if (verdict is { Holds: false, Witness: { Point: not null } witness })
        {
            Assert.True(table.Growth(witness.Z) >= 1 - LargestBound, witness.Description);
        }
    }

    private static void AssertBounded(Table table, Segment segment, Complex direction)
    {
        if (segment.Length > 0)
        {
            var distances = Radii.Append(Math.Min(segment.Length, Radii[^1])).Where(radius => radius <= segment.Length);
            AssertBounded(table, StabilityVerdict.Within(segment.Bound!.Value), distances.Select(radius => radius * direction));
        }
    }

    private static IEnumerable<Complex> Ray(double degrees) =>
        Radii.Select(radius => Complex.FromPolarCoordinates(-radius, double.DegreesToRadians(degrees)));

    private static IEnumerable<Complex> Sector(double degrees) => new[] { 1, 0.9, 0.5 }.SelectMany(share => Ray(share * degrees));

    private static double[] Doubles(IEnumerable<Coefficient> row) => [.. row.Select(entry => entry.ToDouble())];

    private static Coefficient[] Rounded(double[] row, int digits) =>
        [.. row.Select(x => EntryParser.Parse(x.ToString($"G{digits}", CultureInfo.InvariantCulture)))];

    // The last node is 1, so the weights are the last row.
    private static Table Collocate(double[] c, int digits)
    {
        var powers = Matrix<double>.Build.Dense(c.Length, c.Length, (i, k) => Math.Pow(c[i], k));
        var integrals = Matrix<double>.Build.Dense(c.Length, c.Length, (i, k) => Math.Pow(c[i], k + 1) / (k + 1));
        var a = (integrals * powers.Inverse()).ToRowArrays();
        return Tableau(a, a[^1], digits);
    }

    // R = det(I - zA + z 1 b')/det(I - zA).
    private static Table Tableau(double[][] rows, double[] weights, int digits)
    {
        var method = new RungeKuttaMethod("rounded", rows.Select(row => Rounded(row, digits)), Rounded(weights, digits));
        var (a, b) = (method.A.Select(row => Doubles(row)).ToArray(), Doubles(method.B));
        Complex Determinant(Complex z, int share) =>
            Matrix<Complex>.Build.Dense(b.Length, b.Length, (i, j) => (i == j ? 1 : 0) - (z * (a[i][j] - (share * b[j])))).Determinant();
        return new(method, digits, z => (Determinant(z, 1) / Determinant(z, 0)).Magnitude);
    }

    // The roots are the eigenvalues of the companion matrix.
    private static Table Formula(double[] left, double[] right, int digits)
    {
        var method = new MultistepMethod("rounded", Rounded(left, digits), [Rounded(right, digits)]);
        var (alpha, beta, k) = (Doubles(method.Alpha), Doubles(method.Beta[0]), method.Steps);
        Complex Entry(Complex z, int i, int j) =>
            i == k - 1 ? -(alpha[j] - (z * beta[j])) / (alpha[k] - (z * beta[k])) : (j == i + 1 ? 1 : 0);
        return new(method, digits, z => SpectralRadius(Matrix<Complex>.Build.Dense(k, k, (i, j) => Entry(z, i, j))));
    }

    // Math.NET's complex eigenvalue solver throws on some sparse matrices. The real form has the same moduli.
    private static double SpectralRadius(Matrix<Complex> m)
    {
        var (x, y) = (m.Map(entry => entry.Real), m.Map(entry => entry.Imaginary));
        return x.Append(-y).Stack(y.Append(x)).Evd().EigenValues.Max(Complex.Abs);
    }

    private sealed record Table(Method Method, int Digits, Func<Complex, double> Growth)
    {
        public override string ToString() => $"{Digits} digits: {string.Join(", ", Method.Coefficients)}";
    }
}
