using System.CommandLine;
using OdeConformance.Methods;

namespace OdeConformance.Cli;

/// <summary>The flags that state claims, in place of those of a file or an adapter.</summary>
internal sealed class ClaimOptions
{
    private readonly Option<int?> order = Order("--order", "Claim this order.");
    private readonly Option<int?> embeddedOrder = Order("--embedded-order", "Claim this order for the embedded formula.");
    private readonly Option<int?> denseOrder = Order("--dense-order", "Claim this order for the dense output.");
    private readonly Option<bool?> aStable = Property("--a-stable", "A-stability");
    private readonly Option<bool?> lStable = Property("--l-stable", "L-stability");
    private readonly Option<bool?> bStable = Property("--b-stable", "B-stability");
    private readonly Option<bool?> algebraicallyStable = Property("--algebraically-stable", "algebraic stability");
    private readonly Option<bool?> zeroStable = Property("--zero-stable", "zero-stability");
    private readonly Option<string?> method = new("--method") { Description = "Claim to be this catalogue method.", HelpName = "name" };

    public void AddTo(Command command) =>
        Array.ForEach<Option>([order, embeddedOrder, denseOrder, aStable, lStable, bStable, algebraicallyStable, zeroStable, method], command.Add);

    /// <summary>The given claims, with each replaced where the command line has its flag.</summary>
    public Claims Over(Claims claims, ParseResult parsed) => claims.OverriddenBy(new Claims
    {
        Order = parsed.GetValue(order),
        EmbeddedOrder = parsed.GetValue(embeddedOrder),
        DenseOrder = parsed.GetValue(denseOrder),
        AStable = parsed.GetValue(aStable),
        LStable = parsed.GetValue(lStable),
        BStable = parsed.GetValue(bStable),
        AlgebraicallyStable = parsed.GetValue(algebraicallyStable),
        ZeroStable = parsed.GetValue(zeroStable),
        Method = parsed.GetValue(method),
    });

    private static Option<bool?> Property(string name, string property) => new(name) { Description = $"Claim {property}; '{name} false' withdraws the claim." };

    private static Option<int?> Order(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "p",
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, System.Globalization.CultureInfo.InvariantCulture, out var value) || value < 0)
            {
                result.AddError($"{name} takes a whole number that is not negative, not '{result.Tokens[0].Value}'.");
            }

            return value;
        },
    };
}
