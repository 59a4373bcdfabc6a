using System.Reflection;
using System.Runtime.Loader;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace OdeConformance.Mutation;

/// <summary>Finds the tests of one folder of the library: those in the namespaces of its name, without the trait Speed=Slow.</summary>
internal static class QuickTests
{
    private static readonly string[] Assemblies = ["OdeConformance.SpecTests", "OdeConformance.Properties"];

    // A kind is read, analysed and run through these, so their tests are its tests too.
    private static readonly string[] FoldersThatReachKinds = ["Methods", "Analysis", "Integration"];

    /// <summary>Loads the tests into this process. Their order is the same in every process.</summary>
    public static IReadOnlyList<QuickTest> Load(string directory, string folder)
    {
        AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", directory + Path.DirectorySeparatorChar);
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            Path.Combine(directory, name.Name + ".dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        string[] spaces = folder == "Kinds" ? [folder, .. FoldersThatReachKinds] : [folder];
        return [.. from name in Assemblies from space in spaces from test in Find(Assembly.Load(name), $"{name}.{space}") select test];
    }

    private static List<QuickTest> Find(Assembly assembly, string space)
    {
        var found = new List<IXunitTestCase>();
        using var discoverer = new Discoverer(assembly);
        using var bus = new Listener(message => found.Add((IXunitTestCase)((ITestCaseDiscoveryMessage)message).TestCase));
        foreach (var type in assembly.GetExportedTypes().Where(type => type.Namespace == space && !type.IsAbstract))
        {
            discoverer.Find(type, bus);
        }

        return [.. found
            .Where(test => test.SkipReason is null && test.Traits.GetValueOrDefault("Speed")?.Contains("Slow") != true)
            .OrderBy(test => test.DisplayName, StringComparer.Ordinal)
            .Select(test => new QuickTest(test))];
    }

    private sealed class Discoverer(Assembly assembly)
        : XunitTestFrameworkDiscoverer(Reflector.Wrap(assembly), new NoSource(), new NullMessageSink())
    {
        public void Find(Type type, IMessageBus bus) => FindTestsForType(CreateTestClass(Reflector.Wrap(type)), false, bus, new Defaults());
    }

    private sealed class Defaults : ITestFrameworkDiscoveryOptions
    {
        public TValue GetValue<TValue>(string name) => default!;

        public void SetValue<TValue>(string name, TValue value) => throw new NotSupportedException();
    }

    private sealed class NoSource : ISourceInformationProvider
    {
        public ISourceInformation GetSourceInformation(ITestCase testCase) => new SourceInformation();

        public void Dispose()
        {
        }
    }
}
