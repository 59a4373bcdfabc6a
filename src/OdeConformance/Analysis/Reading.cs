using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>How a table is read: exactly, or as the rounded form of the table that was meant.</summary>
/// <param name="RelativeError">A bound on each entry's relative error; 0 for the exact reading.</param>
internal readonly record struct Reading(double RelativeError)
{
    // A table given to a fixed number of places has small entries that are no better, in absolute terms, than one of this size.
    private const double SmallestScale = 0.1;

    public static Reading Exact => default;

    public bool IsExact => RelativeError == 0;

    /// <summary>Entries are right to this many significant digits.</summary>
    public static Reading ToDigits(int digits) => new(5 * Math.Pow(10, -digits));

    /// <summary>Whether two entries are roundings of one value.</summary>
    public static bool Agree(Surd x, Surd y, Reading reading)
    {
        if (x == y || reading.IsExact)
        {
            return x == y;
        }

        return (x - y).ToComplex().Magnitude <= 2 * reading.RelativeError * Math.Max(SmallestScale, x.ToComplex().Magnitude);
    }
}
