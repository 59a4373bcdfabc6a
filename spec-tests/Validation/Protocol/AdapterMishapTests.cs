using System.Text;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Which of an adapter's mishaps count against it, and what the user is advised.</summary>
public class AdapterMishapTests
{
    // It serves a request for one step, and does something else on one for two.
    private const string Moody = """greet; while read -r line; do case $line in *'"steps": 2'*) MISHAP;; *) finish;; esac; done""";

    private static readonly SolveRequest Request = new(0, 1, [1, 0]) { Steps = 1 };
    private static readonly Probe Ordinary = Probes.Rotation(0, 1);
    private static readonly Probe Unusual = Ordinary with { IsUnusual = true };

    [Fact]
    public void There_must_be_a_program() => Assert.Throws<ArgumentOutOfRangeException>(() => AdapterSubject.Start([]));

    [RequiresProgramFact("sh", "setsid")]
    public void An_option_that_was_not_declared_is_not_sent() => WithAdapter("finish", subject =>
        Assert.Throws<ArgumentException>(() => subject.Solve(Request with { MaxStep = 1 }, Ordinary.F)).Message.Mentions("maxStep"));

    [RequiresProgramFact("sh", "setsid")]
    public void A_breach_over_an_unusual_request_is_a_crash_of_that_solve_alone() => WithAdapter("echo '{garbage'", subject =>
    {
        Runner runner = RunnerOf(subject);

        Assert.Equal(SolveStatus.Died, runner.Fixed(Unusual, 2).Outcome.Status);
        Assert.Throws<ProtocolBreachException>(() => runner.Fixed(Ordinary, 2));
    });

    [RequiresProgramFact("sh", "setsid")]
    public void Only_crashes_on_ordinary_requests_are_counted() => WithAdapter("exit 9", subject =>
    {
        Runner runner = RunnerOf(subject);

        runner.Fixed(Ordinary, 1);
        runner.Fixed(Ordinary, 2);
        runner.Fixed(Unusual, 2);

        Assert.Single(subject.Crashes).Mentions("the adapter ended", "exit code 9", "\"done\" or \"failed\"", ".\nlast exchange");
    });

    [RequiresProgramFact("sh", "setsid")]
    public void A_crash_before_any_answer_ends_the_run() => WithAdapter("exit 9", subject =>
        Assert.Throws<InputException>(() => subject.Solve(Request with { Steps = 2 }, Ordinary.F)));

    [RequiresProgramFact("sh", "setsid")]
    public void An_adapter_that_is_stopped_for_its_evaluations_is_not_advised_on_time() => WithAdapter("call_f; call_f", subject =>
    {
        Trial trial = RunnerOf(subject, Patient with { EvaluationBudget = 1 }).Fixed(Ordinary, 2);

        Assert.True(trial.Hangs);
        Assert.DoesNotContain("--timeout", trial.Outcome.Message, StringComparison.Ordinal);
    });

    [RequiresProgramFact("sh", "setsid")]
    public void A_late_answer_after_an_earlier_one_is_put_down_to_the_timeout() => WithAdapter("read -r line", subject =>
    {
        subject.Solve(Request, Ordinary.F);

        SolveOutcome outcome = subject.Solve(Request with { Steps = 2 }, Ordinary.F, new(canceled: true));

        outcome.Message.Mentions("stopped", "--timeout.\n");
    });

    [RequiresProgramFact("sh", "setsid")]
    public void An_idle_adapter_may_say_its_last_words_into_the_transcript()
    {
        using var adapter = new ShellAdapter("greet; read -r line; echo farewell >&2");
        using var file = new MemoryStream();
        using var writer = new StreamWriter(file);

        AdapterSubject.StartWithTranscript(adapter.Command, Patient.TimeBudget, writer, default).Dispose();

        Encoding.UTF8.GetString(file.ToArray()).Mentions("start", "\"protocol\"", "farewell");
    }

    [RequiresProgramFact("sh", "setsid")]
    public void An_exit_before_the_greeting_is_given_with_its_code() =>
        Assert.Throws<InputException>(() => AdapterSubject.Start(["sh", "-c", "exit 3"])).Message.Mentions("exit code 3", "greeting");

    [RequiresProgramFact("sh")]
    public void A_program_is_looked_for_from_the_folder_in_which_it_is_to_run()
    {
        using var folder = new TemporaryFolder();
        string file = folder.Write("solver", "");
        string Refusal(string program) => Assert.Throws<InputException>(() => ProcessGroup.Start([program], folder.Root)).Message;

        Refusal("solver").Mentions("'solver'", "./solver");
        Refusal("./solver").Mentions(file, "not executable");
    }

    [RequiresProgramFact("sh", "setsid")]
    public void The_transcript_says_that_an_adapter_was_stopped_when_f_threw()
    {
        using var adapter = new ShellAdapter("greet; read -r line; call_f");
        using var written = new StringWriter();
        using var subject = AdapterSubject.StartWithTranscript(adapter.Command, Patient.TimeBudget, written, default);

        Assert.Throws<ArithmeticException>(() => subject.Solve(Request, Probe.Scripted(2, (_, _) => throw new ArithmeticException()).F));

        written.ToString().Mentions("\nend ", "stopped");
    }

    [RequiresProgramFact("sh", "setsid")]
    public void An_adapter_is_not_run_through_the_callers_context() => Assert.Equal(
        0, CountingContext.PostsOf(() => WithAdapter("call_f; finish", subject => RunnerOf(subject).Fixed(Unusual, 2))));

    private static void WithAdapter(string mishap, Action<AdapterSubject> test)
    {
        using var adapter = new ShellAdapter(Moody.Replace("MISHAP", mishap, StringComparison.Ordinal));
        using var subject = AdapterSubject.Start(adapter.Command, Patient.TimeBudget);
        test(subject);
    }
}
