using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>What refutes algebraic stability.</summary>
/// <param name="NegativeWeight">The stage, from 0, of a negative weight, if there is one.</param>
/// <param name="Direction">Otherwise a vector x with x^T M x &lt; 0.</param>
/// <param name="Value">That weight, or x^T M x.</param>
/// <param name="Description">The same in words.</param>
public sealed record MatrixWitness(int? NegativeWeight, ImmutableArray<Surd>? Direction, Surd Value, string Description)
    : Witness(Description);
