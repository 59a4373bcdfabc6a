using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>
/// Solves a tableau's failed order conditions along lines. A failed condition is a polynomial in the unknown; each of its roots
/// is tried on the other conditions in double precision, and the few that survive are refined in exact arithmetic.
/// </summary>
internal sealed class LineSearch
{
    private const double ArithmeticError = 1e-15;
    private const double LargestEntry = 1e6;
    private const int ScreenedOrder = 10;
    private const int RefinedOrder = 6;
    private readonly RungeKuttaMethod method;
    private readonly FloatingStages table;
    private readonly double entryError;
    private readonly double damage;
    private readonly Goal[] goals;
    private readonly (Goal Goal, RootedTree Tree)[] failed;

    /// <summary>Searches for the orders that <paramref name="goals"/> ask of b and of bhat; at least one must be missed.</summary>
    public LineSearch(RungeKuttaMethod method, double entryError, params (TablePart Weights, int Order, OrderResult Found)[] goals)
    {
        (this.method, this.entryError, table) = (method, entryError, FloatingStages.Of(method));
        double[] Weights(TablePart part) => new Position(part, 0, 0).RowOf(method).Doubles();
        this.goals = [.. goals.Select(goal => new Goal(goal.Weights, Weights(goal.Weights), goal.Order))];
        var (index, missed) = goals.Index().First(goal => goal.Item.Found.Misses(goal.Item.Order));
        var worstFirst = missed.Found.Failures.OrderByDescending(failure => failure.Residual);
        failed = [.. worstFirst.Select(failure => (this.goals[index], failure.Tree))];
        damage = Math.Min(1, missed.Found.Failures.Select(failure => failure.Residual).Max());
    }

    /// <summary>The points of a line at which the first failed condition holds.</summary>
    public IEnumerable<double> Zeros(Line line) => Zeros(new LineStages(table, line));

    /// <summary>The points of a line at which all conditions hold, each with a bound on its error.</summary>
    public IEnumerable<(Surd Value, double Error)> Solve(Line line)
    {
        var stages = new LineStages(table, line);
        return Zeros(stages)
            .Where(x => Holds(stages.MatrixAt(x), goal => stages.WeightsAt(goal.Part, goal.Weights, x)))
            .Select(x => Refine(line, stages, x));
    }

    /// <summary>Whether some changes pass the screening.</summary>
    public bool Passes(Candidate candidate)
    {
        var stages = new FloatingStages([.. table.A.Select((row, i) => Changed(row, TableauPart.A, i))], table.Nodes);
        return Holds(stages, goal => Changed(goal.Weights, goal.Part, 0));

        double[] Changed(double[] row, TablePart part, int index)
        {
            double[] copy = [.. row];
            var inRow = candidate.Changes.Where(change => change.Position.Part == part && change.Position.Row == index);
            foreach (var (position, value) in inRow)
            {
                copy[position.Column] = value.ToDouble();
            }

            return copy;
        }
    }

    internal static double Slope(double[] polynomial, double x) =>
        polynomial.Skip(1).Select((coefficient, k) => (k + 1) * coefficient * Math.Pow(x, k)).Sum();

    // Drops the top coefficients that are only the noise of a cancellation.
    internal static double[] Trimmed(double[] polynomial)
    {
        var noise = 1e-12 * polynomial.Select(Math.Abs).Append(1).Max();
        return polynomial[..(1 + Array.FindLastIndex(polynomial, coefficient => Math.Abs(coefficient) > noise))];
    }

    private IEnumerable<double> Zeros(LineStages stages)
    {
        // A line that restores a row sum meets the first conditions all along, and a later one has to fix the point.
        var polynomial = Trimmed(failed.Concat(Conditions(RefinedOrder))
            .Select(condition => stages.Residual(condition.Goal.Part, condition.Goal.Weights, condition.Tree))
            .FirstOrDefault(residual => residual.Max(Math.Abs) > 1e-3 * damage, []));
        return Roots.Of([.. polynomial.Select(coefficient => (Complex)coefficient)])
            .Where(root => Math.Abs(root.Imaginary) <= 1e-6 * (1 + root.Magnitude) && root.Magnitude < LargestEntry)
            .Select(root => root.Real);
    }

