using System.Globalization;
using System.Xml.Linq;

namespace OdeConformance.Reporting.Corpus;

/// <summary>The line and branch coverage of one folder of the library.</summary>
internal sealed record Coverage(string Area, int Lines, int LinesCovered, int Branches, int BranchesCovered)
{
    /// <summary>
    /// Merges coverlet's Cobertura files. They count a line's covered branches without naming them, so the merge takes the best
    /// single file for each line, and branch coverage is a lower bound.
    /// </summary>
    public static IReadOnlyList<Coverage> Merge(IEnumerable<XDocument> files) =>
    [
        .. from type in files.SelectMany(file => file.Descendants("class"))
           let area = LibraryFolders.OfNamespace((string?)type.Attribute("name") ?? "")
           where area is not null
           from line in type.Elements("lines").Elements("line")
           group line by (Area: area, Type: (string?)type.Attribute("name"), File: Path.GetFileName((string?)type.Attribute("filename")), Number: (int?)line.Attribute("number")) into line
           let branches = line.Max(BranchCounts)
           group (Hit: line.Any(run => (long?)run.Attribute("hits") > 0), branches.Covered, branches.Total) by line.Key.Area into area
           orderby LibraryFolders.Names.IndexOf(area.Key)
           select new Coverage(area.Key, area.Count(), area.Count(line => line.Hit), area.Sum(line => line.Total), area.Sum(line => line.Covered)),
    ];

    // The attribute reads like "50% (1/2)".
    private static (int Covered, int Total) BranchCounts(XElement line) =>
        ((string?)line.Attribute("condition-coverage"))?.Split('(', '/', ')') is [_, var covered, var total, _]
            ? (int.Parse(covered, CultureInfo.InvariantCulture), int.Parse(total, CultureInfo.InvariantCulture))
            : (0, 0);
}
