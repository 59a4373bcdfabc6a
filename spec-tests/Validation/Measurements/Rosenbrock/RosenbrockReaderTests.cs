using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.RosenbrockSamples;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A Rosenbrock table counts only if it accounts for the subject's steps on real problems.</summary>
public class RosenbrockReaderTests
{
    private const string OneStageFile = """{"a": [[]], "coupling": [[]], "gamma": "4/5", "m": ["5/4"], "c": [0], "d": ["4/5"]}""";

    private static readonly double[] Shares = [0.125, 0.125, 0.25, 0.5];

    [Theory]
    [InlineData(Stepping.Fixed)]
    [InlineData(Stepping.Adaptive)]
    public void The_table_is_read_to_nearly_all_digits(Stepping stepping)
    {
        Scheme scheme = Read(OneStage.Step, stepping)!;

        Assert.Equal(Described.File(OneStageFile), Described.Of(scheme.Table!));
        Assert.Equal((false, false), (scheme.OmitsTimeDerivative, scheme.IsOneOfManyTables));
        Assert.InRange(scheme.Reading.RelativeError, 1e-13, 1e-11);
    }

    [Fact]
    public void A_catalogue_table_is_read_without_the_catalogue_s_word_for_it()
    {
        Scheme scheme = Read(RosenbrockTable.Ros3p.Step, Stepping.Fixed)!;

        Assert.Equal((Claims.None, "", ""), (scheme.Table!.Claims, scheme.Table.Citation, scheme.Table.Description));
        Assert.Equal((MeasuredTableau.Sharpest, false), (scheme.Reading, scheme.IsOneOfManyTables));
    }

