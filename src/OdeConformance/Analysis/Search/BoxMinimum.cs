using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace OdeConformance.Analysis;

/// <summary>
/// The least value found of a function on the unit box. The function need not be smooth, and is not finite where it has no value.
/// </summary>
internal sealed class BoxMinimum
{
    private const int ScanPointsPerDimension = 48;
    private const int Starts = 3;
    private const int MostRestarts = 8;
    private const double FirstSimplexSize = 1.0 / 32;

    // The simplex stops when its values agree to this relative tolerance, and a restart that gains less is the last.
    private const double ValueTolerance = 1e-13;

    // Finite, since the simplex takes differences of its values.
    private const double Barrier = 1e300;

    // Where rounding keeps the values from agreeing, the simplex stops after so many evaluations for each dimension with no gain.
    private const int Patience = 40;

    private readonly Func<double[], double> function;
    private readonly int budget;

    public BoxMinimum(Func<double[], double> function, int dimension, int budget)
    {
        (this.function, this.budget) = (function, budget);
        var scan = Scan(dimension).Take(Math.Min(ScanPointsPerDimension * dimension, (budget + 1) / 2)).ToList();
        var values = scan.ConvertAll(Evaluate);
        foreach (var (start, value) in scan.Zip(values).Where(tried => tried.Second < Barrier).OrderBy(tried => tried.Second).Take(Starts))
        {
            Descend(start, value);
        }
    }

    /// <summary>Where the least value is; null if the function had none anywhere.</summary>
    public double[]? Point { get; private set; }

    public double Value { get; private set; } = Barrier;

    public int Evaluations { get; private set; }

    public bool HasConverged => Evaluations < budget;

    // Multiples of the square roots of the primes, modulo 1, fill the box evenly (Weyl 1916) and avoid the simple fractions at which
    // families are singular.
    private static IEnumerable<double[]> Scan(int dimension)
    {
        var primes = Enumerable.Range(2, int.MaxValue - 2).Where(n => Enumerable.Range(2, n - 2).All(divisor => n % divisor != 0));
        double[] strides = [.. primes.Take(dimension).Select(prime => Math.Sqrt(prime))];
        return Enumerable.Range(1, int.MaxValue - 1).Select(k => Array.ConvertAll(strides, stride => k * stride % 1));
    }

    // A point outside is mirrored into the box, so that the simplex can settle on a face.
    private static double Folded(double x) => Math.Abs(Math.IEEERemainder(x, 2));

    // A simplex can collapse early, so it is started again, smaller, for as long as that gains anything.
    private void Descend(double[] point, double value)
    {
        var size = FirstSimplexSize;
        for (var restarts = 0; restarts < MostRestarts; restarts++, size /= -4)
        {
            var before = value;
            (point, value) = Simplex(point, value, size);
            if (restarts > 0 && !IsGain(value, before))
            {
                return;
            }
        }
    }

    private (double[] Point, double Value) Simplex(double[] start, double startValue, double size)
    {
        var best = (Point: start, Value: startValue);
        var lastGain = Evaluations;
        double Objective(Vector<double> vertex)
        {
            if (Evaluations >= budget || Evaluations - lastGain > Patience * start.Length)
            {
                throw new MaximumIterationsException("The simplex is stopped.");
            }

            double[] point = [.. vertex.Select(Folded)];
            var value = Evaluate(point);
            lastGain = IsGain(value, best.Value) ? Evaluations : lastGain;
            best = value < best.Value ? (point, value) : best;
            return value;
        }

        try
        {
            var (origin, sizes) = (CreateVector.DenseOfArray(start), CreateVector.Dense(start.Length, size));
            NelderMeadSimplex.Minimum(ObjectiveFunction.Value(Objective), origin, sizes, ValueTolerance, int.MaxValue);
        }
        catch (MaximumIterationsException)
        {
            // Math.NET has no other way to stop early, and the best point is kept all the same.
        }

        return best;
    }

    private static bool IsGain(double value, double before) => value < before - (ValueTolerance * Math.Abs(before));

    private double Evaluate(double[] point)
    {
        Evaluations++;
        var value = function(point);
        if (!double.IsFinite(value))
        {
            return Barrier;
        }

        if (value < Value)
        {
            (Point, Value) = (point, value);
        }

        return value;
    }
}
