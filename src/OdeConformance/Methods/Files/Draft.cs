using OdeConformance.Kinds;

namespace OdeConformance.Methods;

/// <summary>The rows that a text format has found, each under the part that it was labelled or laid out as.</summary>
/// <param name="name">The method's name.</param>
/// <param name="place">Where the rows begin.</param>
internal sealed class Draft(string name, Place place)
{
    private readonly Dictionary<Label, IReadOnlyList<Row>> parts = [];

    public string Name => name;

    /// <summary>The rows of a part; none if the text lacks it.</summary>
    public IReadOnlyList<Row> this[Label part] => parts.GetValueOrDefault(part, []);

    /// <summary>Adds a part, unless it has no rows.</summary>
    public Draft With(Label part, params IEnumerable<Row?> rows)
    {
        parts[part] = [.. rows.OfType<Row>()];
        return this;
    }

    /// <summary>The method of the kind that has these parts.</summary>
    public Method ToMethod() =>
        MethodKinds.All.Select(kind => kind.FromRows(this)).FirstOrDefault(method => method is not null)
        ?? throw place.Error("these rows are not the parts of any kind of method.");
}
