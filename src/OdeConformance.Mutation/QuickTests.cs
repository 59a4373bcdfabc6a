using System.Reflection;
using System.Runtime.Loader;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace OdeConformance.Mutation;

/// <summary>
/// Finds the tests of one run, without those that have the trait Speed=Slow. A folder of the library has the tests in the namespaces of
/// its name, and the works' claims. The theorems are the claims and the properties. MUTATION_CLASSES names classes instead.
/// </summary>
internal static class QuickTests
{
    private const string Theorems = "theorems";
    private const string SpecTests = "OdeConformance.SpecTests";
    private const string Properties = "OdeConformance.Properties";

    // Users reach much of a folder only through these others, so their tests are its tests too.
    private static readonly Dictionary<string, string[]> ReachedThrough = new()
    {
        ["Methods"] = ["Kinds"],
        ["Analysis"] = ["Kinds"],
        ["Problems"] = ["Studies"],
        ["Kinds"] = ["Methods", "Analysis", "Integration"],
    };

    /// <summary>Loads the tests into this process. Their order is the same in every process.</summary>
    public static IReadOnlyList<QuickTest> Load(string directory, string folder)
    {
        Directory.SetCurrentDirectory(directory);
        AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", directory + Path.DirectorySeparatorChar);
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            Path.Combine(directory, name.Name + ".dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        return [.. Cases(folder).Select(test => new QuickTest(test))];
    }

    private static IEnumerable<IXunitTestCase> Cases(string folder)
    {
        if (Environment.GetEnvironmentVariable("MUTATION_CLASSES")?.Split(' ') is { } classes)
        {
            return new[] { SpecTests, Properties }.SelectMany(name => Find(name, type => classes.Contains(type.Name)));
        }

        var claims = Find(SpecTests, In("Works")).Where(test => test.Traits.ContainsKey("Claim"));
        string[] spaces = [folder, .. ReachedThrough.GetValueOrDefault(folder, [])];
        var others = folder == Theorems
            ? Find(Properties, _ => true)
            : Find(SpecTests, In(spaces)).Concat(Find(Properties, In(spaces)));
        return claims.Concat(others);
    }

    private static Func<Type, bool> In(params string[] spaces) =>
        type => type.Namespace?.Split('.') is [_, _, var space, ..] && spaces.Contains(space);

    private static List<IXunitTestCase> Find(string name, Func<Type, bool> isWanted)
    {
        var assembly = Assembly.Load(name);
        var found = new List<IXunitTestCase>();
        using var discoverer = new Discoverer(assembly);
        using var bus = new Listener(message => found.Add((IXunitTestCase)((ITestCaseDiscoveryMessage)message).TestCase));
        foreach (var type in assembly.GetExportedTypes().Where(type => !type.IsAbstract && isWanted(type)))
        {
            discoverer.Find(type, bus);
        }

        return [.. found
            .Where(test => test.SkipReason is null && test.Traits.GetValueOrDefault("Speed")?.Contains("Slow") != true)
            .OrderBy(test => test.DisplayName, StringComparer.Ordinal)];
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
