namespace OdeConformance.Problems;

/// <summary>A system whose solutions are known by a formula.</summary>
internal interface IClosedForm
{
    /// <summary>The state at time t of the solution through (t0, y0), or null where the formula does not apply.</summary>
    DoubleDouble[]? Flow(DoubleDouble t0, DoubleDouble[] y0, DoubleDouble t);
}
