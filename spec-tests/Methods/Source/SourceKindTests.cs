using static OdeConformance.SpecTests.Methods.Snippets;

namespace OdeConformance.SpecTests.Methods;

/// <summary>Methods of the other kinds, as programs hold them.</summary>
public sealed class SourceKindTests
{
    private const string Pair = "explicit (A 0; 1 | b 1/4 3/4) | implicit (A 0; 1/2 1/2 | b 1/3 2/3)";

    private const string Halves = "const Ae = [0 0; 1 0]; Ai = [0 0; 1/2 1/2]\n";

    private const string Stages = "const a21 = 4; C21 = -8; gamma = 1/4\n";

    private const string Verlet = "const A = [0 0; 1/2 0]; c = [0 1]\n";

    private const string Nystrom = "A 0; 1/2 | b 1/2 0 | bp 1/2 1/2 | c 0 1";

    private const string Registers = "const gamma1 = [2 3]; gamma2 = [4 5]; gamma3 = [6 7]; delta = [8 9]\n";

    private const string ThreeRegisters = "gamma1 2 3 | gamma2 4 5 | gamma3 6 7 | delta 8 9 | beta 1 2 3";

    [Fact]
    public void The_halves_of_a_pair_are_marked_in_many_ways()
    {
        foreach (var word in Words("explicit expl exp ex erk e"))
        {
            Reads($"const A_{word} = [0 0; 1 0]; b_{word} = [1/4 3/4]\nA = [0 0; 1/2 1/2]; b = [1/3 2/3]", Pair);
        }

        foreach (var word in Words("implicit impl imp im dirk sdirk esdirk i t hat tilde"))
        {
            Reads($"const A_{word} = [0 0; 1/2 1/2]; b_{word} = [1/3 2/3]\nA = [0 0; 1 0]; b = [1/4 3/4]", Pair);
        }

        foreach (var word in Words("e t tilde"))
        {
            Reads($"const {word}_A = [0 0; 1 0]; {word}_b = [1/4 3/4]\nA = [0 0; 1/2 1/2]; b = [1/3 2/3]", Pair);
        }

        Reads(Halves + "be = [1/4 3/4]; b_i = [1/3 2/3]", Pair, "be as explicit.b ~ Ai as implicit.A");
        Reads(
            "const F = [0 0; 1 0]; G = [0 0; 1/2 1/2]; u = [1/4 3/4]; v = [1/3 2/3]",
            Pair,
            parts: "F=explicit.A G=implicit.A u=explicit.b v=implicit.b");
        foreach (var word in Words("e _explicit"))
        {
            Reads($"const A = [0 0; 2 0]; A{word} = [0 0; 1 0]; b = [1 0]", "explicit (A 0; 1 | b 1 0) | implicit (A 0; 2 | b 1 0)");
        }

        foreach (var word in Words("i _implicit"))
        {
            Reads($"const A{word} = [0 0; 2 0]; A = [0 0; 1 0]; b = [1 0]", "explicit (A 0; 1 | b 1 0) | implicit (A 0; 2 | b 1 0)");
        }

        Refused(
            "const A = [0 0; 2 0]\nAt = [0 0; 1 0]; b = [1 0]",
            2,
            "either 'A' or 'At' could be the explicit part ~ A=explicit.A --part At=implicit.A");
        Reads(
            "ex = T(a_lower=[[1], [2, 3]], b=[1, 0, 0])\nim = T(a_lower=[[4], [5, 6]], a_diagonal=[0, 7, 8], b=[0, 0, 1])",
            "explicit (A 0; 1; 2 3 | b 1 0 0) | implicit (A 0; 4 7; 5 6 8 | b 0 0 1)");
        Reads("const ae21 = 1; ai21 = 3/4; b = [1 0]; gamma = 1/4", "explicit (A 0; 1 | b 1 0) | implicit (A 1/4; 3/4 1/4 | b 1 0)");
        Reads("const ae21 = 1; ai21 = 3/4; b = [1 0]; diagonal = [2 3]", "explicit (A 0; 1 | b 1 0) | implicit (A 2; 3/4 3 | b 1 0)");
        Refused("const gamma = 1/3; ae21 = gamma; ai21 = 3/4; b = [1 0]", 1, "may be the diagonal of ai");
        Reads("Be->A[1][0] = 1; Be->b[0] = 1; Bi->A[1][0] = 2; Bi->b[1] = 1;", "explicit (A 0; 1 | b 1 0) | implicit (A 0; 2 | b 0 1)");
        Refused(Halves + "be = [1 0]\nb_i = [1 0 0]", 3, "3 entries");
    }

