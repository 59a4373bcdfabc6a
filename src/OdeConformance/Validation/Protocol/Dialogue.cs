using System.Text;

namespace OdeConformance.Validation;

/// <summary>The suite's side of the adapter protocol, version 1. Every breach is a <see cref="ProtocolException"/>.</summary>
internal static class Dialogue
{
    public static SubjectInfo ReadGreeting(Channel channel, string defaultName) =>
        Greeting.Read(Message.Parse(channel.Receive()), defaultName);

    /// <summary>Sends a request, and answers the adapter's calls until it reports how the solve ended.</summary>
    /// <param name="channel">The lines to and from the adapter.</param>
    /// <param name="request">The request.</param>
    /// <param name="system">The right-hand side.</param>
    /// <param name="greeting">What the adapter has declared. The keys of other optional parts are unknown keys, and ignored.</param>
    public static SolveOutcome Solve(Channel channel, SolveRequest request, IRightHandSide system, SubjectInfo? greeting = null)
    {
        ProblemForm form = greeting?.Form ?? ProblemForm.FirstOrder;
        var argument = new double[form == ProblemForm.SecondOrder ? request.Y0.Count / 2 : request.Y0.Count];
        double[] Argument(Message call) =>
            form == ProblemForm.SecondOrder ? Positions(call, argument.Length) : call.Vector("y", argument.Length);

        channel.Request(Json(request));
        while (true)
        {
            ReadOnlySpan<byte> line = channel.ReceiveBytes();
            if (PlainCall.Read(line, argument) is { } time)
            {
                PlainCall.Reply(channel, system.Evaluate(time, argument));
                continue;
            }

            var message = Message.Parse(Encoding.UTF8.GetString(line));
            switch (message.Text("op"))
            {
                case "f":
                    double[] slope = form == ProblemForm.Split && PartOf(message) is { } part
                        ? system.EvaluatePart(part, message.Number("t"), Argument(message))
                        : system.Evaluate(message.Number("t"), Argument(message));
                    PlainCall.Reply(channel, slope);
                    break;
                case "jacobian":
                    var (rows, dfdt) = system.Linearize(message.Number("t"), Argument(message));
                    channel.Send($"{{\"jacobian\": {Rows(rows)}, \"dfdt\": {Json(dfdt)}}}");
                    break;
                case "g" when request.Events.Count > 0:
                    channel.Send($"{{\"g\": {Json(system.EvaluateEvents(message.Number("t"), message.Vector("y", request.Y0.Count)))}}}");
                    break;
                case "g":
                    throw new ProtocolException("asked for \"g\", but the request has no \"events\"");
                case "done":
                    return WithOptionalParts(Done(message, request), message, request, greeting?.Supports ?? Features.None);
                case "failed":
                    return SolveOutcome.Failed(message.Text("message") ?? "no reason given");
                default:
                    string calls = request.Events.Count > 0 ? "f, g, jacobian" : "f, jacobian";
                    throw new ProtocolException($"sent a message whose \"op\" is not {calls}, done or failed");
            }
        }
    }

    private static double[] Positions(Message call, int count)
    {
        double[] y = call.Numbers("y");
        return y.Length == count
            ? y
            : throw new ProtocolException($"sent \"y\" with {Wording.Count(y.Length, "component")} for {Wording.Count(count, "position")}. "
                + "In the second-order form, f and jacobian take the positions alone");
    }

    private static SplitPart? PartOf(Message call) => call.Text("part") switch
    {
        null => null,
        "explicit" => SplitPart.Explicit,
        "implicit" => SplitPart.Implicit,
        _ => throw new ProtocolException("must ask for the \"part\" \"explicit\" or \"implicit\", or for none to get their sum"),
    };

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

    // Only the shape is looked at here. Whether the times are right, in order or all there is for the checks to judge.
    private static SolveOutcome WithOptionalParts(SolveOutcome outcome, Message message, SolveRequest request, Features declared)
    {
        if (declared.HasFlag(Features.Mesh) && request.Steps is null && message.Has("mesh"))
        {
            outcome = outcome.WithMesh(message.Numbers("mesh"));
        }

        return request.Events.Count > 0 && message.Has("events")
            ? outcome.WithEvents(message.Objects("events").Select(each => Event(each, request)))
            : outcome;
    }

    private static LocatedEvent Event(Message located, SolveRequest request) =>
        located.Count("index", 0) is { } index && index < request.Events.Count
            ? new(index, located.Number("t"), located.Vector("y", request.Y0.Count))
            : throw new ProtocolException($"must give each of its \"events\" an \"index\" from 0 to {request.Events.Count - 1}");

    private static string Json(SolveRequest request)
    {
        static string? Listed(IReadOnlyList<double> values) => values.Count > 0 ? Json(values) : null;
        static string? Given(double? value) => value is { } number ? Json(number) : null;
        bool isAdaptive = request.Steps is null;
        (string Key, string? Value)[] fields =
        [
            ("t0", Json(request.T0)),
            ("t1", Json(request.T1)),
            ("y0", Json(request.Y0)),
            ("steps", Given(request.Steps)),
            ("rtol", isAdaptive ? Json(request.Rtol) : null),
            ("atol", isAdaptive ? Listed(request.VectorAtol) ?? Json(request.Atol) : null),
            ("at", Listed(request.At)),
            ("maxStep", Given(request.MaxStep)),
            ("firstStep", Given(request.FirstStep)),
            ("stops", Listed(request.Stops)),
            ("events", request.Events.Count > 0 ? $"[{string.Join(", ", request.Events.Select(Json))}]" : null),
            ("mass", request.Mass is { } mass ? Rows(mass) : null),
        ];
        IEnumerable<string> given = fields.Where(field => field.Value is not null).Select(field => $"\"{field.Key}\": {field.Value}");
        return $"{{\"op\": \"solve\", {string.Join(", ", given)}}}";
    }

    private static string Json(EventRequest wanted) =>
        $"{{\"direction\": {Json(wanted.Direction)}, \"terminal\": {(wanted.Terminal ? "true" : "false")}}}";

    private static string Rows(IEnumerable<IReadOnlyList<double>> rows) => $"[{string.Join(", ", rows.Select(Json))}]";

    private static string Json(IReadOnlyList<double> values) => $"[{string.Join(", ", values.Select(Json))}]";

    private static string Json(double value) => PlainCall.Spelled(value);
}
