namespace OdeConformance.Analysis;

/// <summary>How a table is read: exactly, or as the rounded form of the table that was meant.</summary>
/// <param name="RelativeError">A bound on each entry's relative error; 0 for the exact reading.</param>
internal readonly record struct Reading(double RelativeError)
{
    public static Reading Exact => default;

    public bool IsExact => RelativeError == 0;

    /// <summary>Entries are right to this many significant digits.</summary>
    public static Reading ToDigits(int digits) => new(5 * Math.Pow(10, -digits));
}
