using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How the testimony of the checks becomes a verdict on each claim.</summary>
public class ClaimLedgerTests
{
    private static readonly Claims Every = new()
    {
        Method = "rk4",
        Order = 4,
        EmbeddedOrder = 3,
        DenseOrder = 3,
        WOrder = 2,
        SspCoefficient = 1,
        ZeroStable = true,
        AStable = true,
        LStable = true,
        BStable = true,
        AlgebraicallyStable = true,
        Symplectic = true,
        Symmetric = true,
    };

    private readonly ClaimLedger _ledger = new();

    [Theory]
    [InlineData("method", "coefficients", Verdict.Skip)]
    [InlineData("order", "order", Verdict.Skip)]
    [InlineData("embeddedOrder", "error-estimate", Verdict.Pass)]
    [InlineData("denseOrder", "dense-output", Verdict.Pass)]
    [InlineData("sspCoefficient", "coefficients", Verdict.Pass)]
    [InlineData("wOrder", "order", Verdict.Pass)]
    [InlineData("zeroStable", "zero-stability", Verdict.Pass)]
    [InlineData("aStable", "a-stability", Verdict.Pass)]
    [InlineData("lStable", "l-stability", Verdict.Pass)]
    [InlineData("bStable", "b-stability", Verdict.Pass)]
    [InlineData("algebraicallyStable", "b-stability", Verdict.Pass)]
    [InlineData("symplectic", "symplectic", Verdict.Pass)]
    [InlineData("symmetric", "symmetric", Verdict.Pass)]
    public void Each_claim_has_its_check_and_only_name_and_order_need_every_kind_of_stepping(string claim, string check, Verdict inOneOfTwo)
    {
        Judged(claim).Is(Verdict.Skip, $" {check} ");

        _ledger.Add(check, Finding.Pass("seen").Confirming(claim));
        Judged(claim).Is(Verdict.Pass, "seen");

        _ledger.Add(check, Finding.Skip("hidden"));
        Judged(claim).Is(inOneOfTwo, inOneOfTwo == Verdict.Pass ? "seen" : "hidden");
    }

    [Theory]
    [InlineData("first-slope", "method order")]
    [InlineData("error-estimate", "embeddedOrder method order")]
    [InlineData("precision", "order")]
    [InlineData("convergence", "order")]
    [InlineData("multistep-weights", "order")]
    [InlineData("controller", "embeddedOrder")]
    [InlineData("end-point", "")]
    public void A_check_lists_the_claims_that_it_can_speak_against(string check, string claims) =>
        Assert.Equal(claims, string.Join(' ', ClaimLedger.ClaimsOf(check).Order(StringComparer.Ordinal)));

    [Fact]
    public void A_doubt_outweighs_a_pass_and_a_refutation_a_doubt_and_the_claims_own_check_speaks_first()
    {
        _ledger.Add("order", Finding.Pass("trees").Confirming("order").Confirming("wOrder"));
        _ledger.Add("convergence", Finding.Warn("slow").Against("order"));
        Judged("order").Is(Verdict.Skip, "slow");

        _ledger.Add("precision", new Finding(Verdict.Fail, "short").Against("order"));
        Judged("order").Is(Verdict.Fail, "short");

        _ledger.Add("order", new Finding(Verdict.Fail, "missed").Against("order"));
        Judged("order").Is(Verdict.Fail, "missed");
        Judged("wOrder").Is(Verdict.Pass, "trees");
    }

    [Fact]
    public void A_check_that_speaks_only_of_another_claim_gives_its_reason()
    {
        _ledger.Add("order", Finding.Pass("trees").Confirming("order"));
        _ledger.Add("end-point", Finding.Pass("lands"));

        Judged("wOrder").Is(Verdict.Skip, "trees");
        Judged("order").Is(Verdict.Pass);
    }

    [Fact]
    public void Only_claims_that_are_made_are_judged()
    {
        ClaimResult only = Assert.Single(_ledger.Judge(new() { Order = 2 }));

        Assert.Equal("order", only.Claim);
        only.Detail.Tells();
    }

    private ClaimResult Judged(string claim) => _ledger.Judge(Every).Single(result => result.Claim == claim);
}
