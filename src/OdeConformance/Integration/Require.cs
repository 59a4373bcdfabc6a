namespace OdeConformance.Integration;

/// <summary>Preconditions on what a caller hands to an integrator.</summary>
internal static class Require
{
    public static void That(bool condition, FormattableString message)
    {
        if (!condition)
        {
            throw new InputException(FormattableString.Invariant(message));
        }
    }
}
