using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>One entry of a method: its value digit for digit, and how it was written, which hints at its precision.</summary>
/// <param name="Value">The value as written.</param>
/// <param name="Notation">How the value was given.</param>
/// <param name="Digits">The significant digits of a decimal or an approximation; 0 for a closed form.</param>
/// <param name="Text">The entry as the user wrote it, if it came from a file.</param>
internal readonly record struct Coefficient(Surd Value, Notation Notation = Notation.ClosedForm, int Digits = 0, string? Text = null)
{
    public bool IsZero => Value.IsZero;

    public static implicit operator Coefficient(Surd value) => new(value);

    public static implicit operator Coefficient(Rational value) => new(value);

    public static implicit operator Coefficient(long value) => new(value);

    public double ToDouble() => Value.ToDouble();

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