    [Theory]
    [InlineData("Ae", "Ai", "Be", "Bi")]
    [InlineData("ARK_Ae", "ARK_Ai", "ARK_Be", "ARK_Bi")]
    [InlineData("Be_A", "Bi_A", "Be_b", "Bi_b")]
    [InlineData("Be.A", "Bi.A", "Be.b", "Bi.b")]
    public void Be_and_Bi_are_the_weights_of_a_pair_or_its_two_tables(string ae, string ai, string be, string bi) => Reads(
        $"const n = 2\n{ae} = [0 0; 1 0]\n{ai} = [0 0; 0 1]\n{be} = [1 0]\n{bi} = [0 1]",
        "explicit (A 0; 1 | b 1 0) | implicit (A 0; 0 1 | b 0 1)");

    [Fact]
    public void The_halves_share_what_one_of_them_lacks()
    {
        Reads(
            Halves + "b_i = [1/3 2/3]; bhat_i = [1 0]",
            "explicit (A 0; 1 | b 1/3 2/3 | bhat 1 0) | implicit (A 0; 1/2 1/2 | b 1/3 2/3 | bhat 1 0)",
            "for Ae, so it shares ~ share bhat_i");
        Reads(
            "const Ae = [0 0 0; 1 0 0; 1/2 1/2 0]; Ai = [0 0 0; 0 1 0; 0 0 1]; b_i = [0 0 1]",
            "explicit (A 0; 1; 1/2 1/2 | b 1/2 1/2 0) | implicit (A 0; 0 1; 0 0 1 | b 0 0 1)",
            "explicit.b is the last row");
        Reads(
            "const A = [0 0 0; 1 0 0; 1/2 1/2 0]; At = [0 0 0; 0 1 0; 0 0 1]; bt = [0 0 1]",
            "explicit (A 0; 1; 1/2 1/2 | b 0 0 1) | implicit (A 0; 0 1; 0 0 1 | b 0 0 1)");
        Reads(
            Halves + "be = [1/4 3/4]; b_i = [1/3 2/3]; err = [-1/3 1/3]",
            "explicit (A 0; 1 | b 1/4 3/4 | bhat -1/12 13/12) | implicit (A 0; 1/2 1/2 | b 1/3 2/3 | bhat 0 1)");
    }

    [Fact]
    public void A_Rosenbrock_method_reads_in_its_standard_form()
    {
        foreach (var word in Words("alpha A"))
        {
            Reads(
                $"const {word} = [0 0; 1 0]; Γ = [1/4 0; -1/2 1/4]; b = [1/2 1/2]; bhat = [1 0]",
                "alpha 0; 1 | gamma 1/4; -1/2 1/4 | b 1/2 1/2 | bhat 1 0",
                "Γ as gamma, b, bhat");
        }

        foreach (var word in Words("gamma diagonal"))
        {
            Reads(
                $"const a21 = 1; gamma21 = -1/2; {word} = 1/4; b = [1/2 1/2]",
                "alpha 0; 1 | gamma 1/4; -1/2 1/4 | b 1/2 1/2",
                "a as alpha ~ as the diagonal of gamma");
        }

        Reads("const a11 = 1; Gamma = [1 0; 2 1]; b1 = 1", "alpha 0; 1 | gamma 1; 2 1 | b 1 0");
        Refused("const a21 = 1; gamma21 = -1/2; b = [1/2 1/2]", 0, "the diagonal of gamma are missing.");
        Refused("const Gamma = [1 0; 2 1]; b = [1/2 1/2]", 0, "alpha are missing");
    }

