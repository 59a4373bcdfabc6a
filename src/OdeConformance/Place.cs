namespace OdeConformance;

/// <summary>Where something stands in a user's input, for messages.</summary>
/// <param name="Source">The file's path, or another name for the input.</param>
/// <param name="Line">Counted from 1; 0 for the input as a whole.</param>
internal readonly record struct Place(string Source, int Line = 0)
{
    public InputException Error(string cause) => new($"{this}: {cause}");

    /// <summary>Runs something whose errors name no place, and adds this one to them.</summary>
    public T Blame<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (InputException error)
        {
            throw Error(error.Message);
        }
    }

    public override string ToString() => Line == 0 ? Source : $"{Source}, line {Line}";

    /// <summary>Text in quotation marks, cut short if it would swamp a message.</summary>
    public static string Quote(string text) => text.Length <= 60 ? $"'{text}'" : $"'{text[..57]}...'";
}
