// Calls the managed assemblies as a site's program would. See ../README.md.

using System;
using System.Collections;
using System.IO;
using System.Linq;
using SIKN;
using TPULibrary;

internal static class Client
{
    private static void Main()
    {
        RefusesATransposedMatrix();
        string line;
        while ((line = Console.ReadLine()) != null)
        {
            string[] words = line.Split(' ');
            double[] a = words.Skip(1).Select(word => BitConverter.Int64BitsToDouble(Convert.ToInt64(word, 16))).ToArray();
            try
            {
                IEnumerable[] found = words[0] == "CalcIl" ? NetMass(a) : words[0] == "Calc" ? MassMeter(a) : VolumeMeter(a);
                var bits = found.SelectMany(part => part.Cast<double>()).Select(BitConverter.DoubleToInt64Bits);
                Console.WriteLine("ok " + string.Join(" ", bits.Select(number => number.ToString("x16"))));
            }
            catch (InvalidOperationException failure) when (failure.Data["status"].Equals(2))
            {
                Console.WriteLine("error " + failure.Data["code"]);
            }
        }
    }

    private static void RefusesATransposedMatrix()
    {
        try
        {
            Proving.Calc(new Input[5, 3], 3, 5, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        }
        catch (ArgumentException refusal) when (refusal.ParamName == "inpMas")
        {
            return;
        }
        throw new InvalidDataException("A transposed matrix was accepted.");
    }

    private static IEnumerable[] NetMass(double[] a)
    {
        // Default arguments and the manual's parameter names are part of the interface.
        Calc_Il o = a[18] == 0
            ? Line.CalcIl(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8] != 0, a[9] != 0, a[10], a[11], a[12],
                a[13] != 0, a[14], a[15])
            : Line.CalcIl(dens: a[0], temp: a[1], pres: a[2], masVol: a[3], tBik: a[4], pBik: a[5], Wmp: a[6], Wxs: a[7],
                Woff: a[8] != 0, W_type: a[9] != 0, W: a[10], RhoStPv: a[11], Wvlag: a[12], type: a[13] != 0,
                tempNlab: a[14], densBik: a[15], rhoN20: a[18]);
        return new IEnumerable[] { new[] { o.rho15, o.V, o.V15, o.Qv, o.Qv15, o.mas, o.Qm, o.Mballast, o.Mnetto } };
    }

    // Larger than needed, as in a program that sizes its matrix once.
    private static T[,] Matrix<T>(double[] a, int start, int width, Func<double[], T> run)
    {
        int points = (int)a[0], each = (int)a[1];
        var matrix = new T[points + 1, each + 2];
        for (int index = 0; index < points * each; index++)
        {
            matrix[index / each, index % each] = run(a.Skip(start + index * width).ToArray());
        }
        return matrix;
    }

    private static IEnumerable[] MassMeter(double[] a)
    {
        Input[,] runs = Matrix(a, 16, 8, r => new Input
        {
            t_pu = r[0], P_pu = r[1], rho_pp = r[2], t_pp = r[3], P_pp = r[4], N = r[5], Q = r[6], W = r[7],
        });
        Output o = Proving.Calc(
            runs, (int)a[0], (int)a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12], a[13], a[14], a[15]);
        return new IEnumerable[]
        {
            new[] { o.S, o.delta_zero, o.KF_range, o.theta_a, o.eps, o.theta, o.delta, o.student, o.Z },
            o.V_pr, o.rho_pr, o.M_ref, o.KF, o.Q_j, o.KF_j,
        };
    }

    private static IEnumerable[] VolumeMeter(double[] a)
    {
        InputVolume[,] runs = Matrix(a, 15, 11, r => new InputVolume
        {
            t_pu = r[0], P_pu = r[1], rho_pp = r[2], t_pp = r[3], P_pp = r[4], N = r[5], Q = r[6],
            t_pr = r[7], P_pr = r[8], f = r[9], t_rod = r[10],
        });
        OutputVolume o = Proving.CalcVolume(
            runs, (int)a[0], (int)a[1], a[2] != 0, a[3], a[4], a[5], a[6], a[7], a[8] == 0 ? (double?)null : a[8],
            a[9], a[10], a[11], a[12], a[13], a[14]);
        if (o.K.GetLength(0) != (int)a[0] || !o.Warnings.Contains("таблица Е.1"))
        {
            throw new InvalidDataException("Expected a row for each point, and a warning about five runs: " + o.Warnings);
        }
        return new IEnumerable[]
        {
            new[] { o.S, o.K_range, o.student, o.eps, o.theta_a, o.theta, o.delta, o.Z, o.Q_min, o.Q_max },
            o.K, o.V_pr, o.CTL_pu, o.CTL_pr, o.CPL_pu, o.CPL_pr,
            o.S_k, o.K_k, o.student_k, o.eps_k, o.theta_a_k, o.theta_k, o.delta_k, o.Z_k,
            o.theta_a_piecewise_k, o.theta_piecewise_k, o.delta_piecewise_k, o.Z_piecewise_k, o.Q_min_k, o.Q_max_k,
            o.K_j, o.S_j, o.student_j, o.eps_j, o.theta_j, o.delta_j, o.Z_j, o.Q_j, o.f_j,
        };
    }
}
