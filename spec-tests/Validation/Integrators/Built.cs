using OdeConformance.Calibration;
using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Integrators of a chosen design, from the parts that the calibration draws at random.</summary>
internal static class Built
{
    public static Design Adaptive { get; } = new() { Stepping = Stepping.Adaptive, Estimate = Estimate.Embedded };

    /// <summary>Steps past the end, and interpolates back.</summary>
    public static Design Overstepping { get; } = Adaptive with { Landing = OdeConformance.Calibration.Landing.Interpolating };

    public static Tableau Named(string name) => CatalogueTables.Get(name);

    /// <summary>Hairer and Wanner's L-stable SDIRK pair of orders 4 and 3.</summary>
    public static Tableau Sdirk4 { get; } = Tableau.Of(
            "SDIRK4",
            order: 4,
            [
                [0.25], [0.5, 0.25], [17.0 / 50, -1.0 / 25, 0.25], [371.0 / 1360, -137.0 / 2720, 15.0 / 544, 0.25],
                [25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12, 0.25],
            ],
            [25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12, 0.25])
        .WithEmbedded(3, [59.0 / 48, -17.0 / 96, 225.0 / 32, -85.0 / 12, 0]);

    /// <summary>The subject. The family only matters to the drawing of specimens.</summary>
    public static ISubject From(
        OdeConformance.Calibration.Scheme scheme, Design design, Claims? claims = null, Defect defect = Defect.None) =>
        new Specimen(default, default, scheme, design) { Claims = claims ?? Claims.None, Defect = defect }.CreateSubject();

    /// <summary>Backward differentiation formulas of orders 1 to 5, with Newton's method and dense output.</summary>
    public static ISubject VariableBdf(Defect defect = Defect.None) => From(
        new VariableOrder(VariableKind.Bdf, 5),
        Adaptive with
        {
            Estimate = Estimate.VariableOrder,
            Iteration = OdeConformance.Calibration.Iteration.SimplifiedNewton,
            Interpolant = Interpolant.Own,
        },
        defect: defect);
}
