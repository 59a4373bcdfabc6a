namespace OdeConformance.Analysis;

/// <summary>Which residuals count as zero. The default value accepts none.</summary>
/// <param name="Written">The relative error of entries rounded to the digits that they show.</param>
/// <param name="EntryError">Residuals that this relative error in the entries accounts for are accepted.</param>
/// <param name="Floor">Residuals up to this are accepted whatever their cause.</param>
internal readonly record struct Tolerance(double Written, double EntryError, double Floor)
{
    /// <summary>The relative residual above which a claimed order fails.</summary>
    public const double ClaimLimit = 1e-8;

    // Good methods miss the conditions of the next order by a few percent, so no rounding may excuse that much.
    private const double Ceiling = 1e-2;

    // Published tables hold ten digits or more, however many they show.
    private const double PaddedEntryError = 1e-10;

    public static Tolerance None => default;

    public bool IsExact => Written == 0;

    /// <summary>Trusts the reading: only what its rounding accounts for is accepted.</summary>
    public static Tolerance Strict(Reading reading) => new(reading.RelativeError, reading.RelativeError, reading.RelativeError);

    /// <summary>Allows for tables whose last digits are noise.</summary>
    public static Tolerance Lenient(Reading reading) =>
        reading.IsExact ? None : new(reading.RelativeError, Math.Max(reading.RelativeError, PaddedEntryError), ClaimLimit);

    public bool Accepts(double residual, Func<double> sensitivity) =>
        residual <= Floor || (!IsExact && residual <= Ceiling && residual <= EntryError * sensitivity());
}
