namespace OdeConformance.Validation;

/// <summary>The ways in which a reported mesh is not the list of accepted steps.</summary>
internal enum MeshFlaw
{
    Missing,
    WrongStart,
    OutOfOrder,
    WrongEnd,
    NoCall,
    NoStage,
    TooCoarse,
}

/// <summary>A mesh that cannot be the subject's own.</summary>
/// <param name="Flaw">What is wrong.</param>
/// <param name="Trial">The run.</param>
/// <param name="Step">The step in which it shows, from 0.</param>
internal sealed record MeshFault(MeshFlaw Flaw, Trial Trial, int Step = 0)
{
    // No method crosses more than two periods of a wave in one step, and stays near it.
    private const double LongWave = 20;
    private const double ImpossibleStep = 15;
    private const double Near = 0.1;

    // A method that calls f at this share of its step ends does so at all, once past its starter.
    private const double MostEnds = 0.6;
    private const int StarterSteps = 3;

    /// <summary>The first fault in a few runs; null if there is none.</summary>
    public static MeshFault? Of(Examination examination)
    {
        StepRuns runs = examination.StepRuns;
        double[] outputs = runs.Runner.Info.Dense ? [0.7, 3.1, 11.3, 19.9] : [];
        IEnumerable<Trial> Trials()
        {
            yield return runs.Solve(runs.Wave(1, LongWave), StepRuns.Loose with { At = outputs });
            yield return runs.Ramp;
            foreach (int direction in runs.Directions)
            {
                yield return runs.FreeLine(direction);
                yield return runs.PlainWave(direction);
            }
        }

        // An answer at the wrong time is another check's finding.
        double blur = LongWave * runs.Rounding;
        Trial[] trials = [.. Trials().Where(trial => trial.IsDone && Math.Abs(trial.Outcome.T - trial.Request.T1) <= blur)];
        if (trials.Select(trial => InShape(trial, blur)).FirstOrDefault(fault => fault is not null) is { } misshapen)
        {
            return misshapen;
        }

        // A table may be that of a starter, in a code whose other steps have no stages. One that is not known by name may be
        // just one of the orders of a code that varies it, which single precision can hide.
        bool hasBareSteps = trials.Any(trial => trial.ShareWithoutStages(blur) > 0);
        bool mayVary = runs.Runner.Arithmetic.IsSingle ? examination.Identity.ValueOrNull?.Match is null : examination.HasVariableOrder;
        MeasuredTableau? table = hasBareSteps || mayVary ? null : examination.Scheme.ValueOrNull?.Tableau;
        double[][] patterns = table is null ? [] : [.. NodePatterns(table)];
        return trials.Select(trial => AgainstCalls(trial, patterns, blur)).FirstOrDefault(fault => fault is not null);
    }

    /// <summary>The nodes that a step may have. Formulas that take turns are read as one table, and a step is one part of that.</summary>
    private static IEnumerable<double[]> NodePatterns(MeasuredTableau table)
    {
        int[] bounds = [0, .. table.Restarts, table.Stages];
        double Share(int bound) => bound == 0 ? 0 : bound == table.Stages ? 1 : table.C[bound];
        double[] Part(int first, int end) => [.. table.C[first..end].Select(node => (node - Share(first)) / (Share(end) - Share(first)))];

        // A part with no node inside it would fit any mesh. Some tables merely end with an Euler step, as SSP(4,3) does.
        return bounds.Zip(bounds.Skip(1), Part).Where(nodes => nodes.Any(node => node is > 0 and < 1)).Append(table.C);
    }

    /// <summary>The last step may pass the end, in a solver that interpolates back.</summary>
    private static MeshFault? InShape(Trial trial, double blur)
    {
        IReadOnlyList<double> mesh = trial.Outcome.Mesh;
        if (mesh.Count == 0)
        {
            return new(MeshFlaw.Missing, trial);
        }

        if (!(Math.Abs(mesh[0] - trial.Request.T0) <= blur))
        {
            return new(MeshFlaw.WrongStart, trial);
        }

        double[] lengths = trial.Lengths();
        if (Array.FindIndex(lengths, length => !(length > 0 && double.IsFinite(length))) is >= 0 and var backward)
        {
            return new(MeshFlaw.OutOfOrder, trial, backward);
        }

        double end = trial.Along(trial.Request.T1);
        if (trial.Along(mesh[^1]) < end - blur || trial.Along(mesh[^2]) > end + blur)
        {
            return new(MeshFlaw.WrongEnd, trial);
        }

        int longest = Array.IndexOf(lengths, lengths.Max());
        return end >= LongWave && lengths[longest] > ImpossibleStep && trial.Error < Near ? new(MeshFlaw.TooCoarse, trial, longest) : null;
    }

    /// <summary>The last step is left out, since such a solver may as well report the end of the interval as that of the step.</summary>
    private static MeshFault? AgainstCalls(Trial trial, double[][] patterns, double blur)
    {
        List<double> places = [.. trial.Calls.Select(call => trial.Along(call.T)).Distinct().Order()];
        bool HasCall(double from, double to)
        {
            int found = places.BinarySearch(from - blur), next = found < 0 ? ~found : found;
            return next < places.Count && places[next] <= to + blur;
        }

        bool CallsAt(double place) => HasCall(place, place);
        double[] starts = [.. trial.Outcome.Mesh.Select(trial.Along)], lengths = trial.Lengths();
        int count = lengths.Length - 1;
        bool callsAtEnds = starts[1..^1].Count(CallsAt) > MostEnds * count;
        for (int n = 0; n < count; n++)
        {
            if (!HasCall(starts[n], starts[n + 1]) || (callsAtEnds && n >= StarterSteps && !CallsAt(starts[n + 1])))
            {
                return new(MeshFlaw.NoCall, trial, n);
            }

            // Under step doubling the table may be that of half a step.
            bool HasStage(double node) => CallsAt(starts[n] + (node * lengths[n])) || CallsAt(starts[n] + (node * lengths[n] / 2));
            if (patterns.Length > 0 && !patterns.Any(nodes => nodes.All(HasStage)))
            {
                return new(MeshFlaw.NoStage, trial, n);
            }
        }

        return null;
    }
}
