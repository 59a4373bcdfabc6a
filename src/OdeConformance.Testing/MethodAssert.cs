using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Testing;

/// <summary>
/// Assertions on methods, for any test framework. Each throws a <see cref="MethodAssertionException"/> that shows the witness and the
/// coefficients. A property that cannot be decided fails too.
/// </summary>
public static class MethodAssert
{
    /// <summary>The method has at least this order. The witness is an order condition that it misses.</summary>
    public static void HasOrder(Method method, int order) => Keeps(method, new() { Order = order });

    /// <summary>The embedded formula has at least this order.</summary>
    public static void HasEmbeddedOrder(Method method, int order) => Keeps(method, new() { EmbeddedOrder = order });

    /// <summary>The root condition holds. The witness is the root that breaks it.</summary>
    public static void IsZeroStable(Method method) => Keeps(method, new() { ZeroStable = true });

    /// <summary>The left half-plane is stable. The witness is a point z of it where solutions grow.</summary>
    public static void IsAStable(Method method) => Keeps(method, new() { AStable = true });

    /// <summary>The method is A-stable and damps to zero at infinity. The witness is a point z, or the limit at infinity.</summary>
    public static void IsLStable(Method method) => Keeps(method, new() { LStable = true });

    /// <summary>The method is algebraically stable. The witness is a negative weight, or a vector x with x^T M x &lt; 0.</summary>
    public static void IsAlgebraicallyStable(Method method) => Keeps(method, new() { AlgebraicallyStable = true });

    /// <summary>No step increases the distance between two solutions of a contractive system.</summary>
    public static void IsBStable(Method method) => Keeps(method, new() { BStable = true });

    /// <summary>Every one of these claims is confirmed. An order that holds with a warning about its digits counts as confirmed.</summary>
    /// <param name="method">The method under test.</param>
    /// <param name="claims">What it must have; the method's own claims play no part.</param>
    /// <param name="digits">The digits to which its entries are right, as in <see cref="MethodAnalysis.Of"/>.</param>
    /// <exception cref="ArgumentException">The claims promise nothing, so that the assertion could not fail.</exception>
    public static void Keeps(Method method, Claims claims, int? digits = null)
    {
        ArgumentNullException.ThrowIfNull(claims);
        var analysis = MethodAnalysis.Of(method, claims, digits);
        if (analysis.ClaimResults.Count == 0)
        {
            throw new ArgumentException("The claims promise nothing: a claim that is false or absent is not tested.", nameof(claims));
        }

        string[] unconfirmed = [.. analysis.ClaimResults.Where(IsUnconfirmed).Select(result => $"{method.Name}: {result.Detail}")];
        if (unconfirmed.Length > 0)
        {
            var rows = method.PrintedRows.Select(row => $"  {row.Label} = {Spelt.List(row.Entries)}");
            throw new MethodAssertionException(string.Join('\n', unconfirmed.Concat(rows).Select(PlainText.Line)), analysis);
        }
    }

    private static bool IsUnconfirmed(ClaimResult result) => result.Verdict is Verdict.Fail or Verdict.Skip;
}

/// <summary>A method lacks a property that a test asserts.</summary>
public sealed class MethodAssertionException : Exception
{
    internal MethodAssertionException(string message, MethodAnalysis analysis)
        : base(message) => Analysis = analysis;

    /// <summary>The analysis behind the verdict, which has the witnesses as values.</summary>
    public MethodAnalysis Analysis { get; }
}
