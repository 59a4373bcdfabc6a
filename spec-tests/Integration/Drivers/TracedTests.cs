using System.Reflection.Emit;

namespace OdeConformance.SpecTests.Integration;

public class TracedTests
{
    private readonly ILGenerator il = new DynamicMethod("traced", typeof(double), []).GetILGenerator();

    [Fact]
    public void Arithmetic_on_constants_is_done_at_once()
    {
        Traced x = 6, y = 3;
        Assert.Equal([9, 3, 18, 2, -6], new[] { x + y, x - y, x * y, x / y, -x }.Select(result => result.Value));
    }

    [Fact]
    public void What_depends_on_a_variable_has_no_value_while_compiling() => Assert.Throws<NotSupportedException>(() => (Traced.Declare(il) + 1).Value);

    [Fact]
    public void Code_may_have_a_thousand_variables_and_no_more()
    {
        for (var i = 0; i < 1000; i++)
        {
            Traced.Declare(il);
        }

        Assert.Throws<NotSupportedException>(() => Traced.Declare(il));
    }
}
