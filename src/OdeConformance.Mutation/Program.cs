using Microsoft.Testing.Platform.Builder;
using Microsoft.Testing.Platform.Capabilities.TestFramework;
using OdeConformance.Mutation;

var folder = Environment.GetEnvironmentVariable("MUTATION_FOLDER");
var tests = Environment.GetEnvironmentVariable("MUTATION_TESTS");
if (folder is null || tests is null)
{
    Console.Error.WriteLine("This is the test host that Stryker starts. Run .ci/mutate.");
    return 2;
}

// The platform makes a new adapter for each request. The tests must be found once, before any mutant is on.
var session = new Session(folder, tests);
var builder = await TestApplication.CreateBuilderAsync(args);
builder.RegisterTestFramework(_ => new TestFrameworkCapabilities(), (_, _) => new StrykerAdapter(folder, session));
using var application = await builder.BuildAsync();
return await application.RunAsync();
