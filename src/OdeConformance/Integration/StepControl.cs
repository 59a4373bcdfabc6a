namespace OdeConformance.Integration;

/// <summary>How the steps are chosen: <see cref="FixedSteps"/>, <see cref="AdaptiveSteps"/> or <see cref="EhleSteps"/>.</summary>
public abstract class StepControl
{
    private protected StepControl()
    {
    }

    /// <exception cref="InputException">A setting is out of range for a system of this dimension.</exception>
    internal abstract void Validate(int dimension);
}
