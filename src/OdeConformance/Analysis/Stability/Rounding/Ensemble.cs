using System.Collections.Immutable;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// A quantity computed from a table as written and, if the table is rounded, from a few others within its precision. Their
/// spread measures how far rounding really moves the quantity (Vignes 1993), where interval bounds would grow with every
/// operation until they swamped the small true coefficients of a long table.
/// </summary>
/// <param name="Members">The value for the table as written, then those for its neighbours.</param>
internal sealed record Ensemble<T>(ImmutableArray<T> Members)
{
    public T Centre => Members[0];

    public bool IsExact => Members.Length == 1;

    public Ensemble<TResult> Select<TResult>(Func<T, TResult> map) => new([.. Members.Select(map)]);
}

/// <summary>Tells what vanishes within the precision of a table.</summary>
internal static class Ensemble
{
    /// <summary>With this many neighbours and this margin, noise passes for a true value about once in a million times.</summary>
    public const int Neighbours = 4;

    private const int Margin = 16;

    /// <summary>The value, or zero if it is within the noise; real and imaginary parts are judged apart.</summary>
    public static Surd Cleaned(this Ensemble<Surd> value) =>
        value.IsExact
            ? value.Centre
            : CleanedPart(value.Select(member => member.Real)) + (Surd.I * CleanedPart(value.Select(member => member.Imaginary)));

    public static Polynomial<Surd> Cleaned(this Ensemble<Polynomial<Surd>> p) =>
        Polynomial<Surd>.Generate(p.Centre.Degree, k => p.Select(member => member[k]).Cleaned());

    public static Polynomial<Polynomial<Surd>> Cleaned(this Ensemble<Polynomial<Polynomial<Surd>>> p) =>
        Polynomial<Polynomial<Surd>>.Generate(p.Centre.Degree, k => p.Select(member => member[k]).Cleaned());

    private static Surd CleanedPart(Ensemble<Surd> value) =>
        value.Members.Any(member => ((Margin * (member - value.Centre).Abs()) - value.Centre.Abs()).Sign > 0) ? 0 : value.Centre;
}
