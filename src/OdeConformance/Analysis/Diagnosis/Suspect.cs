namespace OdeConformance.Analysis;

/// <summary>An entry of a method that looks wrong, and its repair.</summary>
/// <param name="Entry">Its place, such as <c>a[5,3]</c>.</param>
/// <param name="Found">Its value.</param>
/// <param name="Suggested">The value that would repair it.</param>
public sealed record Suspect(string Entry, string Found, string Suggested);
