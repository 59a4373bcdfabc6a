using System.Globalization;

namespace OdeConformance.Calibration;

/// <summary>Faults, in the table or in the code that reads it, after which the integrator runs another table.</summary>
internal static class TableFaults
{
    public static IReadOnlyList<FaultKind> Kinds { get; } =
    [
        Of("shifted-entry", (table, dice) => InOneRow(table, dice, (left, right) => (right, left))),
        Of("two-entries-same-sum", (table, dice) => InOneRow(table, dice, (left, right) => ((left + right) / 2, (left + right) / 2))),
        Of("entry-on-diagonal", OnDiagonal),
        Of("wrong-node", WrongNode),
        Of("stages-at-start", (table, _) => table with { C = new double[table.Stages] }),
        Of("low-order-estimate", (table, _) => table.BHat is null ? null : table with { BHat = Tableau.Padded([1], table.Stages) }),
        Of("lower-row-advances", LowerRowAdvances),
        Of("one-slope-array", OneSlopeArray),
        Of("assigns-for-accumulates", (table, _) => table.IsExplicit ? table with { A = [.. table.A.Select(LastTermOnly)] } : null),
        Of("no-time-derivative", (table, _) => table.IsRosenbrock ? table with { D = new double[table.Stages] } : null),
        Of("jacobian-sign", (table, _) => table.IsRosenbrock ? table with { Gamma = Map(table.Gamma, entry => -entry) } : null),
        Rounded("single-literals", _ => entry => (float)entry),
        Rounded("short-decimals", dice => ToDigits(dice.Whole(5, 7))),
        new("estimate-blind-to-linear", BlindEstimate),
    ];

    private static FaultKind Of(string name, Func<Tableau, Dice, Tableau?> change) => new(name, (specimen, dice) =>
        specimen.Scheme is Tableau table && change(table, dice) is { } changed ? new(specimen with { Scheme = changed }) : null)
    {
        MustBreakClaim = true,
    };

    private static FaultKind Rounded(string name, Func<Dice, Func<double, double>> rounding) => new(name, (specimen, dice) =>
        specimen.Design.IsSingle ? null : new(specimen with { Scheme = Map(specimen.Scheme, rounding(dice)) }))
    {
        MustBreakClaim = true,
    };

    private static Func<double, double> ToDigits(int digits) => entry =>
        double.Parse(entry.ToString(FormattableString.Invariant($"G{digits}"), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Changes two neighbours below the diagonal of A.</summary>
    private static Tableau? InOneRow(Tableau table, Dice dice, Func<double, double, (double, double)> change)
    {
        if (table.Stages < 3)
        {
            return null;
        }

        var i = dice.Whole(2, table.Stages - 1);
        var j = dice.Whole(0, i - 2);
        double[] row = [.. table.A[i]];
        (row[j], row[j + 1]) = change(row[j], row[j + 1]);
        return table with { A = Entry.Replaced(table.A, i, row) };
    }

    /// <summary>An entry typed one place too far right lands on the diagonal, which an explicit stepper never reads.</summary>
    private static Tableau? OnDiagonal(Tableau table, Dice dice)
    {
        if (!table.IsExplicit || table.Stages < 2)
        {
            return null;
        }

        var i = dice.Whole(1, table.Stages - 1);
        return table with { A = Entry.Replaced(table.A, i, Entry.Replaced(table.A[i], i - 1, 0)) };
    }

    private static Tableau WrongNode(Tableau table, Dice dice) =>
        table with { C = Entry.Replaced(table.C, dice.Whole(0, table.Stages - 1), dice.Pick([.. table.C, 1.0 / 3, 0.5, 1])) };

    private static Tableau? LowerRowAdvances(Tableau table, Dice dice) =>
        table.BHat is { } embedded && table.EmbeddedOrder < table.Order ? table with { B = embedded, BHat = table.B } : null;

    /// <summary>All slopes share one array, so each weight multiplies the newest slope.</summary>
    private static Tableau? OneSlopeArray(Tableau table, Dice dice)
    {
        double[] OnNewest(double[] row, int count) => count == 0 ? row : Entry.Replaced(new double[row.Length], count - 1, row.Sum());

        return table is { IsExplicit: true, Dense: null }
            ? table with
            {
                A = [.. table.A.Select(OnNewest)],
                B = OnNewest(table.B, table.Stages),
                BHat = table.BHat is null ? null : OnNewest(table.BHat, table.Stages),
            }
            : null;
    }

    private static double[] LastTermOnly(double[] row)
    {
        var last = Array.FindLastIndex(row, entry => entry != 0);
        return [.. row.Select((entry, j) => j == last ? entry : 0)];
    }

    /// <summary>
    /// Estimates with the second difference of f along the tangent, which has order 2 and vanishes where f is linear. Every claim stays
    /// true, so only the error on linear problems shows it.
    /// </summary>
    private static Planted? BlindEstimate(Specimen specimen, Dice dice)
    {
        if (specimen.Scheme is not Tableau { IsExplicit: true, Name: null, BHat: not null, Order: >= 2, EmbeddedOrder: <= 2 } table)
        {
            return null;
        }

        var halfway = table.C[1] / 2;
        var longer = table.WithStage([halfway], halfway);
        double[] secondDifference = [1, 1, .. new double[table.Stages - 2], -2];
        return new(specimen with { Scheme = longer with { BHat = Vectors.Along(longer.B, 1, secondDifference) } });
    }

    private static Scheme Map(Scheme scheme, Func<double, double> change) => scheme switch
    {
        Tableau table => table with
        {
            A = Map(table.A, change)!,
            B = Map(table.B, change)!,
            C = Map(table.C, change)!,
            BHat = Map(table.BHat, change),
            Gamma = Map(table.Gamma, change),
            D = Map(table.D, change),
        },
        MultistepFormula formula => formula with
        {
            Alpha = Map(formula.Alpha, change)!,
            Beta = Map(formula.Beta, change)!,
            Predictor = Map(formula.Predictor, change),
        },
        _ => scheme,
    };

    private static double[]? Map(double[]? row, Func<double, double> change) => row?.Select(change).ToArray();

    private static double[][]? Map(double[][]? rows, Func<double, double> change) => rows?.Select(row => Map(row, change)!).ToArray();
}
