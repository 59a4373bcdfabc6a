using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>
/// Searches a family of methods for its best member. The box of parameters is scanned, and Math.NET's Nelder-Mead simplex starts from
/// the best points of the scan. The result is a local minimum, which is not proved to be the global one.
/// </summary>
public sealed class MethodSearch
{
    // Entries computed in doubles lose a few digits where a family's formulas cancel.
    private const int TrustedDigits = 12;

    private readonly Func<IReadOnlyList<double>, Method> family;
    private readonly (double Low, double High)[] ranges;

    /// <summary>Describes the family.</summary>
    /// <param name="family">
    /// Makes the member with these parameters. Where there is none it may divide by zero, give a coefficient that is not finite, or
    /// throw an <see cref="InputException"/>.
    /// </param>
    /// <param name="ranges">The interval of each parameter, ends included.</param>
    public MethodSearch(Func<IReadOnlyList<double>, Method> family, params IEnumerable<(double Low, double High)> ranges)
    {
        ArgumentNullException.ThrowIfNull(family);
        (this.family, this.ranges) = (family, [.. ranges]);
        if (this.ranges.Length == 0 || !this.ranges.All(range => range.Low < range.High && double.IsFinite(range.High - range.Low)))
        {
            throw new ArgumentException("A search needs one or more finite ranges, each from low to high.", nameof(ranges));
        }
    }

    /// <summary>What a member must be shown to have, such as A-stability. The others are passed over.</summary>
    public Claims Constraints { get; init; } = Claims.None;

    /// <summary>The most members to try.</summary>
    public int MaxEvaluations
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "At least one member must be tried.");
    } = 5000;

    /// <summary>
    /// The member of at least this order with the least error of the next order: the principal error norm where the method has one,
    /// and otherwise the size of the error constant. A member of higher order has error 0.
    /// </summary>
    /// <returns>Null if no member that was tried has the order and meets the constraints.</returns>
    public SearchResult? LeastError(int order, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(order);
        double Error(MethodAnalysis member) =>
            member.Order > order ? 0 : member.PrincipalErrorNorm ?? Math.Abs(member.ErrorConstant ?? double.NaN);
        return Run(Constraints with { Order = Math.Max(order, Constraints.Order ?? 0) }, Error, cancellationToken);
    }

    /// <summary>The member with the least cost. One whose cost is not finite is passed over.</summary>
    /// <returns>Null if no member that was tried meets the constraints.</returns>
    public SearchResult? Minimize(Func<MethodAnalysis, double> cost, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(cost);
        return Run(Constraints, cost, cancellationToken);
    }

    private SearchResult? Run(Claims claims, Func<MethodAnalysis, double> cost, CancellationToken cancellationToken)
    {
        double Cost(double[] point)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return Member(Parameters(point), claims) is { } member ? cost(member) : double.NaN;
        }

        var minimum = new BoxMinimum(Cost, ranges.Length, MaxEvaluations);
        if (minimum.Point is not { } best)
        {
            return null;
        }

        var parameters = Parameters(best);
        return new(parameters, Member(parameters, claims)!, minimum.Value, minimum.Evaluations, minimum.HasConverged);
    }

    private double[] Parameters(double[] point) =>
        [.. ranges.Zip(point, (range, share) => Math.Clamp(double.Lerp(range.Low, range.High, share), range.Low, range.High))];

    private MethodAnalysis? Member(double[] parameters, Claims claims)
    {
        Method method;
        try
        {
            method = family(parameters);
        }
        catch (Exception error) when (error is InputException or ArithmeticException)
        {
            return null;
        }

        var analysis = MethodAnalysis.Of(method, claims, TrustedDigits);
        return analysis.ClaimResults.All(result => result.Verdict is Verdict.Pass or Verdict.Warn) ? analysis : null;
    }
}

/// <summary>The best member that a <see cref="MethodSearch"/> found.</summary>
public sealed class SearchResult
{
    internal SearchResult(IReadOnlyList<double> parameters, MethodAnalysis analysis, double cost, int evaluations, bool hasConverged) =>
        (Parameters, Analysis, Cost, Evaluations, HasConverged) = (parameters, analysis, cost, evaluations, hasConverged);

    /// <summary>Its parameters. At a smooth minimum about half the digits of a double are right.</summary>
    public IReadOnlyList<double> Parameters { get; }

    /// <summary>The member.</summary>
    public Method Method => Analysis.Method;

    /// <summary>Its analysis, with the entries taken to be right to 12 digits.</summary>
    public MethodAnalysis Analysis { get; }

    /// <summary>Its error, or the cost that was minimised.</summary>
    public double Cost { get; }

    /// <summary>How many members were tried.</summary>
    public int Evaluations { get; }

    /// <summary>False if the search was cut short by <see cref="MethodSearch.MaxEvaluations"/>.</summary>
    public bool HasConverged { get; }
}
