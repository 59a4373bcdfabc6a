using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class EstimateCheckTests
{
    [Theory]
    [InlineData(4, 4, 0.35, Verdict.Pass, "its work grows like tol^-0.35")]
    [InlineData(4, 4, 0.5, Verdict.Fail, "tol^-0.5, too fast for an estimate of order 4")]
    [InlineData(2, 4, 0.6, Verdict.Pass, "tol^-0.6")]
    [InlineData(3, null, 0.6, Verdict.Pass, "tol^-0.6")]
    [InlineData(3, null, 0.7, Verdict.Fail, "too fast for a method of order 3")]
    [InlineData(2, null, 0.7, Verdict.Pass, "tol^-0.7")]
    public void An_estimate_that_cannot_be_read_is_judged_by_the_growth_of_the_work(int order, int? claim, double growth, Verdict verdict, string evidence)
    {
        Finding finding = Check(Unreadable(order) with { Growth = growth }, claim);

        Assert.Equal(verdict, finding.Verdict);
        Assert.Contains(evidence, finding.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void The_problem_on_which_the_work_grows_least_counts() =>
        Assert.Equal(Verdict.Pass, Check(Unreadable(4) with { Growth = 0.5, GrowthOnTheWave = 0.2 }, 4).Verdict);

    // The work is given for 1e-3, 1e-4 and so on, and the last figure holds from there on.
    [Theory]
    [InlineData(new[] { 100, 401 }, 1e-4)]
    [InlineData(new[] { 999, 4000 }, 1e-4)]
    [InlineData(new[] { 9, 9, 9, 9, 9, 9, 9, 500 }, 1e-10)]
    [InlineData(new[] { 9, 9, 9, 9, 9, 9, 9, 9, 500 }, null)]
    [InlineData(new[] { 40, 400 }, null)]
    [InlineData(new[] { 101, 404 }, null)]
    [InlineData(new[] { 1000, 5000 }, null)]
    public void Much_work_on_a_line_that_more_than_quadruples_with_one_digit_is_a_failure(int[] work, double? tolerance)
    {
        Finding finding = Check(Unreadable(2) with { WorkOnALine = work }, 2);

        Assert.Equal((tolerance is null ? Verdict.Pass : Verdict.Fail, tolerance), (finding.Verdict, finding.Reproduction?.Request.Rtol));
    }

    [Fact]
    public void A_wasteful_run_is_reproduced_with_its_evaluations()
    {
        Reproduction reproduction = Check(Unreadable(2) with { WorkOnALine = [50, 500] }, null).Reproduction!;

        Assert.Equal(("y' = 1", "500"), (reproduction.Equations, reproduction.Observed));
        Assert.Contains("fewer evaluations", reproduction.Expected, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(2, 0)]
    public void An_estimate_that_may_have_order_zero_need_not_vanish_on_a_line(int order, int? claim) =>
        Assert.Equal(Verdict.Pass, Check(Unreadable(order) with { WorkOnALine = [50, 500] }, claim).Verdict);

    [Theory]
    [InlineData(2, null, Verdict.Pass, "estimate has order 2; its work grows")]
    [InlineData(1, null, Verdict.Fail, "has order 1, far below the method's 4")]
    [InlineData(1, 1, Verdict.Pass, "estimate has order 1;")]
    public void Without_a_claim_an_estimate_needs_half_the_order_of_the_method(int estimate, int? claim, Verdict verdict, string evidence)
    {
        Finding finding = Check(new(Zoo.Pair(Table.Unlisted4.WithEstimateOfOrder(estimate), 4, estimate)), claim);

        Assert.Equal(verdict, finding.Verdict);
        Assert.Contains(evidence, finding.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void An_estimate_that_vanishes_on_every_tree_tried_has_at_least_that_order()
    {
        var repeatedStage = new Table([[], [1], [1]], [0.5, 0.5, 0], [0, 1, 1], [0.5, 0, 0.5]);

        Assert.Contains("has at least order 9", Check(new(Zoo.Pair(repeatedStage, 2, 2)), null).Detail, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(4, 6, 0.15, Verdict.Pass)]
    [InlineData(4, 6, 0.25, Verdict.Fail)]
    [InlineData(4, 5, 0.15, Verdict.Fail)]
    [InlineData(3, 5, 0.15, Verdict.Fail)]
    public void A_high_estimate_two_orders_short_of_its_claim_passes_if_the_work_shows_that_it_acts_higher(int estimate, int claim, double growth, Verdict verdict)
    {
        ControlledSolver pair = Zoo.Pair(Zoo.Published("butcher-6").WithEstimateOfOrder(estimate), 6, estimate);

        Assert.Equal(verdict, Check(new(pair) { Growth = growth }, claim).Verdict);
    }

    [Fact]
    public void The_wrong_entries_of_a_stage_that_only_the_estimate_uses_are_named_and_the_first_is_mentioned()
    {
        Finding finding = Check(new(Zoo.Pair(Table.Fehlberg.WithA(6, 2, 2.5).WithC(6, 0.25), 4, 5)), 4);

        Assert.Equal([new("a[6,2]", "5/2", "2"), new("c[6]", "1/4", "1/2")], finding.Suspects);
        Assert.Contains("a[6,2] is 5/2", finding.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Stages_in_another_order_are_not_taken_for_wrong_entries()
    {
        // Stage 12 of this pair does not use stage 11, so the two can change places.
        Table known = Zoo.Published("fehlberg-7-8").WithBHat(6, 0.3);
        static T[] Exchanged<T>(T[] row) => [.. row[..10], row[11], row[10], row[12]];
        var table = new Table(Exchanged([.. known.A.Select(Exchanged)]), Exchanged(known.B), Exchanged(known.C), Exchanged(known.BHat!));

        Finding finding = Check(new(Zoo.Pair(table, 7, 8)), 7);

        Assert.Equal(Verdict.Fail, finding.Verdict);
        Assert.Empty(finding.Suspects);
    }

    // A scalar subject is spared the pendulum, whose reference solution is costly.
    private static ScriptedWork Unreadable(int order) => new(new TreeAnswers((tree, _) => tree.Order > order ? 0.01 : 0) { MaxDimension = 1 }) { Rate = order };

    private static Finding Check(ScriptedWork subject, int? embeddedOrder) =>
        EstimateCheck.Run(new Examination(new Runner(subject, new(), CancellationToken.None), Stepping.Adaptive, new Claims { EmbeddedOrder = embeddedOrder }));

    /// <summary>Spends a given number of evaluations on the problems whose work is measured, and leaves the others to a real subject.</summary>
    private sealed record ScriptedWork(ISubject Inner) : ISubject
    {
        public double Growth { get; init; } = 0.2;

        /// <summary>The order of the error against the work, on the scalar problem that is not the wave.</summary>
        public int Rate { get; init; }

        public double? GrowthOnTheWave { get; init; }

        public int[] WorkOnALine { get; init; } = [1];

        public SubjectInfo Info => Inner.Info;

        public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
        {
            int digits = (int)Math.Round(-Math.Log10(request.Rtol));
            bool isOnALine = request is { T1: 1, Y0: [0], Rtol: < 1e-2 };
            if (!isOnALine && request.T1 != 10)
            {
                // The run across a kink confirms a table at a loose tolerance too, and for less.
                return Inner.Solve(request.T1 == 3 ? request with { Rtol = 1e-2, Atol = 1e-2 } : request, system, cancellationToken);
            }

            bool isWave = system.Evaluate(request.T0, [.. request.Y0]) is [1];
            double growth = isWave ? GrowthOnTheWave ?? Growth : Growth;
            double work = isOnALine ? WorkOnALine[Math.Min(digits - 3, WorkOnALine.Length - 1)] : Math.Round(200 * Math.Pow(10, growth * (digits - 2)));
            for (int i = 1; i < work; i++)
            {
                system.Evaluate(request.T0, [.. request.Y0]);
            }

            double answer = (1 / (1 + (request.T1 * request.T1))) + Math.Pow(200 / work, Rate);
            return SolveOutcome.Done(request.T1, request.Y0.Select(_ => answer));
        }
    }
}
