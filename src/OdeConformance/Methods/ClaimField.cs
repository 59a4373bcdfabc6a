using System.Text.Json;

namespace OdeConformance.Methods;

/// <summary>A claim as files, flags and greetings state it, and the member of <see cref="Claims"/> that holds it.</summary>
/// <param name="Key">Its name in a file, a greeting and JSON, such as <c>aStable</c>.</param>
/// <param name="Subject">What is claimed, as the object of "Claim".</param>
internal abstract record ClaimField(string Key, string Subject)
{
    /// <summary>The key as a flag of the command line, such as <c>--a-stable</c>.</summary>
    public string Flag => $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(Key)}";

    /// <summary>The claims with this one replaced, if the source states it.</summary>
    public abstract Claims Read(Claims claims, IClaimSource source);

    /// <summary>The claims with this one replaced, if <paramref name="overrides"/> has it.</summary>
    public abstract Claims Override(Claims claims, Claims overrides);
}

/// <summary>The claim of an order.</summary>
internal sealed record OrderField(string Key, string Subject, Func<Claims, int?> Get, Func<Claims, int?, Claims> Set)
    : ClaimField(Key, Subject)
{
    public override Claims Read(Claims claims, IClaimSource source) => Set(claims, source.Order(this) ?? Get(claims));

    public override Claims Override(Claims claims, Claims overrides) => Set(claims, Get(overrides) ?? Get(claims));
}

/// <summary>The claim that a method has a property.</summary>
internal sealed record TruthField(string Key, string Subject, Func<Claims, bool?> Get, Func<Claims, bool?, Claims> Set)
    : ClaimField(Key, Subject)
{
    public override Claims Read(Claims claims, IClaimSource source) => Set(claims, source.Truth(this) ?? Get(claims));

    public override Claims Override(Claims claims, Claims overrides) => Set(claims, Get(overrides) ?? Get(claims));
}

/// <summary>The claim to be a catalogue method.</summary>
internal sealed record NameField(string Key, string Subject, Func<Claims, string?> Get, Func<Claims, string?, Claims> Set)
    : ClaimField(Key, Subject)
{
    public override Claims Read(Claims claims, IClaimSource source) => Set(claims, source.Name(this) ?? Get(claims));

    public override Claims Override(Claims claims, Claims overrides) => Set(claims, Get(overrides) ?? Get(claims));
}

/// <summary>Something that states claims: a file, a command line, a greeting. Each member gives null for a claim it omits.</summary>
internal interface IClaimSource
{
    int? Order(OrderField claim);

    bool? Truth(TruthField claim);

    string? Name(NameField claim);
}
