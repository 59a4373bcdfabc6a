namespace OdeConformance.Integration;

/// <summary>Full Newton iteration from a predicted value, as in Jeltsch's experiments, for a method of at least two steps.</summary>
/// <param name="Predict">The first guess for a component, from its last two values, the older first.</param>
/// <param name="Tolerance">The relative change of every component below which the iteration stops.</param>
internal sealed record NewtonProcedure<T>(Func<T, T, T> Predict, double Tolerance);
