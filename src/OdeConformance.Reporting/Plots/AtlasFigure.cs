namespace OdeConformance.Reporting.Plots;

/// <summary>One figure of Sand and Østerby (1979), redrawn from the definitions of its methods.</summary>
/// <param name="Number">The figure's number in their report; 0 for its cover.</param>
/// <param name="Title">The short title in the picture.</param>
/// <param name="Caption">What the figure shows.</param>
/// <param name="Build">Makes the methods, which is left until they are needed.</param>
internal sealed record AtlasFigure(int Number, string Title, string Caption, Func<RegionPlot> Build)
{
    public Fidelity Fidelity { get; init; }

    public RegionPlot Plot => Build() with { Title = Title };

    public string ToSvg() => Plot.ToSvg();
}

/// <summary>How far a redrawn figure shows the methods of the original.</summary>
internal enum Fidelity
{
    Same,

    /// <summary>The report cites its methods without coefficients; ours fit all that it says of them.</summary>
    StandIn,

    /// <summary>The report does not determine its method; ours is a different one that illustrates the same point.</summary>
    NotReproduced,
}
