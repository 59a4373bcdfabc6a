using static System.FormattableString;

namespace OdeConformance.Validation;

/// <summary>A problem that can be typed into the integrator to see a fault without the suite.</summary>
/// <param name="Equations">The system, such as <c>y1' = y2; y2' = -y1</c>.</param>
/// <param name="Request">The interval, the initial value, and the steps or tolerances.</param>
/// <param name="Expected">What a sound integrator returns.</param>
/// <param name="Observed">What this one did.</param>
public sealed record Reproduction(string Equations, SolveRequest Request, string Expected, string Observed)
{
    /// <summary>The problem and both outcomes, on one line.</summary>
    public override string ToString()
    {
        string stepping = Request.Steps is { } steps
            ? Invariant($"in {Wording.Count(steps, "step")}")
            : $"with rtol = {Wording.Number(Request.Rtol)}, atol = {Wording.Number(Request.Atol)}";
        string output = Request.At.Count == 0 ? "" : $", output at {Wording.Vector(Request.At)}";
        string start = $"y({Wording.Number(Request.T0)}) = {Wording.Vector(Request.Y0)}";
        return $"{Equations}, from {start} to t = {Wording.Number(Request.T1)} {stepping}{output}: "
            + $"expected {Expected}, got {Observed}";
    }
}
