/* The smallest useful plugin: the cross-section of a pipe.
 *
 *   cc -std=c99 -O2 -ffp-contract=off -shared -fPIC -Iinclude plugins/example-c/example.c -o example.so
 */
#include "poverka_plugin.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define PI 3.14159265358979323846

/* Status n means reasons[n - 1]. */
enum { NOT_POSITIVE = 1 };
static const PoverkaReason reasons[] = {
    {.code = "diameter_not_positive",
     .en = "the diameter {diameter} is not above zero",
     .ru = "диаметр {diameter} должен быть больше нуля"},
};

static const PoverkaParameter parameters[] = {{.name = "diameter"}};
static const char *const results[] = {"area", "radius"};

static int32_t pipe_area(const PoverkaCall *call) {
    const double *diameter = call->arguments[0];
    double *area = call->results[0];
    double *radius = call->results[1];
    for (size_t row = 0; row < call->rows; row++) {
        if (diameter[row] <= 0) {
            call->status[row] = NOT_POSITIVE;
            continue;
        }
        radius[row] = diameter[row] / 2;
        area[row] = PI * radius[row] * radius[row];
    }
    return POVERKA_CALL_OK;
}

static const PoverkaKernel kernels[] = {
    {.name = "pipe_area",
     .parameters = parameters,
     .parameter_count = COUNT(parameters),
     .results = results,
     .result_count = COUNT(results),
     .reasons = reasons,
     .reason_count = COUNT(reasons),
     .run = pipe_area},
};

static const PoverkaPlugin plugin = {
    .abi_version = POVERKA_ABI_VERSION,
    .size = sizeof(PoverkaPlugin),
    .name = "example",
    .version = "1.0.0",
    .kernels = kernels,
    .kernel_count = COUNT(kernels),
    .kernel_size = sizeof(PoverkaKernel),
    .parameter_size = sizeof(PoverkaParameter),
    .reason_size = sizeof(PoverkaReason),
};

const PoverkaPlugin *poverka_plugin(void) { return &plugin; }
