using System.IO.Compression;
using System.IO.Hashing;

namespace PrecisionDeming.Input;

/// <summary>Checks the parts of a zipped workbook against their checksums. Pictures and the like are never read.</summary>
/// <remarks>.NET unpacks a damaged part without a word, and the damage may be one changed digit.</remarks>
internal static class ZipParts
{
    public static void Check(ZipArchive archive, CancellationToken cancellation)
    {
        byte[] buffer = new byte[1 << 16];
        foreach (var entry in archive.Entries.Where(entry => Path.GetExtension(entry.Name) is ".xml" or ".rels" or ".bin"))
        {
            var sum = new Crc32();
            using var content = entry.Open();
            for (int count; (count = content.Read(buffer)) > 0;)
            {
                cancellation.ThrowIfCancellationRequested();
                sum.Append(buffer.AsSpan(0, count));
            }

            // A checksum of 0 is taken as none.
            if (entry.Crc32 != 0 && entry.Crc32 != sum.GetCurrentHashAsUInt32())
            {
                throw new InvalidDataException();
            }
        }
    }
}
