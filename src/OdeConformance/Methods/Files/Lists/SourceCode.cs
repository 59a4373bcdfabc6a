using System.Text.RegularExpressions;

namespace OdeConformance.Methods;

/// <summary>Rids the value of an assignment of what only its programming language needs.</summary>
internal static partial class SourceCode
{
    public static string Plain(string value)
    {
        var text = Noise().Replace(value, " ").Replace("(/", "[", StringComparison.Ordinal).Replace("/)", "]", StringComparison.Ordinal);
        text = Ratio().Replace(Conversion().Replace(text, "("), "(${top}/${bottom})");
        return MathematicaRoot().Replace(text, "sqrt(${radicand})");
    }

    // Continued lines in MATLAB and Fortran, and the type of a new array.
    [GeneratedRegex(@"(\.\.\.|&)[ \t]*\n[ \t]*&?|\bnew *\w*(\[,*\])+")]
    private static partial Regex Noise();

    // SUNDIALS, Julia and mpmath.
    [GeneratedRegex(@"\b((SUN_)?RCONST|big|BigFloat|Float64|mpf)\(|\bconvert\(\w+,")]
    private static partial Regex Conversion();

    [GeneratedRegex(@"\b(Rational|Fraction)\((?<top>-?[0-9]+), *(?<bottom>[0-9]+)\)")]
    private static partial Regex Ratio();

    [GeneratedRegex(@"Sqrt\[(?<radicand>[^\[\]]*)\]")]
    private static partial Regex MathematicaRoot();
}
