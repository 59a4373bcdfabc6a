namespace OdeConformance.Validation;

/// <summary>Each component must be held to its own entry in a list of absolute tolerances, be that the tightest or the loosest.</summary>
internal static class VectorAtolCheck
{
    private const double Loose = 1e-2;

    // The tight tolerance goes down by hundredfolds until its run costs this many times the loose one's, or is dear.
    private const double ClearlyMoreWork = 2;
    private const double SomeMoreWork = 1.2;
    private const int CostlyRun = 400;

    // A run follows the wrong tolerance if its work and its error have both moved this share of the way there, in logarithms.
    private const double Drift = 0.35;

    public static Finding Run(Examination examination)
    {
        Runner runner = examination.Runner;
        runner.Require(Features.VectorAtol);
        if (runner.Info.Tolerances is ToleranceSupport.Relative or ToleranceSupport.Mixed)
        {
            return Finding.Unmeasured(Hindrance.SingleTolerance);
        }

        StepRuns runs = examination.StepRuns;
        int backward = runs.Directions.Last(), places = ComponentTolerance.Places(runner);
        if (Yardsticks.Of(new(runs, 0, 1), runner.Arithmetic) is not { } first)
        {
            return Finding.Skip(StepWording.AtolsNotApart);
        }

        var systems = Enumerable.Range(0, places).Select(place => new ComponentTolerance(runs, place, place == 1 ? backward : 1));
        var findings = systems.SelectMany(system => (bool[])[true, false], (system, isTight) => Judge(system, first, isTight));

        // A component that could not be judged outweighs those that pass.
        return Finding.Gravest(findings.OfType<Finding>().DefaultIfEmpty(Finding.Pass(StepWording.HeedsEachAtol)));
    }

    /// <summary>
    /// Null if the entry is heeded. A sound solver treats all places alike, so the runs at the first serve for all until one looks wrong.
    /// </summary>
    private static Finding? Judge(ComponentTolerance system, Yardsticks first, bool isTight)
    {
        Trial listed = isTight ? system.Listed(first.Tolerance, Loose) : system.Listed(Loose, first.Tolerance);
        if (!listed.IsFinite)
        {
            return Finding.Fail(StepWording.Mishandles(listed), listed.Reproduce());
        }

        if (!first.HasDrifted(listed, isTight))
        {
            return null;
        }

        var own = new Yardsticks(system.Uniform(Loose), system.Uniform(first.Tolerance), first.Tolerance);
        if (!own.AreApart)
        {
            return Finding.Skip(StepWording.UncontrolledComponent(system.Place));
        }

        Trial uniform = isTight ? own.TightRun : own.LooseRun;
        return own.HasDrifted(listed, isTight)
            ? Finding.Fail(StepWording.OtherAtol(listed, uniform, system.Place), StepWording.ReproduceAtol(listed, uniform))
            : null;
    }

    /// <summary>The runs with one tolerance for all components, the loose one and a tight one.</summary>
    private sealed record Yardsticks(Trial LooseRun, Trial TightRun, double Tolerance)
    {
        public bool AreApart => LooseRun.IsFinite && TightRun.IsFinite && TightRun.Evaluations > SomeMoreWork * LooseRun.Evaluations;

        public static Yardsticks? Of(ComponentTolerance system, Arithmetic arithmetic)
        {
            Trial loose = system.Uniform(Loose);
            Yardsticks? best = null;
            foreach (double tolerance in arithmetic.IsSingle ? [1e-4, 1e-5] : (double[])[1e-4, 1e-6, 1e-8])
            {
                var next = new Yardsticks(loose, system.Uniform(tolerance), tolerance);
                best = next.AreApart ? next : best;
                if (!next.TightRun.IsFinite || next.TightRun.Evaluations > Math.Min(CostlyRun, ClearlyMoreWork * loose.Evaluations))
                {
                    break;
                }
            }

            return best;
        }

        /// <summary>An error can be small by luck, so where the two errors say nothing the work decides alone, by a wider margin.</summary>
        public bool HasDrifted(Trial listed, bool isTight)
        {
            var (right, wrong) = isTight ? (TightRun, LooseRun) : (LooseRun, TightRun);
            double Moved(Func<Trial, double> measure) =>
                Math.Log(measure(listed) / measure(right)) / Math.Log(measure(wrong) / measure(right));
            double work = Moved(trial => trial.Evaluations);
            return LooseRun.Error > 10 * TightRun.Error ? work > Drift && Moved(trial => trial.Error) > Drift : work > 2 * Drift;
        }
    }
}
