using System.Text;
using OdeConformance.Cli;

if (args is ["analyze", ..] && Environment.ProcessorCount > 1)
{
    WarmUp.Start();
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await Application.RunAsync(args, new Terminal(Console.OpenStandardInput, Console.Out, Console.Error, IsInteractive: !Console.IsErrorRedirected));
