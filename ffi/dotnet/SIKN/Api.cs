// Every public name of SIKN.dll is in this file and in no other. The manual gives the function, its
// parameters and the fields of its result; the namespace, the class and the version are our own.

using System.Reflection;
using Poverka.Interop;

[assembly: AssemblyVersion("1.0.0.0")]

namespace SIKN
{
    /// <summary>Densities are in kg/m³, volumes in m³ and masses in t. Qv, Qv15 and Qm are always 0.</summary>
    public struct Calc_Il
    {
        public double rho15, V, V15, Qv, Qv15, mas, Qm, Mballast, Mnetto;
    }

    public static class Line
    {
        /// <summary>Net mass by appendix 1 of the manual.</summary>
        /// <exception cref="System.InvalidOperationException">There is no result.</exception>
        public static Calc_Il CalcIl(
            double dens, double temp, double pres, double masVol, double tBik, double pBik, double Wmp, double Wxs,
            bool Woff, bool W_type, double W, double RhoStPv, double Wvlag, bool type, double tempNlab,
            double densBik, int time = 0, double Qmas = 0, double rhoN20 = 0)
        {
            double[] found = Native.Calculate((output, result) => Native.poverka_calc_il(
                dens, temp, pres, masVol, tBik, pBik, Wmp, Wxs, Woff, W_type, W, RhoStPv, Wvlag, type, tempNlab,
                densBik, time, Qmas, rhoN20, output, result));
            return new Calc_Il
            {
                rho15 = found[0],
                V = found[1],
                V15 = found[2],
                Qv = found[3],
                Qv15 = found[4],
                mas = found[5],
                Qm = found[6],
                Mballast = found[7],
                Mnetto = found[8],
            };
        }
    }
}
