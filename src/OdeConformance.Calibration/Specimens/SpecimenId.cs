using System.Globalization;

namespace OdeConformance.Calibration;

/// <summary>What draws a specimen. <c>s1.20</c> is sound specimen 20 of seed 1, and <c>f1.20</c> a faulty one.</summary>
internal readonly record struct SpecimenId(bool Faulty, int Seed, int Index)
{
    public static SpecimenId? Parse(string text)
    {
        if (text is not ['s' or 'f', .. var numbers] || numbers.Split('.') is not [var seedText, var indexText])
        {
            return null;
        }

        return int.TryParse(seedText, NumberStyles.None, CultureInfo.InvariantCulture, out var seed)
            && int.TryParse(indexText, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                ? new SpecimenId(text[0] == 'f', seed, index)
                : null;
    }

    public Specimen Draw() => Faulty ? FaultySpecimens.Draw(this) : SoundSpecimens.Draw(this, new Dice(this));

    public override string ToString() => FormattableString.Invariant($"{(Faulty ? 'f' : 's')}{Seed}.{Index}");
}
