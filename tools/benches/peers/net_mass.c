/* A peer: petrolsoft/net-mass over columns in plain C, with the density from the analyser loop, and with the
 * ranges of the procedure and of the method.
 */
#include <stddef.h>

#include "oil.h"

enum { MASS, VOLUME };
enum { ANALYSER, LAB_VOLUME, LAB_MASS };
enum { PRODUCT, METER, METHOD, AMOUNT, T_LINE, P_LINE, RHO_BIK, T_BIK, P_BIK, WATER, RHO_WATER, SALT, SOLIDS };
enum { RHO15, V, V15, GROSS, BALLAST, NET, OUTPUTS };

static int one_row(int product, int meter, int method, const double *const *in, size_t row, double *out) {
    const double amount = in[AMOUNT][row];
    if (amount == 0) {
        out[RHO15] = NAN;
        out[V] = out[V15] = out[GROSS] = out[BALLAST] = out[NET] = 0;
        return 0;
    }
    const double t = in[T_LINE][row], p = in[P_LINE][row], rho = in[RHO_BIK][row], t_bik = in[T_BIK][row];
    const double p_bik = in[P_BIK][row], rho_water = in[RHO_WATER][row], salt = in[SALT][row];
    const double solids = in[SOLIDS][row];
    double water = in[WATER][row], rho15, beta15;
    if (!(amount > 0 && rho > 0 && within(t, -50, 150) && within(p, 0, 10.34) && within(water, 0, 100) &&
          within(salt, 0, 100) && within(solids, 0, 100) && (method == LAB_MASS || within(rho_water, 900, 1400))))
        return 1;
    if (solve(product, rho, t_bik, p_bik, 0.01, &rho15, &beta15)) return 1;

    const double vcf = ctl(beta15, t) / (1 - compressibility(rho15, t) * p);
    out[RHO15] = rho15;
    out[V15] = meter == VOLUME ? amount * vcf : amount / rho15 * 1000;
    out[V] = meter == VOLUME ? amount : out[V15] / vcf;
    out[GROSS] = meter == MASS ? amount : out[V15] * rho15 / 1000;
    if (method == ANALYSER)
        water *= rho_water / ((1 + 2.6e-4 * (t_bik - 20)) * (1 - 49.1e-5 * p_bik) * rho);
    else if (method == LAB_VOLUME)
        water *= rho_water / (rho15 * ctl(beta15, 20));
    const double ballast = water + salt + solids;
    out[BALLAST] = out[GROSS] * ballast / 100;
    out[NET] = out[GROSS] - out[BALLAST];
    return ballast > 100;
}

void net_mass(size_t rows, const size_t *step, const double *const *in, double *const *out, unsigned char *failed) {
    for (size_t row = 0; row < rows; row++) {
        double found[OUTPUTS];
        const int status = one_row((int)in[PRODUCT][row * step[PRODUCT]], (int)in[METER][row * step[METER]],
                                   (int)in[METHOD][row * step[METHOD]], in, row, found);
        for (int index = 0; index < OUTPUTS; index++) out[index][row] = status ? NAN : found[index];
        failed[row] = (unsigned char)status;
    }
}
