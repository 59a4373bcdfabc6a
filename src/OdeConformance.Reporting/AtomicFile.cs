namespace OdeConformance.Reporting;

/// <summary>Writes a file whole or not at all.</summary>
internal static class AtomicFile
{
    /// <summary>Writes UTF-8 text, creating the folder if need be. A failure leaves any earlier file as it was.</summary>
    /// <exception cref="InputException">The path cannot be written.</exception>
    public static void Write(string path, string text)
    {
        string? draft = null;
        try
        {
            var target = Path.GetFullPath(path);
            if (Directory.Exists(target) || Path.EndsInDirectorySeparator(target))
            {
                throw new InputException($"cannot write {path}: it is a folder");
            }

            if (target.StartsWith("/dev/", StringComparison.Ordinal))
            {
                // A device such as /dev/stdout must be written to, never replaced.
                File.AppendAllText(target, text);
                return;
            }

            target = File.Exists(target) ? File.ResolveLinkTarget(target, returnFinalTarget: true)?.FullName ?? target : target;
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            draft = Path.Combine(folder.FullName, "." + Path.GetRandomFileName());
            File.WriteAllText(draft, text);
            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new InputException($"cannot write {path}: {error.Message}", error);
        }
    }
}
