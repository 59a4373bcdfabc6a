using System.Text.Json;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>Makes a multistep formula of what a file gives, once its shape has been checked.</summary>
internal static class FormulaFile
{
    public static MultistepMethod Read(JsonItem root, string name)
    {
        var beta = root.Required("beta");
        var alpha = root.Required("alpha").AsRow();
        return Checked(name, alpha, beta.Items is [{ Kind: JsonTokenType.StartArray }, ..] ? beta.AsRows() : [beta.AsRow()]);
    }

    /// <summary>A formula within the file of another method: a catalogue name, or an object like a file of its own.</summary>
    public static MultistepMethod ReadPart(JsonItem item)
    {
        var method = item.Kind == JsonTokenType.String ? item.Place.Blame(() => Catalogue.Get(item.Text)) : JsonFormat.Read(item, item.Key);
        return method as MultistepMethod
            ?? throw item.Place.Error($"the {item.Key} must be a multistep formula, such as \"adams-bashforth-2\" or \"adams-moulton-2\".");
    }

    public static MultistepMethod Checked(string name, Row alpha, IReadOnlyList<Row> beta)
    {
        if (alpha.Count is < 2 or > Limits.Steps + 1 || beta.Count is 0 or > Limits.Derivatives)
        {
            throw alpha.Place.Error(
                $"a multistep method needs from 1 to the limit of {Limits.Steps} steps, and from 1 to {Limits.Derivatives} rows of beta.");
        }

        if (alpha.Entries[^1].IsZero)
        {
            throw alpha.Place.Error("the last alpha is zero. It multiplies the newest value: list the oldest first.");
        }

        // A short beta could have lost either end.
        if (beta.FirstOrDefault(row => row.Count != alpha.Count) is { } uneven)
        {
            throw uneven.Place.Error(
                $"beta has {uneven.Count} entries but alpha has {alpha.Count}. Write the zeros too, oldest value first.");
        }

        var kept = Row.Keeper([alpha, .. beta]);
        return new(name, kept(alpha), beta.Select(kept));
    }
}
