using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Properties.Methods;

/// <summary>The readers against generated files, well formed and damaged.</summary>
public sealed class MethodFileLaws
{
    private static readonly string[] Debris =
    [
        "\n", "\t", " ", ",", ";", "|", "&", "\\\\", "\\", "\"", "{", "}", "[", "]", "(", ")", "=", "-", "/", "^", ".", "0", "99999999999", "e", "a", "b", "c", "√", "#",
        "\0", "\ud800", "alpha", "\\frac", "\\hline", "\n---\n", "a[0]=", "/0", "i",
    ];

    private static readonly Gen<Table> Tables =
        from stages in Gen.Choose(2, 5)
        from isExplicit in Gen.Elements(true, false)
        from a in Entry.ArrayOf(stages).ArrayOf(stages)
        from c in Entry.ArrayOf(stages)
        from count in Gen.Choose(1, 2)
        from weights in Entry.ArrayOf(stages).ArrayOf(count)
        select new Table([.. a.Select((row, i) => isExplicit ? row[..i] : row)], c, weights);

    private static Gen<Surd> Entry =>
        from rational in Numbers.Fraction()
        from root in Gen.Frequency((4, Gen.Constant(Rational.Zero)), (1, Numbers.Fraction()))
        select rational + (root * Surd.Sqrt(6));

    private static Gen<Func<Table, string>> Formats => Gen.Elements<Func<Table, string>>(Json, Pasted, Latex, Indexed, Lists, Csv(","), Csv(";"), Csv("\t"));

    [Theorem(300)]
    public Property Every_format_reads_back_the_table_that_was_written() =>
        Prop.ForAll(Arb.From(Tables, Shrink), Arb.From(Formats), Arb.From(Gen.Elements(false, true)), (table, write, isTypeset) =>
        {
            var text = isTypeset ? "\ufeffMy own method\r\n\r\n" + write(table).Replace('-', '−').Replace(' ', '\u00a0').ReplaceLineEndings("\r\n\r\n") : write(table);
            var method = (RungeKuttaMethod)MethodFile.Parse(text);
            Assert.Equal(table.A.Select(row => row.ToCoefficients().Padded(table.C.Length).Values().ToArray()), method.A.Select(row => row.Values().ToArray()));
            Assert.Equal([table.C, .. table.Weights], new[] { method.C, method.B, method.BHat }.Where(row => row is not null).Select(row => row!.Value.Values().ToArray()));
        });

    [Theorem(1000)]
    public Property A_damaged_file_is_read_or_refused_with_its_place()
    {
        Reach refused = new("refused", 0.3), read = new("read", 0.05);
        var edits =
            from at in Numbers.Between(0, 1)
            from removed in Gen.Elements(0, 0, 1, 3, 1000)
            from inserted in Gen.Elements<string>([.. Debris, "", "", "", ""])
            select (At: at, Removed: removed, Inserted: inserted);
        var damaged =
            from table in Tables
            from write in Formats
            from count in Gen.Choose(1, 3)
            from changes in edits.ArrayOf(count)
            select changes.Aggregate(write(table), (text, edit) => Edit(text, (int)(edit.At * text.Length), edit.Removed, edit.Inserted));
        return Prop.ForAll(Arb.From(damaged, text => Enumerable.Range(0, text.Length).Select(i => text.Remove(i, 1))), text =>
        {
            var error = Record.Exception(() => MethodFile.Parse(text, "file"));
            read.Count(error is null);
            if (refused.Count(error is not null))
            {
                Assert.Matches(@"^file(, line \d+)?: \S", Assert.IsType<InputException>(error).Message);
            }
        });
    }

    [Theorem(200)]
    public Property A_decimal_is_read_digit_for_digit() =>
        Prop.ForAll(Arb.From(Numbers.Between(-1, 1)), Arb.From(Gen.Choose(-250, 90)), (mantissa, exponent) =>
        {
            var value = mantissa * Math.Pow(10, exponent);
            Assert.Equal(value, EntryParser.Parse(FormattableString.Invariant($"{value:R}")).ToDouble());
            Assert.Equal(Rational.FromDouble(mantissa), EntryParser.Parse(FormattableString.Invariant($"{mantissa:F30}")).Value);
        });

    private static string Edit(string text, int at, int removed, string inserted) => text[..at] + inserted + text[Math.Min(text.Length, at + removed)..];

    private static IEnumerable<Table> Shrink(Table table) => table.C.Length - 1 is > 1 and var fewer
        ? [new([.. table.A[..fewer].Select(row => row.Take(fewer).ToArray())], table.C[..fewer], [.. table.Weights.Select(row => row[..fewer])])]
        : [];

    private static string Json(Table table)
    {
        static string Row(Surd[] row) => $"[{string.Join(", ", row.Select(entry => $"\"{entry}\""))}]";
        var weights = table.Weights.Zip(["b", "bhat"], (row, key) => $"\"{key}\": {Row(row)},\n");
        return $"{{\"A\": [{string.Join(",\n", table.A.Select(Row))}],\n{string.Concat(weights)}\"c\": {Row(table.C)}}}";
    }

    private static string Pasted(Table table) => Lines(table, (node, row) => $"{node,-24} | {string.Concat(row.Select(entry => $"{entry,-26}"))}", "------+------\n");

    private static string Latex(Table table) =>
        $"\\begin{{array}}{{c|ccccc}}\n{Lines(table, (node, row) => $"{node} & {string.Join(" & ", row.Select(entry => $"\\frac{{{2 * entry}}}{{2}}"))} \\\\", "\\hline\n")}\\end{{array}}"
            .Replace("sqrt(6)", "\\sqrt{6}", StringComparison.Ordinal);

    private static Func<Table, string> Csv(string separator) => table => Lines(table, (node, row) => $"{node}{separator}{string.Join(separator, row)}", "");

    private static string Indexed(Table table) => string.Join(",\n", [
        .. table.A.SelectMany((row, i) => row.Select((entry, j) => $"a[{i + 1},{j + 1}] = {entry}")),
        .. table.Weights.Prepend(table.C).Zip(["c", "b", "b*"]).SelectMany(row => row.First.Select((entry, j) => $"{row.Second}[{j + 1}] = {entry}"))]);

    private static string Lists(Table table) => $"A = [{string.Join(",\n", table.A.Select(row => $"[{string.Join(", ", row)}]"))}]\n"
        + string.Concat(table.Weights.Prepend(table.C).Zip(["c", "b", "bhat"], (row, name) => $"{name} = [{string.Join("  ", row)}];\n"));

    private static string Lines(Table table, Func<string, Surd[], string> line, string rule) =>
        string.Concat(table.A.Select((row, i) => line(table.C[i].ToString(), row) + "\n")) + rule + string.Concat(table.Weights.Select(row => line("", row) + "\n"));

    private sealed record Table(Surd[][] A, Surd[] C, Surd[][] Weights)
    {
        public override string ToString() => Pasted(this);
    }
}
