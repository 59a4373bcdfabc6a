namespace OdeConformance.Calibration;

/// <summary>Prints a sweep, or one specimen of it.</summary>
internal sealed class SweepText(TextWriter output)
{
    public void Write(Sweep sweep)
    {
        WriteMisses(sweep);
        WriteKinds(sweep);
        foreach (var warning in sweep.Sound.SelectMany(each => each.Warnings).CountBy(id => id).OrderByDescending(pair => pair.Value))
        {
            Line($"Sound specimens warned by {warning.Key}: {warning.Value}");
        }

        var trueClaims = sweep.Sound.Sum(each => each.ClaimsThatAre(Truth.True).Count());
        var falseClaims = sweep.All.Sum(each => each.ClaimsThatAre(Truth.False).Count());
        Line($"True claims of sound specimens confirmed: {Share(sweep.Sound.Sum(each => each.Confirmed(Truth.True).Count()), trueClaims)}");
        output.WriteLine();
        Line($"False alarms:           {sweep.FalseAlarms} of {sweep.Sound.Count} (target 0)");
        Line($"False claims confirmed: {sweep.FalseClaimsConfirmed} of {falseClaims} (target 0)");
        Line($"Faults caught:          {Share(sweep.Caught, sweep.Faulty.Count)} (target {Sweep.CaughtTarget}%)");
    }

    public void Write(Examined examined, bool allChecks)
    {
        Line($"{examined.Specimen.Id}  {examined.Specimen.Description}");
        foreach (var check in examined.Result.Checks.Where(check => allChecks || check.Verdict is Verdict.Fail or Verdict.Warn))
        {
            Line($"  {Names.Of(check.Verdict)}  {check.Id}: {check.Detail}");
        }

        foreach (var (key, value) in Claim.Made(examined.Specimen.Claims))
        {
            Line($"  claim {key} = {value}: {Names.Of(examined.VerdictOn(key))}; in truth {Names.Of(examined.Truths[key])}");
        }

        var outcome = examined switch
        {
            { IsFalseAlarm: true } => "a false alarm",
            { IsSound: true } => "as it should",
            { IsCaught: true } => "the fault is caught",
            _ => "the fault is missed",
        };
        Line($"  {(examined.Result.Conforms ? "Conforms" : "Does not conform")}: {outcome}. {examined.Result.Evaluations} evaluations.");
        output.WriteLine();
    }

    private void WriteMisses(Sweep sweep)
    {
        foreach (var each in sweep.All)
        {
            var (id, description) = (each.Specimen.Id, each.Specimen.Description);
            if (each.IsFalseAlarm)
            {
                Line($"false alarm  {id}  [{string.Join(", ", each.Failures)}]  {description}");
            }

            if (each.Confirmed(Truth.False).Any())
            {
                Line($"confirmed    {id}  [{string.Join(", ", each.Confirmed(Truth.False))}]  {description}");
            }

            if (each is { IsSound: false, IsCaught: false })
            {
                Line($"missed       {id}  {description}");
            }
        }

        output.WriteLine();
    }

    private void WriteKinds(Sweep sweep)
    {
        if (sweep.Faulty.Count == 0)
        {
            return;
        }

        Line($"{"fault",-30} planted  caught  missed  false claims confirmed");
        var byKind = sweep.Faulty.ToLookup(each => each.Specimen.Fault!.Kind.Name);
        foreach (var name in FaultySpecimens.Kinds.Select(kind => kind.Name).Where(byKind.Contains))
        {
            var (planted, caught) = (byKind[name].Count(), byKind[name].Count(each => each.IsCaught));
            var confirmed = byKind[name].Sum(each => each.Confirmed(Truth.False).Count());
            Line($"{name,-30} {planted,7} {caught,7} {planted - caught,7} {confirmed,7}");
        }

        output.WriteLine();
    }

    private static string Share(int part, int whole) =>
        whole == 0 ? "0 of 0" : FormattableString.Invariant($"{part} of {whole}, {100.0 * part / whole:F1}%");

    private void Line(FormattableString text) => output.WriteLine(FormattableString.Invariant(text));
}
