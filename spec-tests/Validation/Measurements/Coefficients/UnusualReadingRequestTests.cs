using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The requests that show a table under error control are unusual ones, over which an adapter may break the protocol.</summary>
public class UnusualReadingRequestTests
{
    [Theory]
    [InlineData("implicit table")]
    [InlineData("opening step")]
    [InlineData("pair")]
    [InlineData("Rosenbrock table")]
    public void A_crash_while_a_table_is_read_is_put_down_to_an_unusual_request(string sought)
    {
        // The implicit table has to get past its scripts, which start from zero, to reach the run that confirms it.
        ISubject crashing = InShares(Implicit(Table.BackwardEuler), 1)
            .Overruled(request => request.Y0[0] != 0 || sought != "implicit table" ? SolveOutcome.Died("crash") : null);
        Examination examination = (sought == "pair" ? crashing.AsSplit().Greeting(WithFirstStep) : crashing).UnderExamination();
        Runner runner = examination.Runner;

        Assert.Null(sought switch
        {
            "implicit table" => ImplicitStepReader.Read(runner),
            "opening step" => new OpeningStepReader(examination).Tableau(),
            "pair" => new PairReader(runner, isFixed: false).AddTo(new(), new OpeningStepReader(examination)).Table,
            _ => (object?)new RosenbrockReader(runner, isFixed: false).AddTo(new()),
        });

        Assert.Equal([true], runner.TakeMishaps().Select(trial => trial.Probe.IsUnusual).Distinct());
    }

    private static SubjectInfo WithFirstStep(SubjectInfo info) => info with { Supports = Features.FirstStep };
}
