namespace OdeConformance.Methods;

/// <summary>An entry as it stands in a file. A blank one is zero.</summary>
internal readonly record struct Cell(string Text, Place Place)
{
    public bool IsBlank => string.IsNullOrEmpty(Text);

    public bool IsNumber => EntryParser.TryParse(Text) is not null;

    public Coefficient Complex()
    {
        var text = Text;
        return Place.Blame(() => EntryParser.Parse(text));
    }

    public Coefficient Real() => Complex() is { Value.IsReal: true } entry
        ? entry
        : throw Place.Error($"{Place.Quote(Text)} is not real. Only a Rosenbrock method may have complex coefficients.");

    public Coefficient RealOrZero() => IsBlank ? default : Real();
}