    [Fact]
    public void A_Rosenbrock_method_reads_in_its_transformed_form()
    {
        foreach (var word in Words("m b"))
        {
            Reads(
                Stages + $"{word} = [6 2]; e = [2 2]",
                "a 0; 4 | coupling 0; -8 | gamma 1/4 | m 6 2 | mError 2 2",
                "a, C as coupling, e as mError, gamma ~ not:last row");
        }

        Reads(Stages + "m = [6 2]; mhat = [4 1]", "a 0; 4 | coupling 0; -8 | gamma 1/4 | m 6 2 | mError 2 1", "mhat as m - mError");
        foreach (var word in Words("alpha nodes"))
        {
            Reads(
                Stages + $"m = [6 2]; {word} = [0 1]; d = [1/4 -1/4]",
                "a 0; 4 | coupling 0; -8 | gamma 1/4 | m 6 2 | c 0 1 | d 1/4 -1/4",
                $"gamma, d, {word} as c");
        }

        foreach (var word in Words("gam diagonal"))
        {
            Reads($"const a21 = 4; coupling21 = -8; {word} = 1/4; m = [6 2]", "a 0; 4 | coupling 0; -8 | gamma 1/4 | m 6 2");
        }

        foreach (var word in Words("gamma d"))
        {
            Reads($"const a = [4]; c = [-8]; m = [6 2]; {word} = [1/4 -1/4]", "a 0; 4 | coupling 0; -8 | gamma 1/4 | m 6 2 | d 1/4 -1/4");
        }

        Reads(Stages, "a 0; 4 | coupling 0; -8 | gamma 1/4 | m 4 1 | mError 0 1", "stiffly accurate");
        Reads(
            Stages + "C32 = 5; c2 = 1/2",
            "a 0; 4; 4 1 | coupling 0; -8; 0 5 | gamma 1/4 | m 4 1 1 | mError 0 0 1 | c 0 1/2 1",
            "not given are 1");
        Reads(
            Stages + "C32 = 5; m = [1 2 3]; c2 = 1/2",
            "a 0; 4; 4 | coupling 0; -8; 0 5 | gamma 1/4 | m 1 2 3 | c 0 1/2 1/2",
            "a has no last row ~ repeat its last");
        Reads(Stages + "m = [6 2]; c = [0 1]", "a 0; 4 | coupling 0; -8 | gamma 1/4 | m 6 2 | c 0 1", "not:The nodes");
        Reads("const a11 = 4; a22 = 5; C32 = 6; gamma = 1/4; m = [1 2 3]", "a 0; 4; 0 5 | coupling 0; 0; 0 6 | gamma 1/4 | m 1 2 3");
        Refused(Stages + "C32 = 5; m = [1 2 3]\nc = [0 1]", 3, "2 entries");
        Refused(Stages + "e = [2 2]", 0, "m are missing");
        foreach (var word in Words("m b"))
        {
            Refused(Stages + $"{word} = load(x, y)", 2, $"cannot read '{word}'");
        }

        Refused("const a21 = 4; C21 = -8; m = [6 2]", 0, "gamma are missing");
        Refused("const a21 = 4; C21 = -8; m = [6 2]\ngamma = load(x, y)", 2, "cannot read 'gamma'");
        Refused("const a = [4 5 6 7 8]; c = [-8]; m = [6 2]; d = [1 2]", 0, "a do not fill a triangle");
        Refused(Stages + "m = [6 2]\nmhat = [4 1 1]", 0, "3 entries");
        Reads(Stages + "m1 = 6; d = [3 4]", "a 0; 4 | coupling 0; -8 | gamma 1/4 | m 6 0 | d 3 4");
        Reads(Stages + "m = [6 2 1]", "a 0; 4; 4 | coupling 0; -8; 0 | gamma 1/4 | m 6 2 1");
        Reads("const c21 = 1; b = [1/2 1/2]", "A 0; 1 | b 1/2 1/2");
    }

