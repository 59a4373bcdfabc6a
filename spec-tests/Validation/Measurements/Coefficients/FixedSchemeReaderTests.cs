using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSchemes;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What is read of a subject that takes equal steps.</summary>
public class FixedSchemeReaderTests
{
    private static readonly FixedSolver Kutta = FixedSteps(Explicit(Table.Kutta3));

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    public void An_explicit_table_is_read(int? components)
    {
        Scheme scheme = Read(Kutta.WithComponents(components));

        IsTable(Table.Kutta3, scheme.Tableau);
        Assert.Equal((false, false, null), (scheme.Iterates, scheme.HasMemory, scheme.WhyUnread));
    }

    [Theory]
    [InlineData(Iteration.Newton)]
    [InlineData(Iteration.FixedPoint)]
    public void An_implicit_table_is_read_through_its_iteration(Iteration iteration)
    {
        Scheme scheme = Read(FixedSteps(Implicit(Table.BackwardEuler, iteration)));

        IsTable(Table.BackwardEuler, scheme.Tableau);
        Assert.Equal((true, false), (scheme.Iterates, scheme.HasMemory));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(3, false)]
    public void The_error_of_an_iteration_is_allowed_for_only_in_a_scalar_subject(int components, bool isRead)
    {
        ISubject loose = FixedSteps(Implicit(Table.BackwardEuler)).WithRelativeError(1e-7, request => request.Y0[0] == 0.7);

        Assert.Equal(isRead, Read(loose.WithComponents(components)).Tableau is not null);
    }

    [Theory]
    [InlineData(1, 1e-7, false)]
    [InlineData(24, 1e-7, false)]
    [InlineData(1, 1e-11, true)]
    public void An_explicit_table_must_predict_one_step_and_many(int steps, double error, bool isRead)
    {
        Scheme scheme = Read(
            Kutta.WithRelativeError(error, request => request.Y0[0] == 0.7 && request.Steps > 1 == steps > 1).WithComponents(1));

        Assert.Equal(isRead ? null : Hindrance.TableDoesNotPredictRun, scheme.WhyUnread);
    }

