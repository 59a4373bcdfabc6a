using static OdeConformance.Validation.Term;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>Laws that hold whatever the method: two forms of one problem have one answer.</summary>
internal static class LawChecks
{
    private const double Start = -1.5;
    private const double End = 1.5;

    public static Finding BackwardTime(Examination examination) =>
        Compare(examination, examination.Solve(Retimed(0, 1)), examination.Solve(Retimed(0, -1)), "backward in time");

    public static Finding TimeShift(Examination examination) =>
        Compare(examination, examination.Solve(Retimed(0, 1)), examination.Solve(Retimed(40, 4)), "with t shifted and scaled");

    public static Finding Reordering(Examination examination)
    {
        int size = Math.Min(3, examination.Runner.MaxDimension);
        if (size == 1)
        {
            return Finding.Skip("it takes a single component");
        }

        Trial plain = examination.Solve(Cycle(size, i => i)).Completed(), reversed = examination.Solve(Cycle(size, i => size - 1 - i)).Completed();
        double gap = Trial.Distance(plain.Y, [.. reversed.Y.Reverse()]);
        return gap <= examination.Slack + (examination.IsFixed ? 0 : 2 * plain.Error)
            ? Finding.Pass($"reversing the components changes the answer by {Rough(gap)}")
            : Finding.Fail($"reversing the components changes the answer by {Rough(gap)}", reversed.Reproduce(Vector([.. plain.Y.Reverse()])));
    }

    public static Finding LinearInvariants(Examination examination)
    {
        if (examination.Runner.MaxDimension == 1)
        {
            return Finding.Skip("it takes a single component");
        }

        Term flow = (State(0) * State(1) * Cos(Time)) + (-0.5 * State(1));
        Trial trial = examination.Solve(Probe.Of(-3 * flow, flow) with { T1 = 2, Y0 = [1, 0.25] }).Completed();
        double drift = Trial.Distance([trial.Y[0] + (3 * trial.Y[1])], [1.75]);
        return drift < 1e-6
            ? Finding.Pass($"it keeps y1 + 3 y2 to within {Rough(drift)}")
            : Finding.FailOrWarn(drift > examination.Slack, $"y1 + 3 y2, which the equations keep constant, drifts by {Rough(drift)}", trial.Reproduce("y1 + 3*y2 = 1.75"));
    }

    public static Finding Repeatability(Examination examination)
    {
        Probe probe = Retimed(0, 1);
        Trial first = examination.Solve(probe).Completed();

        // What another problem leaves behind must not matter.
        examination.Solve(Probes.Line(Start, End, 100));
        examination.Solve(Probes.Line(Start - 1, Start, 100));
        Trial second = examination.Solve(probe).Completed();
        double gap = Trial.Distance(first.Y, second.Y);
        return gap < 1e-13
            ? Finding.Pass("it gives the same answer after solving another problem")
            : Finding.FailOrWarn(
                gap > examination.Slack + (2 * Math.Min(first.Error, second.Error)),
                $"the same request gives an answer that differs by {Rough(gap)} after another solve: it keeps state between solves",
                second.Reproduce($"{Vector(first.Y)} again"));
    }

    private static Finding Compare(Examination examination, Trial plain, Trial changed, string change)
    {
        double gap = Trial.Distance(plain.Completed().Y, changed.Y);
        bool isAtTheEnd = Math.Abs(changed.Outcome.T - changed.Request.T1) < 1e-9;
        return isAtTheEnd && gap <= examination.Slack + (2 * plain.Error)
            ? Finding.Pass($"{change}, the answer changes by {Rough(gap)}")
            : Finding.FailOrWarn(
                changed.Outcome.Status != SolveStatus.Failed,
                $"{change} it {changed.Ending}, where the plain form of the problem gives {Vector(plain.Y)}",
                changed.Reproduce());
    }

    /// <summary>y' = -y cos s from s = -1.5 to 1.5, in the time t = shift + scale s.</summary>
    private static Probe Retimed(double shift, double scale) => Probe.Of(-1 / scale * State(0) * Cos(1 / scale * (shift == 0 ? Time : Time + -shift))) with
    {
        T0 = shift + (scale * Start),
        T1 = shift + (scale * End),
        Y0 = [1],
        Solution = t => [Math.Exp(Math.Sin(Start) - Math.Sin((t - shift) / scale))],
    };

    /// <summary>A rotation and, given room, the integral of a product of its components, each stored at a chosen place.</summary>
    private static Probe Cycle(int size, Func<int, int> place)
    {
        Term[] slopes = [-1 * State(place(1)), State(place(0)), 2 * State(place(0)) * State(place(1))];
        double[] Solution(double t) => [.. Enumerable.Range(0, size).Select(i => new[] { Math.Cos(t), Math.Sin(t), Math.Sin(t) * Math.Sin(t) }[place(i)])];
        return Probe.Of([.. Enumerable.Range(0, size).Select(i => slopes[place(i)])]) with { T1 = 2, Y0 = Solution(0), Solution = Solution };
    }
}
