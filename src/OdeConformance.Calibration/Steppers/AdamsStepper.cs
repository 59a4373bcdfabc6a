namespace OdeConformance.Calibration;

/// <summary>Adams formulas in PECE mode with unequal steps. The corrector is one order above the estimate.</summary>
internal sealed class AdamsStepper(VariableOrder scheme, Solve solve) : VariableMultistepStepper(solve, scheme.Order - 1)
{
    private NewtonForm? corrector;
    private double[] weights = [];

    public override Step Attempt(Point from, double h, double end)
    {
        if (History.Count == 0)
        {
            History.Add(from);
        }

        var order = EstimateOrder;
        var slopes = History.Select(Solve.SlopeAt);
        var predictor = new NewtonForm(Nodes(order, h), slopes);
        var predicted = Vectors.Along(from.Y, h, predictor.Sum(predictor.Integrals(1), order));
        var form = corrector = new NewtonForm([1, .. Nodes(order + 1, h)], slopes.Prepend(Solve.F(end, predicted)));
        weights = Vectors.Scaled(h, form.Integrals(1));
        weights[0] *= 1 + scheme.Slip;
        var to = Solve.PointAt(end, Vectors.Along(from.Y, 1, form.Sum(weights, order + 1)));
        return new(from, to, h, ErrorAt(order))
        {
            Interpolate = theta => Vectors.Along(from.Y, h, form.Sum(form.Integrals(theta), order + 1)),
        };
    }

    protected override double[]? ErrorAt(int otherOrder) =>
        otherOrder < corrector!.Count ? Vectors.Scaled(weights[otherOrder], corrector.Difference(otherOrder)) : null;
}
