// Every public name of TPULibrary.dll is in this file and in no other. The manual gives the functions,
// their parameters, and the names Input, InputVolume and Output; the rest and the version are our own.
// Fields are copied one by one, so they may be renamed, reordered or made properties.
// poverka.h has the meaning and unit of each field, under the same name.

using System;
using System.Reflection;
using Poverka.Interop;

[assembly: AssemblyVersion("1.0.0.0")]

namespace TPULibrary
{
    /// <summary>One run of a mass meter.</summary>
    public struct Input
    {
        public double t_pu, P_pu, rho_pp, t_pp, P_pp, N, Q, W;
    }

    /// <summary>One run of a volume meter.</summary>
    public struct InputVolume
    {
        public double t_pu, P_pu, rho_pp, t_pp, P_pp, N, Q, t_pr, P_pr, f, t_rod;
    }

    /// <summary>Matrices are indexed [point, run].</summary>
    public struct Output
    {
        public double S, delta_zero, KF_range, theta_a, eps, theta, delta, student, Z;
        public double[,] V_pr, rho_pr, M_ref, KF;
        public double[] Q_j, KF_j;
        /// <summary>Not in the manual. Empty if there are none.</summary>
        public string Warnings;
    }

    /// <summary>Matrices are indexed [point, run], arrays in _k by sub-range, and in _j by point.</summary>
    public struct OutputVolume
    {
        public double S, K_range, student, eps, theta_a, theta, delta, Z, Q_min, Q_max;
        public double[,] K, V_pr, CTL_pu, CTL_pr, CPL_pu, CPL_pr;
        public double[] S_k, K_k, student_k, eps_k, theta_a_k, theta_k, delta_k, Z_k;
        public double[] theta_a_piecewise_k, theta_piecewise_k, delta_piecewise_k, Z_piecewise_k, Q_min_k, Q_max_k;
        public double[] K_j, S_j, student_j, eps_j, theta_j, delta_j, Z_j, Q_j, f_j;
        /// <summary>Not in the manual. Empty if there are none.</summary>
        public string Warnings;
    }

    public static class Proving
    {
        /// <summary>Verifies a mass meter by appendix 2 of the manual.</summary>
        /// <exception cref="InvalidOperationException">There is no result.</exception>
        public static Output Calc(
            Input[,] inpMas, int MaxTochka, int MaxIzm, double V_tpu_o, double D, double E, double S, double alpha_t,
            double delta_tpu, double delta_pp, double DELTAt_tpu, double DELTAt_pp, double delta_uoi_k, double ZS,
            double rho_n_lab, double t_n_lab, double rho_pv_lab)
        {
            double[] runs = Figures.Flatten(inpMas, MaxTochka, MaxIzm, run => new[]
            {
                run.t_pu, run.P_pu, run.rho_pp, run.t_pp, run.P_pp, run.N, run.Q, run.W,
            });
            Figures found = Native.Mass(MaxTochka, MaxIzm, (ref Native.MassOutput output, out IntPtr result) =>
                Native.Calc(
                    runs, MaxTochka, MaxIzm, V_tpu_o, D, E, S, alpha_t, delta_tpu, delta_pp, DELTAt_tpu, DELTAt_pp,
                    delta_uoi_k, ZS, rho_n_lab, t_n_lab, rho_pv_lab, ref output, out result));
            return new Output
            {
                S = found.Values[0],
                delta_zero = found.Values[1],
                KF_range = found.Values[2],
                theta_a = found.Values[3],
                eps = found.Values[4],
                theta = found.Values[5],
                delta = found.Values[6],
                student = found.Values[7],
                Z = found.Values[8],
                V_pr = found.Runs(0),
                rho_pr = found.Runs(1),
                M_ref = found.Runs(2),
                KF = found.Runs(3),
                Q_j = found.Points(4),
                KF_j = found.Points(5),
                Warnings = found.Warnings,
            };
        }

        /// <summary>Verifies a volume meter by appendix 3 of the manual.</summary>
        /// <exception cref="InvalidOperationException">There is no result.</exception>
        public static OutputVolume CalcVolume(
            InputVolume[,] inpMas, int MaxTochka, int MaxIzm, bool TpuPruver, double V_tpu_o, double alpha_t,
            double D, double E, double S, double? alpha_St, double rho_n_lab, double t_n_lab, double delta_uoi_k,
            double delta_tpu, double DELTAt_tpu, double DELTAt_pr)
        {
            double[] runs = Figures.Flatten(inpMas, MaxTochka, MaxIzm, run => new[]
            {
                run.t_pu, run.P_pu, run.rho_pp, run.t_pp, run.P_pp, run.N, run.Q, run.t_pr, run.P_pr, run.f, run.t_rod,
            });
            double[] rod = alpha_St.HasValue ? new[] { alpha_St.Value } : null;
            Figures found = Native.Volume(MaxTochka, MaxIzm, (ref Native.VolumeOutput output, out IntPtr result) =>
                Native.CalcVolume(
                    runs, MaxTochka, MaxIzm, TpuPruver, V_tpu_o, alpha_t, D, E, S, rod, rho_n_lab, t_n_lab,
                    delta_uoi_k, delta_tpu, DELTAt_tpu, DELTAt_pr, ref output, out result));
            return new OutputVolume
            {
                S = found.Values[0],
                K_range = found.Values[1],
                student = found.Values[2],
                eps = found.Values[3],
                theta_a = found.Values[4],
                theta = found.Values[5],
                delta = found.Values[6],
                Z = found.Values[7],
                Q_min = found.Values[8],
                Q_max = found.Values[9],
                K = found.Runs(0),
                V_pr = found.Runs(1),
                CTL_pu = found.Runs(2),
                CTL_pr = found.Runs(3),
                CPL_pu = found.Runs(4),
                CPL_pr = found.Runs(5),
                S_k = found.Subranges(6),
                K_k = found.Subranges(7),
                student_k = found.Subranges(8),
                eps_k = found.Subranges(9),
                theta_a_k = found.Subranges(10),
                theta_k = found.Subranges(11),
                delta_k = found.Subranges(12),
                Z_k = found.Subranges(13),
                theta_a_piecewise_k = found.Subranges(14),
                theta_piecewise_k = found.Subranges(15),
                delta_piecewise_k = found.Subranges(16),
                Z_piecewise_k = found.Subranges(17),
                Q_min_k = found.Subranges(18),
                Q_max_k = found.Subranges(19),
                K_j = found.Points(20),
                S_j = found.Points(21),
                student_j = found.Points(22),
                eps_j = found.Points(23),
                theta_j = found.Points(24),
                delta_j = found.Points(25),
                Z_j = found.Points(26),
                Q_j = found.Points(27),
                f_j = found.Points(28),
                Warnings = found.Warnings,
            };
        }
    }
}
