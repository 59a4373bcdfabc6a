namespace OdeConformance.Integration;

/// <summary>What a run cost, dense output included.</summary>
public sealed record Work
{
    internal Work()
    {
    }

    /// <summary>Accepted steps.</summary>
    public long Steps { get; internal set; }

    /// <summary>Steps that were tried and then repeated at a smaller size.</summary>
    public long RejectedSteps { get; internal set; }

    /// <summary>Evaluations of f, with those for differences and for higher derivatives of the solution.</summary>
    public long Evaluations { get; internal set; }

    /// <summary>Jacobians formed, by any means.</summary>
    public long Jacobians { get; internal set; }

    /// <summary>Matrices factorised or exponentiated.</summary>
    public long Factorizations { get; internal set; }

    /// <summary>Newton iterations or Gauss-Seidel sweeps.</summary>
    public long Iterations { get; internal set; }
}
