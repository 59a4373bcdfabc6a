using System.Text.RegularExpressions;

namespace OdeConformance.SpecTests.Cli;

public sealed partial class ReadmeTests
{
    [Fact]
    public void The_finding_in_the_readme_is_what_the_tool_prints()
    {
        var excerpt = Manual.Example("README.md", "FAIL").Split('\n').ToHashSet();

        var result = Tool.Run("check", "mathnet-rk2-vector");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("Suspect c[2]: found 0, suggested 1.", excerpt);
        Assert.Subset(result.Out.Split('\n').ToHashSet(), excerpt);
    }

    [Fact]
    public void Every_link_in_the_manual_leads_to_a_file()
    {
        string[] pages = [Repository.PathTo("README.md"), .. Directory.GetFiles(Repository.PathTo("docs"), "*.md")];
        var targets = pages.SelectMany(page => LocalLink().Matches(File.ReadAllText(page)).Select(link => Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!))).ToList();

        Assert.All(targets, target => Assert.True(Path.Exists(target), target));
        Assert.Subset(targets.ToHashSet(), pages[1..].ToHashSet());
    }

    [GeneratedRegex(@"\w\]\(((?!https?:)[\w./-]+\.?\w*)(?:#[\w-]+)?\)")]
    private static partial Regex LocalLink();
}
