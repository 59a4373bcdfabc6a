using OdeConformance.Algebra;
using OdeConformance.Analysis;
using Bivariate = OdeConformance.Algebra.Polynomial<OdeConformance.Algebra.Polynomial<OdeConformance.Algebra.Surd>>;

namespace OdeConformance.Kinds;

/// <summary>
/// Derives the characteristic polynomial of a predictor-corrector method by running its mode on symbols. The stored values y,
/// slopes hf and differences c - p are taken to be Y zeta^n, F zeta^n and D zeta^n, so every quantity is a linear form in Y, F, D.
/// </summary>
internal static class PredictorCorrectorRecurrence
{
    /// <summary>Phi(., z) at one point, which is quick however often the corrector is applied.</summary>
    public static Polynomial<Surd> At(PredictorCorrectorMethod method, Surd z) => Of(method, new(z), Perturbation.None).Map(eta => eta[0]);

    /// <summary>Phi(zeta, z) with a polynomial in place of z, and without the roots zeta = 0 that every z has.</summary>
    public static Bivariate Of(PredictorCorrectorMethod method, Polynomial<Surd> z, Perturbation perturbation)
    {
        var predictor = Formula.Of(method.Predictor, method.Steps, perturbation);
        var corrector = Formula.Of(method.Corrector, method.Steps, perturbation);
        var (newest, read) = (Bivariate.One.Shift(method.Steps), perturbation.Among([1]));
        var (mu, nu, hLambda) = (Constant(read(method.Mu)), Constant(read(method.Nu)), new Bivariate(z));
        Matrix<Bivariate> value = predictor.History, corrected = value, slope = Form();
        foreach (var step in method.Mode)
        {
            (value, slope) = step switch
            {
                ModeStep.Predict => (predictor.History, slope),
                ModeStep.ModifyPrediction => (value + Form(difference: mu * newest.Shift(-1)), slope),
                ModeStep.Evaluate => (value, hLambda * value),
                ModeStep.Correct => (corrected = corrector.History + (corrector.NewestWeight * slope), slope),
                _ => (corrected + (nu * (corrected - predictor.History)), slope),
            };
        }

        // After a final evaluation F = zY, which says the same in far fewer terms.
        var slopes = method.Mode[^1] == ModeStep.Evaluate ? Form(-hLambda, Bivariate.One) : Form(slope: newest) - slope;
        var phi = Determinant(Form(value: newest) - value, slopes, Form(difference: newest) - corrected + predictor.History);
        return phi.Shift(-Math.Min(phi.Valuation, phi.Degree - 1));
    }

    private static Bivariate Constant(Surd value) => new(new Polynomial<Surd>(value));

    private static Matrix<Bivariate> Form(Bivariate? value = null, Bivariate? slope = null, Bivariate? difference = null) =>
        Matrix<Bivariate>.FromRows([[value ?? Bivariate.Zero, slope ?? Bivariate.Zero, difference ?? Bivariate.Zero]]);

    // By cofactors of the last column, which is nearly empty without a modifier.
    private static Bivariate Determinant(params Matrix<Bivariate>[] rows) =>
        Enumerable.Range(0, 3)
            .Where(i => !rows[i][0, 2].IsZero)
            .Select(i => rows[i][0, 2] * Minor(rows[(i + 1) % 3], rows[(i + 2) % 3]))
            .Sum();

    private static Bivariate Minor(Matrix<Bivariate> a, Matrix<Bivariate> b) => (a[0, 0] * b[0, 1]) - (a[0, 1] * b[0, 0]);

    // A formula solved for its newest value: History + NewestWeight hf.
    private sealed record Formula(Matrix<Bivariate> History, Bivariate NewestWeight)
    {
        public static Formula Of(MultistepMethod method, int steps, Perturbation perturbation)
        {
            var rho = perturbation.Of(method.Rho).Shift(steps - method.Steps);
            var sigma = perturbation.Of(method.Sigma()).Shift(steps - method.Steps);
            Bivariate Past(Polynomial<Surd> p) => p.Truncate(steps - 1).Map(coefficient => new Polynomial<Surd>(coefficient / rho.Leading));
            return new(Form(-Past(rho), Past(sigma)), Constant(sigma[steps] / rho.Leading));
        }
    }
}
