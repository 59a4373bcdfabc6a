using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>The method that a subject uses, what the catalogue calls it, and what may be wrong with it.</summary>
/// <param name="scheme">What was read.</param>
/// <param name="method">Its table or formula; null for a predictor-corrector pair.</param>
/// <param name="claims">What it claims.</param>
/// <param name="ownName">The subject's name, which settles a tie between catalogue entries.</param>
internal sealed class Identity(Scheme scheme, Method? method, Claims claims, string ownName)
{
    public Scheme Scheme => scheme;

    public Method? Method => method;

    public Reading Reading => scheme.Reading;

    /// <summary>The catalogue method that the table or formula is.</summary>
    public Comparison? Match { get; } = method is null ? null : Recognition.Find(method, scheme.Reading, claims.Method ?? ownName);

    /// <summary>The method, with the catalogue's digits if it was read to only a few.</summary>
    public Method? Sharpened => Match is { } match && Reading != MeasuredTableau.Sharpest
        ? Position.Replace(method!, match.Entries)
        : method;

    /// <summary>
    /// The precision at which to analyse <see cref="Sharpened"/>: that of the reading, or coarser if its entries are short.
    /// </summary>
    public Reading AnalysisReading
    {
        get
        {
            Reading read = Match is null ? Reading : MeasuredTableau.Sharpest;
            return new(Math.Max(read.RelativeError, OrderAnalysis.Of(Sharpened!).Reading.RelativeError));
        }
    }

    /// <summary>Whether the entries may be off by an iteration's error, which in single precision can pass for a slip.</summary>
    public bool IsBlurred => scheme.Iterates && Match is null && Reading != MeasuredTableau.Sharpest;

    public string? Name => Match?.Known.Name ?? scheme.Pair?.Name;

    /// <summary>The changes that would restore the claims or the row sums.</summary>
    public DiagnosisResult Diagnosis => field ??= Diagnose();

    /// <summary>Whether each stage, and the result, uses only the latest slope, as they do when all slopes share one array.</summary>
    public bool UsesOnlyLatestSlope => method is RungeKuttaMethod { IsExplicit: true, Stages: > 2 } table
        && table.A.Append(table.B).Select((row, i) => row.Take(i - 1)).All(earlier => earlier.All(entry => entry.IsZero));

    /// <summary>The method to keep in a file; null for a pair whose predictor was not read.</summary>
    public Method? Whole => method ?? scheme.Pair?.ToMethod();

    public static Measurement<Identity> Of(Examination examination)
    {
        Scheme scheme = examination.Scheme.Value;
        bool isGlimpseSound = scheme.Glimpse is not null && examination.Order.ValueOrNull?.BearsOutGlimpse == true;

        // A pair is read where errors are negligible, and there a code of variable order keeps to its first formula.
        if (!examination.IsFixed && scheme.Table is AdditiveMethod && examination.Order.ValueOrNull?.Varies == true)
        {
            return new Obstacle(Hindrance.OrderVaries);
        }

        Method? method = isGlimpseSound ? scheme.Glimpse!.ToMethod() : scheme.Method;
        if (method is not null || scheme.Pair is not null)
        {
            return new Identity(scheme, method, examination.Claims, examination.Runner.Info.Name);
        }

        Hindrance whyUnread = scheme.WhyUnread!.Value;
        if (examination.IsFixed || scheme.StaleSlope is not null)
        {
            return new Obstacle(whyUnread);
        }

        if (examination.Order.ValueOrNull?.Varies == true)
        {
            return new Obstacle(Hindrance.OrderVaries);
        }

        bool isLinearlyImplicit = examination.Basic.Jacobians > 0 && examination.LongSteps.ValueOrNull?.Iterates == false;
        return new Obstacle(isLinearlyImplicit ? Hindrance.UsesJacobianInFormula : whyUnread);
    }

    private DiagnosisResult Diagnose()
    {
        if (method is null)
        {
            return scheme.Pair!.Diagnose(claims.Order).Result;
        }

        if (scheme.IsOneOfManyTables)
        {
            return DiagnosisResult.Sound;
        }

        // The embedded weights are not in the table. Its entries show their own precision, unless they were read coarsely.
        Reading? reading = Reading == MeasuredTableau.Sharpest ? null : Reading;
        DiagnosisResult result = Analysis.Diagnosis.OfMeasured(method, claims with { EmbeddedOrder = null }, reading);
        if (method is RosenbrockWMethod { IsTransformed: true } transformed && result.Repairs is not [{ Suspects.Count: 1 }, ..])
        {
            return InStandardForm(transformed) is { Repairs: [{ Suspects.Count: 1 }, ..] } simpler ? simpler : result;
        }

        if (result.Repairs.Count > 0)
        {
            return result;
        }

        if (UsesOnlyLatestSlope && Unshared() is { } repair)
        {
            return new([repair], LabelDoubt.None);
        }

        return reading is null && claims.Order is not null && InTypedDigits() is { Repairs.Count: > 0 } rounded ? rounded : result;
    }

    /// <summary>Short decimals are measured to all digits, and at that precision no repair of a slip restores the order.</summary>
    private DiagnosisResult InTypedDigits()
    {
        IEnumerable<Change> typed = Position.All(method!).Select(position => new Change(position, position.In(method!).AsTyped()));
        return Analysis.Diagnosis.OfMeasured(Position.Replace(method!, typed), claims with { EmbeddedOrder = null });
    }

    /// <summary>One slip in a code that has the standard form moves many entries of the transformed one.</summary>
    private DiagnosisResult? InStandardForm(RosenbrockWMethod table) => OrderAnalysis.Of(table, Reading).Conditions.NodesAreRowSums
        ? Analysis.Diagnosis.OfMeasured(table.ToStandardForm(), claims with { EmbeddedOrder = null }, Reading)
        : null;

    /// <summary>The way back to a catalogue method of the claimed order that has the same nodes.</summary>
    private Repair? Unshared() => (
        from known in Identification.Resembling(method!)
        where known.Claims.Order == claims.Order
        from comparison in Comparison.All(method!, known)
        let changes = comparison.Differences(Identification.ClaimReading)
        where !changes.IsEmpty && changes.All(change => change.Position.Part != TableauPart.C)
        orderby changes.Length
        select new Repair([.. changes.Select(Suspect)], "")).FirstOrDefault();

    /// <summary>A change to the method, as a suspect.</summary>
    public Suspect Suspect(Change change) =>
        new(change.Position.Name(method!), change.Position.In(method!).ToString(), change.Value.ToString());
}
