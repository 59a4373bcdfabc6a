using System.Numerics;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What a subject makes of y' = zy: in a step, in a run, and as a fitted function.</summary>
public class AmplificationTests
{
    private static readonly ISubject Multistep = MultistepSolver.AdamsBashforth2 with { MaxDimension = 1 };

    [Theory]
    [InlineData(-4, 0, 3)]
    [InlineData(2, 4, 5)]
    public void One_Euler_step_multiplies_by_the_modulus_of_one_plus_z(double real, double imaginary, double factor)
    {
        Complex z = new(real, imaginary);
        Trial disguised = Amplification.InDisguise(RunnerOf(EqualSteps(Explicit(Table.Euler), 1)), BelowAtol with { Span = 0.25 }, z);

        Assert.Equal(factor, Amplification.InFixedSteps(Zoo.Fixed(Table.Euler, null).UnderExamination(), z, 10)!.Factor, 1e-14);
        Assert.Equal(factor, Amplification.Of(disguised)!.Factor, 1e-14);
        Assert.Equal((BelowAtol.Size, 0.25), (disguised.Request.Y0[0], disguised.Request.T1));
        Assert.True(disguised.Probe is { IsContrived: true, IsDisguised: true, IsUnusual: true });
    }

    // At z = -2 the roots are those of zeta^2 + 2 zeta - 1.
    [Fact]
    public void A_multistep_formula_multiplies_by_its_largest_root_in_the_long_run() =>
        Assert.Equal(1 + Math.Sqrt(2), Amplification.InFixedSteps(Multistep.UnderExamination(), -2, 20)!.Factor, 1e-9);

