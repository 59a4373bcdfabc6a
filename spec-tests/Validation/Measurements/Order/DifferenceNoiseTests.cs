using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Derivatives by differences, recognised from calls of f that lie close together.</summary>
public class DifferenceNoiseTests
{
    [Theory]
    [InlineData(1e-6, 0, false)]
    [InlineData(-1e-6, 0, false)]
    [InlineData(0, 1e-6, false)]
    [InlineData(0, 1e-10, false)]
    [InlineData(0, 5e-4, true)]
    public void The_bound_covers_the_truncation_and_the_rounding_of_a_difference(double inTime, double inState, bool isSingle)
    {
        ISubject subject = Calling((1, [1, 1]), (1 + inTime, [1 + inState, 1]));
        double increment = Math.Abs(inTime + inState), epsilon = Math.Pow(2, isSingle ? -23 : -52);

        Assert.InRange(Noise(subject.DeclaredSingle(isSingle)) / (increment + (epsilon / increment)), 2, 20);
    }

    [Theory]
    [InlineData(1, 0, 1e-6, 1e-6, false)]
    [InlineData(1, 1e-6, 1e-6, 0, false)]
    [InlineData(1, 0, 5e-4, 0, false)]
    [InlineData(1, 0, 1e-13, 0, false)]
    [InlineData(1, 0, 1e-6, 0, true)]
    [InlineData(1, 0, 5e-3, 0, true)]
    [InlineData(0.05, 1e-6, 0, 0, false)]
    public void Stages_iterations_and_first_steps_are_no_differences(double t, double inTime, double first, double second, bool isSingle)
    {
        ISubject subject = Calling((t, [1, 1]), (t + inTime, [1 + first, 1 + second]));

        Assert.Equal(0, Noise(subject.DeclaredSingle(isSingle)));
    }

    [Theory]
    [InlineData(1e-6, 0, true)]
    [InlineData(0, 1e-6, false)]
    public void With_one_component_only_a_difference_in_time_can_be_told_from_an_iteration(double inTime, double inState, bool isSeen) =>
        Assert.Equal(isSeen, Noise(Calling((1, [1]), (1 + inTime, [1 + inState])).LimitedTo(1)) > 0);

    [Theory]
    [InlineData(3, true)]
    [InlineData(6, false)]
    public void A_difference_follows_soon_after_its_base(int between, bool isSeen)
    {
        var others = Enumerable.Range(2, between).Select(i => (1.5, new double[] { i, i }));

        Assert.Equal(isSeen, Noise(Calling([(1, [1, 1]), .. others, (1 + 1e-6, [1, 1])])) > 0);
    }

    [Fact]
    public void The_middle_increment_is_taken_as_typical()
    {
        (double, double[])[] Pair(double t, double increment) => [(t, [0, 0]), (t, [increment, 0])];

        double noise = Noise(Calling([.. Pair(0.5, 1e-8), .. Pair(0.7, 1e-5), .. Pair(1, 1e-11), .. Pair(1.2, 1e-10), .. Pair(1.5, 1e-6)]));

        Assert.Equal(Noise(Calling(Pair(1, 1e-8))), noise);
    }

    [Theory]
    [InlineData(SplitPart.Implicit, true)]
    [InlineData(SplitPart.Explicit, false)]
    public void A_difference_is_of_one_part(SplitPart second, bool isSeen)
    {
        ISubject subject = Subject.From(new("pair", Stepping.Fixed) { Form = ProblemForm.Split }, (request, f) =>
        {
            f.EvaluatePart(SplitPart.Implicit, 1, [1, 1]);
            return SolveOutcome.Done(request.T1, f.EvaluatePart(second, 1 + 1e-6, [1, 1]));
        });

        Assert.Equal(isSeen, Noise(subject) > 0);
    }

    private static double Noise(ISubject subject) => DifferenceNoise.Of(RunnerOf(subject), Resolution.InSteps(1));

    private static ISubject Calling(params (double T, double[] Y)[] points) => Answering(Stepping.Fixed, (request, f) =>
    {
        if (request.Y0.Count != points[0].Y.Length)
        {
            return SolveOutcome.Failed("another size was expected");
        }

        Array.ForEach(points, point => f.Evaluate(point.T, point.Y));
        return SolveOutcome.Done(request.T1, request.Y0);
    });
}
