namespace OdeConformance.SpecTests.Methods;

public sealed class JsonItemTests
{
    [Fact]
    public void A_trailing_comma_adds_no_item() =>
        Assert.Equal(["1.50", "2e0"], JsonItem.Parse("""{ "b": [1.50, 2e0,], }""", "file").Find("b")!.Items.Select(item => item.Text));

    [Fact]
    public void Only_a_member_has_a_key_and_only_a_plain_value_has_text()
    {
        var root = JsonItem.Parse("""{ "b": [1] }""", "file");
        JsonItem[] items = [root, root.Items[0], root.Items[0].Items[0]];
        Assert.Equal([("", ""), ("b", ""), ("", "1")], items.Select(item => (item.Key, item.Text)));
    }

    [Fact]
    public void A_syntax_error_names_one_line_counted_from_one()
    {
        var message = Assert.Throws<InputException>(() => JsonItem.Parse("[1,\n?]", "file")).Message;
        Assert.StartsWith("file, line 2: this is not valid JSON. '?'", message, StringComparison.Ordinal);
        Assert.DoesNotContain("LineNumber", message, StringComparison.Ordinal);
    }
}
