using OdeConformance.Methods;

namespace OdeConformance.Cli;

/// <summary>Reads all the methods that a command is given, before any work starts.</summary>
internal static class MethodArguments
{
    public static List<Method> Read(string command, string[] arguments, Terminal terminal) =>
        arguments.FirstOrDefault(argument => argument is ['-', _, ..] && !File.Exists(argument)) is { } flag
            ? throw new InputException($"{command} has no option '{flag}'.\nSee 'odeconform {command} --help'.")
        : arguments.Count(argument => argument == "-") > 1 ? throw new InputException("standard input can be read only once.")
        : [.. arguments.Select(argument => MethodFile.Resolve(argument, terminal.OpenInput))];
}
