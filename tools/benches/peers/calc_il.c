/* A peer: CalcIl for crude in plain C, with the C library's exp and the range checks of
 * the method. It is compiled apart, so neither side is inlined into the timing loop.
 */
#include <math.h>

#include "poverka.h"

static double ctl(double beta15, double t) {
    return exp(-beta15 * (t - 15) * (1 + 0.8 * beta15 * (t - 15)));
}

static double cpl(double rho15, double t, double p) {
    const double gamma = 1e-3 * exp(-1.62080 + 0.00021592 * t + (0.87096e6 + 4.2092e3 * t) / (rho15 * rho15));
    return 1 / (1 - gamma * p);
}

static bool outside(double t, double p) { return !(t >= -50 && t <= 150 && p >= 0 && p <= 10.34); }

Calc_Il CalcIl(double dens, double temp, double pres, double masVol, double tBik, double pBik, double Wmp,
               double Wxs, bool Woff, bool W_type, double W, double RhoStPv, double Wvlag, bool type,
               double tempNlab, double densBik, int time, double Qmas, double rhoN20) {
    const Calc_Il failed = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    const bool by_bik = dens > 0 || densBik > 0;
    const double rho = dens > 0 ? dens : densBik > 0 ? densBik : rhoN20;
    const double t = by_bik ? tBik : tempNlab, p = by_bik ? pBik : 0;
    if (!(rho > 0 && masVol >= 0) || outside(t, p) || outside(temp, pres)) return failed;

    double rho15 = rho, beta15;
    for (int cycle = 1;; cycle++) {
        const double before = rho15;
        beta15 = 613.9723 / (before * before);
        rho15 = rho / (ctl(beta15, t) * cpl(before, t, p));
        if (cycle >= 2 && fabs(rho15 - before) <= 0.01) break;
        if (cycle == 50) return failed;
    }
    if (rho15 < 611.2 || rho15 >= 1163.8) return failed;

    const double vcf = ctl(beta15, temp) * cpl(rho15, temp, pres);
    Calc_Il out = {.rho15 = rho15};
    out.V15 = type ? masVol / rho15 * 1000 : masVol * vcf;
    out.V = type ? out.V15 / vcf : masVol;
    out.mas = type ? masVol : out.V15 * rho15 / 1000;

    double water = W;
    if (!Woff) {
        const double oil = by_bik ? rho : rho15 * ctl(beta15, tBik) * cpl(rho15, tBik, pBik);
        water = Wvlag * RhoStPv / ((1 + 2.6e-4 * (tBik - 20)) * (1 - 49.1e-5 * pBik)) / oil;
    } else if (!W_type) {
        water = W * RhoStPv / (rho15 * ctl(beta15, 20));
    }
    out.Mballast = out.mas * (water + Wxs + Wmp) / 100;
    out.Mnetto = out.mas - out.Mballast;
    return out;
}
