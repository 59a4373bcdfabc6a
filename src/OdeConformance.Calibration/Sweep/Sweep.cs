using System.Collections.Concurrent;

namespace OdeConformance.Calibration;

/// <summary>The suite's results on many specimens, and the three figures that they give.</summary>
internal sealed class Sweep(IReadOnlyList<Examined> all)
{
    /// <summary>The share of the faults that must be caught, in percent.</summary>
    public const int CaughtTarget = 97;

    public IReadOnlyList<Examined> All => all;

    public IReadOnlyList<Examined> Sound { get; } = [.. all.Where(each => each.IsSound)];

    public IReadOnlyList<Examined> Faulty { get; } = [.. all.Where(each => !each.IsSound)];

    public int FalseAlarms => Sound.Count(each => each.IsFalseAlarm);

    public int FalseClaimsConfirmed => all.Sum(each => each.Confirmed(Truth.False).Count());

    public int Caught => Faulty.Count(each => each.IsCaught);

    public bool MeetsTargets => FalseAlarms == 0 && FalseClaimsConfirmed == 0 && 100L * Caught >= (long)CaughtTarget * Faulty.Count;

    /// <summary>The first sound and the first faulty specimens of a seed.</summary>
    public static IEnumerable<SpecimenId> Ids(int seed, int sound, int faulty) =>
    [
        .. Enumerable.Range(0, sound).Select(index => new SpecimenId(Faulty: false, seed, index)),
        .. Enumerable.Range(0, faulty).Select(index => new SpecimenId(Faulty: true, seed, index)),
    ];

    /// <summary>Examines the specimens, or those of one family. Their order does not depend on the number of jobs.</summary>
    public static Sweep Run(IReadOnlyList<SpecimenId> ids, int jobs, Family? family = null, Action<int>? progress = null)
    {
        var results = new Examined?[ids.Count];
        var finished = 0;
        var oneAtATime = Partitioner.Create(Enumerable.Range(0, ids.Count), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneAtATime, new ParallelOptions { MaxDegreeOfParallelism = jobs }, index =>
        {
            var specimen = ids[index].Draw();
            results[index] = family is null || specimen.Family == family ? Examined.Run(specimen) : null;
            progress?.Invoke(Interlocked.Increment(ref finished));
        });
        return new([.. results.OfType<Examined>()]);
    }
}