    // A true repair leaves a thousandth of the damage at most, or what rounding accounts for.
    private bool Holds(FloatingStages stages, Func<Goal, double[]> weights)
    {
        var rows = goals.ToDictionary(goal => goal, weights);
        var floor = Math.Max(1e-3 * damage * damage, Math.Min(1e-3 * damage, 1e-7));
        return failed.Concat(Conditions(ScreenedOrder)).All(condition =>
        {
            var (row, tree) = (rows[condition.Goal], condition.Tree);
            var residual = Math.Abs(((double)tree.Density * FloatingStages.Dot(row, stages.Of(tree))) - 1);
            return residual <= floor || residual <= 100 * Math.Max(entryError, ArithmeticError) * stages.Sensitivity(row, tree);
        });
    }

    private IEnumerable<(Goal Goal, RootedTree Tree)> Conditions(int order) =>
        RootedTree.UpTo(Math.Min(order, goals.Max(goal => goal.Order)))
            .SelectMany(tree => goals.Where(goal => tree.Order <= goal.Order).Select(goal => (goal, tree)));

    // Takes the condition that fixes x most sharply. In an exact table a linear one comes first, since it gives x exactly, roots and all.
    private (Surd Value, double Error) Refine(Line line, LineStages stages, double x)
    {
        var matrix = stages.MatrixAt(x);
        var (goal, tree, _, spread) = (
            from condition in failed.Concat(Conditions(RefinedOrder))
            let polynomial = stages.Residual(condition.Goal.Part, condition.Goal.Weights, condition.Tree)
            let sensitivity = matrix.Sensitivity(stages.WeightsAt(condition.Goal.Part, condition.Goal.Weights, x), condition.Tree)
            let slope = Math.Abs(Slope(polynomial, x))
            select (condition.Goal, condition.Tree, IsLinear: Trimmed(polynomial).Length == 2, Spread: (1 + sensitivity) / slope))
            .MinBy(option => entryError == 0 && option.IsLinear ? option.Spread * 1e-6 : option.Spread);
        var (value, step) = Secant(point => ExactResidual(line, point, goal.Part, tree), x);
        return (value, Math.Min(1, Math.Max(step, entryError == 0 ? 0 : entryError * spread)));
    }

    private Surd ExactResidual(Line line, Surd x, TablePart part, RootedTree tree)
    {
        var changed = Position.Replace(method, line.At(x));
        return new Position(part, 0, 0).RowOf(changed).Values().Dot(new ExactStages(changed).Of(tree)) - new Rational(1, tree.Density);
    }

    // Returns the root with the size of the last step, which is 0 if the root is exact.
    internal (Surd Value, double Step) Secant(Func<Surd, Surd> f, double start)
    {
        const int Bits = 420;
        var enough = Math.Max(1e-90, entryError / 1000);
        Surd x0 = Rational.FromDouble(start + 1e-12), x1 = Rational.FromDouble(start);
        Surd f0 = f(x0), f1 = f(x1);
        var step = 1.0;
        for (var iteration = 0; iteration < 8 && !f1.IsZero && f1 != f0 && step > enough; iteration++)
        {
            var next = x1 - (f1 * (x1 - x0) / (f1 - f0));
            var isExactRoot = iteration == 0 && entryError == 0 && f(next).IsZero;
            next = isExactRoot ? next : Rational.Dyadic(next.Approximate(Bits).ToFixedPoint(Bits), -Bits);
            (x0, f0, x1, f1, step) = (x1, f1, next, f(next), Math.Abs((next - x1).ToDouble()));
        }

        return (x1, f1.IsZero ? 0 : Math.Max(step, 1e-100));
    }

    private sealed record Goal(TablePart Part, double[] Weights, int Order);
}
