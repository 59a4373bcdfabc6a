namespace OdeConformance.Calibration;

/// <summary>The SplitMix64 generator, so that an id draws the same specimen on every runtime.</summary>
internal sealed class Dice
{
    private ulong state;

    public Dice(SpecimenId id) => state = Mix(((ulong)(uint)id.Seed << 32) | ((ulong)id.Index << 1) | (id.Faulty ? 1UL : 0UL));

    public double Between(double low, double high)
    {
        state += 0x9E3779B97F4A7C15;
        var fraction = Math.ScaleB(Mix(state) >> 11, -53);
        return low + fraction * (high - low);
    }

    /// <summary>A whole number from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    public int Whole(int low, int high) => low + (int)Between(0, high - low + 1);

    public bool Chance(double probability) => Between(0, 1) < probability;

    /// <summary>One of the choices. Listing one twice makes it twice as likely.</summary>
    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Whole(0, choices.Count - 1)];

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
