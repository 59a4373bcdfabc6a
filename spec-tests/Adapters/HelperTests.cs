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

    private static readonly SubjectInfo Greeting = new("pröbe", Stepping.Fixed | Stepping.Adaptive)
    {
        Dense = true,
        MaxDimension = 2,
        Claims = new() { Order = 3 },
        Tolerances = ToleranceSupport.Mixed,
        Precision = ArithmeticPrecision.Single,
        Backward = false,
    };

    // 1e23 lies halfway between two doubles, and R's as.double misreads the two numbers after it.
    private static readonly double[] Awkward =
    [
        0.1 + 0.2, 1e300, 1e23, 3.57925625412573e-308, 6.636659313423866e-308, double.MaxValue, double.Epsilon,
        double.NaN, double.PositiveInfinity, double.NegativeInfinity,
    ];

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

            serve(solve, name="pröbe", stepping=["fixed", "adaptive"], dense=True, claims={"order": 3}, max_dimension=2,
                  tolerances=["mixed"], precision="single", backward=False)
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
            }, { name: "pröbe", stepping: ["fixed", "adaptive"], dense: true, claims: { order: 3 }, maxDimension: 2,
                 tolerances: ["mixed"], precision: "single", backward: false });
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
                const odeconform_options options = {.tolerance = "mixed", .precision = "single", .forward_only = 1};
                odeconform_serve_with(solve, "no \"fixed\" steps\\\n", &greeting, &options);
            }
            """);
        Assert.Equal("", Shell.Run(folder.Root, "cc -std=c99 -Wall -Wextra probe.c -o probe -lm").Error);
        AssertSpeaks(folder.PathTo("probe"));
    }

    [RequiresProgramFact("Rscript", "env")]
    public void The_R_helper_speaks_the_protocol_even_in_the_C_locale()
    {
        Tool.Run("init", "r", "-o", folder.Root);
        AssertSpeaks("env", "LC_ALL=C", "Rscript", folder.Write("probe.R", """
            source(commandArgs(trailingOnly = TRUE))

            serve(function(request) {
              cat("{stray")
              if (request$steps > 0) stop('no "fixed" steps\\\n')
              derivatives <- request$jacobian(request$t0, request$y0)
              list(t = request$rtol + request$atol + request$at[3], y = request$f(request$t0, request$y0), at = do.call(rbind, derivatives))
            }, "pröbe", c("fixed", "adaptive"), dense = TRUE, claims = list(order = 3), max_dimension = 2,
            tolerances = "mixed", precision = "single", backward = FALSE)
            """), folder.PathTo("odeconform.R"));
    }

    [RequiresProgramFact("sh", "javac", "java")]
    public void The_Java_helper_speaks_the_protocol_even_where_numbers_have_commas()
    {
        Tool.Run("init", "java", "-o", folder.Root);
        folder.Write("Probe.java", """
            class Probe {
                public static void main(String[] arguments) {
                    var greeting = new OdeConform.Greeting("pröbe", "fixed", "adaptive").dense().claims(java.util.Map.of("order", 3));
                    OdeConform.serve(request -> {
                        System.out.print("{stray");
                        if (request.steps() > 0) throw new Exception("no \"fixed\" steps\\\n");
                        var derivatives = request.jacobian(request.t0(), request.y0());
                        return new OdeConform.Result(request.rtol() + request.atol() + request.at()[2], request.f(request.t0(), request.y0()),
                            derivatives.dfdy()[0], derivatives.dfdy()[1], derivatives.dfdt());
                    }, greeting.maxDimension(2).tolerances("mixed").precision("single").backward(false));
                }
            }
            """);
        Assert.Equal(0, Shell.Run(folder.Root, "javac -encoding UTF-8 Probe.java OdeConform.java").ExitCode);
        AssertSpeaks("java", "-Duser.language=de", "-cp", folder.Root, "Probe");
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
        var random = new Random(1);
        SolveOutcome Solve(SolveRequest asked) => subject.Solve(asked, new ForcedRotation(), patience.Token);

        Assert.Equal(Greeting, subject.Info);
        Assert.EndsWith(Reason, Solve(new(0, 1, [1, 0]) { Steps = 3 }).Message, StringComparison.Ordinal);
        Assert.Equal(0.875, Solve(request).T);
        Assert.Equal([[0, 1], [-1, 0], [0, 1]], Solve(request).At);
        Assert.All(
            [.. Awkward, .. Enumerable.Range(0, 200).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64()))],
            value => Assert.Equal([value, -value], Solve(request with { Y0 = [value, value] }).Y));
    }
}
