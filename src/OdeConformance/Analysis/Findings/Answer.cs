namespace OdeConformance.Analysis;

/// <summary>What an analysis has found of one property.</summary>
public sealed record Answer<T>
{
    internal Answer(T? value) => Value = value;

    /// <summary>The value if <see cref="HasValue"/>, and otherwise the default of its type, which says nothing.</summary>
    public T? Value { get; }

    /// <summary>The answer for a property that the method's kind or shape does not have.</summary>
    internal static Answer<T> NotApplicable { get; } = new(default(T)) { Standing = Standing.NotApplicable };

    /// <summary>How far the question is settled.</summary>
    public Standing Standing { get; internal init; }

    /// <summary>Whether there is a value, be it only a lower bound.</summary>
    public bool HasValue => Standing is Standing.Decided or Standing.AtLeast;

    /// <summary>What refutes the property, or the next higher order.</summary>
    public IReadOnlyList<Witness> Witnesses { get; internal init; } = [];

    /// <summary>For a rounded table, the most by which the table as written misses the property, as proved in exact arithmetic.</summary>
    public double? Bound { get; internal init; }

    /// <summary>Why the answer is no or undecided, or what its value means; may be empty.</summary>
    public string Remark { get; internal init; } = "";

    internal static Answer<T> Undecided(string reason = "") => new(default(T)) { Standing = Standing.Undecided, Remark = reason };
}

/// <summary>Makes answers of values that are null where the property does not apply.</summary>
internal static class Answer
{
    public static Answer<T> Of<T>(T? value)
        where T : struct => value is { } known ? new(known) : Answer<T>.NotApplicable;

    public static Answer<T> Of<T>(T? value)
        where T : class => value is null ? Answer<T>.NotApplicable : new(value);
}

/// <summary>How far a question is settled.</summary>
public enum Standing
{
    /// <summary>The value is known.</summary>
    Decided,

    /// <summary>The value is a lower bound.</summary>
    AtLeast,

    /// <summary>The table has too few digits, or the proof would take too long.</summary>
    Undecided,

    /// <summary>The method has no such property.</summary>
    NotApplicable,
}
