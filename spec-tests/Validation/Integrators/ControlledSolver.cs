using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The textbook controller around a one-step method, with cubic Hermite output.</summary>
internal sealed record ControlledSolver(Func<SolveRequest, Stepper> Method, int EstimateOrder, Claims Claims, Fault Fault = Fault.None) : ISubject
{
    private double? _lastStep;

    public ControlledSolver(Stepper step, int estimateOrder, Claims claims, Fault fault = Fault.None)
        : this(_ => step, estimateOrder, claims, fault)
    {
    }

    public bool IsFirstSameAsLast { get; init; }

    public bool IsPerUnitStep { get; init; }

    public bool Dense { get; init; }

    public int? MaxDimension { get; init; }

    public double LongestStep { get; init; } = double.PositiveInfinity;

    public SubjectInfo Info => new("adaptive", Stepping.Adaptive) { Claims = Claims, Dense = Dense, MaxDimension = MaxDimension };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        double t = request.T0, size = _lastStep ?? Math.Abs(request.T1 - t) / 50;
        double[] y = [.. request.Y0], slope = system.Evaluate(t, y);
        List<double[]> outputs = [];
        if (Fault == Fault.ProbesPastTheEnd)
        {
            system.Evaluate(t + 1e-6, Table.Combine(y, 1e-6, [1], [slope]));
        }

        for (bool first = true; (first && Fault == Fault.StepsBeforeTestingTheEnd) || GoesOn(t, request); first = false)
        {
            double h = NextStep(t, Math.Min(size, LongestStep), request);
            if (size < 4e-15 * Math.Abs(t) && Fault != Fault.NoStepLimit)
            {
                return Fault == Fault.StopsSilentlyOnUnderflow ? SolveOutcome.Done(t, y) : SolveOutcome.Failed("step size underflow");
            }

            Attempt attempt = Method(request)(system, t, y, h, slope);
            double error = Norm(attempt, y, request) / Unit(h, request);
            if (error <= 1 || Fault == Fault.NeverRejects || (Fault == Fault.RejectsOnlyIfErrorAboveOne && double.IsNaN(error)))
            {
                double end = h == request.T1 - t ? request.T1 : t + h;
                double[] next = IsFirstSameAsLast || Fault == Fault.ReusesLastSlope ? attempt.LastSlope : system.Evaluate(end, attempt.Y);
                outputs.AddRange([.. request.At.Skip(outputs.Count).TakeWhile(at => (end - at) * h >= 0).Select(at => Interpolate((at - t) / h, h, y, attempt.Y, slope, next))]);
                (t, y, slope) = (end, attempt.Y, next);
                _lastStep = Fault == Fault.RemembersStepSize ? size : null;
            }
            else
            {
                slope = Fault == Fault.KeepsSlopeOfRejectedStep ? attempt.LastSlope : slope;
                t += Fault == Fault.AdvancesTimeOnRejection ? h / 2 : 0;
            }

            double factor = 0.9 * Math.Pow(error, -1.0 / (EstimateOrder + (IsPerUnitStep ? 0 : 1)));
            size = Math.Abs(h) * (double.IsNaN(factor) ? Fault == Fault.RejectsOnlyIfErrorAboveOne ? 1 : 0.2 : Math.Clamp(factor, 0.2, 5));
        }

        return SolveOutcome.Done(Fault == Fault.Overshoots ? t : request.T1, y, outputs);
    }

    private double Unit(double h, SolveRequest request) =>
        Fault == Fault.EstimateLacksH ? Math.Abs(h) : IsPerUnitStep ? h / (request.T1 - request.T0) : 1;

    private bool GoesOn(double t, SolveRequest request) => Fault switch
    {
        Fault.LoopsWhileBeforeEnd => t < request.T1,
        Fault.StopsWithinAbsoluteEpsilon => Math.Abs(request.T1 - t) > 1e-12,
        Fault.StopsWithinRelativeEpsilon => Math.Abs(request.T1 - t) > 1e-12 * Math.Abs(request.T1),
        _ => (request.T1 - t) * Math.Sign(request.T1 - request.T0) > 0,
    };

    private double NextStep(double t, double size, SolveRequest request) => Fault switch
    {
        Fault.Overshoots => Math.CopySign(size, request.T1 - t),
        Fault.MinimumOfSignedSteps => Math.Min(Math.CopySign(size, request.T1 - t), request.T1 - t),
        Fault.StepsBeforeTestingTheEnd when t == request.T1 => 1e-3,
        _ => size < Math.Abs(request.T1 - t) ? t + Math.CopySign(size, request.T1 - t) - t : request.T1 - t,
    };

    private double Norm(Attempt attempt, double[] y, SolveRequest request)
    {
        var (rtol, atol) = Fault switch
        {
            Fault.RtolAsAtol => (request.Rtol, request.Rtol),
            Fault.SwapsTolerances => (request.Atol, request.Rtol),
            Fault.IgnoresRtol => (0, request.Atol),
            Fault.IgnoresAtol => (request.Rtol, 1e-30),
            Fault.IgnoresBothTolerances => (1e-3, 1e-6),
            _ => (request.Rtol, request.Atol),
        };
        double Size(int k) => Fault == Fault.NormScaledByLargestComponent ? y.Max(Math.Abs) : Math.Max(Math.Abs(y[k]), Math.Abs(attempt.Y[k]));
        double[] scaled = [.. attempt.Error.Select((error, k) => error / (atol + (rtol * Size(k))))];
        return Fault switch
        {
            Fault.NormSumsSignedErrors => Math.Abs(scaled.Sum()),
            Fault.NormSeesFirstComponentOnly => Math.Abs(scaled[0]),
            Fault.NormMissesLastComponent => Math.Sqrt(scaled.Take(4).Average(error => error * error)),
            _ => Math.Sqrt(scaled.Average(error => error * error)),
        };
    }

    private double[] Interpolate(double s, double h, double[] from, double[] to, double[] slope, double[] next) => Fault == Fault.LinearInterpolant
        ? Table.Combine(from, s, [1, -1], [to, from])
        : Table.Combine(
            from,
            1,
            [s * s * (3 - (2 * s)), -s * s * (3 - (2 * s)), h * s * (1 - s) * (1 - s), h * s * s * (s - 1)],
            [to, from, Fault == Fault.OverwritesSlopeBeforeInterpolating ? next : slope, next]);
}
