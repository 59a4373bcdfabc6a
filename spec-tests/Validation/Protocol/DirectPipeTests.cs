using System.IO.Pipes;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public sealed class DirectPipeTests : IDisposable
{
    private readonly AnonymousPipeServerStream _writing = new(PipeDirection.Out);
    private readonly AnonymousPipeClientStream _reading;

    public DirectPipeTests() => _reading = new(PipeDirection.In, _writing.ClientSafePipeHandle);

    public void Dispose()
    {
        _reading.Dispose();
        _writing.Dispose();
    }

    [Fact]
    public void It_serves_as_the_stream_of_a_writer_and_of_a_reader()
    {
        using var writer = new StreamWriter(DirectPipe.Over(_writing)) { AutoFlush = true };
        using var reader = new StreamReader(DirectPipe.Over(_reading));

        writer.WriteLine("ready");

        Assert.Equal(("ready", false), (reader.ReadLine(), reader.BaseStream.CanSeek));
    }
}
