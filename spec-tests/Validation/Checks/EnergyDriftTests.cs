using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.NystromTableau;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The energy of a pendulum may swing as it does in the first period, but not drift.</summary>
public class EnergyDriftTests
{
    private static readonly Claims Symplectic = new() { Symplectic = true };

    [Fact]
    public void A_first_order_integrator_is_tried_only_with_a_claim_two_components_and_no_memory()
    {
        Check(Seer.Explicit).Gives(Verdict.Skip, "not claimed$");
        Check(Seer.Explicit.Claiming(Symplectic).WithComponents(1)).Gives(Verdict.Skip, "single component");
        Check(Verlet.WithStartingError(power: 2)).Gives(Verdict.Skip, "remembers");
    }

    [Fact]
    public void Eulers_method_gains_energy_and_its_symplectic_variant_does_not()
    {
        Check(Seer.Explicit.Claiming(new() { Symmetric = true })).Gives(Verdict.Fail);
        Check(SymplecticEuler.InFixedSteps().WithComponents(1)).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(true, 1e-3, -4e-3, Verdict.Pass, "off by 0.004 after 4000 steps, and by up to 0.001 ")]
    [InlineData(true, 1e-3, 6e-3, Verdict.Fail, "off by 0.006")]
    [InlineData(false, 1e-3, 6e-3, Verdict.Skip, "not claimed; the energy")]
    [InlineData(true, 0, 1e-7, Verdict.Pass, "1e-7")]
    [InlineData(false, 0, 1e-7, Verdict.Skip, "1e-7")]
    [InlineData(false, 0, 1e-13, Verdict.Pass, "energy")]
    public void A_drift_leaves_several_times_the_largest_swing_and_what_rounding_adds(
        bool isClaimed, double swing, double drift, Verdict verdict, string fact) =>
        Check(Drifting(Verlet.InFixedSteps(isClaimed ? Symplectic : null), swing, drift)).Gives(verdict, fact);

    [Fact]
    public void A_drift_that_may_come_from_an_iteration_warns_and_says_what_was_expected()
    {
        Finding finding = Check(Drifting(ImplicitMidpoint.InFixedSteps(Symplectic), swing: 1e-3, drift: 0.1)).Gives(Verdict.Warn);

        // The pendulum starts from (0.25, 0.5).
        finding.Reproduction!.Expected.Tells("within 0.001 of -0.1224039");
        Assert.Equal(Symptom.EnergyDrift, finding.Symptom);
    }

    [Theory]
    [InlineData(16, "after 1000 steps")]
    [InlineData(1000, "after 400 steps")]
    public void A_dear_method_takes_fewer_steps_but_still_many_periods(int evaluations, string fact) =>
        Check(Drifting(Verlet.InFixedSteps(), swing: 0, drift: 0, evaluations)).Gives(Verdict.Pass, fact);

    [Fact]
    public void The_swing_is_sampled_over_one_period_in_the_steps_of_the_long_run()
    {
        List<SolveRequest> requests = [];

        Check(Drifting(Verlet.InFixedSteps(), swing: 1e-3, drift: 0, requests: requests));

        // A pendulum with this energy has a period of about 7.5.
        Assert.InRange(requests.SkipLast(1).Sum(request => request.T1), 6.5, 8);
        Assert.Single(requests.DistinctBy(request => request.T1 / request.Steps));
    }

    /// <summary>Changes the energy by a swing in one of the short runs, and by a drift in the long one.</summary>
    private static ISubject Drifting(ISubject subject, double swing, double drift, int evaluations = 1, List<SolveRequest>? requests = null)
    {
        requests ??= [];
        return subject.Foreseeing(posed =>
        {
            if (!posed.Probe.Equations.StartsWith("q'' = cos(q)", StringComparison.Ordinal))
            {
                return null;
            }

            requests.Add(posed.Request);
            double change = posed.Request.Steps > 100 ? drift : requests.Count == 10 ? swing : 0;
            var (q, v) = (requests[0].Y0[0], requests[0].Y0[1]);
            return posed.After(requests.Count == 1 ? evaluations : 0).Answer(q, Math.Sqrt((v * v) + (2 * change)));
        });
    }

    private static Finding Check(ISubject subject) => GeometricChecks.EnergyDrift(subject.UnderExamination());
}
