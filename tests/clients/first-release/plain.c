/* The plainest host: C99, one thread. It also builds for Windows. */
#include <stdio.h>

#include "calls.h"

int main(void) {
    static Script script;
    static Answer answer;
    read_script(&script);
    PoverkaEngine *engine = open_engine();
    for (size_t line = 0; line < script.count; line++) {
        perform(engine, script.lines[line], &answer);
        puts(answer.text);
    }
    poverka_engine_close(engine);
    return 0;
}
