using OdeConformance.Problems;

namespace OdeConformance.Benchmarks;

/// <summary>Arenstorf's periodic orbit of the restricted three-body problem, with the same arithmetic as in odeint.cpp.</summary>
internal sealed class Orbit : OdeSystem
{
    public const double Mu = 0.012277471;
    public const double Period = 17.06521656015796;

    public static double[] Start => [0.994, 0, 0, 0, -2.0015851063790825224, 0];

    /// <summary>The same f for a library that works on arrays of doubles.</summary>
    public static double[] Slope(double[] u)
    {
        double fromEarth = u[0] + Mu, fromMoon = u[0] - (1 - Mu);
        var offAxis = u[1] * u[1] + u[2] * u[2];
        double earthSquared = fromEarth * fromEarth + offAxis, moonSquared = fromMoon * fromMoon + offAxis;
        var earth = (1 - Mu) / (earthSquared * Math.Sqrt(earthSquared));
        var moon = Mu / (moonSquared * Math.Sqrt(moonSquared));
        var accelerationX = 2 * u[4] + u[0] - earth * fromEarth - moon * fromMoon;
        var accelerationY = u[1] - 2 * u[3] - (earth + moon) * u[1];
        var accelerationZ = -(earth + moon) * u[2];
        return [u[3], u[4], u[5], accelerationX, accelerationY, accelerationZ];
    }

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        T fromEarth = y[0] + Mu, fromMoon = y[0] - (1 - Mu);
        var offAxis = y[1] * y[1] + y[2] * y[2];
        T earthSquared = fromEarth * fromEarth + offAxis, moonSquared = fromMoon * fromMoon + offAxis;
        var earth = (1 - Mu) / (earthSquared * T.Sqrt(earthSquared));
        var moon = Mu / (moonSquared * T.Sqrt(moonSquared));
        dydt[0] = y[3];
        dydt[1] = y[4];
        dydt[2] = y[5];
        dydt[3] = 2 * y[4] + y[0] - earth * fromEarth - moon * fromMoon;
        dydt[4] = y[1] - 2 * y[3] - (earth + moon) * y[1];
        dydt[5] = -(earth + moon) * y[2];
    }
}
