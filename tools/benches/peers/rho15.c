/* A peer: ρ15 as a plugin, so that it goes through the same host call. */
#include "oil.h"
#include "poverka_plugin.h"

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
