using System;
using System.Runtime.InteropServices;

namespace Poverka.Interop
{
    internal static class Native
    {
        internal const int Fields = 9;

        /// <summary>Makes a call, with a place for its result or with null.</summary>
        internal delegate int Call(double[] output, IntPtr[] result);

        /// <summary>The reason costs far more than the figures, so only a failure asks for it.</summary>
        internal static double[] Calculate(Call call)
        {
            var output = new double[Fields];
            if (call(output, null) != Library.Ok)
            {
                var result = new IntPtr[1];
                int status = call(output, result);
                Library.Conclude(status, result[0]);
            }
            return output;
        }

        [DllImport(Library.Name, CallingConvention = CallingConvention.Cdecl)]
        internal static extern int poverka_calc_il(
            double dens, double temp, double pres, double masVol, double tBik, double pBik, double Wmp, double Wxs,
            [MarshalAs(UnmanagedType.I1)] bool Woff, [MarshalAs(UnmanagedType.I1)] bool W_type,
            double W, double RhoStPv, double Wvlag, [MarshalAs(UnmanagedType.I1)] bool type,
            double tempNlab, double densBik, int time, double Qmas, double rhoN20,
            [Out] double[] output, [Out] IntPtr[] result);
    }
}
