using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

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

        StabilityWording.Grows("A-stability", InAStep).Tells(["each step", .. facts]);
        StabilityWording.Grows("A-stability", inARun).Tells(["interval", .. facts]);
        StabilityWording.GrowsByCoefficients("A-stability", InAStep).Tells(["coefficients", .. facts]);
        StabilityWording.WorkedOut(InAStep).Tells("coefficients", "1.00012");
        StabilityWording.Undamped(new(-1e8, 0.25)).Tells("L-stability", "-1e8", "0.25");
    }

    [Fact]
    public void Contractivity_is_refuted_by_a_factor_or_a_witness()
    {
        StabilityWording.Expands("B-stability", InAStep.Trial!).Tells("B-stability", "1.25");
        StabilityWording.NotAlgebraicallyStable("B-stability", "b[2] < 0").Tells("B-stability", "b[2] < 0");
        StabilityWording.ContractivityUndecided(isRead: true).Tells("closely", "contractive");
        StabilityWording.ContractivityUndecided(isRead: false).Tells("cannot be read", "contractive");
    }

    [Fact]
    public void Only_a_subject_without_fixed_steps_is_advised_to_add_them()
    {
        Examination inSteps = FixedSteps(LinearlyImplicit(1)).LimitedTo(1).DeclaredSingle().UnderExamination();
        HalfPlaneResponse withoutModel = inSteps.HalfPlane.Value;

        string text = StabilityWording.Undecided(inSteps, withoutModel);

        text.Tells("no growth", "no formula");
        Assert.DoesNotContain("fixed-step", text, StringComparison.Ordinal);
        StabilityWording.Undecided(RisingOrder().UnderExamination(), withoutModel).Tells(text, "fixed-step");
    }
}
