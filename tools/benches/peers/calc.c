/* A peer: Calc for crude in plain C, with the ranges of petrolsoft/mass-meter. It leaves out only the correction
 * for over 5 % of water, which the benchmark's runs do not need.
 */
#include "oil.h"
#include "poverka.h"

/* The manual's table, and beyond it Fisher's expansion, rounded as the table is. */
static double student(int f) {
    static const double table[] = {2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.203, 2.179,
                                   2.162, 2.145, 2.132, 2.120, 2.110, 2.101, 2.093, 2.086};
    if (f <= 20) return table[f - 5];
    const double x = 1.0 / f;
    return round(1000 * (1.959964 + x * (2.372272 + x * (2.822499 + x * 2.555850)))) / 1000;
}

static double z_of(double ratio) {
    static const double keys[] = {0.5, 0.75, 1, 2, 3, 4, 5, 6, 7, 8};
    static const double z[] = {0.81, 0.77, 0.74, 0.71, 0.73, 0.76, 0.78, 0.79, 0.80, 0.81};
    if (ratio <= keys[0]) return z[0];
    int row = 0;
    while (ratio > keys[row + 1]) row++;
    return z[row] + (z[row + 1] - z[row]) * (ratio - keys[row]) / (keys[row + 1] - keys[row]);
}

static int fits(const PoverkaMassRun *run) {
    return within(run->t_pu, -50, 150) && within(run->t_pp, -50, 150) && within(run->P_pu, 0, 10.34) &&
           within(run->P_pp, 0, 10.34) && within(run->W, 0, 5) && run->rho_pp > 0 && run->N > 0 && run->Q > 0;
}

int32_t Calc(const PoverkaMassRun *runs, int points, int each, double V0, double D, double E, double wall,
             double alpha_t, double delta_pu, double delta_pp, double dt_pu, double dt_pp, double delta_ivk,
             double ZS, double rho_lab, double t_lab, double rho_water, PoverkaMassOutput *out,
             PoverkaResult **result) {
    const int total = points * each;
    if (points < 1 || each < 2 || total < 6 ||
        !(V0 > 0 && D > 0 && wall > 0 && within(E, 1e4, 1e6) && within(alpha_t, 0, 1e-4) && delta_pu >= 0 &&
          delta_pp >= 0 && dt_pu >= 0 && dt_pp >= 0 && delta_ivk >= 0 && ZS >= 0))
        return POVERKA_UNUSABLE;
    double rho15 = 0, beta15 = 0;
    if (rho_lab != 0 && solve(CRUDE, rho_lab, t_lab, 0, 0.01, &rho15, &beta15)) return POVERKA_UNUSABLE;

    const double stretch = 0.95 * D / (E * wall);
    double Q_min = INFINITY, Q_max = 0, beta_max = 0, squares = 0, KF_sum = 0;
    for (int point = 0; point < points; point++) {
        const int first = point * each;
        double KF = 0, Q = 0;
        for (int index = first; index < first + each; index++) {
            const PoverkaMassRun *run = &runs[index];
            if (!fits(run)) return POVERKA_UNUSABLE;
            if (rho_lab == 0 && solve(CRUDE, run->rho_pp, run->t_pp, run->P_pp, 0.01, &rho15, &beta15))
                return POVERKA_UNUSABLE;
            const double water = run->W / 100;
            const double beta = (beta15 + 1.6 * beta15 * beta15 * (run->t_pp - 15)) * (1 - water) + 2.6e-4 * water;
            const double gamma = compressibility(rho15, run->t_pp) * (1 - water) + 49.1e-5 * water;
            const double V = V0 * (1 + 3 * alpha_t * (run->t_pu - 20)) * (1 + stretch * run->P_pu);
            const double rho =
                run->rho_pp * (1 + beta * (run->t_pp - run->t_pu)) * (1 + gamma * (run->P_pu - run->P_pp));
            out->V_pr[index] = V;
            out->rho_pr[index] = rho;
            out->M_ref[index] = V * rho * 1e-3;
            KF += out->KF[index] = run->N / (V * rho * 1e-3);
            Q += run->Q;
            if (run->Q < Q_min) Q_min = run->Q;
            if (run->Q > Q_max) Q_max = run->Q;
            if (beta > beta_max) beta_max = beta;
        }
        KF_sum += out->KF_j[point] = KF /= each;
        out->Q_j[point] = Q / each;
        for (int index = first; index < first + each; index++) {
            const double deviation = (out->KF[index] - KF) / KF;
            squares += deviation * deviation;
        }
    }
    out->S = sqrt(squares / (total - 1)) * 100;
    out->KF_range = KF_sum / points;
    double farthest = 0;
    for (int point = 0; point < points; point++)
        if (fabs(out->KF_j[point] - out->KF_range) > farthest) farthest = fabs(out->KF_j[point] - out->KF_range);
    out->theta_a = farthest / out->KF_range * 100;
    out->delta_zero = ZS / (Q_min + Q_max) * 100;
    const double theta_t = beta_max * sqrt(dt_pu * dt_pu + dt_pp * dt_pp) * 100;
    out->theta = 1.1 * sqrt(delta_pu * delta_pu + delta_pp * delta_pp + theta_t * theta_t + delta_ivk * delta_ivk +
                            out->theta_a * out->theta_a + out->delta_zero * out->delta_zero);
    out->student = student(total - 1);
    out->eps = out->student * out->S;
    const int systematic = out->S == 0 || out->theta / out->S > 8;
    out->Z = systematic ? 0 : z_of(out->theta / out->S);
    out->delta = systematic ? out->theta : out->Z * (out->theta + out->eps);
    return POVERKA_OK;
}
