namespace OdeConformance.Analysis;

/// <summary>An entry of a method that looks wrong, and its repair.</summary>
/// <param name="Entry">Its place, such as <c>a[5,3]</c>. Stages count from 1; alpha and beta from 0, oldest value first.</param>
/// <param name="Found">Its value.</param>
/// <param name="Suggested">The value that would repair it.</param>
public sealed record Suspect(string Entry, string Found, string Suggested);

/// <summary>One way to mend a table: changes that together restore what it claims.</summary>
/// <param name="Suspects">The entries to change, all of them.</param>
/// <param name="Cause">What seems to have happened, such as <c>a wrong sign</c>; empty if it looks like no usual slip.</param>
public sealed record Repair(IReadOnlyList<Suspect> Suspects, string Cause);
