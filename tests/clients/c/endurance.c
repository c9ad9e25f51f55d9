/* Calls CalcIl as many times as its argument says, with the whole script now and then, and fails if
 * memory has grown. It prints the answers of the last round. */
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>

#include "../first-release/calls.h"

/* The allowance covers the allocator's caches. A block leaked on each call, or a result on each
 * round, is far beyond it. */
enum { WARM_UP = 10, ROUNDS = 50, ALLOWANCE = 64 * 1024 };

static size_t bytes_in_use(void) {
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* Every sixteenth reading is refused: the way of failure must not leak either. */
static void measure(long calls) {
    for (long call = 0; call < calls; call++) {
        bool broken = call % 16 == 0;
        double density = broken ? -1 : 820 + (double)(call % 997) / 10;
        Calc_Il out = CalcIl(density, 12, 1.5, 100, 14, 1.4, 0.003, 0.004, false, false, 0, 1050, 0.5, true, 20, 0, 0, 0, 0);
        require((out.Mnetto > 99 && out.Mnetto < 100) != broken, "sound readings, and no others, have a net mass");
    }
}

int main(int count, char **arguments) {
    static Script script;
    static Answer answers[MAX_LINES];
    require(count == 2, "the number of calls is given");
    read_script(&script);
    size_t before = 0;
    for (int round = -WARM_UP; round < ROUNDS; round++) {
        if (round == 0) {
            before = bytes_in_use();
        }
        measure(round < 0 ? 100 : atol(arguments[1]) / ROUNDS);
        PoverkaEngine *engine = open_engine();
        for (size_t line = 0; line < script.count; line++) {
            perform(engine, script.lines[line], &answers[line]);
        }
        poverka_engine_close(engine);
    }
    size_t after = bytes_in_use();
    fprintf(stderr, "heap in use: %zu bytes before, %zu after\n", before, after);
    require(before > 0 && after <= before + ALLOWANCE, "memory is flat");
    for (size_t line = 0; line < script.count; line++) {
        puts(answers[line].text);
    }
    return 0;
}
