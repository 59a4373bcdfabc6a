using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>
/// Butcher's conditions B, C, D and E (Ehle 1969, section 4.5), each as the highest level at which it holds.
/// C and D are followed no further than twice the number of stages, which B cannot pass.
/// </summary>
internal abstract class SimplifyingConditions(int stages)
{
    private int? b;
    private int? c;
    private int? d;

    /// <summary>The largest p with b.c^(k-1) = 1/k for all k up to p.</summary>
    public int B => b ??= Level(HoldsB);

    /// <summary>The largest p with A c^(k-1) = c^k/k for all k up to p.</summary>
    public int C => c ??= Level(HoldsC);

    /// <summary>The largest p with (b c^(k-1)) A = b (1 - c^k)/k for all k up to p.</summary>
    public int D => d ??= Level(HoldsD);

    /// <summary>The largest p with E(p, p).</summary>
    public int DiagonalE => Level(p => Enumerable.Range(1, p).All(k => HoldsE(k, p) && HoldsE(p, k)));

    /// <summary>The order to which every stage, and the result, is a quadrature formula.</summary>
    public int StageOrder => Math.Min(B, C);

    /// <summary>Up to this order B alone decides the order (Butcher 1964; Ehle 1969, Theorem 4.7).</summary>
    public int ReducedThrough => C == 0 ? 0 : Math.Min(C + D + 1, (2 * C) + 2);

    public static SimplifyingConditions Of(RungeKuttaMethod method, Reading reading = default) =>
        reading.IsExact ? Of(ExactStages.Of(method)) : new RoundedSimplifyingConditions(method, reading);

    public static SimplifyingConditions Of(ExactStages stages) => new Exact(stages);

    /// <summary>Whether b.(c^(k-1) * A c^(m-1)) = 1/(m (k + m)) for all k up to p and m up to q.</summary>
    public bool E(int p, int q) => Enumerable.Range(1, p).All(k => Enumerable.Range(1, q).All(m => HoldsE(k, m)));

    protected abstract bool HoldsB(int k);

    protected abstract bool HoldsC(int k);

    protected abstract bool HoldsD(int k);

    protected abstract bool HoldsE(int k, int m);

    private int Level(Func<int, bool> holds) => Enumerable.Range(1, 2 * stages).TakeWhile(holds).Count();

    private sealed class Exact(ExactStages stages) : SimplifyingConditions(stages.B.Length)
    {
        private readonly List<ImmutableArray<Surd>> powers = [stages.Ones];
        private readonly Dictionary<int, ImmutableArray<Surd>> weightedPowers = [];
        private readonly Dictionary<int, ImmutableArray<Surd>> integrals = [];
        private readonly Matrix<Surd> transposed = stages.A.Transpose();

        protected override bool HoldsB(int k) => stages.B.Dot(Power(k - 1)) * k == 1;

        protected override bool HoldsC(int k) => Integral(k - 1).Select(value => value * k).SequenceEqual(Power(k));

        protected override bool HoldsD(int k) =>
            transposed.Apply(Weighted(k - 1)).Select(value => value * k).SequenceEqual(stages.B.Zip(Weighted(k), (x, y) => x - y));

        protected override bool HoldsE(int k, int m) => Weighted(k - 1).Dot(Integral(m - 1)) * (m * (k + m)) == 1;

        private ImmutableArray<Surd> Weighted(int k) =>
            weightedPowers.TryGetValue(k, out var known) ? known : weightedPowers[k] = stages.Gram.Apply(Power(k));

        private ImmutableArray<Surd> Integral(int k) =>
            integrals.TryGetValue(k, out var known) ? known : integrals[k] = stages.Apply(Power(k));

        private ImmutableArray<Surd> Power(int k)
        {
            while (powers.Count <= k)
            {
                powers.Add(stages.Multiply(stages.Nodes, powers[^1]));
            }

            return powers[k];
        }
    }
}
