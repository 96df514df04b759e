using System.Security.Cryptography;
using Tensio.Jobs.LookUp;

namespace Tensio.Web.Hosting;

/// <summary>
/// The substance and pair files that pages have loaded. A file is known by the hash of its name and content, so only a caller who has it can name it.
/// The oldest is forgotten when there are too many; its page then sends it again.
/// </summary>
internal sealed class LoadedFiles
{
    /// <summary>The header in which a request names its files, with commas between them.</summary>
    public const string Header = "Tensio-Files";

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, (string Name, byte[] Bytes)> kept = [];
    private (string Ids, OwnFiles Files)? last;

    /// <summary>Reads a file beside the caller's others, which a pair may need, and keeps it.</summary>
    /// <returns>Its id, and the substances and pairs that it adds.</returns>
    public (string Id, string[] Contents) Add(string name, byte[] bytes, string ids)
    {
        string id = Convert.ToHexStringLower(SHA256.HashData([.. System.Text.Encoding.UTF8.GetBytes(name), 0, .. bytes]));
        (string Name, byte[] Bytes)[] others = [.. Known(ids).Where(file => file.Name != name)];
        List<string> contents = [.. new OwnFiles([.. others, (name, bytes)]).Contents];
        foreach (string before in new OwnFiles(others).Contents)
        {
            contents.Remove(before);
        }

        lock (gate)
        {
            kept.Remove(id);
            kept.Add(id, (name, bytes));
            if (kept.Count > Limits.KeptFiles)
            {
                kept.RemoveAt(0);
            }
        }

        return (id, [.. contents]);
    }

    /// <exception cref="Problem">One of them is not kept.</exception>
    public OwnFiles Of(string ids)
    {
        lock (gate)
        {
            if (last?.Ids == ids)
            {
                return last.Value.Files;
            }
        }

        (string Name, byte[] Bytes)[] files = Known(ids);
        var read = files.Length == Split(ids).Length ? new OwnFiles(files) : throw new Problem(409, "The server no longer has one of your files. Load it again.");
        lock (gate)
        {
            last = (ids, read);
        }

        return read;
    }

    private static string[] Split(string ids)
    {
        string[] each = ids.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Limits.Require(each.Length, Limits.OwnFiles, "files");
        return each;
    }

    private (string Name, byte[] Bytes)[] Known(string ids)
    {
        lock (gate)
        {
            return [.. Split(ids).Where(kept.ContainsKey).Select(id => kept[id])];
        }
    }
}
