using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tensio.Files;

/// <summary>Writes the shortest digits that read back as the same double, as the runtime does, but several times as fast for the usual sizes.</summary>
internal static class ShortestNumber
{
    /// <summary>Room for any double.</summary>
    public const int Longest = 32;

    // Up to 5^27, the last that fits.
    private static readonly ulong[] PowersOfFive = [.. Enumerable.Range(0, 28).Select(power => Enumerable.Repeat(5UL, power).Aggregate(1UL, (product, five) => product * five))];

    /// <returns>How many bytes of UTF-8 were written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Write(double value, Span<byte> text)
    {
        int length;
        if (!(value is > 1e-10 and < 1e14) || !TryDigits(value, out ulong digits, out int decimals))
        {
            value.TryFormat(text, out length, default, CultureInfo.InvariantCulture);
            return length;
        }

        digits.TryFormat(text, out length, default, CultureInfo.InvariantCulture);
        int whole = length - decimals;
        if (decimals <= 0)
        {
            text[length..whole].Fill((byte)'0');
            return whole;
        }

        if (whole > 0)
        {
            return WithPoint(text, length, whole);
        }

        if (whole > -4)
        {
            text[..length].CopyTo(text[(2 - whole)..]);
            "0.000"u8[..(2 - whole)].CopyTo(text);
            return length + 2 - whole;
        }

        length = length > 1 ? WithPoint(text, length, 1) : 1;
        (text[length], text[length + 1], text[length + 2], text[length + 3]) = ((byte)'E', (byte)'-', (byte)('0' + ((1 - whole) / 10)), (byte)('0' + ((1 - whole) % 10)));
        return length + 4;
    }

    private static int WithPoint(Span<byte> text, int length, int place)
    {
        text[place..length].CopyTo(text[(place + 1)..]);
        text[place] = (byte)'.';
        return length + 1;
    }

    // The value and the midpoints to its two neighbors are scaled to 17 or 18 digits in exact arithmetic. Digits then go while a number is left between the midpoints.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryDigits(double value, out ulong digits, out int decimals)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        (int exponent, ulong fraction) = ((int)(bits >> 52) - 1023, bits & ((1UL << 52) - 1));

        // 78913 / 2^18 is log10(2).
        decimals = 16 - ((exponent * 78913) >> 18);
        (ulong five, int shift) = (PowersOfFive[decimals], 53 - exponent - decimals);
        UInt128 scaled = Math.BigMul(2 * (fraction | (1UL << 52)), five);
        (ulong below, ulong above, ulong twice) = ((ulong)((scaled - five) >> shift), (ulong)((scaled + five) >> shift), (ulong)(scaled >> (shift - 1)));
        for (; above / 10 > below / 10; decimals--)
        {
            (below, above, twice) = (below / 10, above / 10, twice / 10);
        }

        digits = Math.Clamp((twice + 1) / 2, below + 1, above);

        // Left to the runtime: a power of two, whose lower neighbor is nearer, and a value so round that it may lie halfway between two results.
        return fraction != 0 && (int)UInt128.TrailingZeroCount(scaled) < shift - 1;
    }
}