    [Fact]
    public void An_iteration_that_stops_early_in_a_long_run_does_not_hide_its_table()
    {
        ISubject loose = FixedSteps(Implicit(Table.BackwardEuler))
            .WithRelativeError(1e-4, request => request is { Y0.Count: 3, Steps: > 1 });

        IsTable(Table.BackwardEuler, Read(loose).Tableau);
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    public void Two_Euler_steps_are_one_table_only_for_a_subject_that_claims_a_higher_order(int? order, int stages) =>
        Assert.Equal(stages, Read(FixedSteps(InParts(Table.Euler, 2)), order).Tableau?.Stages);

    [Fact]
    public void Equal_parts_of_a_higher_order_are_read_as_one_part() =>
        IsTable(Table.Midpoint, Read(FixedSteps(InParts(Table.Midpoint, 4)), order: 2).Tableau);

    [Theory]
    [InlineData(3, true)]
    [InlineData(4, true)]
    [InlineData(8, false)]
    public void Many_sweeps_at_one_node_are_meant_as_the_implicit_method(int sweeps, bool isExplicit) =>
        Assert.Equal(isExplicit, Read(Sweeping(sweeps)).Tableau?.IsExplicit);

    [Fact]
    public void Many_sweeps_that_do_not_converge_stay_an_explicit_table() =>
        Assert.Equal(6, Read(Sweeping(6).WithComponents(1)).Tableau?.Stages);

    [Fact]
    public void Implicit_stages_that_share_a_time_are_told_apart() => IsTable(AtOneTime, Read(FixedSteps(Implicit(AtOneTime))).Tableau);

    [Fact]
    public void Single_precision_is_too_coarse_to_tell_such_stages_apart() => Assert.Null(
        Read(FixedSteps(Implicit(AtOneTime)).DeclaredSingle()).Tableau);

    [Fact]
    public void A_last_slope_that_begins_the_next_step_is_shown_by_a_run_of_two()
    {
        Scheme scheme = Read(Kutta with { Fault = Fault.ReusesLastSlope });

        Assert.NotNull(scheme.StaleSlope);
        Assert.Equal((null, false, 2), (scheme.Tableau, scheme.StaleSlope.AfterRejection, scheme.StaleSlope.Trial.Request.Steps));
        Assert.Equal(scheme.StaleSlope.Trial.Request.T1 / 2, scheme.StaleSlope.Time);
    }

    [Theory]
    [InlineData(Fault.None)]
    [InlineData(Fault.ReusesLastSlope)]
    public void In_single_precision_a_stale_slope_is_told_from_rounding(Fault fault)
    {
        Scheme scheme = Read(new FixedSolver(Explicit(Table.Lawson5), Claims.None, fault).RoundedToSingle());

        Assert.Equal((fault == Fault.None, fault != Fault.None), (scheme.Tableau is not null, scheme.StaleSlope is not null));
    }

    [Theory]
    [InlineData(false, Fault.None, true)]
    [InlineData(true, Fault.None, false)]
    [InlineData(true, Fault.ReusesLastSlope, false)]
    public void Only_in_single_precision_must_a_run_of_two_rough_steps_be_accounted_for(bool isSingle, Fault fault, bool isAccounted)
    {
        ISubject subject = (Kutta with { Fault = fault }).WithRelativeError(0.1, request => request is { Steps: 2, T1: < 2 });

        Scheme scheme = Read(isSingle ? subject.RoundedToSingle() : subject);

        Assert.Equal(isAccounted, scheme.Tableau is not null || scheme.StaleSlope is not null);
    }

    [Theory]
    [InlineData(1e-8, false)]
    [InlineData(1e-4, true)]
    public void A_restart_shows_memory_only_if_it_changes_more_than_an_iteration_would(double change, bool hasMemory) =>
        Assert.Equal(hasMemory, Read(Kutta.WithRelativeError(change, request => request.T0 > 0), order: 1).HasMemory);

    [Fact]
    public void A_multistep_formula_is_read_with_its_starter()
    {
        Scheme scheme = Read(MultistepSolver.AdamsBashforth2, order: 2);

        Assert.Equal((true, 2, null), (scheme.HasMemory, scheme.Formula?.Steps, scheme.Tableau));
        IsTable(Table.Euler, scheme.Starter);
    }

    [Fact]
    public void Leapfrog_does_not_pass_for_the_midpoint_rule() => Assert.Equal(2, Read(MultistepSolver.Leapfrog, order: 2).Formula?.Steps);

    [Fact]
    public void A_predictor_is_memory_although_the_corrector_has_one_step()
    {
        MultistepSolver pece = new([1], [0.5], 0.5, Explicit(Table.HeunEuler), Claims.None) { Predictor = [1.5, -0.5] };

        Assert.True(Read(pece, order: 2) is { HasMemory: true, Pair.Predictor.Steps: 2 });
    }

    [Theory]
    [InlineData("refuses scripts", nameof(Hindrance.ScriptedRunRefused))]
    [InlineData("refuses wide scripts", nameof(Hindrance.CallsDependOnAnswers))]
    [InlineData("is not linear in its slopes", nameof(Hindrance.TableDoesNotPredictRun))]
    [InlineData("uses the Jacobian", nameof(Hindrance.UsesJacobianInFormula))]
    public void An_unread_subject_says_why(string habit, string why)
    {
        ISubject subject = habit switch
        {
            "refuses scripts" => Kutta.Refusing(request => request.T1 == 1),
            "refuses wide scripts" => Kutta.Refusing(request => request is { T1: 1, Y0.Count: > 1 }),
            "is not linear in its slopes" => Subject.FromStep(habit, (f, t, y, h) => [.. y.Zip(f(t, y), (u, k) => u + Math.Sin(h * k))]),
            _ => FixedSteps(RosenbrockSamples.OneStage.Step).Unreadable(),
        };

        Assert.Equal(Enum.Parse<Hindrance>(why), Read(subject).WhyUnread);
    }

    [Fact]
    public void A_split_subject_is_read_as_a_pair() =>
        Assert.IsType<AdditiveMethod>(Read(FixedSteps(AdditiveTable.Euler.Step).AsSplit()).Table);

    [Fact]
    public void A_subject_that_uses_the_Jacobian_without_iterating_is_read_as_a_Rosenbrock_method() =>
        Assert.IsType<RosenbrockWMethod>(Read(FixedSteps(RosenbrockSamples.OneStage.Step)).Table);

    [Theory]
    [InlineData(new[] { 1e-3 }, new[] { 1.9e-3 }, true)]
    [InlineData(new[] { 1e-3 }, new[] { 2.1e-3 }, false)]
    [InlineData(new[] { 0.0 }, new[] { 1e-3 }, false)]
    [InlineData(new[] { 0, -1000.0 }, new[] { 0.9, -1000 }, true)]
    [InlineData(new[] { 0, -1000.0 }, new[] { 1.1, -1000 }, false)]
    [InlineData(new double[0], new[] { 0.0 }, false)]
    public void States_agree_absolutely_below_one_and_relatively_above(double[] y, double[] z, bool agree) =>
        Assert.Equal(agree, FixedSchemeReader.Agree(y, z, 1e-3));

    private static Stepper InParts(Table table, int parts) => (f, t, y, h, _) => Enumerable.Range(0, parts)
        .Aggregate(new Attempt(y, y, y), (last, i) => Explicit(table)(f, t + (i * h / parts), last.Y, h / parts, null));

    private static ISubject Sweeping(int sweeps) => Subject.FromStep(
        "sweeps", (f, t, y, h) => Enumerable.Range(0, sweeps).Aggregate(y, (guess, _) => Table.Combine(y, h, [1], [f(t + h, guess)])));

    private static Scheme Read(ISubject subject, int? order = null) => new FixedSchemeReader(RunnerOf(subject), order).Read();
}
