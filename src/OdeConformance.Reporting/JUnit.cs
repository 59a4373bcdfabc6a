using System.Xml.Linq;

namespace OdeConformance.Reporting;

internal enum JUnitOutcome
{
    Passed,
    Failed,
    Skipped,
}

/// <summary>One test case. The first line of <paramref name="Detail"/> is its summary.</summary>
internal sealed record JUnitCase(string Name, JUnitOutcome Outcome, string Detail);

internal sealed record JUnitSuite(string Name, IReadOnlyList<JUnitCase> Cases);

/// <summary>The JUnit XML that CI systems read.</summary>
internal static class JUnit
{
    public static string Write(IEnumerable<JUnitSuite> suites)
    {
        var all = suites.ToList();
        var root = new XElement("testsuites", Summary("odeconform", [.. all.SelectMany(suite => suite.Cases)]), all.Select(Suite));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n";
    }

    private static XElement Suite(JUnitSuite suite) =>
        new("testsuite", Summary(suite.Name, suite.Cases), Skipped(suite), suite.Cases.Select(test => Case(suite, test)));

    // The schema junit-10.xsd allows this count on a suite, but not on the root.
    private static XAttribute Skipped(JUnitSuite suite) => new("skipped", suite.Cases.Count(test => test.Outcome == JUnitOutcome.Skipped));

    private static XAttribute[] Summary(string name, IReadOnlyList<JUnitCase> cases) =>
    [
        new("name", PlainText.Line(name)),
        new("tests", cases.Count),
        new("failures", cases.Count(test => test.Outcome == JUnitOutcome.Failed)),
        new("errors", 0),
    ];

    private static XElement Case(JUnitSuite suite, JUnitCase test)
    {
        var detail = PlainText.Block(test.Detail);
        var message = new XAttribute("message", detail.Split('\n')[0]);
        return new XElement(
            "testcase",
            new XAttribute("classname", PlainText.Line(suite.Name)),
            new XAttribute("name", PlainText.Line(test.Name)),
            test.Outcome switch
            {
                JUnitOutcome.Failed => new XElement("failure", message, detail),
                JUnitOutcome.Skipped => new XElement("skipped", message),
                _ => new XElement("system-out", detail),
            });
    }
}
