using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Reading the values of suite and study files.</summary>
public class SettingTests
{
    private static readonly Dictionary<string, Func<Setting, object>> Readers = new()
    {
        ["text"] = setting => setting.Text,
        ["word"] = setting => setting.Word,
        ["flag"] = setting => setting.Flag,
        ["number"] = setting => setting.Number,
        ["positive"] = setting => setting.Positive,
        ["whole"] = setting => setting.Whole(2, 5),
        ["choice"] = setting => setting.Choice(("red", 1), ("blue", 2)),
        ["command"] = setting => string.Join('|', setting.Command),
        ["list"] = setting => string.Join('|', setting.Elements(2).Select(element => element.Key)),
        ["object"] = setting => string.Join('|', setting.Only("start", "end").Members.Select(member => member.Key)),
        ["end"] = setting => setting.Required("end").Number,
    };

    [Theory]
    [InlineData("text", "\" a b \"", "a b")]
    [InlineData("word", "\" a \"", " a ")]
    [InlineData("word", "1.10", "1.10")]
    [InlineData("flag", "true", true)]
    [InlineData("flag", "false", false)]
    [InlineData("number", "-2.5", -2.5)]
    [InlineData("number", "\"3/4\"", 0.75)]
    [InlineData("positive", "0.5", 0.5)]
    [InlineData("whole", "2", 2)]
    [InlineData("whole", "5.0", 5)]
    [InlineData("choice", "\"Blue\"", 2)]
    [InlineData("command", """["sh", 7]""", "sh|7")]
    [InlineData("list", "7", "x")]
    [InlineData("list", "[7]", "x[1]")]
    [InlineData("list", "[7, 8]", "x[1]|x[2]")]
    [InlineData("object", """{"End": 1, "start": 2}""", "x.End|x.start")]
    [InlineData("end", """{"start": 1, "End": 2}""", 2.0)]
    public void A_value_is_read(string reader, string json, object value) => Assert.Equal(value, Readers[reader](Parse(json)));

    [Theory]
    [InlineData("text", "7", "text", "'7'")]
    [InlineData("text", "\" \"", "text")]
    [InlineData("word", "[1]", "text", "not a list")]
    [InlineData("flag", "{}", "true or false", "not an object")]
    [InlineData("number", "true", "real number")]
    [InlineData("number", "\"sqrt(-1)\"", "real number")]
    [InlineData("number", "\"1/0\"", "zero")]
    [InlineData("number", "-1e300", "below 1e300")]
    [InlineData("positive", "0", "positive", "'0'")]
    [InlineData("whole", "1", "from 2 to 5")]
    [InlineData("whole", "6", "from 2 to 5")]
    [InlineData("whole", "2.5", "whole number")]
    [InlineData("choice", "\"green\"", "red, blue", "'green'")]
    [InlineData("command", "\"sh run\"", "no shell")]
    [InlineData("command", """["a\u0000"]""", "[1]", "null character")]
    [InlineData("list", "[]", "1 to 2", "not 0")]
    [InlineData("list", "[7, 8, 9]", "1 to 2", "not 3")]
    [InlineData("object", "7", "an object", "'7'")]
    [InlineData("object", """{"edn": 1}""", ".edn", "'end'?", "start, end")]
    [InlineData("end", """{"end": null}""", "'end' is missing")]
    public void A_wrong_value_is_refused_in_one_sentence_with_its_line_key_and_cause(string reader, string json, params string[] facts)
    {
        string message = Assert.Throws<InputException>(() => Readers[reader](Parse(json))).Message;

        message.Mentions(["file, line 2: 'x", .. facts]);
        Assert.Matches(@"[^. ]\.\z", message);
    }

    [Theory]
    [InlineData("too long")]
    [InlineData("too long.")]
    public void An_error_of_the_whole_file_names_no_key(string cause) =>
        Assert.Equal("file, line 1: too long.", new Setting(JsonItem.Parse("{}", "file")).Error(cause).Message);

    [Fact]
    public void An_error_gets_its_place_only_once()
    {
        Setting setting = Parse("7");
        string Blamed(InputException error) => Assert.Throws<InputException>(() => setting.Blame<int>(() => throw error)).Message;

        Assert.Equal("file, line 2: 'x': wrong.", Blamed(new InputException("wrong")));
        Assert.Equal("file, line 2: 'x': wrong.", Blamed(setting.Error("wrong")));
    }

    private static Setting Parse(string json) => new Setting(JsonItem.Parse($"{{\n\"x\": {json}}}", "file")).Required("x");
}
