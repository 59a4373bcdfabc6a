using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The catalogue's multistep and multiderivative families, with what the literature says of each member.</summary>
internal static class MultistepEntries
{
    private const string Sand = "Sand and Østerby 1979";
    private const string Jeltsch = "Jeltsch, Multistep methods using higher derivatives and damping at infinity";
    private const int Most = MultistepFamilies.MaxSteps;
    private const int MostWithDerivatives = 20;

    public static IEnumerable<Family> Families() =>
    [
        Family.Sized(
            ["adams-bashforth", "ab"], "The Adams-Bashforth formula", Sand, new("order", 1, Most, 8),
            (_, order) => MultistepFamilies.AdamsBashforth(order), order => Convergent(order)),
        Family.Sized(
            ["adams-moulton", "am"], "The Adams-Moulton formula", Sand, new("order", 1, Most, 8),
            (_, order) => MultistepFamilies.AdamsMoulton(order), order => Convergent(order, aStable: order <= 2, lStable: order == 1)),
        Family.Sized(
            ["nystrom"], "The Nyström formula", Sand, new("steps", 2, Most, 6),
            (_, steps) => MultistepFamilies.Nystrom(steps), steps => Convergent(steps)),
        Family.Sized(
            ["milne-simpson"], "The generalized Milne-Simpson formula", Sand, new("steps", 2, Most, 6),
            (_, steps) => MultistepFamilies.MilneSimpson(steps), steps => Convergent(Math.Max(4, steps + 1))),
        Family.Sized(
            ["bdf", "gear"], "The backward differentiation formula", Sand, new("steps", 1, Most, 7),
            (_, steps) => MultistepFamilies.Bdf(steps),
            steps => Convergent(steps, aStable: steps <= 2, lStable: steps <= 2) with { ZeroStable = steps <= 6 }),
        Family.Sized(
            ["enright"], "Enright's second-derivative method", $"Enright 1974; {Jeltsch}, Example 1", new("steps", 1, Most, 7),
            (_, steps) => MultiderivativeFamilies.Enright(steps), steps => Convergent(steps + 2, aStable: steps <= 2, lStable: steps <= 2)),
        Family.Sized(
            ["obrechkoff-explicit"], "The explicit Adams-type formula in y' and y''", $"A stand-in for {Sand}, Figure 33",
            new("steps", 1, MostWithDerivatives, 3),
            (name, steps) => MultiderivativeFamilies.AdamsType(name, [.. Enumerable.Repeat(2, steps), 0]), steps => Convergent(2 * steps)),
        Family.Sized(
            ["obrechkoff-implicit"], "The implicit Adams-type formula in y' and y''", $"A stand-in for {Sand}, Figure 33",
            new("steps", 1, MostWithDerivatives, 2),
            (name, steps) => MultiderivativeFamilies.AdamsType(name, [.. Enumerable.Repeat(2, steps + 1)]),
            steps => Convergent((2 * steps) + 2, aStable: steps == 1)),
        Family.Sized(
            ["taylor"], "The Taylor series method", "Ehle 1969, (2.5.3)", new("order", 1, Most, 4),
            (_, order) => PadeMethod.Of(order, 0), order => Convergent(order)),
        Family.Sized(
            ["hermite-obrechkoff", "obrechkoff"], "The Hermite-Obrechkoff method", "Ehle 1969, (4.6.1)", new("derivatives", 1, Most, 4),
            (_, derivatives) => PadeMethod.Of(derivatives, derivatives), derivatives => Convergent(2 * derivatives, aStable: true)),
        new(
            "pade-M-N",
            $"The one-step method whose stability function is the Padé approximant of degree M over degree N, each from 0 to {Most}.",
            ["pade-0-2", "pade-0-3", "pade-1-2", "pade-1-3", "pade-2-3"],
            PadeMember),
        new(
            "jeltsch-K-L-A[-B]",
            $"The method of highest order with K steps, L derivatives (each up to {MostWithDerivatives}) and damping order A/B.",
            ["jeltsch-2-3-3-2", "jeltsch-2-4-3-2", "jeltsch-2-4-2", "jeltsch-3-2-2-3"],
            DampedMember),
    ];

    private static Claims Convergent(int order, bool aStable = false, bool lStable = false) =>
        new() { Order = order, ZeroStable = true, AStable = aStable, LStable = lStable };

    public static MultistepMethod? PadeMember(string name)
    {
        if (Family.Numbers(name, "pade") is not [var m, var n])
        {
            return null;
        }

        var degrees = new FamilySize("degrees", 0, Most);
        return Method.Labelled(
            PadeMethod.Of(degrees.Check(name, m), degrees.Check(name, n)),
            description: $"The one-step method of the Padé approximant of degree {m} over degree {n}.",
            citation: "Ehle 1969, Theorem 4.13",
            claims: Convergent(m + n, aStable: n > 0 && n - m is 0 or 1 or 2, lStable: n - m is 1 or 2));
    }

    private static MultistepMethod? DampedMember(string name)
    {
        if (Family.Numbers(name, "jeltsch") is not ([var steps, var derivatives, var top, ..] and { Length: <= 4 } numbers))
        {
            return null;
        }

        var sizes = new FamilySize("steps and derivatives", 1, MostWithDerivatives);
        var bottom = numbers.Length == 4 ? numbers[3] : 1;
        var isAttainable = bottom != 0
            && MultiderivativeFamilies.IsAttainable(sizes.Check(name, steps), sizes.Check(name, derivatives), new(top, bottom));
        if (!isAttainable)
        {
            throw new InputException($"{name}: the damping order A/B must be positive and at most L/K, with B at most K.");
        }

        var damping = new Rational(top, bottom);
        return Method.Labelled(
            MultiderivativeFamilies.Damped(steps, derivatives, damping),
            description: $"The ({steps},{derivatives})-method of highest order with damping order {damping}.",
            citation: Jeltsch,
            claims: new() { Order = MultiderivativeFamilies.DampedDerivatives(steps, derivatives, damping).Sum(count => count + 1) - 2 });
    }
}
