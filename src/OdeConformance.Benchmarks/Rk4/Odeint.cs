using System.Diagnostics;
using System.Runtime.InteropServices;

namespace OdeConformance.Benchmarks;

/// <summary>Compiles odeint.cpp and loads it, so that one harness times all the libraries alike.</summary>
internal static class Odeint
{
    public delegate void Integrate([In, Out] double[] y, double mu, double end, int steps);

    public static Integrate Compile()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var (source, library) = (Path.Combine(folder.FullName, "odeint.cpp"), Path.Combine(folder.FullName, "odeint.so"));
            using (var reader = new StreamReader(typeof(Odeint).Assembly.GetManifestResourceStream("odeint.cpp")!))
            {
                File.WriteAllText(source, reader.ReadToEnd());
            }

            using var compiler = Process.Start("g++", ["-O3", "-shared", "-fPIC", "-o", library, source]);
            compiler.WaitForExit();
            return compiler.ExitCode == 0
                ? Marshal.GetDelegateForFunctionPointer<Integrate>(NativeLibrary.GetExport(NativeLibrary.Load(library), "integrate"))
                : throw new InvalidOperationException("g++ could not build odeint.cpp. It needs the Boost headers (Debian: libboost-dev).");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
