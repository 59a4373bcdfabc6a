namespace OdeConformance.Problems;

/// <summary>A named family of problems.</summary>
/// <param name="Name">The catalogue name.</param>
/// <param name="Description">The equation or what it models, in a line.</param>
/// <param name="Parameters">What can be set.</param>
/// <param name="Create">Makes the problem from the values of the parameters, in their order.</param>
internal sealed record ProblemDefinition(
    string Name, string Description, ProblemDefinition.Parameter[] Parameters, Func<double[], Problem> Create)
{
    /// <summary>The problem with some parameters set and the others at their defaults.</summary>
    /// <exception cref="InputException">A parameter is unknown or out of range.</exception>
    public Problem With(params IReadOnlyList<(string Name, double Value)> settings)
    {
        double[] values = [.. Parameters.Select(parameter => parameter.Default)];
        foreach (var (name, value) in settings)
        {
            var index = Array.FindIndex(Parameters, parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
            {
                var known = string.Join(", ", Parameters.Select(parameter => parameter.Name).DefaultIfEmpty("none"));
                throw new InputException($"{Name} has no parameter '{name}'; it has {known}");
            }

            values[index] = Parameters[index].Allows(value)
                ? value
                : throw new InputException(FormattableString.Invariant($"{name} must be {Parameters[index].Range}, not {value}"));
        }

        var names = Parameters.Select(parameter => parameter.Name);
        return Create(values) with { Name = Name, Description = Description, Parameters = [.. names.Zip(values)] };
    }

    /// <summary>A number that can be set, with the values that it may take, in words and as a test.</summary>
    public sealed record Parameter(string Name, double Default, string Range, Func<double, bool> Allows)
    {
        public static Parameter Any(string name, double value) => new(name, value, "finite", double.IsFinite);

        public static Parameter Positive(string name, double value) => new(name, value, "positive", x => x > 0 && double.IsFinite(x));

        public static Parameter Fraction(string name, double value) => new(name, value, "at least 0 and below 1", x => x is >= 0 and < 1);
    }
}
