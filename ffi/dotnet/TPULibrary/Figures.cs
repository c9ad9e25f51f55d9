using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;

namespace Poverka.Interop
{
    /// <summary>What a call found. Values and arrays are each numbered in the order of poverka.h.</summary>
    internal sealed class Figures
    {
        internal readonly double[] Values;
        internal readonly string Warnings;
        private readonly int points, each;
        private readonly double[] block;

        /// <summary>Fills arrays of the given room, and returns the single values.</summary>
        internal delegate double[] Fill(UIntPtr room, IntPtr[] arrays, out string warnings);

        internal Figures(int points, int each, int arrayCount, Fill fill)
        {
            this.points = points;
            this.each = each;
            block = new double[checked(arrayCount * Room)];
            GCHandle pin = GCHandle.Alloc(block, GCHandleType.Pinned);
            try
            {
                var arrays = new IntPtr[arrayCount];
                for (int array = 0; array < arrayCount; array++)
                {
                    arrays[array] = pin.AddrOfPinnedObject() + checked(array * Room * sizeof(double));
                }
                Values = fill((UIntPtr)Room, arrays, out Warnings);
            }
            finally
            {
                pin.Free();
            }
        }

        private int Room => points * each;

        /// <summary>The runs in use, point after point. The matrix may have room for more.</summary>
        internal static double[] Flatten<T>(T[,] inpMas, int points, int each, Func<T, double[]> fields)
        {
            if (inpMas == null)
            {
                throw new ArgumentNullException(nameof(inpMas));
            }
            if (points < 0 || each < 0 || points > inpMas.GetLength(0) || each > inpMas.GetLength(1))
            {
                throw new ArgumentException(
                    $"[{inpMas.GetLength(0)}, {inpMas.GetLength(1)}] does not hold MaxTochka = {points}, MaxIzm = {each}",
                    nameof(inpMas));
            }
            var numbers = new List<double>();
            for (int point = 0; point < points; point++)
            {
                for (int run = 0; run < each; run++)
                {
                    numbers.AddRange(fields(inpMas[point, run]));
                }
            }
            return numbers.ToArray();
        }

        internal double[,] Runs(int array)
        {
            var matrix = new double[points, each];
            Buffer.BlockCopy(block, array * Room * sizeof(double), matrix, 0, Room * sizeof(double));
            return matrix;
        }

        internal double[] Points(int array) => First(array, points);

        internal double[] Subranges(int array) => First(array, points - 1);

        private double[] First(int array, int count)
        {
            var part = new double[count];
            Array.Copy(block, array * Room, part, 0, count);
            return part;
        }
    }
}
