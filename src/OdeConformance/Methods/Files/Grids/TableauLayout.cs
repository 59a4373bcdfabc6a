using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>One way to divide the rows of a table into c, A and the weights.</summary>
/// <param name="Stages">The rows above the weights.</param>
/// <param name="HasNodes">Whether the first column of those rows is c.</param>
/// <param name="HasCorner">Whether a row of weights begins with something else: a label, an order, a blank or a filler.</param>
internal readonly record struct TableauLayout(int Stages, bool HasNodes, bool HasCorner)
{
    // Only tells one layout from another; the analysis judges the table.
    private const double Closeness = 1e-3;

    /// <summary>
    /// Reads a tableau. Where the notation leaves the layout open, the shape decides, then the numbers, and otherwise it is refused.
    /// </summary>
    public static Method Read(GridRow[] rows, bool? hasNodes, string name)
    {
        // The weights begin at the first row with a label or a blank for its node, or else below a rule near the end.
        var marked = Array.FindIndex(rows, row => row[0] == "" ? hasNodes != false : Labels.Read(row[0]) != Label.None);
        var ruled = Array.FindIndex(rows, Math.Max(1, rows.Length - 2), row => row.IsBelowRule);
        var known = marked >= 0 ? marked : ruled;
        var width = rows[^1].Cells.Length;
        var hasBlankCorner = marked >= 0 && rows[marked][0] == "";
        if (hasNodes ?? hasBlankCorner)
        {
            var stages = known >= 0 ? known : StagesByWidth(rows, width);
            return new TableauLayout(stages, HasNodes: true, HasCorner: true).Apply(rows, name).ToMethod();
        }

        var mayHaveNodes = hasNodes is null;
        TableauLayout[] layouts = marked >= 0
            ? [new(marked, false, true), new(marked, true, true)]
            : [new(width, false, false), new(width, true, false), new(width - 1, true, true)];
        var fitting = Array.FindAll(
            layouts, layout => layout.Fits(rows) && (known < 0 || layout.Stages == known) && (mayHaveNodes || !layout.HasNodes));
        if (fitting.Length > 0)
        {
            return Choose(fitting, rows, name);
        }

        if (known > 0)
        {
            return new TableauLayout(known, mayHaveNodes, HasCorner: marked >= 0).Apply(rows, name).ToMethod();
        }

        throw rows[^1].Place.Error(
            $"{rows.Length} rows of numbers, the last with {width} entries, are not a tableau. "
            + "Expected a row for each stage, then one or two rows of weights.");
    }

    // A row of weights holds its corner and an entry for each stage. If no such row follows, every row is a stage.
    private static int StagesByWidth(GridRow[] rows, int width) =>
        width - 1 < rows.Length && MayBeCorner(rows[width - 1]) ? width - 1 : rows.Length;

    private static Method Choose(TableauLayout[] layouts, GridRow[] rows, string name)
    {
        var readings = Array.ConvertAll(layouts, layout => Reading(layout.HasNodes, layout.Apply(rows, name)));
        var plausible = Array.FindAll(readings, reading => IsPlausible(reading.Draft, reading.HasNodes));
        var convincing = Array.FindAll(plausible, reading => HasOrderTwo(reading.Draft));
        return Array.Find([readings, plausible, convincing], left => left.Length == 1)?[0].Method
            ?? throw rows[0].Place.Error(
                "it is unclear whether the first column is c or belongs to A. Put a bar | after c, or a heading c above it.");
    }

    private static (bool HasNodes, Draft Draft, Method Method) Reading(bool hasNodes, Draft draft) => (hasNodes, draft, draft.ToMethod());

    private static bool IsPlausible(Draft draft, bool hasNodes) =>
        hasNodes ? NodesAreMostlyRowSums(draft) : IsExplicit(draft) || HasOrderTwo(draft);

    private static bool IsExplicit(Draft draft) => draft[Label.A].SelectMany((row, i) => row.Entries.Skip(i)).All(entry => entry.IsZero);

    private static IEnumerable<double> RowSums(Draft draft) => draft[Label.A].Select(row => row.Entries.Values().Sum().ToDouble());

    private static IEnumerable<double> Nodes(Draft draft) => draft[Label.C] is [var c] ? c.Entries.Doubles() : RowSums(draft);

    // A number before the weights is a filler 0 or an order. A 1 or a fraction there is the node of a table that has lost its weights.
    private static bool MayBeCorner(GridRow row)
    {
        if (row.IsBelowRule || !Cell.LooksNumeric(row[0]))
        {
            return true;
        }

        var corner = Grid.Entry(row[0], row.Place).ToDouble();
        return double.IsInteger(corner) && corner != 1;
    }

    private static bool NodesAreMostlyRowSums(Draft draft)
    {
        var stages = Nodes(draft).Zip(RowSums(draft), (node, sum) => (Node: node, Sum: sum))
            .Where(stage => stage != (0, 0))
            .ToArray();
        return 2 * stages.Count(stage => Math.Abs(stage.Node - stage.Sum) < Closeness) > stages.Length;
    }

    private static bool HasOrderTwo(Draft draft)
    {
        var weights = draft[Label.B][0].Entries;
        var firstResidual = weights.Values().Sum().ToDouble() - 1;
        var secondResidual = weights.Zip(Nodes(draft), (b, c) => b.ToDouble() * c).Sum() - 0.5;
        return Math.Abs(firstResidual) + Math.Abs(secondResidual) < Closeness;
    }

    private static bool MayBeWeights(GridRow row) =>
        row[0] == "" || Cell.LooksNumeric(row[0]) || Labels.Read(row[0]) is Label.B or Label.BHat;

    private bool Fits(GridRow[] rows)
    {
        if (Stages <= 0 || rows.Length - Stages is not (1 or 2))
        {
            return false;
        }

        var widestStage = Stages + (HasNodes ? 1 : 0);
        var widthOfWeights = Stages + (HasCorner ? 1 : 0);
        return rows[..Stages].All(row => row.Cells.Length <= widestStage)
            && rows[Stages..].All(row => row.Cells.Length == widthOfWeights)
            && (!HasCorner || MayBeCorner(rows[Stages]));
    }

    private Draft Apply(GridRow[] rows, string name)
    {
        var (first, corner) = (HasNodes ? 1 : 0, HasCorner ? 1 : 0);
        if (Stages == 0)
        {
            throw rows[0].Place.Error("the first row of numbers has no node c. Write it even if it is 0.");
        }

        Row.CheckStages(Stages, rows[0].Place);
        var (stages, weights) = (rows[..Stages], rows[Stages..]);
        Row[] a = [.. stages.Select(row => Grid.Entries(row, first))];
        var c = HasNodes ? new Row([.. stages.Select(row => Grid.Entry(row[0], row.Place))], rows[0].Place) : null;
        if (weights.FirstOrDefault(row => !MayBeWeights(row)) is { } stray)
        {
            throw stray.Place.Error($"expected a row of weights, labelled b or bhat if at all, not {Place.Quote(stray[0])}.");
        }

        if (weights.Length == 0)
        {
            throw rows[^1].Place.Error("the weights b are missing below this last stage.");
        }

        if (weights.Length > 2)
        {
            throw weights[2].Place.Error(
                $"this is a third row of weights; the first is in line {weights[0].Place.Line}. Has a stage lost its node?");
        }

        Row[] b = [.. weights.OrderBy(row => Labels.Read(row[0]) == Label.BHat).Select(row => Grid.Entries(row, corner))];
        return new Draft(name, rows[0].Place).With(Label.A, a).With(Label.B, b[0]).With(Label.C, [c]).With(Label.BHat, b.Skip(1));
    }
}
