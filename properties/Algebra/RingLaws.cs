using OdeConformance.Algebra;

namespace OdeConformance.Properties.Algebra;

internal static class RingLaws
{
    public static void Check<T>(T a, T b, T c)
        where T : IRing<T>
    {
        Assert.Equal(a + b + c, a + (b + c));
        Assert.Equal(a * b * c, a * (b * c));
        Assert.Equal((a + b, a * b), (b + a, b * a));
        Assert.Equal((a * b).GetHashCode(), (b * a).GetHashCode());
        Assert.Equal((a * b) - (a * c), a * (b - c));
        Assert.Equal((a, a), (a + T.Zero, a * T.One));
        Assert.True((a + -a).IsZero);
        Assert.Equal((a - b).IsZero, a.Equals(b));
        Assert.NotEqual(a, a + T.One);
        Assert.Equal(a * a * a * a * a, a.Pow(5));
        Assert.Equal(a + a + a, T.From(3) * a);
    }
}
