using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.SampleSchemes;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Both tables of a split subject are read from one step, and confirmed on another problem.</summary>
public class PairReaderTests
{
    private static readonly Dictionary<string, AdditiveTable> Pairs = new()
    {
        ["Euler"] = AdditiveTable.Euler,
        ["shared nodes"] = AdditiveTable.HeunTrapezoidal,
        ["own nodes"] = AdditiveTable.HeunSdirk,
        ["two corrections"] = AdditiveTable.HeunSdirk with { Corrections = 2 },
        ["wrong node"] = AdditiveTable.HeunSdirk with { Explicit = Table.HeunEuler.WithC(2, 0.75) },
        ["slightly wrong node"] = AdditiveTable.HeunSdirk with { Implicit = Table.Sdirk(0.25).WithC(1, 0.25 + 1e-11) },
        ["sweeps of the explicit part"] = new(
            new([[], [0.5], [0, 0.5], [0, 0, 0.5]], [0, 0, 0, 1], [0, 0.5, 0.5, 0.5]), new([[], [], [], []], [1, 0, 0, 0], [0, 0, 0, 0])),
        ["stages at one time"] = new(new([[], [1], [0.5, 0.5]], [0.25, 0.25, 0.5], [0, 1, 1]), AtOneTime),
    };

    private static readonly ISubject Plain = FixedSteps(AdditiveTable.HeunSdirk.Step);

    [Theory]
    [InlineData("Euler", null)]
    [InlineData("shared nodes", null)]
    [InlineData("own nodes", null)]
    [InlineData("own nodes", 3)]
    [InlineData("own nodes", 2)]
    [InlineData("own nodes", 1)]
    [InlineData("two corrections", null)]
    [InlineData("wrong node", null)]
    [InlineData("slightly wrong node", null)]
    [InlineData("sweeps of the explicit part", null)]
    [InlineData("stages at one time", null)]
    [InlineData("stages at one time", 1)]
    public void Both_tables_are_read(string name, int? components)
    {
        ISubject subject = FixedSteps(Pairs[name].Step).Refusing(request => request.Y0.Count > components);

        IsPair(Pairs[name], Read(subject.WithComponents(components)));
    }

    [Fact]
    public void An_adaptive_subject_that_takes_a_first_step_is_read_in_that_one_step()
    {
        ISubject subject = InShares(AdditiveTable.HeunSdirk.Step, 1)
            .Refusing(request => request.FirstStep != request.T1 || request.Rtol < 1)
            .Greeting(info => info with { Supports = Features.FirstStep });

        IsPair(AdditiveTable.HeunSdirk, Read(subject));
    }

    [Fact]
    public void An_adaptive_subject_without_that_option_is_read_from_its_own_first_step() =>
        IsPair(AdditiveTable.HeunSdirk, Read(InShares(AdditiveTable.HeunSdirk.Step, 0.25, 0.75)));

    [Fact]
    public void Unit_vectors_give_the_sharpest_reading() => Assert.Equal(MeasuredTableau.Sharpest, Read(Plain).Reading);

    [Fact]
    public void A_scalar_subject_is_read_less_closely_and_the_more_so_the_larger_its_entries()
    {
        AdditiveTable large = AdditiveTable.HeunSdirk with { Explicit = new([[], [-4]], [0.5, 0.5], [0, -4]) };

        double error = Read(Plain.WithComponents(1)).Reading.RelativeError;

        Assert.InRange(error, 1e-9, 1e-7);
        Near.Relative(4 * error, Read(FixedSteps(large.Step).WithComponents(1)).Reading.RelativeError, 1e-6);
    }

    [Theory]
    [InlineData(null, 1e-10, true)]
    [InlineData(null, 5e-9, false)]
    [InlineData(1, 5e-9, true)]
    [InlineData(1, 1e-6, false)]
    public void The_pair_must_predict_a_run_as_closely_as_it_was_read(int? components, double error, bool isRead)
    {
        Scheme scheme = Read(Plain.WithRelativeError(error, request => request.Y0[0] != 0).WithComponents(components));

        Assert.Equal(isRead ? null : Hindrance.PairHidden, scheme.WhyUnread);
    }

    [Fact]
    public void A_pair_that_holds_for_the_first_step_alone_is_not_read() =>
        Assert.Null(Read(FixedSteps(Switching(1, AdditiveTable.HeunSdirk.Step, AdditiveTable.Euler.Step))).Table);

    [Fact]
    public void A_subject_with_fixed_steps_is_sent_no_tolerances_even_if_it_stays_unread()
    {
        List<SolveRequest> requests = [];

        Assert.Null(Read(Plain.Refusing(_ => true).Recording(requests)).Table);
        Assert.NotEmpty(requests);
        Assert.All(requests, request => Assert.NotNull(request.Steps));
    }

    [Fact]
    public void Single_precision_hides_a_pair() => Assert.Equal(
        Hindrance.PairHidden, Read(Plain.DeclaredSingle()).WhyUnread);

    [Fact]
    public void Memory_hides_a_pair() => Assert.Equal(
        Hindrance.PairHidden, new PairReader(RunnerOf(Plain.AsSplit()), isFixed: true).AddTo(new() { HasMemory = true }).WhyUnread);

    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 2)]
    public void A_few_sweeps_solve_the_implicit_part_of_the_fingerprint_exactly(bool isShallow, int sweeps)
    {
        IRightHandSide f = PairReader.Fingerprint(3, isShallow).In(ProblemForm.Split);
        double[] Swept(int times) => Enumerable.Range(0, times)
            .Aggregate(new double[3], (y, _) => Table.Combine([1, 2, 3], 1, [1], [f.EvaluatePart(SplitPart.Implicit, 0.5, y)]));

        Assert.Equal(Swept(sweeps), Swept(sweeps + 1));
        Assert.NotEqual(Swept(sweeps - 1), Swept(sweeps));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_implicit_part_of_the_fingerprint_is_linear_and_does_not_grow(int components)
    {
        Probe probe = PairReader.Fingerprint(components);
        IRightHandSide f = probe.In(ProblemForm.Split);

        double[][] jacobian = f.Linearize(0.5, probe.Y0).Jacobian;

        AreRows(jacobian, f.Linearize(0, new double[components]).Jacobian);
        Assert.All(jacobian.Select((row, i) => row[i]), entry => Assert.InRange(entry, -1, 0));
    }

    private static void IsPair(AdditiveTable expected, Scheme scheme)
    {
        var pair = Assert.IsType<AdditiveMethod>(scheme.Table);
        IsTable(expected.Explicit, MeasuredTableau.Of(pair.Explicit));
        IsTable(expected.Implicit, MeasuredTableau.Of(pair.Implicit));
    }

    private static Scheme Read(ISubject subject)
    {
        Examination split = subject.AsSplit().UnderExamination();
        return new PairReader(split.Runner, split.IsFixed).AddTo(new(), split.IsFixed ? null : new OpeningStepReader(split));
    }
}
