/* A host with floating-point traps on, rounding upward, and eight threads that start together.
 * With --comma it sets the environment's locale, which must have a decimal comma. */
#define _GNU_SOURCE
#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "../first-release/calls.h"

enum { THREADS = 8, TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW | FE_INEXACT };

typedef struct {
    size_t first_line;
    Answer answers[MAX_LINES];
} Worker;

static Script script;
static Worker workers[THREADS];
static PoverkaEngine *engine;
static pthread_barrier_t together;

static void check_modes(void) {
    require(fegetexcept() == TRAPS, "the traps are on");
    require(fegetround() == FE_UPWARD, "rounding is upward");
    require(fetestexcept(FE_ALL_EXCEPT) == 0, "no flag is raised");
#ifdef __x86_64__
    /* glibc reads the modes from the x87 unit, and doubles are computed by SSE. */
    require(__builtin_ia32_stmxcsr() == 0x4100, "SSE has the same modes");
#endif
}

static void *work(void *argument) {
    Worker *worker = argument;
    pthread_barrier_wait(&together);
    /* The threads race to initialise the library. */
    PoverkaEngine *own = open_engine();
    if (worker == workers) {
        engine = open_engine();
    }
    pthread_barrier_wait(&together);
    for (size_t step = 0; step < script.count; step++) {
        size_t line = (worker->first_line + step) % script.count;
        perform(worker->first_line % 2 ? own : engine, script.lines[line], &worker->answers[line]);
        check_modes();
    }
    poverka_engine_close(own);
    return NULL;
}

int main(int count, char **options) {
    if (count > 1) {
        require(strcmp(options[1], "--comma") == 0, "the option is known");
        require(setlocale(LC_ALL, "") && *localeconv()->decimal_point == ',', "the locale has a comma");
    }
    read_script(&script);
    /* New threads inherit these. */
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(FE_UPWARD);
    feenableexcept(TRAPS);

    pthread_t threads[THREADS];
    pthread_barrier_init(&together, NULL, THREADS);
    for (size_t index = 0; index < THREADS; index++) {
        workers[index].first_line = index;
        require(pthread_create(&threads[index], NULL, work, &workers[index]) == 0, "a thread starts");
    }
    for (size_t index = 0; index < THREADS; index++) {
        pthread_join(threads[index], NULL);
    }
    poverka_engine_close(engine);
    for (size_t line = 0; line < script.count; line++) {
        const char *first = workers[0].answers[line].text;
        for (size_t index = 1; index < THREADS; index++) {
            require(strcmp(workers[index].answers[line].text, first) == 0, "the threads agree");
        }
        puts(first);
    }
    return 0;
}
