/* The benchmark's peer: ρ15 in plain C, a row at a time, with the C library's exp.
 *
 * It has the plugin's own algebra (one division and two exponentials a cycle) and its range checks,
 * and goes through the same host call. It gives up on the few rows that need bisection.
 */
#include <math.h>

#include "poverka_plugin.h"

enum { CRUDE, FUEL, LUBRICANT };

static double beta15_times_square(int product, double rho15) {
    if (product == CRUDE) return 613.9723;
    if (product == LUBRICANT) return 0.6278 * rho15;
    if (rho15 < 770.9) return 346.4228 + 0.43884 * rho15;
    if (rho15 < 788.0) return 2690.7440 - 0.0033762 * rho15 * rho15;
    if (rho15 < 838.7) return 594.5418;
    return 186.9696 + 0.4862 * rho15;
}

static int solve(int product, double rho, double t, double p, double tolerance, double *rho15,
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

static int32_t run(const PoverkaCall *call) {
    const double *const *in = call->arguments;
    for (size_t row = 0; row < call->rows; row++)
        call->status[row] = solve((int)in[0][row], in[1][row], in[2][row], in[3][row], in[4][row],
                                  &call->results[0][row], &call->results[1][row]);
    return POVERKA_CALL_OK;
}

static const char *const products[] = {"crude", "fuel", "lubricant"};
static const char *const results[] = {"rho15", "beta15"};
static const PoverkaParameter parameters[] = {
    {.name = "product", .choices = products, .choice_count = 3},
    {.name = "rho"}, {.name = "t"}, {.name = "P"}, {.name = "tolerance"},
};
static const PoverkaReason reason = {.code = "range", .en = "out of range", .ru = "вне диапазона"};
static const PoverkaKernel kernel = {
    .name = "rho15", .parameters = parameters, .parameter_count = 5, .results = results,
    .result_count = 2, .reasons = &reason, .reason_count = 1, .run = run,
};
static const PoverkaPlugin plugin = {
    .abi_version = POVERKA_ABI_VERSION, .size = sizeof(PoverkaPlugin), .name = "peer", .version = "1",
    .kernels = &kernel, .kernel_count = 1, .kernel_size = sizeof(PoverkaKernel),
    .parameter_size = sizeof(PoverkaParameter), .reason_size = sizeof(PoverkaReason),
};

const PoverkaPlugin *poverka_plugin(void) { return &plugin; }
