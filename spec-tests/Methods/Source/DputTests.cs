using OdeConformance.Methods;
using static OdeConformance.SpecTests.Methods.Snippets;

namespace OdeConformance.SpecTests.Methods;

/// <summary>Tables as R prints them, which is by columns and with line breaks anywhere.</summary>
public sealed class DputTests
{
    // No two entries are alike, so that any other layout shows.
    private const string Table = "A <- rbind(c(1, 2, 3), c(4, 5, 6), c(7, 8, 9)) / 16; b <- c(1, -2, 5) / 4; c <- c(1, 3, 5) / 8";
    private const string AsRead = "A 1/16 1/8 3/16; 1/4 5/16 3/8; 7/16 1/2 9/16 | b 1/4 -1/2 5/4 | c 1/8 3/8 5/8";

    [RequiresProgramFact("sh", "Rscript")]
    public void A_table_is_read_in_each_form_that_R_prints() => Assert.All(
        Printed(
            "dput(list(A = A, b = b, c = c))",
            "dput(list(c = c, b = b, A = A), control = 'all')",
            "dput(list(A = A, b = b, c = c), control = c('showAttributes', 'niceNames'))",
            "dput(list(A = A, b = t(b), c = matrix(c)))",
            "dput(list(A = A, b = array(b), c = c))",
            "dput(structure(list(A = A, b = b, c = c), class = 'tableau'))",
            "dump(c('A', 'b', 'c'), '')",
            "method <- structure(list(A = A, b = b, c = c), class = c('list', 'tableau')); dump('method', '')",
            "k <- paste0('k', 1:3); dimnames(A) <- list(stage = k, slope = NULL); names(b) <- k; dput(list(A = A, b = b, c = c))",
            "names(b) <- paste0('b', 1:3); names(c) <- 1:3; dput(list(A = A, b = b, c = c))"),
        text => Reads(text, AsRead));

    [RequiresProgramFact("sh", "Rscript")]
    public void Ranges_single_stages_and_pairs_are_read()
    {
        string[] texts = Printed(
            "dput(list(A = rbind(c(0, 0), c(1, 0), c(-1, 2)), b = b))",
            "dput(list(A = matrix(1:4, 2), b = 1:0, c = 0:1))",
            "dput(list(A = matrix(0.5), b = 1, c = 0.25))",
            "dput(list(explicit = list(A = rbind(0, c(1, 0)), b = c(0, 1)), implicit = list(A = rbind(0, c(0.25, 0.75)), b = c(1, 0))))");

        Reads(texts[0], "A 0; 1; -1 2 | b 1/4 -1/2 5/4");
        Reads(texts[1], "A 1 3; 2 4 | b 1 0 | c 0 1");
        Reads(texts[2], "A 1/2 | b 1 | c 1/4");
        Reads(texts[3], "explicit (A 0; 1 | b 0 1) | implicit (A 0; 1/4 3/4 | b 1 0)");
    }

    [RequiresProgramFact("sh", "Rscript")]
    public void What_is_no_table_of_numbers_is_refused_with_its_cause()
    {
        string[] texts = Printed(
            "dput(list(A = matrix(c(0, NA, 0, 0), 2), b = b))",
            "dput(list(A = array(1:8, c(2, 2, 2)), b = b))",
            "dput(list(A = structure(matrix(1), bhat = 0.5), b = 1))",
            "dput(list(A = as.data.frame(A), b = b))",
            "dput(list(A = A, b = b), control = 'exact')",
            "dput(A)");

        Refused(texts[0], 1, "'A' ~ 'NA'");
        Refused(texts[1], 1, "more than two indices");
        Refused(texts[2], 1, "'bhat' would not be read");
        Refused(texts[3], 0, "A are missing");
        Refused(texts[4], 1, "cannot read 'A'");
        Refused(texts[5], 1, "no name ~ dput(list(");
    }

    [RequiresProgramFact("sh", "Rscript")]
    public void An_irrational_table_is_read_to_the_digits_printed()
    {
        const string Gauss = "r <- sqrt(3) / 6; dput(list(A = rbind(c(1/4, 1/4 - r), c(1/4 + r, 1/4)), b = c(1/2, 1/2)))";
        var read = (RungeKuttaMethod)MethodFile.Parse(Printed(Gauss)[0]);
        var published = (RungeKuttaMethod)Catalogue.Get("gauss-2");
        static double[] Entries(RungeKuttaMethod method) => [.. method.A.SelectMany(row => row).Concat(method.B).Select(x => x.ToDouble())];

        Assert.Equal(Entries(published), Entries(read), (x, y) => Math.Abs(x - y) <= 1e-14 * Math.Abs(x));
    }

    [Fact]
    public void Older_versions_of_R_put_a_dot_before_an_attribute() => Reads(
        """
        structure(list(A = structure(c(0, 1, 0, 0), .Dim = c(2L, 2L), .Dimnames = list(
            c("k1", "k2"), NULL)), b = structure(c(0.25, 0.75), .Names = c("k1",
        "k2"))), .Names = c("A", "b"))
        """,
        "A 0; 1 | b 1/4 3/4");

    [Fact]
    public void A_paste_that_has_lost_a_part_is_refused()
    {
        EntryRefused("A <- structure(c(0, 0.5, 0), dim = c(2L, 2L))", 1, "3 entries do not fill 2 rows of 2");
        Refused("list(b = c(0.5, 0.5), A = structure(c(0, 0.5, 0, 0), dim = c(2L, 2L)", 1, "ends too early");
        Refused("list(A = structure(c(0, 0.5, 0, 0), dim = c(2L, 2L)), b = c(0.25, 0.7", 1, "never closed");
        EntryRefused("A <- structure(c(0, 0.5, 0, 0), c(2L, 2L))", 1, "out of place");
    }

    [Fact]
    public void Labels_that_name_coefficients_and_ranges_of_indices_keep_their_meaning()
    {
        Reads("a <- c(a21 = 1, a32 = 2)\nb <- c(b1 = 0.5, b3 = 0.5)", "A 0; 1; 0 2 | b 1/2 0 1/2");
        Reads("stages <- 1:2\nA <- rbind(c(0, 0), c(1, 0))\nb <- c(0.5, 0.5)", "A 0; 1 | b 1/2 1/2");
    }

    /// <summary>What each piece of R prints, with its own copy of the table. One process runs them all.</summary>
    private static string[] Printed(params string[] pieces)
    {
        using var folder = new TemporaryFolder();
        folder.Write("print.R", string.Join("\ncat('~')\n", pieces.Select(piece => $"{Table}\n{piece}")));
        ToolResult result = Shell.Run(folder.Root, "Rscript print.R");
        Assert.True(result.ExitCode == 0, result.Error);
        return result.Out.Split('~');
    }
}
