using System.Globalization;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>The suite's side of the adapter protocol, version 1. Every breach is a <see cref="ProtocolException"/>.</summary>
internal static class Dialogue
{
    public static SubjectInfo ReadGreeting(Channel channel, string defaultName)
    {
        var greeting = Message.Parse(channel.Receive());
        if (greeting.Count("protocol", 0) != 1)
        {
            throw new ProtocolException("must begin with a greeting that has \"protocol\": 1, the only version that this suite speaks");
        }

        return new SubjectInfo(greeting.Text("name") ?? defaultName, SteppingOf(greeting.Texts("stepping")))
        {
            Dense = greeting.Flag("dense") ?? false,
            MaxDimension = greeting.Count("maxDimension", 1),
            Tolerances = greeting.Has("tolerances") ? TolerancesOf(greeting.Texts("tolerances")) : ToleranceSupport.Both,
            Precision = PrecisionOf(greeting.Text("precision")),
            Backward = greeting.Flag("backward") ?? true,
            Claims = greeting.Object("claims") is { } claims ? Claims.From(new GreetingClaims(claims)) : Claims.None,
        };
    }

    /// <summary>Sends a request, and answers the adapter's calls until it reports how the solve ended.</summary>
    public static SolveOutcome Solve(Channel channel, SolveRequest request, IRightHandSide system)
    {
        int dimension = request.Y0.Count;
        channel.Request(Json(request));
        while (true)
        {
            var message = Message.Parse(channel.Receive());
            switch (message.Text("op"))
            {
                case "f":
                    channel.Send($"{{\"f\": {Json(system.Evaluate(message.Number("t"), message.Vector("y", dimension)))}}}");
                    break;
                case "jacobian":
                    var (rows, dfdt) = system.Linearize(message.Number("t"), message.Vector("y", dimension));
                    channel.Send($"{{\"jacobian\": [{string.Join(", ", rows.Select(Json))}], \"dfdt\": {Json(dfdt)}}}");
                    break;
                case "done":
                    return Done(message, request);
                case "failed":
                    return SolveOutcome.Failed(message.Text("message") ?? "no reason given");
                default:
                    throw new ProtocolException("sent a message whose \"op\" is not f, jacobian, done or failed");
            }
        }
    }

    private static SolveOutcome Done(Message message, SolveRequest request)
    {
        double t = message.Number("t");
        double[] y = message.Vector("y", request.Y0.Count);
        double[][] at = request.At.Count > 0 && message.Has("at") ? message.Vectors("at", y.Length) : [];

        // An integrator that stopped early owes no output beyond that point; the checks judge the stop.
        int owed = request.At.Count(time => (t - time) * Math.Sign(request.T1 - request.T0) >= 0);
        return at.Length >= owed && at.Length <= request.At.Count
            ? SolveOutcome.Done(t, y, at)
            : throw new ProtocolException(
                $"sent {Wording.Count(at.Length, "state")} in \"at\" for {Wording.Count(request.At.Count, "output time")}");
    }

    private static Stepping SteppingOf(string[] modes) => modes.Length > 0 && modes.All(mode => mode is "fixed" or "adaptive")
        ? (modes.Contains("fixed") ? Stepping.Fixed : 0) | (modes.Contains("adaptive") ? Stepping.Adaptive : 0)
        : throw new ProtocolException("must list \"fixed\", \"adaptive\" or both under \"stepping\"");

    private static ToleranceSupport TolerancesOf(string[] names) => names switch
    {
        ["rtol", "atol"] or ["atol", "rtol"] => ToleranceSupport.Both,
        ["rtol"] => ToleranceSupport.Relative,
        ["atol"] => ToleranceSupport.Absolute,
        ["mixed"] => ToleranceSupport.Mixed,
        _ => throw new ProtocolException("must list \"rtol\", \"atol\" or both, or else \"mixed\" alone, under \"tolerances\""),
    };

    private static ArithmeticPrecision PrecisionOf(string? name) => name switch
    {
        null or "double" => ArithmeticPrecision.Double,
        "single" => ArithmeticPrecision.Single,
        _ => throw new ProtocolException("must give \"single\" or \"double\" as its \"precision\""),
    };

    private static string Json(SolveRequest request)
    {
        string stepping = request.Steps is { } steps
            ? $"\"steps\": {Json(steps)}"
            : $"\"rtol\": {Json(request.Rtol)}, \"atol\": {Json(request.Atol)}";
        string output = request.At.Count > 0 ? $", \"at\": {Json(request.At)}" : "";
        string problem = $"\"t0\": {Json(request.T0)}, \"t1\": {Json(request.T1)}, \"y0\": {Json(request.Y0)}";
        return $"{{\"op\": \"solve\", {problem}, {stepping}{output}}}";
    }

    private static string Json(IReadOnlyList<double> values) => $"[{string.Join(", ", values.Select(Json))}]";

    // The shortest digits that read back as the same double.
    private static string Json(double value)
    {
        string text = value.ToString(CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? text : $"\"{text}\"";
    }

    private sealed class GreetingClaims(Message claims) : IClaimSource
    {
        public int? Order(OrderField claim) => claims.Count(claim.Key, 0);

        public bool? Truth(TruthField claim) => claims.Flag(claim.Key);

        public string? Name(NameField claim) => claims.Text(claim.Key);
    }
}
