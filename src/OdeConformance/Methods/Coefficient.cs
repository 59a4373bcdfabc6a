using System.Globalization;
using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>
/// One entry of a method: its value digit for digit, and how it was written, which hints at its precision. So 0.5 and 1/2 are different
/// coefficients with the same <see cref="Value"/>. The default value is 0.
/// </summary>
public readonly record struct Coefficient
{
    internal Coefficient(Surd value, Notation notation = Notation.ClosedForm, int digits = 0, string? text = null) =>
        (Value, Notation, Digits, Text) = (value, notation, digits, text);

    /// <summary>The value as written.</summary>
    public Surd Value { get; internal init; }

    /// <summary>Whether the value is exactly 0.</summary>
    public bool IsZero => Value.IsZero;

    /// <summary>How the value was given.</summary>
    internal Notation Notation { get; init; }

    /// <summary>The significant digits of a decimal or an approximation; 0 for a closed form.</summary>
    internal int Digits { get; init; }

    /// <summary>The entry as the user wrote it, if it came from a file.</summary>
    internal string? Text { get; init; }

    /// <summary>An exact entry.</summary>
    public static implicit operator Coefficient(Surd value) => new(value);

    /// <summary>An exact entry.</summary>
    public static implicit operator Coefficient(Rational value) => new(value);

    /// <summary>An exact entry.</summary>
    public static implicit operator Coefficient(long value) => new(value);

    /// <summary>The shortest decimal that gives this double, as a method file would hold it. It may be taken as rounded.</summary>
    /// <exception cref="NotFiniteNumberException">The value is infinite or not a number.</exception>
    /// <exception cref="InputException">Its size is beyond the limits of a method file.</exception>
    public static implicit operator Coefficient(double value) => double.IsFinite(value)
        ? Parse(value.ToString("R", CultureInfo.InvariantCulture))
        : throw new NotFiniteNumberException("A coefficient must be finite.", value);

    /// <summary>Reads an entry as a method file has it, such as <c>0.4358665215</c> or <c>1/4 - sqrt(3)/6</c>.</summary>
    /// <exception cref="InputException">The text is not a number.</exception>
    public static Coefficient Parse(string text) => EntryParser.Parse(text);

    /// <summary>The nearest double. Real values only.</summary>
    public double ToDouble() => Value.ToDouble();

    /// <summary>The entry as it was written, or else its exact value.</summary>
    public override string ToString() => Text ?? Value.ToString();
}

/// <summary>How a coefficient was given.</summary>
internal enum Notation
{
    /// <summary>Integers, ratios and square roots. A long ratio may still be a rounded value.</summary>
    ClosedForm,

    /// <summary>With a decimal literal, which may be exact (0.5) or rounded (0.3333).</summary>
    Decimal,

    /// <summary>Computed to many digits because no <see cref="Surd"/> holds it: never exact.</summary>
    Approximation,
}
