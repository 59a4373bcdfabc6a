using Xunit;

namespace OdeConformance.Xunit;

/// <summary>Skipping in xunit v3, under the name that Xunit.SkippableFact gives it in v2.</summary>
internal static class Skip
{
    public static void If(bool condition, string reason) => Assert.SkipWhen(condition, reason);

    public static void IfNot(bool condition, string reason) => Assert.SkipUnless(condition, reason);
}
