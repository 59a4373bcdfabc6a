using ArchUnitNET.Domain.Extensions;
using ArchUnitNET.Loader;
using OdeConformance.Reporting.Corpus;

namespace OdeConformance.SpecTests.Architecture;

public sealed class FolderOrderTests
{
    [Fact]
    public void Each_folder_of_the_library_uses_only_those_before_it()
    {
        var library = new ArchLoader().LoadAssembly(typeof(InputException).Assembly).Build();
        var uses = (from type in library.Types
                    from used in type.GetTypeDependencies().Concat(type.Dependencies.SelectMany(use => use.TargetGenericArguments).Select(argument => argument.Type))
                    where !used.IsGenericParameter
                    select (User: type.FullName, Used: used.FullName)).Distinct().ToList();

        Assert.Contains(("OdeConformance.Methods.Coefficient", "OdeConformance.Algebra.Surd"), uses);
        Assert.DoesNotContain(uses, use => Rank(use.Used) > Rank(use.User));
    }

    [Fact]
    public void Each_source_file_declares_the_namespace_of_its_folder()
    {
        foreach (var folder in LibraryFolders.Names)
        {
            Assert.All(
                Directory.GetFiles(Repository.PathTo($"src/OdeConformance/{folder}"), "*.cs", SearchOption.AllDirectories),
                file => Assert.Contains($"namespace OdeConformance.{folder};", File.ReadLines(file)));
        }
    }

    // Types outside the folders come before all of them.
    private static int Rank(string typeName) => LibraryFolders.Names.IndexOf(LibraryFolders.OfNamespace(typeName) ?? "");
}
