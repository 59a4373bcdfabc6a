using OdeConformance.Cli;

if (args is ["analyze", ..] && Environment.ProcessorCount > 1)
{
    WarmUp.Start();
}

return await Application.RunAsync(args, StandardStreams.Open());
