using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;

namespace OdeConformance.SpecTests.Analysis;

public sealed class PerturbationTests
{
    [Fact]
    public void Each_part_is_rounded_to_the_nearest_multiple() =>
        Assert.Equal(new Rational(3, 8) + (Surd.I * new Rational(5, 8)), Perturbation.Round(new Rational(1, 3) + (Surd.I * new Rational(2, 3)), -3));

    [Fact]
    public void A_large_square_root_is_rounded_as_finely_as_asked()
    {
        var value = Surd.Sqrt(2) * Rational.Dyadic(1, 100);
        Assert.Equal(-1, ((Perturbation.Round(value, -100) - value).Abs() - Rational.Dyadic(1, -101)).Sign);
    }

    [Fact]
    public void Seed_zero_leaves_an_entry_in_place() => Assert.Equal((Surd)3, new Perturbation(1e-3, 0).Among([3])(3));

    [Theory]
    [InlineData(1, 6457827717110365317UL)]
    [InlineData(2, 3203168211198807973UL)]
    [InlineData(3, 9817491932198370423UL)]
    [InlineData(4, 4593380528125082431UL)]
    public void The_moves_of_a_double_are_the_outputs_of_SplitMix64_started_from_its_bits(int seed, ulong output)
    {
        // The generator's test vector for the state 1234567.
        Surd entry = Rational.FromDouble(BitConverter.UInt64BitsToDouble(1234567));
        var move = (new Perturbation(1e-3, seed).Among([entry])(entry) - entry) / Rational.Dyadic(1, entry.Magnitude());
        Near.Relative(1e-3 * Math.ScaleB(unchecked((long)output), -63), move.ToDouble(), 1e-8);
    }

    [Fact]
    public void An_entry_beyond_the_range_of_a_double_moves_within_its_precision()
    {
        var huge = 1 / Tiny(400);
        Assert.InRange(((new Perturbation(1e-3, 1).Among([huge])(huge) / huge) - 1).Abs().ToDouble(), 1e-9, 1e-3);
    }

    [Fact]
    public void Both_parts_of_an_irrational_number_are_rounded_to_the_nearest_multiple()
    {
        var value = (1000 * Surd.Sqrt(3)) - (Surd.I * Surd.Sqrt(5));
        var error = Perturbation.Round(value, -200) - value;

        Assert.All([error.Real, error.Imaginary], part => Assert.InRange(Math.Abs(part.ToDouble()), 0, Math.ScaleB(1, -201)));
    }

    // The mean size of the four is 2, which is taken to the nearest power of two.
    [Fact]
    public void A_tiny_entry_is_as_uncertain_as_the_mean_of_its_row()
    {
        Surd[] row = [8, Tiny(9), Tiny(9), 0];
        var moves = Enumerable.Range(1, 8).Select(seed => new Perturbation(1e-3, seed).Among(row)(Tiny(9)) - Tiny(9));

        Assert.InRange(moves.Max(move => move.Abs().ToDouble()), 1e-3, 4e-3);
    }

    [Fact]
    public void Entries_that_differ_only_beyond_double_precision_move_apart()
    {
        var (entry, other) = (Surd.One / 3, (Surd.One / 3) + Tiny(25));
        var moved = new Perturbation(1e-40, 1).Among([entry, other]);

        Assert.InRange((moved(other) - moved(entry) - Tiny(25)).Abs().ToDouble(), 1e-44, 1e-40);
    }
}
