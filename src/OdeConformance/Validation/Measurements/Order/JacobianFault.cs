namespace OdeConformance.Validation;

/// <summary>A misuse of the derivatives of f. It is named where giving the subject the opposite error mends its answers.</summary>
internal enum JacobianFault
{
    WrongSign,
    Transposed,
    WrongSignOfTimeDerivative,
}

/// <summary>Looks for a misuse of the derivatives of f.</summary>
internal static class JacobianFaults
{
    /// <summary>The fault whose opposite makes a subject solve a problem well; null if none does.</summary>
    public static JacobianFault? Find(Probe probe, Func<Probe, bool> isSolvedWell) => Enum.GetValues<JacobianFault>()
        .Where(fault => isSolvedWell(probe with { Tampering = derivatives => Opposite(fault, derivatives), IsContrived = true }))
        .Cast<JacobianFault?>()
        .FirstOrDefault();

    private static Linearization Opposite(JacobianFault fault, Linearization derivatives)
    {
        static double[] Negated(double[] values) => Array.ConvertAll(values, value => -value);
        double[][] rows = derivatives.Jacobian;
        return fault switch
        {
            JacobianFault.WrongSign => derivatives with { Jacobian = Array.ConvertAll(rows, Negated) },
            JacobianFault.Transposed => derivatives with { Jacobian = [.. rows.Select((_, j) => Array.ConvertAll(rows, row => row[j]))] },
            _ => derivatives with { TimeDerivative = Negated(derivatives.TimeDerivative) },
        };
    }
}
