using System.Reflection;
using System.Runtime.CompilerServices;

namespace OdeConformance.SpecTests.Architecture;

public sealed class PublicApiTests
{
    private static readonly string[] NeverShipped =
        ["OdeConformance.SpecTests", "OdeConformance.Properties", "OdeConformance.Benchmarks", "OdeConformance.Calibration"];

    [Theory]
    [InlineData(typeof(InputException))]
    [InlineData(typeof(OdeConformance.Reporting.AnalysisText))]
    [InlineData(typeof(OdeConformance.Testing.MethodAssert))]
    [InlineData(typeof(OdeConformance.Xunit.ConformanceTests))]
    public void Nothing_that_ships_sees_the_internals_of_another_assembly(Type member)
    {
        var friends = member.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName);

        Assert.Empty(friends.Except(NeverShipped));
    }
}
