using System.Diagnostics;
using System.Text.Json;
using OdeConformance.Studies;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What goes on while an adapter that has crashed is slow to start again.</summary>
public sealed class AdapterRestartTests : IDisposable
{
    // Each start but the first waits for a file. Then it answers a request for one step, dies on two, and ignores any other.
    private const string SlowToRestart = """
        until [ $(wc -l < "$ids") -eq 1 ] || [ -e "$ids.released" ]; do sleep 0.05; done
        greet
        while read -r line; do case $line in *'"steps": 1'*) finish;; *'"steps": 2'*) exit 9;; esac; done
        """;

    private static readonly SolveRequest Request = new(0, 1, [1, 0]) { Steps = 1 };
    private static readonly Probe Rotation = Probes.Rotation(0, 1);

    // Only a failing test waits so long. A start may take longer, so that its budget cannot pass for a cancellation.
    private static readonly TimeSpan Deadline = Patient.TimeBudget / 2;

    private readonly ShellAdapter adapter = new(SlowToRestart);

    public void Dispose() => adapter.Dispose();

    [RequiresProgramFact("sh", "setsid")]
    public async Task A_check_is_cancelled_without_waiting_for_the_greeting()
    {
        using AdapterSubject subject = Crashed();

        Task check = CancelledInRestart(token => Conformance.Check(subject, Patient, token));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => check);
        adapter.AssertAllEnded(2);
    }

    [RequiresProgramFact("sh", "setsid")]
    public async Task A_study_is_cancelled_without_waiting_for_the_greeting()
    {
        string command = JsonSerializer.Serialize(adapter.Command);
        string text = $$"""{"problem": "oscillator", "end": 1, "steps": [1, 2, 4], "methods": [{"command": {{command}}}]}""";
        Study study = StudyFile.Parse(text) with { TimeBudget = Patient.TimeBudget };

        Task run = CancelledInRestart(token => study.Run(null, token));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run);
        adapter.AssertAllEnded(2);
    }

    [RequiresProgramFact("sh", "setsid")]
    public async Task A_solve_is_stopped_without_waiting_for_the_greeting_and_the_next_starts_afresh()
    {
        using AdapterSubject subject = Crashed();

        SolveOutcome stopped = await CancelledInRestart(token => subject.Solve(Request, Rotation.F, token));
        Release();

        Assert.Equal(SolveStatus.OverBudget, stopped.Status);
        Assert.Equal(SolveStatus.Done, subject.Solve(Request, Rotation.F).Status);
        Assert.Equal(3, adapter.Processes.Length);
    }

    [RequiresProgramFact("sh", "setsid")]
    public void Progress_is_reported_during_a_restart()
    {
        using AdapterSubject subject = Crashed();
        Runner runner = RunnerOf(subject);
        runner.Heartbeat = _ => Release();

        Assert.True(runner.Fixed(Rotation, 1).IsDone);
    }

    // The solve never ends, and load can only lengthen the wait for it.
    [RequiresProgramFact("sh", "setsid")]
    public void A_solve_has_its_whole_time_after_a_restart_that_took_as_long()
    {
        var budget = TimeSpan.FromSeconds(2);
        using AdapterSubject subject = Crashed();
        Runner runner = RunnerOf(subject, Patient with { TimeBudget = budget });
        var sinceRelease = new Stopwatch();
        runner.Heartbeat = _ =>
        {
            if (!sinceRelease.IsRunning)
            {
                Thread.Sleep(budget);
                sinceRelease.Start();
                Release();
            }
        };

        Assert.True(runner.Fixed(Rotation, 3).Hangs);
        Assert.InRange(sinceRelease.Elapsed, budget, TimeSpan.MaxValue);
    }

    private AdapterSubject Crashed()
    {
        var subject = AdapterSubject.Start(adapter.Command, Patient.TimeBudget);
        subject.Solve(Request, Rotation.F);
        Assert.Equal(SolveStatus.Died, subject.Solve(Request with { Steps = 2 }, Rotation.F).Status);
        return subject;
    }

    private void Release() => File.WriteAllText($"{adapter.Command[^1]}.released", "");

    private async Task<T> CancelledInRestart<T>(Func<CancellationToken, T> work)
    {
        using var source = new CancellationTokenSource();
        Task<T> running = OwnThreads.Run(() => work(source.Token));
        Assert.True(SpinWait.SpinUntil(() => adapter.Processes.Length == 2, Deadline));
        await source.CancelAsync();
        return await running.WaitAsync(Deadline);
    }
}
