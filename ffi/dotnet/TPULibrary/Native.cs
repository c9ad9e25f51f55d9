using System;
using System.Runtime.InteropServices;

namespace Poverka.Interop
{
    /// <summary>The declarations of poverka.h. Neighbouring fields of one type are an array here.</summary>
    internal static class Native
    {
        [StructLayout(LayoutKind.Sequential)]
        internal struct MassOutput
        {
            internal const int Values = 9, Arrays = 6;
            internal UIntPtr size, run_capacity, point_capacity;
            [MarshalAs(UnmanagedType.ByValArray, SizeConst = Values)] internal double[] values;
            [MarshalAs(UnmanagedType.ByValArray, SizeConst = Arrays)] internal IntPtr[] arrays;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct VolumeOutput
        {
            internal const int Values = 10, Arrays = 29;
            internal UIntPtr size, run_capacity, point_capacity;
            [MarshalAs(UnmanagedType.ByValArray, SizeConst = Values)] internal double[] values;
            [MarshalAs(UnmanagedType.ByValArray, SizeConst = Arrays)] internal IntPtr[] arrays;
        }

        internal delegate int Call<T>(ref T output, out IntPtr result);

        internal static Figures Mass(int points, int each, Call<MassOutput> call)
        {
            return new Figures(points, each, MassOutput.Arrays, (UIntPtr room, IntPtr[] arrays, out string warnings) =>
            {
                var output = new MassOutput
                {
                    size = (UIntPtr)Marshal.SizeOf(typeof(MassOutput)),
                    run_capacity = room,
                    point_capacity = room,
                    values = new double[MassOutput.Values],
                    arrays = arrays,
                };
                warnings = Make(call, ref output);
                return output.values;
            });
        }

        internal static Figures Volume(int points, int each, Call<VolumeOutput> call)
        {
            return new Figures(points, each, VolumeOutput.Arrays, (UIntPtr room, IntPtr[] arrays, out string warnings) =>
            {
                var output = new VolumeOutput
                {
                    size = (UIntPtr)Marshal.SizeOf(typeof(VolumeOutput)),
                    run_capacity = room,
                    point_capacity = room,
                    values = new double[VolumeOutput.Values],
                    arrays = arrays,
                };
                warnings = Make(call, ref output);
                return output.values;
            });
        }

        private static string Make<T>(Call<T> call, ref T output)
        {
            IntPtr result;
            int status = call(ref output, out result);
            return Library.Conclude(status, result);
        }

        [DllImport(Library.Name, CallingConvention = CallingConvention.Cdecl)]
        internal static extern int Calc(
            double[] inpMas, int MaxTochka, int MaxIzm, double V_tpu_o, double D, double E, double S, double alpha_t,
            double delta_tpu, double delta_pp, double DELTAt_tpu, double DELTAt_pp, double delta_uoi_k, double ZS,
            double rho_n_lab, double t_n_lab, double rho_pv_lab, ref MassOutput output, out IntPtr result);

        [DllImport(Library.Name, CallingConvention = CallingConvention.Cdecl)]
        internal static extern int CalcVolume(
            double[] inpMas, int MaxTochka, int MaxIzm, [MarshalAs(UnmanagedType.I1)] bool TpuPruver, double V_tpu_o,
            double alpha_t, double D, double E, double S, double[] alpha_St, double rho_n_lab, double t_n_lab,
            double delta_uoi_k, double delta_tpu, double DELTAt_tpu, double DELTAt_pr,
            ref VolumeOutput output, out IntPtr result);
    }
}
