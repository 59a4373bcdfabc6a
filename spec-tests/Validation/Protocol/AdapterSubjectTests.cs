using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class AdapterSubjectTests
{
    private static readonly SolveRequest Request = new(0, 1, [1, 0]) { Steps = 1 };

    [RequiresProgramFact("sh", "setsid")]
    public void One_process_serves_every_solve_and_may_finish_when_its_input_ends()
    {
        using var adapter = new ShellAdapter("""breed; greet; while read -r line; do call_f; finish; done; sleep 0.05; echo $$ >> "$ids" """);
        using (var subject = AdapterSubject.Start(adapter.Command))
        {
            Assert.Equal("shell", subject.Info.Name);
            Assert.All([Solve(subject), Solve(subject)], outcome => Assert.Equal([1, 0], outcome.Y));
        }

        adapter.AssertAllEnded(4);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void An_adapter_that_ignores_the_end_of_its_input_is_ended_with_a_child_in_another_session()
    {
        using var adapter = new ShellAdapter("""setsid sleep 60 & echo $! >> "$ids"; trap '' TERM; greet; wait""");
        var subject = AdapterSubject.Start(adapter.Command);
        subject.Dispose();

        adapter.AssertAllEnded(2);
        Assert.ThrowsAny<OperationCanceledException>(() => Solve(subject));
        adapter.AssertAllEnded(2);
    }

    [Theory]
    [InlineData("no-such-program", "there is no program 'no-such-program'")]
    [InlineData("python3 adapter.py", "no shell is used")]
    [InlineData("", "there is no program ''")]
    [InlineData("OdeConformance.dll", "write ./OdeConformance.dll")]
    public void A_program_that_is_not_there_is_named(string program, string advice) =>
        Assert.Contains(advice, Assert.Throws<InputException>(() => AdapterSubject.Start([program])).Message, StringComparison.Ordinal);

    [RequiresProgramFact("sh", "setsid")]
    public void A_file_that_is_no_program_cannot_start() =>
        Assert.Contains("Permission denied", Assert.Throws<InputException>(() => AdapterSubject.Start([Repository.PathTo("LICENSE")])).Message, StringComparison.Ordinal);

    [RequiresProgramFact("sh", "setsid")]
    public void Death_before_the_greeting_shows_the_exit_code_and_the_log() =>
        AssertRefused("echo no scipy >&2; exit 3", "exit code 3 before its greeting", "log:\n  no scipy");

    [RequiresProgramFact("sh", "setsid")]
    public void Death_in_the_first_solve_shows_the_last_exchange_though_children_hold_the_pipes() =>
        AssertRefused("greet; read -r line; call_f; echo aborted; exit 4", "exit code 4 in a solve", "\"op\": \"solve\"", "suite    {\"f\": [0, -1]}", "aborted");

    [RequiresProgramFact("sh", "setsid")]
    public void A_wrong_greeting_ends_the_adapter() => AssertRefused("""echo '{"protocol": 2}'; wait""", "\"protocol\": 1", "adapter  {\"protocol\": 2}");

    [RequiresProgramFact("sh", "setsid")]
    public void A_wrong_dimension_ends_the_adapter() =>
        AssertRefused("""greet; read -r line; echo '{"op": "f", "t": 0, "y": [1]}'; wait""", "1 component for a system of dimension 2", "\"y\": [1]}");

    [RequiresProgramFact("sh", "setsid")]
    public void An_endless_message_ends_the_adapter() => AssertRefused("greet; printf '{'; cat /dev/zero", "more than 16 MiB");

    [RequiresProgramFact("sh", "setsid")]
    public void A_flood_of_standard_output_ends_the_adapter() => AssertRefused("greet; cat /dev/zero", "256 MiB without a message");

    [RequiresProgramFact("sh", "setsid")]
    public void An_adapter_that_closes_its_streams_is_ended()
    {
        using var adapter = new ShellAdapter("exec <&-; greet; exec sleep 60 >&-");
        using var subject = AdapterSubject.Start(adapter.Command);

        Assert.Contains("closed its standard output", Assert.Throws<InputException>(() => Solve(subject)).Message, StringComparison.Ordinal);
        adapter.AssertAllEnded(1);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void An_adapter_that_only_floods_standard_error_is_ended_at_its_budget()
    {
        using var adapter = new ShellAdapter("breed; greet; yes noise >&2");
        using var subject = AdapterSubject.Start(adapter.Command);
        using var budget = new CancellationTokenSource(200);

        Assert.Contains("did not answer its first request", Assert.Throws<InputException>(() => subject.Solve(Request, new ForcedRotation(), budget.Token)).Message, StringComparison.Ordinal);
        adapter.AssertAllEnded(3);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void A_long_log_on_both_streams_does_no_harm()
    {
        using var adapter = new ShellAdapter("greet; read -r line; head -c 3000000 /dev/zero >&2; head -c 3000000 /dev/zero; echo; finish; read -r line");
        using var subject = AdapterSubject.Start(adapter.Command);

        Assert.Equal(SolveStatus.Done, Solve(subject).Status);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void The_wait_for_a_greeting_ends_at_its_budget_or_when_cancelled()
    {
        using var adapter = new ShellAdapter("sleep 60");

        Assert.Contains("no greeting within 0.1 s", Assert.Throws<InputException>(() => AdapterSubject.Start(adapter.Command, TimeSpan.FromSeconds(0.1))).Message, StringComparison.Ordinal);
        Assert.ThrowsAny<OperationCanceledException>(() => AdapterSubject.Start(adapter.Command, null, new CancellationToken(canceled: true)));
        adapter.AssertAllEnded(adapter.Processes.Length);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void After_a_hang_the_next_solve_gets_a_new_process()
    {
        using var adapter = new ShellAdapter("""breed; greet; read -r line; call_f; case $line in *'"steps": 2'*) wait;; esac; finish; read -r line""");
        using var subject = AdapterSubject.Start(adapter.Command);
        using var budget = new CancellationTokenSource();

        var hang = subject.Solve(Request with { Steps = 2 }, new Tripwire(budget.Cancel), budget.Token);

        Assert.Equal(SolveStatus.OverBudget, hang.Status);
        Assert.Contains("--timeout", hang.Message, StringComparison.Ordinal);
        Assert.Contains("adapter  {\"op\": \"f\"", hang.Message, StringComparison.Ordinal);
        adapter.AssertAllEnded(3);
        Assert.Equal(SolveStatus.Done, Solve(subject).Status);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void When_f_throws_the_adapter_is_ended_and_started_anew()
    {
        using var adapter = new ShellAdapter("greet; while read -r line; do call_f; finish; done");
        using var subject = AdapterSubject.Start(adapter.Command);

        Assert.Equal(SolveStatus.OverBudget, subject.Solve(Request, new Tripwire(() => throw new OperationCanceledException()), default).Status);
        Assert.Throws<InvalidOperationException>(() => subject.Solve(Request, new Tripwire(() => throw new InvalidOperationException()), default));
        adapter.AssertAllEnded(2);
        Assert.Equal(SolveStatus.Done, Solve(subject).Status);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void A_later_crash_is_an_outcome_until_there_are_too_many()
    {
        using var adapter = new ShellAdapter("""greet; while read -r line; do case $line in *'"steps": 2'*) exit 9;; esac; finish; done""");
        using var subject = AdapterSubject.Start(adapter.Command);
        SolveOutcome Crash() => subject.Solve(Request with { Steps = 2 }, new ForcedRotation(), default);

        Assert.Equal(SolveStatus.Done, Solve(subject).Status);
        Assert.All(Enumerable.Range(1, AdapterSubject.MostCrashes - 1), _ => Assert.Equal(SolveStatus.Died, Crash().Status));
        Assert.Contains("exit code 9", Assert.Throws<InputException>(Crash).Message, StringComparison.Ordinal);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void After_a_breach_of_the_protocol_the_next_solve_gets_a_new_process()
    {
        string[] breaches =
        [
            """{"op": "done", "t": 1, "y": [1, 0], "at": []}""",
            """{"op": "done", "t": 1, "y": [1, 0], "at": [[null, 0]]}""",
            """{"op": "done", "t": 1}""",
            "{garbage",
        ];
        Assert.All(breaches, breach =>
        {
            using var adapter = new ShellAdapter($"""greet; while read -r line; do case $line in *'"at"'*) echo '{breach}';; esac; finish; done""");
            using var subject = AdapterSubject.Start(adapter.Command);

            var error = Assert.Throws<ProtocolBreachException>(() => subject.Solve(Request with { At = [0.5] }, new ForcedRotation(), default));

            Assert.Contains(error.Breach, error.Message, StringComparison.Ordinal);
            Assert.Equal([1, 0], Solve(subject).Y);
            Assert.Equal(2, adapter.Processes.Length);
        });
    }

    [RequiresProgramFact("sh", "setsid")]
    public void Silence_is_put_down_to_the_timeout_and_to_flushing_only_before_any_whole_line()
    {
        using var silent = new ShellAdapter("greet; sleep 60");
        using var subject = AdapterSubject.Start(silent.Command);

        string inSolve = Assert.Throws<InputException>(() => subject.Solve(Request, new ForcedRotation(), new(canceled: true))).Message;
        string atStart = Assert.Throws<InputException>(() => AdapterSubject.Start(["sleep", "60"], TimeSpan.Zero)).Message;

        Assert.Contains("--timeout", inSolve, StringComparison.Ordinal);
        Assert.DoesNotContain("flush", inSolve, StringComparison.Ordinal);
        Assert.Matches("--timeout.*flush", atStart);
    }

    private static SolveOutcome Solve(AdapterSubject subject) => subject.Solve(Request, new ForcedRotation(), CancellationToken.None);

    private static void AssertRefused(string script, params string[] phrases)
    {
        using var adapter = new ShellAdapter($"breed; {script}");
        var message = Assert.ThrowsAny<InputException>(() =>
        {
            using var subject = AdapterSubject.Start(adapter.Command);
            Solve(subject);
        }).Message;

        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
        Assert.InRange(message.Length, 0, 8000);
        adapter.AssertAllEnded(3);
    }

    private sealed class Tripwire(Action action) : IRightHandSide
    {
        public double[] Evaluate(double t, ReadOnlySpan<double> y)
        {
            action();
            return [.. y];
        }

        public Linearization Linearize(double t, ReadOnlySpan<double> y) => throw new NotSupportedException();
    }
}
