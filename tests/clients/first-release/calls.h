/* Calls every export of the library. See ../README.md for the script and the answers. */
#ifndef CALLS_H
#define CALLS_H

#include <stdbool.h>
#include <stddef.h>

#include <poverka.h>

enum { MAX_LINE = 32768, MAX_LINES = 32, MAX_ANSWER = 131072 };

typedef struct {
    size_t count;
    char lines[MAX_LINES][MAX_LINE];
} Script;

typedef struct {
    size_t length;
    char text[MAX_ANSWER];
} Answer;

/* Ends the program unless the condition holds. */
void require(bool condition, const char *what);

void read_script(Script *script);
PoverkaEngine *open_engine(void);
void perform(const PoverkaEngine *engine, const char *line, Answer *answer);

#endif
