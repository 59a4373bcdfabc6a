using OdeConformance.Methods;

namespace OdeConformance.Integration;

/// <summary>Reads the methods of a study file. Each gives a series at fixed steps, an adaptive one, or both.</summary>
internal sealed class SeriesFormat(Setting file, Study study, string folder)
{
    private const int MostMethods = 200;

    private readonly Resolution[]? sharedSteps = file["steps"] is { } steps ? ResolutionFormat.Steps(steps) : null;
    private readonly Resolution[]? sharedTolerances = file["tolerances"] is { } tolerances ? ResolutionFormat.Tolerances(tolerances) : null;
    private readonly StudyController sharedController = file["controller"] is { } controller ? ResolutionFormat.Controller(controller) : new();

    public static string[] Keys { get; } = ["name", "order", "file", "label", "steps", "tolerances", "controller", "adaptive"];

    public Series[] Read()
    {
        Series[] all = [.. file.Required("methods").Elements(MostMethods).SelectMany(Read)];
        int Earlier(int index) => all.Take(index).Count(other => other.Label == all[index].Label);
        return [.. all.Select((series, i) => Earlier(i) == 0 ? series : series with { Label = FormattableString.Invariant($"{series.Label} #{Earlier(i) + 1}") })];
    }

    // The other formula of an embedded pair has the pair's name.
    private static string NameOf(TimeIntegrator integrator) => Catalogue.Find(integrator.Name)?.Claims is { } claims && claims.EmbeddedOrder == integrator.Order && claims.Order != integrator.Order
        ? FormattableString.Invariant($"{integrator.Name} order {integrator.Order}")
        : integrator.Name;

    private static Setting? Own(Setting entry, string key) => entry.IsObject ? entry[key] : null;

    private IEnumerable<Series> Read(Setting entry)
    {
        var integrator = entry.IsObject ? ReadIntegrator(entry.Only(Keys)) : entry.Blame(() => TimeIntegratorFactory.Create(entry.Text));
        var label = Own(entry, "label")?.Text ?? (Own(entry, "order") is not null ? NameOf(integrator) : integrator.Name);
        var (steps, tolerances) = ReadResolutions(entry, integrator);
        if (steps is not null)
        {
            yield return new(label, integrator, null, steps);
        }

        if (tolerances is not null)
        {
            var controller = Own(entry, "controller") is { } own ? ResolutionFormat.Controller(own) : sharedController;
            var series = new Series(steps is null && Own(entry, "label") is not null ? label : $"{label} adaptive", integrator, controller, tolerances);
            yield return entry.Blame(() => Accepted(series));
        }
        else if (Own(entry, "controller") is { } idle)
        {
            throw idle.Error($"a controller needs tolerances, and {label} runs at fixed steps");
        }
    }

    private TimeIntegrator ReadIntegrator(Setting entry)
    {
        if (entry["file"] is { } path)
        {
            return (entry["name"] ?? entry["order"]) is { } clash
                ? throw clash.Error("a method comes from 'file' or from 'name' and 'order', not from both")
                : path.Blame(() => TimeIntegratorFactory.Create(MethodFile.Read(Path.Combine(folder, path.Text))));
        }

        var (name, order) = (entry.Required("name").Text, entry["order"]?.Whole(1, 1000));
        return entry.Blame(() => order is null ? TimeIntegratorFactory.Create(name) : TimeIntegratorFactory.Create(name, order.Value));
    }

    // Null for a way of stepping that the method does not use; empty for one that it uses only in searches.
    private (Resolution[]? Steps, Resolution[]? Tolerances) ReadResolutions(Setting entry, TimeIntegrator integrator)
    {
        var (steps, tolerances) = (Own(entry, "steps"), Own(entry, "tolerances"));
        if ((steps ?? tolerances) is not null)
        {
            return Own(entry, "adaptive") is { } needless
                ? throw needless.Error("the method's own 'steps' or 'tolerances' already say how it runs")
                : (steps is null ? null : ResolutionFormat.Steps(steps), tolerances is null ? null : ResolutionFormat.Tolerances(tolerances));
        }

        Resolution[]? searchOnly = (study.PathTolerance ?? study.TargetError) is null ? null : [];
        (Resolution[]?, Resolution[]?) chosen = Own(entry, "adaptive")?.Flag switch
        {
            true => (null, sharedTolerances ?? searchOnly),
            false => (sharedSteps ?? searchOnly, null),
            _ when (sharedSteps ?? sharedTolerances) is not null => (sharedSteps, integrator.CanAdapt || sharedSteps is null ? sharedTolerances : null),
            _ => integrator.Method is RungeKuttaMethod { BHat: not null } ? (null, searchOnly) : (searchOnly, null),
        };
        return chosen is (null, null) ? throw entry.Error($"there is nothing to run with {integrator.Name}: give 'steps', 'tolerances', 'largestStep' or 'cheapest'") : chosen;
    }

    // A run over no time checks the controller against the method, at no cost.
    private Series Accepted(Series series)
    {
        foreach (var resolution in series.Resolutions.DefaultIfEmpty(Resolution.Within(0.1)))
        {
            series.Integrator.Integrate(study.Problem.System, 0, 0, study.Problem.InitialState, series.Controller!.For(resolution.Rtol!.Value, resolution.Atol!.Value, 1));
        }

        return series;
    }
}
