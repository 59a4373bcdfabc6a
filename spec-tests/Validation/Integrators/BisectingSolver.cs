using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>
/// Equal steps of the classical method, with each change of sign in g bisected. The solution within a step is a shorter step.
/// </summary>
internal sealed record BisectingSolver : ISubject
{
    private const int Halvings = 44;

    public double Step { get; init; } = 0.125;

    public bool Dense { get; init; } = true;

    public bool Backward { get; init; }

    public SubjectInfo Info => new("bisecting", Stepping.Adaptive) { Supports = Features.Events, Dense = Dense, Backward = Backward };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        int direction = Math.Sign(request.T1 - request.T0);
        var (t, y) = (request.T0, request.Y0.ToArray());
        List<LocatedEvent> events = [];
        List<double[]> outputs = [];
        double[] G(double time, double[] state) => request.Events.Count > 0 ? system.EvaluateEvents(time, state) : [];
        double[] At(double time) => OneStepMethods.Explicit(Table.Rk4)(system, t, y, time - t, null).Y;
        LocatedEvent Locate(int index, double near, double far, int sign)
        {
            for (int i = 0; i < Halvings; i++)
            {
                double middle = (near + far) / 2;
                (near, far) = Math.Sign(G(middle, At(middle))[index]) == sign ? (middle, far) : (near, middle);
            }

            return new(index, far, At(far));
        }

        double[] before = G(t, y);
        for (bool isOver = false; !isOver;)
        {
            double end = Math.Abs(request.T1 - t) <= Step ? request.T1 : t + (direction * Step);
            double[] next = At(end), after = G(end, next);
            LocatedEvent[] found = [..
                from i in Enumerable.Range(0, after.Length)
                let sign = Math.Sign(before[i])
                where sign != 0 && Math.Sign(after[i]) != sign && request.Events[i].Direction != sign
                let located = Locate(i, t, end, sign)
                orderby direction * located.T
                select located];
            LocatedEvent? terminal = Array.Find(found, located => request.Events[located.Index].Terminal);
            (end, next, isOver) = terminal is null ? (end, next, end == request.T1) : (terminal.T, [.. terminal.Y], true);
            events.AddRange(found.Where(located => direction * (end - located.T) >= 0));
            outputs.AddRange([.. request.At.Skip(outputs.Count).TakeWhile(at => direction * (end - at) >= 0).Select(At)]);
            (t, y, before) = (end, next, after);
        }

        return SolveOutcome.Done(t, y, outputs).WithEvents(events);
    }
}
