using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace Tensio.Learning;

/// <summary>
/// Single-precision numbers, row by row. Every sum runs in one order and across columns only,
/// so the bits do not depend on the width of the processor's vectors.
/// </summary>
internal sealed class Matrix
{
    /// <summary>The number of columns is a multiple of this.</summary>
    public const int Block = 32;

    /// <summary>The square of the activation's value at zero.</summary>
    public const float Softness = 0.0625f;

    private float[] values;

    public Matrix(int rows, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(columns % Block, 0);
        (Rows, Columns, values) = (rows, columns, new float[rows * columns]);
    }

    public int Rows { get; private set; }

    public int Columns { get; }

    public Span<float> Values => values.AsSpan(0, Rows * Columns);

    public Span<Lanes> Vectors => MemoryMarshal.Cast<float, Lanes>(Values);

    public Span<float> this[int row] => values.AsSpan(row * Columns, Columns);

    /// <summary>target += factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(Span<float> target, ReadOnlySpan<float> source, float factor = 1)
    {
        Span<Lanes> sums = MemoryMarshal.Cast<float, Lanes>(target);
        ReadOnlySpan<Lanes> terms = MemoryMarshal.Cast<float, Lanes>(source);
        for (int i = 0; i < terms.Length; i++)
        {
            sums[i] += terms[i] * factor;
        }
    }

    /// <summary>target += left × right, element by element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddEach(Span<float> target, ReadOnlySpan<float> left, ReadOnlySpan<float> right)
    {
        Span<Lanes> sums = MemoryMarshal.Cast<float, Lanes>(target);
        ReadOnlySpan<Lanes> first = MemoryMarshal.Cast<float, Lanes>(left), second = MemoryMarshal.Cast<float, Lanes>(right);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += first[i] * second[i];
        }
    }

    /// <summary>Makes it so many rows of zeros, in the same memory where that is enough.</summary>
    public Matrix Reset(int rows)
    {
        Rows = rows;
        values = values.Length < rows * Columns ? new float[rows * Columns] : values;
        Values.Clear();
        return this;
    }

    /// <summary>Replaces each x by the smooth, positive ramp x/2 + √(x²/4 + softness).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Activate()
    {
        foreach (ref Lanes value in Vectors)
        {
            Lanes half = value * 0.5f;
            value = half + Vector256.Sqrt((half * half) + Vector256.Create(Softness));
        }
    }

    /// <summary>this += left × right, or with the transpose of left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(Matrix left, Matrix right, bool transposeLeft = false)
    {
        (int rows, int depth, int down, int across) = transposeLeft ? (left.Columns, left.Rows, 1, left.Columns) : (left.Rows, left.Columns, left.Columns, 1);
        if (rows != Rows || depth != right.Rows || right.Columns != Columns)
        {
            throw new ArgumentException("The shapes of the matrices do not match.");
        }

        int row = 0;
        for (; row + 4 <= rows; row += 4)
        {
            for (int column = 0; column < Columns; column += 16)
            {
                AddFourRows(ref values[(row * Columns) + column], ref left.values[row * down], ref right.values[column], depth, (nuint)down, (nuint)across, (nuint)Columns);
            }
        }

        for (; row < rows; row++)
        {
            for (int column = 0; column < Columns; column += Block)
            {
                AddRow(ref values[(row * Columns) + column], ref left.values[row * down], ref right.values[column], depth, (nuint)across, (nuint)Columns);
            }
        }
    }

    // Sixteen columns: eight sums keep both of a core's multipliers busy and still fit in its registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddFourRows(ref float target, ref float left, ref float right, int depth, nuint down, nuint across, nuint width)
    {
        Lanes a0 = default, a1 = default, b0 = default, b1 = default, c0 = default, c1 = default, d0 = default, d1 = default;
        nuint third = 3 * down;
        for (nuint here = 0, there = 0; depth > 0; depth--, here += across, there += width)
        {
            Lanes low = Vector256.LoadUnsafe(ref right, there), high = Vector256.LoadUnsafe(ref right, there + 8);
            ref float factors = ref Unsafe.Add(ref left, here);
            Accumulate(ref a0, ref a1, factors, low, high);
            Accumulate(ref b0, ref b1, Unsafe.Add(ref factors, down), low, high);
            Accumulate(ref c0, ref c1, Unsafe.Add(ref factors, 2 * down), low, high);
            Accumulate(ref d0, ref d1, Unsafe.Add(ref factors, third), low, high);
        }

        AddTo(ref target, a0, a1);
        AddTo(ref Unsafe.Add(ref target, width), b0, b1);
        AddTo(ref Unsafe.Add(ref target, 2 * width), c0, c1);
        AddTo(ref Unsafe.Add(ref target, 3 * width), d0, d1);
    }

    // Thirty-two columns.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRow(ref float target, ref float left, ref float right, int depth, nuint across, nuint width)
    {
        Lanes a0 = default, a1 = default, b0 = default, b1 = default;
        for (nuint here = 0, there = 0; depth > 0; depth--, here += across, there += width)
        {
            float factor = Unsafe.Add(ref left, here);
            Accumulate(ref a0, ref a1, factor, Vector256.LoadUnsafe(ref right, there), Vector256.LoadUnsafe(ref right, there + 8));
            Accumulate(ref b0, ref b1, factor, Vector256.LoadUnsafe(ref right, there + 16), Vector256.LoadUnsafe(ref right, there + 24));
        }

        AddTo(ref target, a0, a1);
        AddTo(ref Unsafe.Add(ref target, 16), b0, b1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(ref Lanes lowSum, ref Lanes highSum, float factor, Lanes low, Lanes high)
    {
        Lanes factors = Vector256.Create(factor);
        lowSum = Vector256.FusedMultiplyAdd(factors, low, lowSum);
        highSum = Vector256.FusedMultiplyAdd(factors, high, highSum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(ref float target, Lanes low, Lanes high)
    {
        (Vector256.LoadUnsafe(ref target) + low).StoreUnsafe(ref target);
        (Vector256.LoadUnsafe(ref target, 8) + high).StoreUnsafe(ref target, 8);
    }
}
