using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The theory of a method whose order can be read from characteristic polynomials.</summary>
internal abstract class RecurrenceTheory(Method method) : MethodTheory
{
    public override bool IsRecurrence => true;

    /// <summary>The method has the least of the orders of these.</summary>
    public virtual IEnumerable<CharacteristicPolynomial> OrderPolynomials => [CharacteristicPolynomial.Of(method)];

    public override MethodOrders Orders(Tolerance tolerance) => new RecurrenceOrders(this, MultistepAccuracy.Of(method, tolerance));

    protected abstract RecurrenceFindings Findings(MethodAnalysis analysis);

    private sealed class RecurrenceOrders(RecurrenceTheory theory, OrderResult main) : MethodOrders
    {
        public override OrderResult Main => main;

        public override KindFindings Findings(MethodAnalysis analysis) => theory.Findings(analysis);
    }
}

/// <summary>The error constant of such a method, and the condition that it misses.</summary>
internal class RecurrenceFindings(MethodAnalysis analysis, string shape) : KindFindings(analysis)
{
    public override string Shape => shape;

    public override Answer<Surd> ErrorConstant => Accuracy is { Order: > 0, ErrorConstant: { } constant }
        ? new(constant) { Remark = $"C_{Figures.Of(Analysis.Order + 1)}/sigma(1)" }
        : Answer<Surd>.NotApplicable;

    protected MultistepOrder Accuracy => field ??= MultistepOrder.Of(Analysis.Method, Reading);

    public override IEnumerable<Witness> Unmet(OrderResult result)
    {
        var defect = Accuracy.LeadingCoefficient;
        return [new UnmetCondition(null, defect, 0, $"C_{Figures.Of(Accuracy.Order + 1)} = {Figures.Of(defect, Reading)}, not 0")];
    }
}
