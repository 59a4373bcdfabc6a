using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.DiagnosedTables;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class DiagnosisTests
{
    [Theory]
    [InlineData("fehlberg", "a[5,3]", "3860/513", "3680/513", "two digits swapped")]
    [InlineData("fehlberg", "a[6,3]", "-3554/2565", "-3544/2565", "a wrong digit")]
    [InlineData("fehlberg", "c[6]", "1/3", "1/2", "a wrong digit")]
    [InlineData("cash-karp", "bhat[3]", "18574/48384", "18575/48384", "a wrong digit")]
    [InlineData("rk4", "a[4,4]", "1", "0", "an entry where there should be none")]
    [InlineData("dormand-prince", "a[5,2]", "25360/2187", "-25360/2187", "a wrong sign")]
    [InlineData("dormand-prince", "a[7,3]", "0", "500/1113", "an entry left out")]
    [InlineData("dormand-prince", "b[4]", "192/125", "125/192", "a misplaced point or fraction bar")]
    [InlineData("adams-bashforth-4", "beta[2]", "-5/24", "-59/24", "a digit dropped or added")]
    [InlineData("bdf-4", "alpha[4]", "2", "1", "a wrong digit")]
    [InlineData("enright-2", "beta[2,2]", "1/8", "-1/8", "a wrong sign")]
    public void A_slip_in_a_catalogue_method_is_named_with_its_cause(string name, string entry, string found, string suggested, string cause)
    {
        var repair = Assert.Single(MethodAnalysis.Of(Catalogue.Get(name).With(entry, found)).Repairs);
        Assert.Equal((new Suspect(entry, found, suggested), cause), (Assert.Single(repair.Suspects), repair.Cause));
    }

    [Theory]
    [InlineData("a[5,3]", "-27/50", "-27/5")]
    [InlineData("a[6,1]", "7/10", "65/432")]
    [InlineData("b[4]", "23/225", "32/225")]
    [InlineData("b[2]", "1/100", "0")]
    [InlineData("bhat[5]", "1/21", "1/12")]
    [InlineData("c[6]", "6/5", "5/6")]
    [InlineData("a[2,5]", "1", "0")]
    public void A_slip_in_an_unknown_pair_is_found_from_its_conditions(string entry, string found, string suggested)
    {
        Assert.Null(Identification.Of(Pair));
        Assert.Equal(new(entry, found, suggested), Diagnosis.Of(Pair.With(entry, found), PairClaims)[0]);
        Assert.Equal(entry == "c[6]" ? [] : [new Suspect(entry, found, suggested)], Diagnosis.Of(WithoutNodes(Pair.With(entry, found)), PairClaims).Take(1));
    }

    [Fact]
    public void A_broken_row_sum_is_diagnosed_without_any_claim() =>
        Assert.Equal([new("a[4,2]", "-234/128", "-243/128")], MethodAnalysis.Of(Pair.With("a[4,2]", "-234/128"), Claims.None).Suspects);

    [Fact]
    public void Two_entries_with_the_right_sum_are_named_together()
    {
        var lambert = WithoutNodes(Named("lawson-5").With("a[3,1]", "1/8").With("a[3,2]", "1/8"));
        Assert.Equal([new("a[3,1]", "1/8", "3/16"), new("a[3,2]", "1/8", "1/16")], Diagnosis.Of(lambert, new() { Order = 5 }));
        Assert.Equal([new("a[3,1]", "1/6", "1/12"), new("a[3,2]", "1/6", "1/4")], Diagnosis.Of(Pair.With("a[3,1]", "1/6").With("a[3,2]", "1/6"), PairClaims));
    }

    [Fact]
    public void Two_unrelated_slips_in_a_row_are_found_with_or_without_the_nodes()
    {
        var table = Pair.With("a[5,2]", "7").With("a[5,4]", "1");
        Suspect[] expected = [new("a[5,2]", "7", "27/4"), new("a[5,4]", "1", "16/15")];
        Assert.Equal(expected, Diagnosis.Of(table, PairClaims));
        Assert.Equal(expected, Diagnosis.Of(WithoutNodes(table), PairClaims));
    }

    [Theory]
    [InlineData("a[4,1]", "69/182", "a[6,3]", "-13/16")]
    [InlineData("a[4,1]", "69/182", "b[3]", "21/25")]
    [InlineData("b[3]", "21/25", "bhat[1]", "1/8")]
    public void Two_slips_in_different_rows_are_found(string first, string firstText, string second, string secondText) =>
        Assert.Equal([first, second], Diagnosis.Of(Pair.With(first, firstText).With(second, secondText), PairClaims).Select(suspect => suspect.Entry).Order(StringComparer.Ordinal));

    [Fact]
    public void A_disordered_table_is_named_as_such()
    {
        static string Cause(Method table, Claims claims) => Diagnosis.OfWritten(table, claims).Repairs[0].Cause;
        var (pair, implicitTable) = (Pair, RungeKuttaFamilies.Collocation("three nodes", [new Rational(1, 5), new Rational(1, 2), new Rational(4, 5)]));
        Assert.Equal("entries in the wrong columns", Cause(pair.With("b[2]", "12/25").With("b[3]", "32/225").With("b[4]", "1/30").With("b[5]", "0"), PairClaims));
        Assert.Equal("b and bhat exchanged", Cause(new RungeKuttaMethod("x", pair.A.Select(row => row.AsEnumerable()), pair.BHat!.Value, pair.C, pair.B), PairClaims));
        Assert.Equal("nodes that are not the row sums", Cause(new RungeKuttaMethod("x", pair.A.Select(row => row.AsEnumerable()), pair.B, [0], pair.BHat), PairClaims));
        Assert.Equal("the matrix transposed", Cause(
            new RungeKuttaMethod("x", implicitTable.A.Values().Transpose().Rows.Select(row => row.ToCoefficients().AsEnumerable()), implicitTable.B, implicitTable.C), new() { Order = 4 }));
    }

    [Fact]
    public void A_repair_in_a_table_of_surds_is_exact()
    {
        var table = RungeKuttaFamilies.Collocation("surds", [Number("1/2 - sqrt(2)/4"), Number("1/2"), Number("1/2 + sqrt(2)/4")]);
        var suspect = Diagnosis.Of(WithoutNodes(table.With("a[3,2]", "1/3")), new() { Order = 4 })[0];
        Assert.Equal(("a[3,2]", table.A[2][1].Value), (suspect.Entry, Number(suspect.Suggested)));
    }

    [Theory]
    [InlineData(16, "1.066666766666667", "1.066666666666667")]
    [InlineData(30, "0.5", "16/15")]
    [InlineData(10, "-1.066666667", "1.066666667")]
    [InlineData(7, "1.666667", "1.066667")]
    public void A_repair_in_a_rounded_table_is_written_as_it_was_meant(int digits, string found, string suggested) =>
        Assert.Equal(new("a[5,4]", found, suggested), Diagnosis.Of(WithoutNodes(Pair.Rounded(digits).With("a[5,4]", found)), PairClaims)[0]);

    [Fact]
    public void Entries_that_explain_a_failure_equally_are_all_listed_with_the_likeliest_slip_first()
    {
        var suspects = Diagnosis.Of(Printed("0; 2/7; 0, 3/5", "1/7, 3/7, 8/7"), new() { Order = 1 });
        Assert.Equal(["b[1]", "b[2]", "b[3]"], suspects.Select(suspect => suspect.Entry).Order(StringComparer.Ordinal));
        Assert.Equal(new("b[3]", "8/7", "3/7"), suspects[0]);
    }

    [Fact]
    public void A_sound_table_under_a_wrong_label_has_no_suspects()
    {
        Assert.Empty(Diagnosis.Of(Named("rk4"), new() { Order = 5 }));
        Assert.Empty(Diagnosis.Of(Named("backward-euler"), new() { Order = 2 }));
        Assert.Empty(Diagnosis.Of(Named("trapezoidal"), new() { LStable = true }));
        Assert.Empty(Diagnosis.Of(Named("rk-3-8"), new() { Method = "rk4" }));
        Assert.Empty(Diagnosis.Of(Pair, new() { Order = 6 }));
        Assert.Empty(Diagnosis.Of(Pair, PairClaims));
        Assert.Empty(Diagnosis.Of(Catalogue.Get("calahan"), new() { Order = 4 }));
    }

    [Fact]
    public void A_node_of_an_unused_stage_is_still_a_suspect() =>
        Assert.Equal(new("c[3]", "1/5", "1/4"), MethodAnalysis.Of(Printed("0; 3/7; 1/8, 1/8", "-1/6, 7/6, 0", "0, 3/7, 1/5")).Suspects[0]);

    [Fact]
    public void A_slip_that_keeps_the_order_but_not_the_stability_is_found_in_the_catalogue() =>
        Assert.Equal(["a[1,1]"], Diagnosis.Of(Printed("1/7", "1"), new() { Order = 1, LStable = true }).Select(suspect => suspect.Entry));

    [Theory]
    [InlineData("alpha[0]", "8", "-8")]
    [InlineData("beta[2]", "6", "9")]
    [InlineData("beta[0]", "0", "3")]
    public void A_slip_in_an_unknown_multistep_formula_is_solved_for(string entry, string found, string suggested) =>
        Assert.Equal([new(entry, found, suggested)], Diagnosis.Of(ThreeEighths.With(entry, found), new() { Order = 4 }));

    [Fact]
    public void A_multistep_formula_can_be_rounded_or_wrong_in_two_entries_or_written_backwards()
    {
        var claims = new Claims { Order = 4 };
        var thirds = ThreeEighths.Rewritten(value => $"{value / 7}").Rounded(12);
        Assert.Equal([new("beta[1]", "1.28574128571", "1.28571428571")], Diagnosis.Of(thirds.With("beta[1]", "1.28574128571"), claims));
        Assert.Equal([new("beta[0]", "4", "3"), new("beta[2]", "7", "9")], Diagnosis.Of(ThreeEighths.With("beta[0]", "4").With("beta[2]", "7"), claims));
        Assert.Equal("the newest value written first", Diagnosis.OfWritten(new MultistepMethod("bdf", [11, -18, 9, -2], [6, 0, 0, 0]), new() { Order = 3 }).Repairs[0].Cause);
    }

    /// <summary>A wrong sign, a wrong, lost or swapped digit, a lost entry or any other value, in tables that the catalogue lacks.</summary>
    [Theory]
    [InlineData("exact")]
    [InlineData("double")]
    [InlineData("implicit")]
    public void The_planted_entry_comes_first_for_95_in_100_slips(string kind)
    {
        const int Slips = 40;
        var random = new Random(1969);
        var sound = kind switch
        {
            "exact" => Pair,
            "double" => Pair.Rounded(16),
            _ => RungeKuttaFamilies.Collocation("five nodes", [.. Enumerable.Range(1, 5).Select(k => (Coefficient)new Rational((2 * k) - 1, 10))]).Rounded(20),
        };
        var claims = new Claims { Order = OrderAnalysis.Of(sound).Order, EmbeddedOrder = OrderAnalysis.Of(sound).Embedded?.Order };
        Position[] positions = [.. Position.All(sound).Where(position => position.Part != TableauPart.C && !position.In(sound).IsZero)];
        var found = Enumerable.Range(0, Slips).Count(k =>
        {
            var position = positions[random.Next(positions.Length)];
            var table = sound.With(position.Name(sound), Slipped(position.In(sound), random));
            return Diagnosis.Of(k % 2 == 0 ? table : WithoutNodes(table), claims) is [var first, ..] && first.Entry == position.Name(sound);
        });
        Assert.InRange(found, 0.95 * Slips, Slips);
    }

    private static string Slipped(Coefficient entry, Random random)
    {
        var text = entry.ToString();
        var i = random.Next(Math.Min(6, text.Length - 1));
        var slipped = random.Next(6) switch
        {
            0 => $"-({text})",
            1 => text.Remove(i, 1),
            2 => $"{text[..i]}{text[i + 1]}{text[i]}{text[(i + 2)..]}",
            3 => $"{text[..i]}{random.Next(10)}{text[(i + 1)..]}",
            4 => "0",
            _ => $"{random.Next(1, 99)}/{random.Next(1, 99)}",
        };
        return EntryParser.TryParse(slipped) is { } value && value.Value != entry.Value ? slipped : Slipped(entry, random);
    }
}
