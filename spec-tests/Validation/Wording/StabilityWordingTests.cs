using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OrderBench;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The facts that a reader takes from the evidence on stability.</summary>
public class StabilityWordingTests
{
    private static readonly Growth InAStep = new(new(-0.5, 2), 1.000123, StepWithFactor(-1, 1.25));

    [Fact]
    public void Growth_is_given_with_the_claim_the_point_and_enough_digits_to_show()
    {
        Growth inARun = InAStep with { Trial = RunWithError(0, Resolution.Within(1)) };
        string[] facts = ["A-stability", "-0.5 + 2i", "1.00012"];

        Reads(StabilityWording.Grows("A-stability", InAStep), ["each step", .. facts]);
        Reads(StabilityWording.Grows("A-stability", inARun), ["interval", .. facts]);
        Reads(StabilityWording.GrowsByCoefficients("A-stability", InAStep), ["coefficients", .. facts]);
        Reads(StabilityWording.WorkedOut(InAStep), "coefficients", "1.00012");
        Reads(StabilityWording.Undamped(new(-1e8, 0.25)), "L-stability", "-1e8", "0.25");
    }

    [Fact]
    public void Contractivity_is_refuted_by_a_factor_or_a_witness()
    {
        Reads(StabilityWording.Expands("B-stability", InAStep.Trial!), "B-stability", "1.25");
        Reads(StabilityWording.NotAlgebraicallyStable("B-stability", "b[2] < 0"), "B-stability", "b[2] < 0");
        Reads(StabilityWording.ContractivityUndecided(isRead: true), "closely", "contractive");
        Reads(StabilityWording.ContractivityUndecided(isRead: false), "cannot be read", "contractive");
    }

    [Fact]
    public void Only_a_subject_without_fixed_steps_is_advised_to_add_them()
    {
        Examination inSteps = ExaminationOf(DeclaredSingle(Components(1, FixedSteps(LinearlyImplicit(1)))));
        HalfPlaneResponse withoutModel = inSteps.HalfPlane.Value;

        string text = StabilityWording.Undecided(inSteps, withoutModel);

        Reads(text, "no growth", "no formula");
        Assert.DoesNotContain("fixed-step", text, StringComparison.Ordinal);
        Reads(StabilityWording.Undecided(ExaminationOf(RisingOrder()), withoutModel), text, "fixed-step");
    }
}
