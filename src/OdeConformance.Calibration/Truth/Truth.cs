namespace OdeConformance.Calibration;

/// <summary>What is known of a claim. The order is such that the lesser of two is what is known of both holding.</summary>
internal enum Truth { False, Unknown, True }

/// <summary>Turns the amount by which a condition is missed into a <see cref="Truth"/>.</summary>
/// <param name="Beyond">A miss above this is no rounding of the integrator's arithmetic.</param>
internal readonly record struct Margin(double Beyond)
{
    /// <summary>What rounding to doubles leaves in the conditions of the longest tables.</summary>
    private const double Rounding = 1e-9;

    public static Margin OfDouble { get; } = new(1e-8);

    public static Margin OfSingle { get; } = new(1e-5);

    public static Truth Both(Truth first, Truth second) => first < second ? first : second;

    public static Truth Known(bool holds) => holds ? Truth.True : Truth.False;

    public Truth Judge(double miss)
    {
        if (miss <= Rounding)
        {
            return Truth.True;
        }

        return miss > Beyond ? Truth.False : Truth.Unknown;
    }
}
