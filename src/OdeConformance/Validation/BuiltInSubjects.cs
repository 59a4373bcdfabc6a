using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>The integrators that can be checked by name.</summary>
public static class BuiltInSubjects
{
    /// <summary>The names of the eight entry points of Math.NET Numerics.</summary>
    public static IReadOnlyList<string> MathNetNames => [.. MathNetSubjects.All.Select(subject => subject.Info.Name)];

    /// <summary>
    /// The names of Math.NET's entry points and of the listed catalogue methods that converge. Any other catalogue name works too.
    /// </summary>
    public static IReadOnlyList<string> Names =>
        [.. MathNetNames, .. Catalogue.All.Where(Converges).Select(method => method.Name)];

    /// <summary>One of Math.NET's entry points, or the reference integrator of a catalogue method. Case does not matter.</summary>
    /// <exception cref="InputException">There is none of this name; the message lists the nearest names.</exception>
    public static ISubject Get(string name) =>
        MathNetSubjects.All.FirstOrDefault(subject => subject.Info.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? new ReferenceSubject(TimeIntegratorFactory.Create(Catalogue.Find(name) ?? throw Unknown(name)));

    private static bool Converges(Method method) => method is not MultistepMethod formula || SchurCohn.MeetsRootCondition(formula.Rho);

    private static InputException Unknown(string name)
    {
        string nearest = string.Join(", ", Spelling.Nearest(name, [.. MathNetNames, .. Catalogue.Names]));
        return new($"unknown integrator '{name}'. Nearest names: {nearest}.");
    }
}
