using System.Numerics;

namespace Reliability.Numerics;

/// <summary>Sobol's points, with Owen's nested scrambling. Each is uniform, and together they cover the cube far more evenly than random ones.</summary>
/// <remarks>
/// Several sets are scrambled apart, so that their spread gives the error (Owen, 1995). In any one coordinate each set has one point in
/// every stratum, and the sets take different slices of it. That only helps, so the error is overstated. MathNet has no such sequence.
/// </remarks>
internal static class ScrambledSobol
{
    private const int HighestDegree = 10;

    // The first direction numbers of dimensions 2 to 13, from Joe and Kuo (2008). Any odd ones are valid, and later dimensions draw theirs.
    private static readonly int[][] Starts =
    [
        [1], [1, 3], [1, 3, 1], [1, 1, 1], [1, 1, 3, 3], [1, 3, 5, 13],
        [1, 1, 5, 5, 17], [1, 1, 5, 5, 5], [1, 1, 7, 11, 19], [1, 1, 5, 1, 1], [1, 1, 1, 3, 11], [1, 3, 5, 5, 31],
    ];

    private static readonly int[] Polynomials = [.. Enumerable.Range(3, (2 << HighestDegree) - 3).Where(IsPrimitive)];

    /// <summary>One coordinate of every point, set after set, strictly between zero and one.</summary>
    /// <param name="sets">How many.</param>
    /// <param name="pointsInSet">A power of two.</param>
    /// <param name="dimension">From zero.</param>
    /// <param name="seed">Any number.</param>
    public static double[] Coordinates(int sets, int pointsInSet, int dimension, int seed)
    {
        var random = new SplitMix(new SplitMix((ulong)seed).Next() + ((ulong)dimension << 32));
        int bits = BitOperations.Log2((uint)pointsInSet);
        int[] directions = Directions(dimension, bits), slices = Slices(sets, pointsInSet, ref random);
        double[] values = new double[sets * pointsInSet];
        for (int set = 0; set < sets; set++)
        {
            int[] scrambled = Scrambling(bits, ref random);
            for (int point = 0, plain = 0; point < pointsInSet; point++)
            {
                // In Gray's order, each point differs from the last by one direction.
                plain ^= point == 0 ? 0 : directions[BitOperations.TrailingZeroCount(point)];
                int stratum = scrambled[plain] * sets;
                double within = ((random.Next() >> 36) + 0.5) / (1 << 28);
                values[(set * pointsInSet) + point] = (stratum + slices[stratum + set] + within) / values.Length;
            }
        }

        return values;
    }

    /// <summary>For each stratum in turn, its slices in a random order.</summary>
    private static int[] Slices(int sets, int strata, ref SplitMix random)
    {
        int[] slices = new int[sets * strata];
        for (int place = 0; place < slices.Length; place++)
        {
            int slice = place % sets, swapped = place - (int)(random.Next() % (ulong)(slice + 1));
            slices[place] = slices[swapped];
            slices[swapped] = slice;
        }

        return slices;
    }

    /// <summary>A new number for each stratum: each bit is flipped or not, by a coin that depends on the bits above it.</summary>
    private static int[] Scrambling(int bits, ref SplitMix random)
    {
        int[] numbers = new int[1 << bits];
        for (int known = 1; known < numbers.Length; known *= 2)
        {
            for (int upperBits = known - 1; upperBits >= 0; upperBits--)
            {
                int first = (2 * numbers[upperBits]) + (int)(random.Next() >> 63);
                numbers[2 * upperBits] = first;
                numbers[(2 * upperBits) + 1] = first ^ 1;
            }
        }

        return numbers;
    }

    private static int[] Directions(int dimension, int bits)
    {
        int polynomial = Polynomials[Math.Max(0, dimension - 1) % Polynomials.Length], degree = BitOperations.Log2((uint)polynomial);
        var random = new SplitMix((ulong)dimension);
        int[] odd = new int[bits];
        for (int bit = 0; bit < bits; bit++)
        {
            odd[bit] = dimension == 0 ? 1
                : bit >= degree ? NextOf(polynomial, odd.AsSpan(bit - degree, degree))
                : dimension <= Starts.Length ? Starts[dimension - 1][bit]
                : (int)(random.Next() >> (63 - bit)) | 1;
        }

        return [.. odd.Select((number, bit) => number << (bits - 1 - bit))];
    }

    /// <summary>Sobol's recurrence, from as many earlier numbers as the polynomial's degree.</summary>
    private static int NextOf(int polynomial, ReadOnlySpan<int> earlier)
    {
        int next = earlier[0];
        for (int power = 0; power < earlier.Length; power++)
        {
            next ^= ((polynomial >> power) & 1) * (earlier[power] << (earlier.Length - power));
        }

        return next;
    }

    /// <summary>Whether the powers of x, modulo a polynomial whose coefficients are its bits, pass through every remainder but zero.</summary>
    private static bool IsPrimitive(int polynomial)
    {
        int top = 1 << BitOperations.Log2((uint)polynomial), power = 1, steps = 0;
        do
        {
            power = 2 * power >= top ? (2 * power) ^ polynomial : 2 * power;
            steps++;
        }
        while (power != 1 && steps < top);

        return steps == top - 1;
    }

    /// <summary>Steele, Lea and Flood's generator. The sequence of System.Random may change with the version of .NET.</summary>
    private struct SplitMix(ulong state)
    {
        public ulong Next()
        {
            state += 0x9E3779B97F4A7C15;
            ulong mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return mixed ^ (mixed >> 31);
        }
    }
}
