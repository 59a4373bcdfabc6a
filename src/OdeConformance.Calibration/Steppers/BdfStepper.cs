namespace OdeConformance.Calibration;

/// <summary>Backward differentiation formulas whose coefficients follow the unequal steps.</summary>
internal sealed class BdfStepper(VariableOrder scheme, Solve solve) : VariableMultistepStepper(solve, scheme.Order)
{
    private readonly StageSolver solver = new(solve);
    private NewtonForm? solution;
    private double[] products = [];

    public override Step? Attempt(Point from, double h, double end)
    {
        if (History.Count == 0)
        {
            History.Add(from);
        }

        // The first step has no past, so a point on the tangent stands in for it.
        var order = EstimateOrder;
        var starting = History.Count == 1;
        var nodes = starting ? [0, -1] : Nodes(order + 2, h);
        var values = starting ? [from.Y, Vectors.Along(from.Y, -h, Solve.SlopeAt(from))] : History.Select(point => point.Y);
        var past = new NewtonForm(nodes, values);
        var (basis, derivatives) = past.Basis(1);

        // The result adds to the polynomial through the past points a multiple of the one that vanishes at them all.
        var beta = basis[order] / derivatives[order];
        var known = Vectors.Along(past.Sum(basis, order), -beta, past.Sum(derivatives, order));
        beta *= 1 + scheme.Slip;
        if (solver.Slopes(new(from, h, [[beta]], [end], [known]), guess: past.Sum(basis, order + 1)) is not [var slope])
        {
            return null;
        }

        var to = Solve.PointAt(end, Vectors.Along(known, h * beta, slope));
        var form = solution = new NewtonForm([1, .. nodes], values.Prepend(to.Y));
        products = basis;
        return new(from, to, h, ErrorAt(order)) { Interpolate = theta => form.Sum(form.Basis(theta).Values, order + 1) };
    }

    protected override double[]? ErrorAt(int otherOrder) =>
        otherOrder + 1 < solution!.Count ? Vectors.Scaled(products[otherOrder], solution.Difference(otherOrder + 1)) : null;
}