    [Theory]
    [InlineData(3, 48, 2.0)]
    [InlineData(1e-10, 1e-10, 0.0)]
    [InlineData(double.NaN, double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(3, double.NaN, null)]
    [InlineData(double.NaN, 48, null)]
    public void The_second_half_of_a_run_counts_unless_it_vanishes_overflows_or_is_refused(double half, double whole, double? factor)
    {
        ISubject subject = Bent(Multistep, (z, steps) => z != -7 ? null : steps == 4 ? half : whole);

        Assert.Equal(factor, Amplification.InFixedSteps(subject.UnderExamination(), -7, 4)?.Factor);
    }

    [Theory]
    [InlineData(new[] { 1.0, 1 }, new[] { 1.0 }, true)]
    [InlineData(new[] { 1.0 }, new[] { 1.0, -1 }, true)]
    [InlineData(new[] { 1.0 }, new[] { 1.0, -1 }, false)]
    [InlineData(new[] { 1, 1.0 / 3 }, new[] { 1, -2.0 / 3, 1.0 / 6 }, false)]
    [InlineData(new[] { 1, 0.01 }, new[] { 1, -0.99 }, false)]
    [InlineData(new[] { 1, 0, -0.5 }, new[] { 1, -1, 0.25 }, false)]
    [InlineData(new[] { 1, 0.5, 0.25, 0.1, 0.02, 0.004, 0.001 }, new[] { 1, -0.5, 0.3, -0.1, 0.03, -0.005, 0.002 }, false)]
    public void A_rational_function_is_recovered_from_single_steps(double[] p, double[] q, bool isScalar)
    {
        List<Complex> points = [];
        Method fitted = StabilityFit.Of(
            z =>
            {
                points.Add(z);
                return StepWithFactor(z, Ratio(p, q, z));
            },
            isScalar)!;

        Near.Relative(Ratio(p, q, -1000).Magnitude, CharacteristicPolynomial.Of(fitted).SpectralRadius(-1000), 1e-5);
        Assert.All(points, z => Assert.Equal((true, isScalar), (z.Real < 0, z.Imaginary == 0)));
        Assert.InRange(points.Min(Complex.Abs), 0.1, 0.5);
        Assert.InRange(points.Max(Complex.Abs), 10, 100);
    }

    [Fact]
    public void Nothing_is_fitted_to_a_refusal_a_high_degree_or_a_coefficient_that_is_nearly_zero()
    {
        Assert.Null(StabilityFit.Of(z => StepWithFactor(z, z.Real < -5 ? double.NaN : 1 + z), isScalar: true));
        Assert.Null(StabilityFit.Of(z => StepWithFactor(z, Complex.Pow(1 + (z / 7), 7)), isScalar: false));
        Assert.Null(StabilityFit.Of(z => StepWithFactor(z, Ratio([1, 1e-5], [1, -1], z)), isScalar: false));
    }

    [Theory]
    [InlineData(1e-9, true)]
    [InlineData(1e-4, false)]
    public void A_fit_allows_for_the_noise_of_differences_and_no_more(double noise, bool fits)
    {
        var random = new Random(1);

        Method? fitted = StabilityFit.Of(z => StepWithFactor(z, (1 + (noise * random.NextDouble())) / (1 - z)), isScalar: false);

        Assert.Equal(fits ? true : null, fitted is null ? null : LinearStability.Of(fitted, new(StabilityFit.Noise)).LStable.Holds);
    }

    [Fact]
    public void The_noise_that_a_fit_allows_for_is_relative_where_the_factor_is_large()
    {
        var random = new Random(1);

        Method? fitted = StabilityFit.Of(z => StepWithFactor(z, (1 + (2e-8 * random.NextDouble())) * (1 + z)), isScalar: false);

        Assert.Equal(1, CharacteristicPolynomial.Of(fitted!).DegreeInZ);
    }

    [Fact]
    public void An_answer_that_is_no_number_has_grown_without_bound() =>
        Assert.Equal(double.PositiveInfinity, Amplification.Size(StepWithFactor(-1, double.NaN)));

    [Fact]
    public void A_scalar_subject_is_fitted_on_the_real_axis() =>
        Assert.NotNull(FixedSteps(LinearlyImplicit(0.5)).LimitedTo(1).UnderExamination().HalfPlane.Value.Model);

    [Fact]
    public void The_witnesses_against_Euler_are_the_nearest_points_of_clear_growth_on_each_axis()
    {
        HalfPlaneResponse response = Zoo.Fixed(Table.Euler, null).UnderExamination().HalfPlane.Value;

        Assert.Equal((true, 0, 0), (response.IsRead, response.Predicted[0].Z.Imaginary, response.Predicted[1].Z.Real));
        Assert.All(response.Predicted, point => Assert.Equal((1 + point.Z).Magnitude, point.Factor, 1e-12));
        Assert.All(response.Predicted.Take(2), point => Assert.InRange(point.Factor, 1.5, 1.9));
        Assert.Equal(response.Predicted[0].Z, response.Observed.First().Z);
    }

    // |R| approaches (1 - theta)/theta.
    [Theory]
    [InlineData(0.45, 0.55 / 0.45)]
    [InlineData(0.4999, 0.5001 / 0.4999)]
    [InlineData(0.4999999, null)]
    [InlineData(0.5, null)]
    public void Where_growth_is_slight_the_witness_is_the_point_with_most(double theta, double? most)
    {
        IReadOnlyList<Growth> predicted = FixedSteps(OneLeg(theta)).UnderExamination().HalfPlane.Value.Predicted;

        Assert.Equal(most is null, predicted.Count == 0);
        Assert.Equal(most ?? 1, predicted.Select(point => point.Factor).DefaultIfEmpty(1).Max(), 1e-4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_subject_without_a_table_is_fitted_and_sampled_on_the_axes_that_it_can_take(int components)
    {
        HalfPlaneResponse response = FixedSteps(LinearlyImplicit(1)).LimitedTo(components).UnderExamination().HalfPlane.Value;
        Growth[] runs = [.. response.Observed];

        Assert.Equal((false, true), (response.IsRead, response.Stability!.LStable.Holds));
        Assert.All(runs, run => Assert.Equal((true, 0), (run.Z.Real <= 0, Math.Round((run.Factor * (1 - run.Z).Magnitude) - 1, 9))));
        Assert.Equal(components == 2, runs.Any(run => run.Z.Imaginary != 0));
    }

    [Fact]
    public void Single_precision_is_too_coarse_for_a_fit() =>
        Assert.Null(FixedSteps(LinearlyImplicit(1)).LimitedTo(1).DeclaredSingle().UnderExamination().HalfPlane.Value.Model);

    [Fact]
    public void A_stable_multistep_formula_is_not_sampled_and_an_unstable_one_for_long_enough_to_show()
    {
        Growth shown = Multistep.UnderExamination().HalfPlane.Value.Observed.First();

        Assert.InRange(Math.Pow(shown.Factor, shown.Trial!.Request.Steps!.Value / 2.0), 100, 1e4);
        Assert.Empty((MultistepSolver.Bdf2 with { MaxDimension = 1 }).UnderExamination().HalfPlane.Value.Observed);
    }

    [Fact]
    public void A_direct_method_under_step_control_shows_itself_in_disguise()
    {
        HalfPlaneResponse response = EqualSteps(LinearlyImplicit(1), 2).LimitedTo(1).UnderExamination().HalfPlane.Value;

        // Two steps of backward Euler.
        Assert.Equal([0.25, 0.25], response.At(-2, 1).Select(run => Math.Round(run.Factor, 12)));
        Assert.Equal(0.25, CharacteristicPolynomial.Of(response.Model!).SpectralRadius(-2), 1e-9);
    }

    [Fact]
    public void Relative_control_an_interpolant_or_a_varying_order_hides_stability() => Assert.All(
        [
            EqualSteps(LinearlyImplicit(1), 2).WithTolerances(ToleranceSupport.Relative),
            Overstepping(LinearlyImplicit(1), isCubic: true),
            RisingOrder(),
        ],
        subject => Assert.Equal(
            new(Hindrance.StabilityHidden) { Missing = Features.FirstStep | Features.MaxStep },
            subject.LimitedTo(1).UnderExamination().HalfPlane.Obstacle));

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(1, false)]
    public void Forced_steps_show_the_stability_of_a_method_above_order_one(double theta, bool isShown)
    {
        SubjectInfo info = new("forced", Stepping.Adaptive) { MaxDimension = 1, Supports = Features.FirstStep | Features.MaxStep };
        ISubject subject = Subject.From(info, (request, f) => request.MaxStep is { } h
            ? EqualSteps(LinearlyImplicit(theta), (int)Math.Round(request.T1 / h)).Solve(request, f)
            : Overstepping(LinearlyImplicit(theta), isCubic: true).Solve(request, f));

        Assert.Equal(isShown ? true : null, subject.UnderExamination().HalfPlane.ValueOrNull?.Stability!.AStable.Holds);
    }

    private static Complex Ratio(double[] p, double[] q, Complex z)
    {
        Complex At(double[] coefficients) => coefficients.Select((c, k) => c * Complex.Pow(z, k)).Aggregate(Complex.Add);
        return At(p) / At(q);
    }
}
