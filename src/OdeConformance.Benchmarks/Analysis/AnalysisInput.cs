using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using OdeConformance.Reporting;

namespace OdeConformance.Benchmarks;

/// <summary>Tables of any size and precision for the analysis benchmarks.</summary>
internal static class AnalysisInput
{
    /// <summary>All that <c>analyze --json</c> does once it has read the method.</summary>
    public static string Analyze(Method method) => AnalysisJson.Write(AnalysisBatch.Run([(method, method.Claims)]));

    /// <summary>
    /// The explicit midpoint rule extrapolated to an even order, as one tableau (Hairer, Nørsett and Wanner 1993).
    /// It meets no simplifying conditions, so every tree has to be tried, as for Feagin's methods.
    /// </summary>
    public static RungeKuttaMethod Extrapolation(int order)
    {
        var counts = Enumerable.Range(1, order / 2).Select(k => 2 * k).ToList();
        var stages = 1 + counts.Sum(count => count - 1);
        List<Rational[]> rows = [new Rational[stages]];
        var b = new Rational[stages];
        foreach (var count in counts)
        {
            var (earlier, latest) = (rows[0], Plus(rows[0], 0, new(1, count)));
            for (var step = 1; step < count; step++)
            {
                rows.Add(latest);
                (earlier, latest) = (latest, Plus(earlier, rows.Count - 1, new(2, count)));
            }

            var square = count * count;
            var factors = counts.Where(other => other != count).Select(other => new Rational(square, square - (other * other)));
            var weight = factors.Aggregate(Rational.One, (product, factor) => product * factor);
            b = [.. b.Zip(latest, (sum, entry) => sum + (weight * entry))];
        }

        return new("extrapolation", rows.Select(row => row.ToCoefficients().AsEnumerable()), b.ToCoefficients());
    }

    public static Method Rounded(Method method, int digits)
    {
        var scale = ((Rational)10).Pow(digits);
        Coefficient Round(Coefficient entry) =>
            new((entry.Value.Approximate(4 * digits) * scale).ToFixedPoint(0) / scale, Notation.Decimal, digits);
        var nonzero = Position.All(method).Where(position => !position.In(method).IsZero);
        return Position.Replace(method, nonzero.Select(position => new Change(position, Round(position.In(method)))));
    }

    private static Rational[] Plus(Rational[] row, int column, Rational amount) =>
        [.. row.Select((entry, j) => j == column ? entry + amount : entry)];
}
