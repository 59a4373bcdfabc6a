using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Short ways to put the test integrators together.</summary>
internal static class Zoo
{
    public static Claims Order(int order, int? embedded = null) => new() { Order = order, EmbeddedOrder = embedded };

    public static FixedSolver Fixed(Table table, int? order, Fault fault = Fault.None) => new(Explicit(table, fault), new() { Order = order }, fault);

    public static ControlledSolver Pair(Table table, int order, int embedded, Fault fault = Fault.None) =>
        new(Explicit(table, fault), Math.Min(order, embedded), Order(order, embedded), fault) { IsFirstSameAsLast = table.A[^1].SequenceEqual(table.B.SkipLast(1)) && table.B[^1] == 0 };

    public static ControlledSolver Dopri(Fault fault = Fault.None) => Pair(Table.DormandPrince, 5, 4, fault) with { Dense = true };

    public static ControlledSolver VariableOrder(Claims claims) => new(
        request => Extrapolation((y, error) => y.Zip(error).All(pair => Math.Abs(pair.Second) <= request.Atol + (request.Rtol * Math.Abs(pair.First)))), 8, claims);

    /// <summary>A table that is too long to type twice, from the catalogue.</summary>
    public static Table Published(string name)
    {
        var method = (RungeKuttaMethod)Catalogue.Get(name);
        static double[] Doubles(IEnumerable<Coefficient> row) => [.. row.Select(entry => entry.ToDouble())];
        return new([.. method.A.Select(row => Doubles(row))], Doubles(method.B), Doubles(method.C), method.BHat is { } weights ? Doubles(weights) : null);
    }

    /// <summary>Runs some checks, or all.</summary>
    public static ConformanceResult Check(this ISubject subject, params string[] only) =>
        Conformance.Check(subject, Examinations.Patient with { Only = only });

    public static CheckResult Only(this ISubject subject, string id) => subject.Check(id).Checks.Single();

    public static CheckResult Named(this ConformanceResult result, string id) => result.Checks.Single(check => check.Id == id);

    /// <summary>The failures and warnings, one per line.</summary>
    public static string Complaints(this ConformanceResult result) => string.Join(
        '\n', result.Checks.Where(check => check.Verdict is Verdict.Fail or Verdict.Warn).Select(check => $"{check.Id}: {check.Verdict}: {check.Detail}"));
}
