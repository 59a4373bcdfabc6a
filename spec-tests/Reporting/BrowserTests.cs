using System.Collections.Concurrent;
using PuppeteerSharp;

namespace OdeConformance.SpecTests.Reporting;

/// <summary>The site as a reader meets it: in Chromium, from file://, at a phone's width.</summary>
[Collection(nameof(ReportFixture))]
public sealed class BrowserTests(ReportFixture report) : IAsyncLifetime
{
    private const string Chromium = "chromium";
    private const int PhoneWidth = 360;
    private const string VisibleMethods = "[...document.querySelectorAll('.sortable tbody tr')].filter(row => row.offsetParent).map(row => row.cells[0].textContent)";
    private readonly ConcurrentQueue<string> problems = new();
    private IBrowser browser = null!;
    private IPage page = null!;

    public async Task InitializeAsync()
    {
        browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = RequiresProgramFactAttribute.Find(Chromium) ?? Chromium,
            DefaultViewport = new ViewPortOptions { Width = PhoneWidth, Height = 740 },
            Timeout = 120_000,

            // Chromium refuses to start its sandbox as root.
            Args = ["--disable-gpu", "--disable-quic", "--disable-component-update", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>()],
        });
        page = await browser.NewPageAsync();
        page.Console += (_, logged) => problems.Enqueue(logged.Message.Text);
        page.PageError += (_, error) => problems.Enqueue(error.Message);
        page.RequestFailed += (_, failed) => problems.Enqueue(failed.Request.Url);
        await Open("index.html");
    }

    public async Task DisposeAsync() => await browser.DisposeAsync();

    [RequiresProgramFact(Chromium)]
    public async Task Every_page_loads_its_pictures_fits_a_phone_and_logs_nothing()
    {
        foreach (var path in Directory.GetFiles(report.Site, "*.html", SearchOption.AllDirectories))
        {
            await Open(path);

            Assert.Empty(await page.EvaluateExpressionAsync<string[]>("[...document.images].filter(image => !image.naturalWidth).map(image => image.src)"));
            Assert.True(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth") <= PhoneWidth, $"{path} is wider than the screen");
        }

        Assert.Empty(problems);
    }

    [RequiresProgramFact(Chromium)]
    public async Task Methods_can_be_sorted_and_methods_and_claims_searched()
    {
        const string OrderHeading = ".sortable th:nth-child(3) button";
        await page.ClickAsync(OrderHeading);
        await page.ClickAsync(OrderHeading);
        Assert.Equal(["gauss-5", "bdf-7"], (await page.EvaluateExpressionAsync<string[]>(VisibleMethods))[..2]);

        await page.TypeAsync("input", "ROSENBROCK cal");
        Assert.Equal(["calahan"], await page.EvaluateExpressionAsync<string[]>(VisibleMethods));

        await Open("claims.html");
        await page.TypeAsync("input", "missing");
        Assert.Equal(["ehle-untested"], await page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('article')].filter(claim => claim.offsetParent).map(claim => claim.id)"));
    }

    [RequiresProgramFact(Chromium)]
    public async Task A_name_with_markup_stays_text_and_its_link_leads_to_its_page()
    {
        Assert.Contains(ReportFixture.Markup, await page.EvaluateExpressionAsync<string[]>(VisibleMethods));

        await Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync(".sortable tbody tr:last-child a"));

        Assert.Equal(ReportFixture.Markup, await page.EvaluateExpressionAsync<string>("document.querySelector('h1').textContent"));
        Assert.Equal(ReportFixture.Markup, await page.GetTitleAsync());
        Assert.Empty(problems);
    }

    private Task<IResponse> Open(string path) => page.GoToAsync(new Uri(Path.GetFullPath(path, report.Site)).AbsoluteUri);
}
