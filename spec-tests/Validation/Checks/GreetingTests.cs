using OdeConformance.Calibration;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>An integrator that declares a limit conforms within it, and is sent nothing beyond it.</summary>
public class GreetingTests
{
    [Theory]
    [InlineData(ToleranceSupport.Relative, "absolute-tolerance")]
    [InlineData(ToleranceSupport.Absolute, "relative-tolerance")]
    public void A_solver_with_one_tolerance_can_say_so(ToleranceSupport tolerances, string lacking)
    {
        Design design = Built.Adaptive with { Tolerances = tolerances };

        ConformanceResult declared = CashKarp(design).Check();
        CheckResult undeclared = CashKarp(design).Greeting(info => info with { Tolerances = ToleranceSupport.Both }).Only(lacking);

        Assert.True(declared.Verified, declared.Complaints());
        Assert.False(declared.Named(lacking).IsApplicable);
        undeclared.Is(Verdict.Fail, "\"tolerances\"");
    }

    [Fact]
    public void A_mixed_tolerance_is_always_sent_as_both()
    {
        List<SolveRequest> requests = Requests(CashKarp(Built.Adaptive with { Tolerances = ToleranceSupport.Mixed }));

        Assert.All(requests, request => Assert.Equal(request.Rtol, request.Atol));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_solver_that_runs_forward_only_is_never_asked_to_go_back(bool isDeep)
    {
        Design design = Built.Adaptive with { ForwardOnly = true, Interpolant = Interpolant.Hermite };
        design = design with { Stepping = Stepping.Fixed | Stepping.Adaptive };
        string[] only = isDeep ? ["intervals", "output-times", "repeatability"] : [];

        List<SolveRequest> requests = Requests(CashKarp(design), new() { Deep = isDeep, Only = only });

        Assert.All(requests, request => Assert.True(request.T0 <= request.T1));
    }

    [Fact]
    public void Refusing_to_go_back_without_saying_so_is_warned_of() =>
        Dopri().Refusing(request => request.T1 < request.T0).Only("backward-time").Is(Verdict.Warn);

    [Fact]
    public void Single_precision_gets_only_times_that_it_can_hold()
    {
        Design design = Built.Adaptive with { Precision = ArithmeticPrecision.Single, Interpolant = Interpolant.Hermite };

        List<SolveRequest> requests = Requests(CashKarp(design));

        var times = requests.SelectMany(request => request.At.Append(request.T0).Append(request.T1));
        var values = requests.SelectMany(request => request.Y0.Append(request.Rtol).Append(request.Atol));
        Assert.All(times, time => Assert.Equal(time, (float)time));
        Assert.All(values, value => Assert.True(float.IsFinite((float)value)));
    }

    [Fact]
    public void A_scalar_solver_without_dense_output_gets_neither_systems_nor_output_times()
    {
        List<SolveRequest> requests = Requests(CashKarp(Built.Adaptive with { ScalarOnly = true }));

        Assert.All(requests, request => Assert.Equal((1, 0, null), (request.Y0.Count, request.At.Count, request.Steps)));
    }

    private static ISubject CashKarp(Design design) => Built.From(Built.Named("cash-karp"), design, Order(5));

    /// <summary>All that a sound subject is asked in a run, which it must pass.</summary>
    private static List<SolveRequest> Requests(ISubject subject, ConformanceOptions? options = null)
    {
        List<SolveRequest> requests = [];
        ConformanceResult result = Conformance.Check(subject.Recording(requests), options);
        Assert.True(result.Conforms, result.Complaints());
        return requests;
    }
}
