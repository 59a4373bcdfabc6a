using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Integration;

/// <summary>Makes the reference integrator of a method.</summary>
/// <example><code>TimeIntegrator bdf = TimeIntegratorFactory.Create("bdf", order: 3);</code></example>
public static class TimeIntegratorFactory
{
    /// <summary>The integrator of a catalogue method, such as <c>rk4</c> or <c>radau-iia-3</c>.</summary>
    /// <exception cref="InputException">The catalogue has no such method.</exception>
    public static TimeIntegrator Create(string name) => Listed(Catalogue.Get(name));

    /// <summary>
    /// The integrator of the given order from a family, such as <c>bdf</c> or <c>gauss</c>, or from a single method.
    /// An embedded pair advances with whichever of its two formulas has that order.
    /// </summary>
    /// <exception cref="InputException">There is no such name, or it has no method of that order.</exception>
    public static TimeIntegrator Create(string name, int order)
    {
        // A family is numbered by order, steps or stages.
        int[] numbers = [order, order - 1, order - 2, order / 2, order / 2 + 1];
        var methods = Member(name, 2) is null
            ? [Catalogue.Get(name)]
            : numbers.Select(number => Member(name, number)).Prepend(Catalogue.Find(name));
        return methods.OfType<Method>().SelectMany(Formulas).FirstOrDefault(integrator => integrator.Order == order)
            ?? throw new InputException(FormattableString.Invariant($"'{name}' has no method of order {order}."));
    }

    /// <summary>The integrator of any method, such as one read from a file. Its orders are found by analysis, whatever it claims.</summary>
    /// <exception cref="InputException">The method has complex coefficients, which only a Rosenbrock method may have.</exception>
    public static TimeIntegrator Create(Method method)
    {
        var isReal = method.Coefficients.All(entry => entry.Value.IsReal);
        Require.That(isReal || method.Outline.MayBeComplex, $"{method.Name} has complex coefficients and cannot be run.");
        var orders = OrderAnalysis.Of(method);
        return new(method, orders.Order, orders.Embedded?.Order, orders.Dense?.Order);
    }

    // The tests hold the catalogue to its claims, so its methods need no analysis here.
    private static TimeIntegrator Listed(Method method) =>
        new(method, method.Claims.Order!.Value, method.Claims.EmbeddedOrder, method.Claims.DenseOrder);

    private static Method? Member(string family, int number)
    {
        try
        {
            return Catalogue.Find(FormattableString.Invariant($"{family}-{Math.Max(number, 0)}"));
        }
        catch (InputException)
        {
            // The family has no member of this size.
            return null;
        }
    }

    private static IEnumerable<TimeIntegrator> Formulas(Method method)
    {
        yield return Listed(method);
        if (method.Claims.EmbeddedOrder is { } order && StepperFactory.Of(method).WithFormulasExchanged is { } exchanged)
        {
            yield return new(exchanged, order, method.Claims.Order);
        }
    }
}
