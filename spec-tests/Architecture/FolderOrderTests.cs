using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Domain.Extensions;
using ArchUnitNET.Loader;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Reporting.Corpus;

namespace OdeConformance.SpecTests.Architecture;

public sealed class FolderOrderTests
{
    private static readonly string[] Registries = [typeof(MethodKinds).FullName!, typeof(KnownProperties).FullName!];

    private static readonly ArchUnitNET.Domain.Architecture Code =
        new ArchLoader().LoadAssemblies(typeof(InputException).Assembly, typeof(LibraryFolders).Assembly).Build();

    private static readonly List<(string User, string Used)> Uses =
    [
        .. (from type in Code.Types
            let arguments = type.Dependencies.SelectMany(use => use.TargetGenericArguments).Select(argument => argument.Type)
            from used in type.GetTypeDependencies().Concat(arguments)
            where !used.IsGenericParameter
            select (type.FullName, used.FullName)).Distinct(),
    ];

    [Fact]
    public void Each_folder_of_the_library_uses_only_those_before_it_and_the_two_registries()
    {
        var upward = Uses.Where(use => SourceFolders.Of(use.User) is not null && Rank(use.Used) > Rank(use.User)).ToList();

        Assert.Contains((typeof(Catalogue).FullName!, typeof(MethodKinds).FullName!), upward);
        Assert.Empty(upward.ExceptBy(Registries, use => use.Used));
        Assert.All(upward, use => Assert.Equal("Methods", SourceFolders.Of(use.User)![0]));
    }

    [Fact]
    public void Studies_and_reports_name_no_kind()
    {
        var neutral = Uses.Where(use => use.User.StartsWith("OdeConformance.Reporting.", StringComparison.Ordinal)
            || SourceFolders.Of(use.User) is ["Studies", ..]).ToList();

        Assert.Contains(neutral, use => use.Used == typeof(Method).FullName);
        Assert.DoesNotContain(neutral, use => use.Used.StartsWith("OdeConformance.Kinds.", StringComparison.Ordinal));
    }

    [Fact]
    public void Only_its_own_folder_and_validation_test_or_cast_a_method_to_its_kind()
    {
        var kinds = typeof(Method).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Method))).Select(type => type.FullName).ToHashSet();
        var casts = (
            from type in Code.Types
            from use in type.Dependencies
            where use is CastTypeDependency or TypeCheckDependency && kinds.Contains(use.Target.FullName)
            select (User: type.FullName, Kind: use.Target.FullName)).ToList();

        Assert.Contains((typeof(RungeKuttaKind).FullName!, typeof(RungeKuttaMethod).FullName!), casts);
        Assert.DoesNotContain(casts, cast => SourceFolders.Of(cast.User) is not ["Validation", ..] && !ShareKind(cast.User, cast.Kind));
    }

    [Fact]
    public void Every_kind_is_registered_and_has_a_folder_of_its_own()
    {
        var kinds = typeof(Method).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(MethodKind)) && !type.IsAbstract).ToList();
        var folders = Directory.GetDirectories(Repository.PathTo("src/OdeConformance/Kinds")).Select(Path.GetFileName);

        Assert.Equivalent(kinds.Select(kind => kind.Name), MethodKinds.All.Select(kind => kind.GetType().Name), strict: true);
        Assert.Equivalent(folders, kinds.Select(kind => SourceFolders.Of(kind.FullName!)![1]), strict: true);
    }

    [Fact]
    public void Each_internal_type_has_the_namespace_of_its_folder()
    {
        var types = typeof(Method).Assembly.GetTypes().Where(type => !type.IsPublic && !type.IsNested);
        foreach (var type in types)
        {
            if (SourceFolders.Of(type.FullName!) is [var folder, ..])
            {
                Assert.Equal($"OdeConformance.{folder}.{type.Name}", type.FullName);
            }
        }
    }

    // Types outside the folders come before all of them.
    private static int Rank(string type) => SourceFolders.Of(type) is [var folder, ..] ? LibraryFolders.Names.IndexOf(folder) : -1;

    private static bool ShareKind(string first, string second) =>
        SourceFolders.Of(first) is ["Kinds", var kind, ..] && SourceFolders.Of(second)![1] == kind;
}
