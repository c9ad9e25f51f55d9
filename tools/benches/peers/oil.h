/* Р 50.2.076 in plain C, a row at a time, with the C library's exp.
 *
 * The iteration has the plugin's own algebra (one division and two exponentials a cycle) and its range checks.
 * It gives up on the few rows that need bisection.
 */
#include <math.h>

enum { CRUDE, FUEL, LUBRICANT };

static inline double beta15_times_square(int product, double rho15) {
    if (product == CRUDE) return 613.9723;
    if (product == LUBRICANT) return 0.6278 * rho15;
    if (rho15 < 770.9) return 346.4228 + 0.43884 * rho15;
    if (rho15 < 788.0) return 2690.7440 - 0.0033762 * rho15 * rho15;
    if (rho15 < 838.7) return 594.5418;
    return 186.9696 + 0.4862 * rho15;
}

static inline int solve(int product, double rho, double t, double p, double tolerance, double *rho15,
                        double *beta15) {
    if (t < -50 || t > 150 || p < 0 || p > 10.34) return 1;
    const double dt = t - 15, a = -1.62080 + 0.00021592 * t, b = 0.87096e6 + 4.2092e3 * t;
    double estimate = rho;
    for (int cycle = 1; cycle <= 50; cycle++) {
        const double inverse_square = 1 / (estimate * estimate);
        const double beta = beta15_times_square(product, estimate) * inverse_square;
        const double gamma = 1e-3 * exp(a + b * inverse_square);
        const double next = rho * exp(beta * dt * (1 + 0.8 * beta * dt)) * (1 - gamma * p);
        if (cycle >= 2 && fabs(next - estimate) <= tolerance) {
            *rho15 = next;
            *beta15 = beta;
            return next < (product == LUBRICANT ? 801.3 : 611.2) ||
                   next >= (product == CRUDE ? 1163.8 : 1163.9);
        }
        estimate = next;
    }
    return 1;
}

static inline int within(double value, double low, double high) { return value >= low && value <= high; }

static inline double ctl(double beta15, double t) {
    const double linear = beta15 * (t - 15);
    return exp(-linear * (1 + 0.8 * linear));
}

static inline double compressibility(double rho15, double t) {
    return 1e-3 * exp(-1.62080 + 0.00021592 * t + (0.87096e6 + 4.2092e3 * t) / (rho15 * rho15));
}