    [Fact]
    public void A_Nystrom_method_has_weights_for_the_velocity()
    {
        foreach (var word in Words("bp b_prime b′ bdot bv bbar b\u0304"))
        {
            Reads(Verlet + $"b = [1/2 0]; {word} = [1/2 1/2]", Nystrom, "nystrom: A, b,");
        }

        Reads(Verlet + "bbar = [1/2 0]; b = [1/2 1/2]", Nystrom, "bbar as b, b as bp, c.");
        Reads(Verlet + "b = [1/2 1/2]; bp = [1/2 0]", "A 0; 1/2 | b 1/2 1/2 | bp 1/2 0 | c 0 1");
        Reads(Verlet + "b = [1/2 0]; bp = [1/2 0]", "A 0; 1/2 | b 1/2 0 | bp 1/2 0 | c 0 1");
        foreach (var word in Words("bphat bhatp bptilde bhatprime bprimehat ep erp"))
        {
            Reads(
                Verlet + $"b = [1/2 0]; bp = [1/2 1/2]; bhat = [0 1/2]; {word} = [1 0]",
                "A 0; 1/2 | b 1/2 0 | bp 1/2 1/2 | c 0 1 | bhat 0 1/2 | bphat 1 0",
                "bp, bhat,");
        }

        Reads(
            "const A = [[1/8], [0, 1/2]]; c = [1/2 1]; b = [1/6 1/3 0]; bp = [1/6 2/3 1/6]",
            "A 0; 1/8; 0 1/2 | b 1/6 1/3 0 | bp 1/6 2/3 1/6 | c 0 1/2 1");
        Reads("const a21 = 1/2; c = [0 1 1]; b1 = 1/2; bp = [1/2 1/2 0]", "A 0; 1/2; 0 | b 1/2 0 0 | bp 1/2 1/2 0 | c 0 1 1");
        Refused(Verlet + "b = [1/2 1/2]\nbbar = [1 0]", 3, "either 'b' or 'bbar' ~ --part bbar=bhat");
        Refused(Verlet + "bp = [1/2 1/2]", 0, "b are missing");
        Refused("const A = [0 0; 1/2 0]; b = [1/2 0]; bp = [1/2 1/2]", 0, "c are missing.");
    }

    [Fact]
    public void Two_vectors_are_a_low_storage_method_if_the_first_begins_as_one()
    {
        Reads("const A = [0 -1/2]; B = [1/2 1]", "A 0 -1/2 | B 1/2 1", "low-storage-2n: A, B.");
        Reads("const A = [-1/2]; B = [1/2 1]; c = [1/2]", "A 0 -1/2 | B 1/2 1 | c 0 1/2", "A, B, c.");
        Reads("const A2 = -1/2; B1 = 1/2; B2 = 1; c2 = 1/3", "A 0 -1/2 | B 1/2 1 | c 0 1/3");
        Reads("const A2 = -1/2; B = [1 2 3]", "A 0 -1/2 0 | B 1 2 3");
        Reads("const A = [0 1]; B = [1/2 1]", "A 0 1 | B 1/2 1");
        Reads("const A = [0 -1]; B = [1/2 1/2]", "A 0 -1 | B 1/2 1/2");
        Reads("const A = [0 1]; B = [1/2 1/2]", "A 0 1 | B 1/2 1/2", parts: "A=A");
        Refused("const A = [0 1]; B = [1/2 1/2]", 1, "splitting method");
        Refused("const A = [1]; B = [1/2 1/2]", 1, "splitting method");
        Refused("const A = [-1 -1]; B = [1/2 1/2]", 1, "splitting method");
        Refused("const p = [1/2 1/2]; q = [1 0]", 1, "--part p=drift --part q=kick");
        Refused("const h = [1 1]; a = h / 2; b = a", 1, "--part a=drift --part b=kick");
        Refused("const p = [1/2 1/2]; q = [1 0]\nA = load(x, y)", 2, "cannot read 'A'");
    }