    [Fact]
    public void Large_entries_make_the_reading_coarser()
    {
        double Error(double weight) => Read((OneStage with { M = [weight] }).Step, Stepping.Fixed)!.Reading.RelativeError;

        Assert.InRange(Error(1000) / Error(1.25), 100, 10_000);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Where_stages_share_a_slope_only_the_catalogue_tells_which_of_many_tables_was_typed(bool isKnown)
    {
        RosenbrockTable table = isKnown ? RosenbrockTable.Ros3p : TwoStage with { A = [[], [0]], C = [0, 0] };

        Scheme? scheme = Read((f, t, y, h, slope) => table.Step(new SharedSlopes(f), t, y, h, slope), Stepping.Fixed);

        Assert.Equal(!isKnown, scheme?.IsOneOfManyTables);
    }

    [Fact]
    public void A_relative_tolerance_alone_is_never_asked_to_start_from_zero()
    {
        List<SolveRequest> requests = [];

        Assert.NotNull(Read(InShares(OneStage.Step, Shares).WithRtolAlone().Recording(requests)));
        Assert.DoesNotContain(requests, request => request.Y0.Contains(0));
    }

    [Theory]
    [InlineData(Stepping.Fixed)]
    [InlineData(Stepping.Adaptive)]
    public void A_missing_df_dt_is_noted_beside_the_right_table(Stepping stepping)
    {
        Scheme scheme = Read(WithoutTimeDerivative(OneStage.Step), stepping)!;

        Assert.True(scheme.OmitsTimeDerivative);
        Assert.Equal(0, ResponseOf(MethodFile.Parse(OneStageFile)).GapTo(ResponseOf(scheme.Table!)).AbsoluteMaximum());
    }

    [Theory]
    [InlineData(Stepping.Fixed, false, true)]
    [InlineData(Stepping.Adaptive, true, true)]
    [InlineData(Stepping.Adaptive, false, false)]
    public void Under_error_control_one_correction_at_a_later_time_is_an_iteration(Stepping stepping, bool usesRate, bool isRead)
    {
        Stepper late = (OneStage with { C = [0.8] }).Step;

        Assert.Equal(isRead, Read(usesRate ? late : WithoutTimeDerivative(late), stepping) is not null);
    }

    [Theory]
    [InlineData(false, 1e-10, true)]
    [InlineData(false, 1e-7, false)]
    [InlineData(true, 1e-7, true)]
    [InlineData(true, 1e-4, false)]
    public void A_difference_in_time_excuses_a_small_error(bool takesDifference, double error, bool isRead)
    {
        ISubject subject = FixedSteps(takesDifference ? WithDifferenceInTime(OneStage.Step) : OneStage.Step);

        Assert.Equal(isRead, Read(subject.WithRelativeError(error, request => request is { Y0.Count: 3, Steps: 1 })) is not null);
    }

    [Fact]
    public void A_step_in_two_parts_is_read_as_one_part()
    {
        Stepper halves = (f, t, y, h, _) => OneStage.Step(f, t + (h / 2), OneStage.Step(f, t, y, h / 2, null).Y, h / 2, null);

        Assert.Equal(Described.File(OneStageFile), Described.Of(Read(halves, Stepping.Fixed)!.Table!));
    }

    [Fact]
    public void A_W_method_may_keep_its_first_Jacobian()
    {
        ISubject keeping = Subject.From(new("keeping", Stepping.Fixed), (request, system) =>
        {
            double[][] first = system.Linearize(request.T0, [.. request.Y0]).Jacobian;
            Stepper step = WithDerivatives(OneStage.Step, (f, t, y) => f.Linearize(t, y) with { Jacobian = first });
            return FixedSteps(step).Solve(request, system);
        });

        Assert.NotNull(Read(keeping));
    }

    [Theory]
    [InlineData(Stepping.Fixed, "late")]
    [InlineData(Stepping.Fixed, "very stiff")]
    [InlineData(Stepping.Adaptive, "late")]
    [InlineData(Stepping.Adaptive, "stiff")]
    [InlineData(Stepping.Adaptive, "nonlinear")]
    public void A_subject_that_changes_its_formula_somewhere_has_no_table(Stepping stepping, string where)
    {
        Stepper changing = (f, t, y, h, slope) =>
        {
            double rate = -f.Linearize(t, y).Jacobian[0][0];
            bool changes = where switch
            {
                "late" => t > 0.5,
                "very stiff" => rate > 1e4,
                "stiff" => rate > 500,
                _ => rate is > 1 and < 100,
            };
            return (changes ? OneStage with { M = [1.2] } : OneStage).Step(f, t, y, h, slope);
        };

        Assert.Null(Read(changing, stepping));
    }

    [Theory]
    [InlineData(true, 0.25, -0.75, 0.25, 0.25, 0.25)]
    [InlineData(false, 0.25, -0.75, 0.25, 0.5)]
    public void A_run_must_show_a_few_steps_besides_the_rejected_ones(bool isRead, params double[] shares) =>
        Assert.Equal(isRead, Read(InShares(OneStage.Step, shares)) is not null);

    [Theory]
    [InlineData("seven components", true)]
    [InlineData("six components", false)]
    [InlineData("single precision", false)]
    [InlineData("split", false)]
    [InlineData("refuses huge tolerances", true)]
    [InlineData("refuses tight tolerances", true)]
    [InlineData("fails at the end of real problems", false)]
    [InlineData("ignores its slope", false)]
    public void Whether_a_table_shows_depends_on_what_the_subject_takes(string sort, bool isRead)
    {
        ISubject plain = InShares(OneStage.Step, Shares);
        ISubject subject = sort switch
        {
            "seven components" => plain.WithComponents(7),
            "six components" => plain.WithComponents(6),
            "single precision" => plain.DeclaredSingle(),
            "split" => plain.AsSplit(),
            "refuses huge tolerances" => plain.Refusing(request => request.Rtol > 1),
            "refuses tight tolerances" => plain.Refusing(request => request.Rtol < 1e-6),
            "fails at the end of real problems" => plain.WithRelativeError(double.NaN, request => request.T1 > 1),
            _ => InShares((OneStage with { M = [0] }).Step, Shares),
        };

        Assert.Equal(isRead, Read(subject) is not null);
    }

    private static Scheme? Read(Stepper step, Stepping stepping) =>
        Read(stepping == Stepping.Fixed ? FixedSteps(step) : InShares(step, Shares));

    private static Scheme? Read(ISubject subject) =>
        new RosenbrockReader(RunnerOf(subject), subject.Info.Stepping == Stepping.Fixed).AddTo(new());

    /// <summary>Calls f once at each time.</summary>
    private sealed class SharedSlopes(IRightHandSide f) : IRightHandSide
    {
        private readonly Dictionary<double, double[]> _slopes = [];

        public double[] Evaluate(double t, ReadOnlySpan<double> y) => _slopes.GetValueOrDefault(t) ?? (_slopes[t] = f.Evaluate(t, y));

        public Linearization Linearize(double t, ReadOnlySpan<double> y) => f.Linearize(t, y);
    }
}
