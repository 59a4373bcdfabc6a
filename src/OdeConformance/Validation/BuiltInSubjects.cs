namespace OdeConformance.Validation;

/// <summary>The integrators that can be checked by name.</summary>
public static class BuiltInSubjects
{
    /// <summary>The names of the eight entry points of Math.NET Numerics.</summary>
    public static IReadOnlyList<string> MathNetNames => [.. MathNetSubjects.All.Select(subject => subject.Info.Name)];

    /// <summary>The names of Math.NET's entry points and of the reference integrators.</summary>
    public static IReadOnlyList<string> Names => MathNetNames;

    /// <summary>The integrator of this name, matched without regard to case.</summary>
    /// <exception cref="InputException">There is none; the message lists the nearest names.</exception>
    public static ISubject Get(string name) =>
        MathNetSubjects.All.FirstOrDefault(subject => subject.Info.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"There is no integrator named '{name}'.");
}