    [Fact]
    public void Three_registers_may_list_their_first_stage()
    {
        Reads(Registers + "beta = [1 2 3]", ThreeRegisters);
        Reads(
            Registers + "beta = [1 2 3]; c = [4 5]",
            "gamma1 2 3 | gamma2 4 5 | gamma3 6 7 | delta 8 9 | beta 1 2 3 | c 0 4 5",
            "delta, c.");
        Reads(
            "const γ1 = [0 2]; γ2 = [1 4]; γ3 = [0 6]; δ = [1 8]; β = [1 2]; c = [0 5]",
            "gamma1 2 | gamma2 4 | gamma3 6 | delta 8 | beta 1 2 | c 0 5",
            "β as beta");
        Refused("const gamma1 = [0 2]; gamma2 = [0 4]; gamma3 = [0 6]; delta = [1 8]; beta = [1 2]", 1, "first entry of gamma2");
        Refused(Registers, 0, "beta are missing");
    }

    [Fact]
    public void Alpha_and_beta_are_a_formula_or_a_Shu_Osher_form()
    {
        Reads(
            "const alpha = [-1 0 1]; beta = [0 2 0]",
            "alpha -1 0 1 | beta 0 2 0",
            "multistep: alpha, beta. ~ oldest value ~ not:sum to 0");
        Reads("const h = [1 1]; alpha = [-1 1]; beta = h / 2; n = 1", "alpha -1 1 | beta 1/2 1/2");
        Reads("const alpha = [-1 1]; beta = [1 0; 1/2 0]", "alpha -1 1 | beta 1; 1/2", "alpha, beta.");
        Reads("const alpha = [0 -1 1]; beta = [0 1 0]", "alpha 0 -1 1 | beta 0 1 0");
        Reads("const alpha = [1 1]; beta = [1 0]", "alpha 1 1 | beta 1 0");
        Reads("const alpha = [1/2 1/2]; beta = [1 0]", "alpha 1/2 1/2 | beta 1 0", parts: "alpha=alpha");
        Reads("alpha = [1/2 1/2]; beta = [1 0]", "alpha 1/2 1/2 | beta 1 0", "alpha does not sum to 0", parts: "beta=beta");
        Refused("const alpha = [1/2 1/2]; beta = [1 0]", 1, "sums to 0 ~ --part alpha=drift --part beta=kick");
        Refused("const alpha = [0 -1/2]; beta = [1/2 1]", 1, "--part alpha=A --part beta=B");
        Refused("const alpha1 = -1; alpha2 = 1; beta = [1 0]", 1, "whole lists");
        Refused("const alpha = [-1 1]; beta1 = 1", 1, "whole lists");
        Reads("const alpha = [1 0; 1/2 1/2]; beta = [1 0; 0 1/2]", "alpha 1; 1/2 1/2 | beta 1; 0 1/2", "shu-osher: alpha, beta.");
        Reads("const alpha = [0 0; 1 0; 1/2 1/2]; beta = [0 0; 1 0; 0 1/2]", "alpha 1; 1/2 1/2 | beta 1; 0 1/2");
        Reads("const alpha = [1 0; 1/2 1/2]; beta = [0 0; 0 1]", "alpha 1; 1/2 1/2 | beta 0; 0 1");
    }

    [Fact]
    public void A_splitting_method_may_omit_its_last_kick()
    {
        Reads("const drift = [1/2 1/2]; kick = [1]", "drift 1/2 1/2 | kick 1 0", "splitting: drift, kick. ~ drifts, and then kicks");
        Reads("const drift1 = 1; kick = [1/2 1/2]", "drift 1 0 | kick 1/2 1/2");
        Refused("const drift = [1/2 1/4 1/4]\nkick = [1]", 2, "1 entr");
        Refused("const drift = [1/2 1/2]", 0, "kick are missing.");
        Refused("const kick = [1/2 1/2]", 0, "drift are missing");
    }
}
