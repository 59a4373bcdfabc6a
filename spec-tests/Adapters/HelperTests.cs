using OdeConformance.SpecTests.Validation;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Adapters;

/// <summary>
/// Each helper carries a probe that prints a stray line, and returns f(t0, y0) as its state and the Jacobian's rows and df/dt as its dense
/// output. A request for fixed steps fails.
/// </summary>
public sealed class HelperTests : IDisposable
{
    private const string Reason = "no \"fixed\" steps\\\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [RequiresProgramFact("python3")]
    public void The_Python_helper_speaks_the_protocol()
    {
        Tool.Run("init", "python", "-o", folder.Root);
        AssertSpeaks("python3", folder.Write("probe.py", """
            import os
            from odeconform import Result, serve

            def solve(request):
                print({"stray": 1})
                os.write(1, b"{as Fortran would")
                if request.steps:
                    raise ValueError('no "fixed" steps\\\n')
                rows, dfdt = request.jacobian(request.t0, request.y0)
                return Result(request.rtol + request.atol + request.at[2], request.f(request.t0, request.y0), [*rows, dfdt])

            serve(solve, name="pröbe", stepping=["fixed", "adaptive"], dense=True, claims={"order": 3}, max_dimension=2)
            """));
    }

    [RequiresProgramFact("node")]
    public void The_Node_helper_speaks_the_protocol()
    {
        Tool.Run("init", "node", "-o", folder.Root);
        AssertSpeaks("node", folder.Write("probe.mjs", """
            import { serve } from "./odeconform.mjs";

            await serve(async ({ f, jacobian, t0, y0, steps, rtol, atol, at }) => {
              console.log({ stray: process.stdin.isTTY });
              process.stdout.write("stray");
              if (steps) throw new Error('no "fixed" steps\\\n');
              const { dfdy, dfdt } = jacobian(t0, y0);
              return { t: rtol + atol + at[2], y: f(t0, Float64Array.from(y0)), at: [...dfdy, dfdt] };
            }, { name: "pröbe", stepping: ["fixed", "adaptive"], dense: true, claims: { order: 3 }, maxDimension: 2 });
            """));
    }

    [RequiresProgramFact("cc")]
    public void The_C_helper_speaks_the_protocol()
    {
        Tool.Run("init", "c", "-o", folder.Root);
        folder.Write("probe.c", """
            #include "odeconform.h"

            static const char *solve(odeconform_request *request, const void *reason) {
                printf("stray");
                if (request->steps) return reason;
                odeconform_jacobian(request, request->t, request->y, request->y_at, request->y_at + 4);
                odeconform_f(request, request->t, request->y, request->y);
                request->t = request->rtol + request->atol + request->at[2];
                return NULL;
            }

            int main(void) {
                const odeconform_greeting greeting = {"pröbe", 1, 1, 1, "{\"order\": 3}", 2};
                odeconform_serve(solve, "no \"fixed\" steps\\\n", &greeting);
            }
            """);
        Assert.Equal("", Shell.Run(folder.Root, "cc -std=c99 -Wall -Wextra probe.c -o probe -lm").Error);
        AssertSpeaks(folder.PathTo("probe"));
    }

    [Fact]
    public void Init_keeps_the_users_files()
    {
        folder.Write("adapter.py", "mine");

        var run = Tool.Run("init", "python", "-o", folder.Root);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains($"kept {folder.PathTo("adapter.py")}", run.Out, StringComparison.Ordinal);
        Assert.Equal("mine", File.ReadAllText(folder.PathTo("adapter.py")));
        Assert.Equal(File.ReadAllText(Repository.PathTo("src/adapters/python/odeconform.py")), File.ReadAllText(folder.PathTo("odeconform.py")));
        Assert.Equal(2, Tool.Run("init", "cobol", "-o", folder.Root).ExitCode);
    }

    private static void AssertSpeaks(params string[] command)
    {
        using var subject = AdapterSubject.Start(command);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var request = new SolveRequest(0, 1, [1, 0]) { Rtol = 0.5, Atol = 0.25, At = [0.05, 0.1, 0.125] };
        SolveOutcome Solve(SolveRequest asked) => subject.Solve(asked, new ForcedRotation(), patience.Token);

        Assert.Equal(new SubjectInfo("pröbe", Stepping.Fixed | Stepping.Adaptive) { Dense = true, MaxDimension = 2, Claims = new() { Order = 3 } }, subject.Info);
        Assert.EndsWith(Reason, Solve(new(0, 1, [1, 0]) { Steps = 3 }).Message, StringComparison.Ordinal);
        Assert.Equal(0.875, Solve(request).T);
        Assert.Equal([[0, 1], [-1, 0], [0, 1]], Solve(request).At);
        Assert.All(
            [0.1 + 0.2, 1e300, double.Epsilon, double.NaN, double.PositiveInfinity, double.NegativeInfinity],
            value => Assert.Equal([value, -value], Solve(request with { Y0 = [value, value] }).Y));
    }
}
