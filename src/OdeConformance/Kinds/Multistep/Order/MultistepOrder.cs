using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>
/// The order of a multistep, multiderivative or predictor-corrector method: with Phi(exp(z), z) = sum_q C_q z^q, it is p when
/// C_0 = ... = C_p = 0 and C_(p+1) is not (Jeltsch, Definition 1).
/// </summary>
/// <param name="Order">The order p; 0 for an inconsistent method, and -1 if it does not even keep constants.</param>
/// <param name="LeadingCoefficient">C_(p+1) for alpha_k = 1, which many books call the error constant.</param>
/// <param name="ErrorConstant">C_(p+1)/sigma_1(1), which scales the global error; null if sigma_1(1) = 0.</param>
/// <param name="Residual">The largest relative residual among the conditions that count as met.</param>
internal sealed record MultistepOrder(int Order, Surd LeadingCoefficient, Surd? ErrorConstant, double Residual)
{
    // An entry can be further off than its last digit says when it was scaled or summed after rounding.
    private const double Slack = 4;

    public static MultistepOrder Of(Method method, Reading reading = default) =>
        Polynomials(method).Select(phi => Of(phi, reading)).MinBy(found => found.Order)!;

    public static MultistepOrder Of(CharacteristicPolynomial phi, Reading reading = default)
    {
        double[] met = [.. Residuals(phi).TakeWhile(residual => residual <= Slack * reading.RelativeError)];
        var (defect, sigma) = (Terms(phi, met.Length).Sum(), -phi.AtPower(1).Evaluate(1));
        return new(met.Length - 1, defect / phi.Phi.Leading[0], sigma.IsZero ? default(Surd?) : defect / sigma, met.DefaultIfEmpty().Max());
    }

    /// <summary>|C_q| over the sum of the moduli of its terms, for q = 0, 1, ... up to the highest order that the shape allows.</summary>
    public static IEnumerable<double> Residuals(Method method) =>
        Polynomials(method).Select(Residuals).Aggregate((first, second) => first.Zip(second, Math.Max));

    // N monomials cannot meet N conditions (Pólya and Szegő 1925).
    private static IEnumerable<double> Residuals(CharacteristicPolynomial phi) =>
        Enumerable.Range(0, phi.Phi.Coefficients.Sum(eta => eta.Degree + 1)).Select(q => RelativeSum([.. Terms(phi, q)]));

    private static double RelativeSum(Surd[] terms) =>
        terms.Sum() is { IsZero: false } sum ? Math.Max(double.Epsilon, (Size(sum) / terms.Select(Size).Sum()).ToDouble()) : 0;

    private static Rational Size(Surd value) => (value.Real.Abs() + value.Imaginary.Abs()).Approximate(60);

    // The first C_q that is not zero is the same about any point. About the middle its terms cancel least.
    private static IEnumerable<Surd> Terms(CharacteristicPolynomial phi, int q) => phi.DefectTerms(q, new(phi.Steps, 2));

    private static IEnumerable<CharacteristicPolynomial> Polynomials(Method method) =>
        MethodTheory.Of(method) is RecurrenceTheory theory ? theory.OrderPolynomials : [CharacteristicPolynomial.Of(method)];
}
