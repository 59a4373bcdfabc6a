using System.Numerics;
using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>Linear stability is decided for the coefficients that were read or fitted, and a refusal is confirmed on the subject.</summary>
internal static class StabilityChecks
{
    private static readonly Complex[] Samples = [new(0, 0.5), new(0, 1), -1, new(0, 1.5), new(0, 2), new(0, 3), -3, new(0, 5), new(0, 10), -10, new(0, 100), -100, -10000];

    public static Finding ZeroStability(Examination examination)
    {
        if ((examination.Scheme.Formula ?? examination.Scheme.Pair?.Corrector) is not { } formula)
        {
            return examination.Scheme.HasMemory ? Finding.Skip("its formula cannot be read") : Finding.Pass("a one-step method is zero-stable");
        }

        StabilityVerdict verdict = Analyze(formula).ZeroStable;
        return verdict.Holds switch
        {
            true => Finding.Pass("its formula meets the root condition"),
            null => Finding.Skip(verdict.Reason),
            false => Finding.FailOrWarn(
                examination.Claims.ZeroStable != false,
                $"its formula breaks the root condition, so it cannot converge: {verdict.Reason}",
                examination.Runner.Fixed(Probes.Dahlquist(-1), 2000).Reproduce()),
        };
    }

    public static Finding AStability(Examination examination) => examination.Claims.AStable == true ? OnLeftHalfPlane(examination, "A-stability") : Unclaimed(examination);

    public static Finding LStability(Examination examination) => examination.Claims.LStable != true
        ? Finding.Skip("not claimed")
        : OnLeftHalfPlane(examination, "L-stability") is { Verdict: not Verdict.Pass } unstable ? unstable : AtInfinity(examination);

    /// <summary>Looks for growth on y' = zy with Re z at most 0, which refutes each of the stability claims.</summary>
    public static Finding OnLeftHalfPlane(Examination examination, string claim)
    {
        Method? read = examination.Method;
        if (!examination.IsFixed && read is null)
        {
            return Finding.Skip("step control hides stability; give the adapter a fixed-step mode to check it");
        }

        Method? model = read ?? (examination.Scheme.HasMemory ? null : StabilityFit.Of(examination.Runner));
        StabilityVerdict? verdict = model is null ? null : (read is null ? LinearStability.Of(model, new(StabilityFit.Noise)) : Analyze(model)).AStable;
        var witnesses = verdict is null or { Holds: true } ? [] : Witnesses(CharacteristicPolynomial.Of(model!), verdict.Witness);
        var points = witnesses.Select(witness => (witness.Z, Steps: (int)Math.Clamp(Math.Log(1000, witness.Factor), 12, 1000))).Concat(Samples.Select(z => (Z: z, Steps: 60)));
        var runs = points.Where(point => examination.IsFixed && (point.Z.Imaginary == 0 || examination.Runner.MaxDimension > 1))
            .Take(read is not null && verdict!.Holds == true && examination.Scheme.HasMemory ? 0 : int.MaxValue)
            .Select(point => (point.Z, Growth: Amplification.At(examination, point.Z, point.Steps)));

        // Where |R| is 1, as on the imaginary axis for Gauss methods, the error of a loose iteration falls on either side.
        double least = verdict?.Holds != false && examination.Scheme.Iterates ? 1 + examination.Slack : 1;
        if (runs.FirstOrDefault(run => run.Growth is { Grows: true } && run.Growth.Factor > least) is (var at, { } growth))
        {
            return Finding.Fail($"it claims {claim}, but at z = {Figures.Of(at, 4)} each step multiplies the solution by {Figures.Of(growth.Factor, 6)}", growth.Trial.Reproduce("no growth"));
        }

        if (read is not null && witnesses is [var (z, factor), ..])
        {
            return ByCoefficients(claim, z, factor, "no growth");
        }

        return verdict switch
        {
            { Holds: true } => Finding.Pass(read is null ? "the stability function fitted to its steps is A-stable" : "its coefficients are A-stable"),
            null when examination.Runner.MaxDimension > 1 => Finding.Pass($"no growth at {Samples.Length} points of the left half-plane (sampled, not decided)"),
            _ => Finding.Skip("no growth was seen, but its stability on the whole left half-plane could not be decided"),
        };
    }

    /// <summary>A refusal that cannot be confirmed, because the subject takes no fixed steps or no complex z.</summary>
    private static Finding ByCoefficients(string claim, Complex z, double factor, string expected)
    {
        Probe probe = Probes.Dahlquist(z);
        return Finding.Fail(
            $"it claims {claim}, but with the coefficients that it uses each step at z = {Figures.Of(z, 4)} multiplies the solution by {Figures.Of(factor, 6)}",
            new(probe.Equations, Resolution.InSteps(1).Request(probe), expected, $"a factor of {Figures.Of(factor, 6)} per step, worked out from its coefficients"));
    }

    private static LinearStability Analyze(Method method) =>
        LinearStability.Of(method, new(Math.Max(Examination.Precision.RelativeError, OrderAnalysis.Of(method).Reading.RelativeError)));

    private static Finding Unclaimed(Examination examination) => Finding.Skip(examination.Method switch
    {
        null or RungeKuttaMethod { IsExplicit: true } or MultistepMethod { IsExplicit: true } => "not claimed",
        var method => Analyze(method).AStable.Holds is { } holds ? $"not claimed; its coefficients are {(holds ? "" : "not ")}A-stable" : "not claimed",
    });

    /// <summary>
    /// Unstable points that are easy to see on the subject, real ones first. The analysis's own may lie where the growth is too slight,
    /// so it competes with a grid: the best is the nearest point with clear growth, or else the one with most.
    /// </summary>
    private static List<(Complex Z, double Factor)> Witnesses(CharacteristicPolynomial polynomial, StabilityWitness? found)
    {
        IEnumerable<Complex> Ray(Complex direction) => Enumerable.Range(-16, 96).Select(k => direction * Rounded(Math.Pow(10, k / 16.0)));
        IEnumerable<Complex>[] groups = [Ray(-1), Ray(Complex.ImaginaryOne), found is { Point: not null } ? [found.Z] : []];
        return [.. groups.SelectMany(group => group.Select(z => (Z: z, Factor: polynomial.SpectralRadius(z)))
            .Where(point => point.Factor > 1 + 1e-6 && double.IsFinite(point.Factor))
            .OrderByDescending(point => Math.Min(point.Factor, 1.5))
            .Take(1))];
    }

    // A factor that is the same at two very stiff points is the limit; the errors of an iteration grow with z instead.
    private static Finding AtInfinity(Examination examination)
    {
        Amplification? At(double z) => examination.IsFixed ? Amplification.At(examination, z, 8) : null;
        Amplification? near = At(-1e6), far = At(-1e8);
        if (far is { Factor: > 1e-4 } && Math.Abs((near?.Factor ?? 0) - far.Factor) < 0.1 * far.Factor)
        {
            return Finding.Fail($"it claims L-stability, but at z = -1e8 each step still multiplies the solution by {Rough(far.Factor)}", far.Trial.Reproduce("nearly 0"));
        }

        if (examination.Method is { } read && CharacteristicPolynomial.Of(read).SpectralRadius(-1e8) is > 0.05 and var factor)
        {
            return ByCoefficients("L-stability", -1e8, factor, "nearly 0");
        }

        bool damps = examination.Method is { } method ? Analyze(method).LStable.Holds == true : new[] { near, far }.Any(run => run?.Factor < 1e-3);
        return damps ? Finding.Pass("it is A-stable, and damps infinitely stiff components to zero") : Finding.Skip("its damping of very stiff components could not be decided");
    }
}
