using System.Globalization;
using System.Xml.Linq;

namespace OdeConformance.Reporting.Corpus;

/// <summary>The line and branch coverage of one folder of the library.</summary>
public sealed record Coverage(string Area, int Lines, int LinesCovered, int Branches, int BranchesCovered)
{
    /// <summary>
    /// Merges coverlet's Cobertura files. They count a line's covered branches without naming them, so the merge takes the best
    /// single file for each line, and branch coverage is a lower bound.
    /// </summary>
    public static IReadOnlyList<Coverage> Merge(IEnumerable<XDocument> files)
    {
        var sightings =
            from type in files.SelectMany(file => file.Descendants("class"))
            let name = (string?)type.Attribute("name") ?? ""
            let area = LibraryFolders.OfNamespace(name)
            where area is not null
            let file = Path.GetFileName((string?)type.Attribute("filename"))
            from line in type.Elements("lines").Elements("line")
            group line by (Area: area, Type: name, File: file, Number: (int?)line.Attribute("number"));
        var lines =
            from line in sightings
            select (line.Key.Area, IsHit: line.Any(run => (long?)run.Attribute("hits") > 0), Branches: line.Max(BranchCounts));
        return
        [
            .. from line in lines
               group line by line.Area into area
               orderby LibraryFolders.Names.IndexOf(area.Key)
               select new Coverage(
                   area.Key,
                   Lines: area.Count(),
                   LinesCovered: area.Count(line => line.IsHit),
                   Branches: area.Sum(line => line.Branches.Total),
                   BranchesCovered: area.Sum(line => line.Branches.Covered)),
        ];
    }

    // The attribute reads like "50% (1/2)".
    private static (int Covered, int Total) BranchCounts(XElement line) =>
        ((string?)line.Attribute("condition-coverage"))?.Split('(', '/', ')') is [_, var covered, var total, _]
            ? (int.Parse(covered, CultureInfo.InvariantCulture), int.Parse(total, CultureInfo.InvariantCulture))
            : (0, 0);
}
