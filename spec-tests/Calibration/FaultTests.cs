using OdeConformance.Calibration;

namespace OdeConformance.SpecTests.Calibration;

public sealed class FaultTests
{
    public static TheoryData<string> Kinds => [.. FaultySpecimens.Kinds.Select(kind => kind.Name)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_kind_of_fault_sets_a_specimen_apart_from_its_twin(string kind)
    {
        var specimen = Sweep.Ids(seed: 7, sound: 0, faulty: 5000).First(id => FaultySpecimens.KindOf(id).Name == kind).Draw();
        var fault = specimen.Fault!;
        Assert.Equal(kind, fault.Kind.Name);
        Assert.DoesNotContain(Truth.False, GroundTruth.Of(fault.Twin).Values);
        if (kind.StartsWith("false-", StringComparison.Ordinal))
        {
            Assert.Same(fault.Twin.Scheme, specimen.Scheme);
            Assert.Contains(Truth.False, GroundTruth.Of(specimen).Values);
        }
        else
        {
            Assert.True(Behaviour.Differs(specimen, fault.Twin));
        }
    }

    [Fact]
    public void A_defect_in_an_unused_mode_changes_nothing()
    {
        var sound = Sweep.Ids(seed: 7, sound: 100, faulty: 0).Select(id => id.Draw()).First(specimen => !specimen.Design.IsAdaptive);
        Assert.False(Behaviour.Differs(sound with { Defect = Defect.TolerancesExchanged }, sound));
    }

    [Fact]
    public void An_id_replays_its_specimen()
    {
        var id = new SpecimenId(Faulty: true, Seed: 3, Index: 41);
        using var output = new StringWriter();
        new CalibrationCommand(output, TextWriter.Null).Run("--show", id.ToString());
        Assert.Contains(id.Draw().Description, output.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--show", "x1")]
    [InlineData("--fault", "none")]
    [InlineData("--jobs", "0")]
    [InlineData("--sound", "many")]
    public void Bad_usage_is_refused_with_a_reason(string option, string value)
    {
        using var errors = new StringWriter();
        Assert.Equal(2, new CalibrationCommand(TextWriter.Null, errors).Run(option, value));
        Assert.NotEmpty(errors.ToString());
    }
}
