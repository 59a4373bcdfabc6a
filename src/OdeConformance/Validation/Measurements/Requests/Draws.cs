namespace OdeConformance.Validation;

/// <summary>The random choices of one check. They depend on the seed and the check alone, so that it can be replayed by itself.</summary>
/// <param name="options">The seed and the depth.</param>
/// <param name="stream">What sets this check's choices apart from another's.</param>
internal sealed class Draws(ConformanceOptions options, string stream)
{
    private const int DeepFactor = 10;

    // String.GetHashCode differs from run to run.
    private readonly Random _random = new(stream.Aggregate(options.Seed, (hash, letter) => unchecked((31 * hash) + letter)) & int.MaxValue);

    public bool IsDeep => options.Deep;

    /// <summary>Draws each of the usual number of things in turn, or ten times as many.</summary>
    public IEnumerable<T> Many<T>(int usual, Func<int, T> draw) => Enumerable.Range(0, IsDeep ? DeepFactor * usual : usual).Select(draw);

    public bool Chance(double probability) => _random.NextDouble() < probability;

    public int Integer(int least, int most) => _random.Next(least, most + 1);

    public T OneOf<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    /// <summary>A number of three digits, so that a request is easy to type.</summary>
    public double Between(double least, double most) => Wording.Rounded(least + ((most - least) * _random.NextDouble()));

    /// <summary>A number of two digits whose logarithm is uniform.</summary>
    public double Magnitude(double least, double most) => Wording.Rounded(least * Math.Pow(most / least, _random.NextDouble()), digits: 2);
}
