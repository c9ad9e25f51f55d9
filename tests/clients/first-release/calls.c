#include "calls.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum { MAX_RUNS = 32, MAX_NUMBERS = 512, MAX_ARRAYS = 32 };

typedef struct {
    double **field;
    size_t length;
} Array;

void require(bool condition, const char *what) {
    if (!condition) {
        fprintf(stderr, "not so: %s\n", what);
        exit(EXIT_FAILURE);
    }
}

void read_script(Script *script) {
    script->count = 0;
    while (fgets(script->lines[script->count], MAX_LINE, stdin)) {
        require(++script->count < MAX_LINES, "the script fits");
    }
}

PoverkaEngine *open_engine(void) {
    PoverkaEngine *engine = NULL;
    PoverkaResult *result = NULL;
    int32_t status = poverka_engine_open(&engine, &result);
    if (status != POVERKA_OK) {
        fputs(poverka_result_message(result, POVERKA_ENGLISH), stderr);
        exit(status);
    }
    poverka_result_free(result);
    require(poverka_engine_add_procedure(engine, "absent.yaml", NULL) == POVERKA_UNUSABLE, "no such procedure");
    require(poverka_engine_add_folder(engine, "absent", NULL) == POVERKA_UNUSABLE, "no such folder");
    require(poverka_engine_add_plugin(engine, NULL, NULL) == POVERKA_BAD_CALL, "a plugin needs a path");
    require(poverka_identify(engine, &result) == POVERKA_OK, "the library identifies itself");
    require(strstr(poverka_result_json(result), "\"md5\"") != NULL, "the identification has a checksum");
    poverka_result_free(result);
    return engine;
}

static uint64_t bits_of(double number) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

/* By its bits, since a comparison could raise a floating-point flag. */
static bool is_nan(double number) {
    return bits_of(number) << 1 > UINT64_C(0xffe0000000000000);
}

static void read_numbers(const char *text, double *numbers) {
    for (size_t index = 0; index < MAX_NUMBERS; index++) {
        char *end;
        uint64_t bits = strtoull(text, &end, 16);
        memcpy(&numbers[index], &bits, sizeof bits);
        text = end;
    }
}

static void put(Answer *answer, const char *text) {
    size_t length = strlen(text);
    require(answer->length + length < MAX_ANSWER, "the answer fits");
    memcpy(answer->text + answer->length, text, length + 1);
    answer->length += length;
}

static void put_status(Answer *answer, int32_t status, const PoverkaResult *result) {
    put(answer, status <= POVERKA_NEGATIVE ? "ok" : "error ");
    put(answer, poverka_result_code(result));
}

static void put_numbers(Answer *answer, int32_t status, const double *numbers, size_t count) {
    for (size_t index = 0; index < count; index++) {
        require(is_nan(numbers[index]) == (status != POVERKA_OK), "a figure is NaN exactly when the call fails");
        if (status == POVERKA_OK) {
            char word[18];
            snprintf(word, sizeof word, " %016" PRIx64, bits_of(numbers[index]));
            put(answer, word);
        }
    }
}

static void point_at(double (*memory)[MAX_RUNS], const Array *arrays, size_t count) {
    for (size_t index = 0; index < count; index++) {
        require(arrays[index].length <= MAX_RUNS, "the runs fit");
        *arrays[index].field = memory[index];
    }
}

static void put_arrays(Answer *answer, int32_t status, const Array *arrays, size_t count) {
    for (size_t index = 0; index < count; index++) {
        put_numbers(answer, status, *arrays[index].field, arrays[index].length);
    }
}

static void net_mass(const double *a, Answer *answer) {
    bool off = bits_of(a[8]), by_mass = bits_of(a[9]), type = bits_of(a[13]);
    Calc_Il again, out = CalcIl(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], off, by_mass, a[10], a[11], a[12],
                                type, a[14], a[15], (int)a[16], a[17], a[18]);
    PoverkaResult *result = NULL;
    int32_t status = poverka_calc_il(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], off, by_mass, a[10], a[11],
                                     a[12], type, a[14], a[15], (int)a[16], a[17], a[18], &again, &result);
    require(bits_of(out.Mnetto) == bits_of(again.Mnetto), "CalcIl and its sibling agree");
    const double fields[] = {out.rho15, out.V, out.V15, out.Qv, out.Qv15, out.mas, out.Qm, out.Mballast, out.Mnetto};
    put_status(answer, status, result);
    put_numbers(answer, status, fields, COUNT(fields));
    poverka_result_free(result);
}

static void mass_meter(const double *a, Answer *answer) {
    const int points = (int)a[0], each = (int)a[1];
    const size_t j = (size_t)points, ij = j * (size_t)each;
    double memory[MAX_ARRAYS][MAX_RUNS];
    PoverkaMassOutput out = {.size = sizeof out, .run_capacity = MAX_RUNS, .point_capacity = MAX_RUNS};
    const Array arrays[] = {{&out.V_pr, ij}, {&out.rho_pr, ij}, {&out.M_ref, ij},
                            {&out.KF, ij},   {&out.Q_j, j},     {&out.KF_j, j}};
    point_at(memory, arrays, COUNT(arrays));
    PoverkaMassRun runs[MAX_RUNS] = {0};
    for (size_t run = 0; run < ij; run++) {
        const double *r = a + 16 + 8 * run;
        runs[run] = (PoverkaMassRun){
            .t_pu = r[0], .P_pu = r[1], .rho_pp = r[2], .t_pp = r[3], .P_pp = r[4], .N = r[5], .Q = r[6], .W = r[7]};
    }
    PoverkaResult *result = NULL;
    int32_t status = Calc(runs, points, each, a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12],
                          a[13], a[14], a[15], &out, &result);
    const double values[] = {out.S,     out.delta_zero, out.KF_range, out.theta_a, out.eps,
                             out.theta, out.delta,      out.student,  out.Z};
    put_status(answer, status, result);
    put_numbers(answer, status, values, COUNT(values));
    put_arrays(answer, status, arrays, COUNT(arrays));
    poverka_result_free(result);
}

static void volume_meter(const double *a, Answer *answer) {
    const int points = (int)a[0], each = (int)a[1];
    const size_t j = (size_t)points, k = j - 1, ij = j * (size_t)each;
    double memory[MAX_ARRAYS][MAX_RUNS];
    PoverkaVolumeOutput out = {.size = sizeof out, .run_capacity = MAX_RUNS, .point_capacity = MAX_RUNS};
    const Array arrays[] = {
        {&out.K, ij}, {&out.V_pr, ij}, {&out.CTL_pu, ij}, {&out.CTL_pr, ij}, {&out.CPL_pu, ij}, {&out.CPL_pr, ij},
        {&out.S_k, k}, {&out.K_k, k}, {&out.student_k, k}, {&out.eps_k, k}, {&out.theta_a_k, k}, {&out.theta_k, k},
        {&out.delta_k, k}, {&out.Z_k, k}, {&out.theta_a_piecewise_k, k}, {&out.theta_piecewise_k, k},
        {&out.delta_piecewise_k, k}, {&out.Z_piecewise_k, k}, {&out.Q_min_k, k}, {&out.Q_max_k, k},
        {&out.K_j, j}, {&out.S_j, j}, {&out.student_j, j}, {&out.eps_j, j}, {&out.theta_j, j}, {&out.delta_j, j},
        {&out.Z_j, j}, {&out.Q_j, j}, {&out.f_j, j}};
    point_at(memory, arrays, COUNT(arrays));
    PoverkaVolumeRun runs[MAX_RUNS] = {0};
    for (size_t run = 0; run < ij; run++) {
        const double *r = a + 15 + 11 * run;
        runs[run] = (PoverkaVolumeRun){.t_pu = r[0], .P_pu = r[1], .rho_pp = r[2], .t_pp = r[3], .P_pp = r[4],
                                       .N = r[5], .Q = r[6], .t_pr = r[7], .P_pr = r[8], .f = r[9], .t_rod = r[10]};
    }
    PoverkaResult *result = NULL;
    int32_t status = CalcVolume(runs, points, each, bits_of(a[2]) != 0, a[3], a[4], a[5], a[6], a[7],
                                bits_of(a[8]) ? &a[8] : NULL, a[9], a[10], a[11], a[12], a[13], a[14], &out, &result);
    const double values[] = {out.S,     out.K_range, out.student, out.eps,   out.theta_a,
                             out.theta, out.delta,   out.Z,       out.Q_min, out.Q_max};
    put_status(answer, status, result);
    put_numbers(answer, status, values, COUNT(values));
    put_arrays(answer, status, arrays, COUNT(arrays));
    poverka_result_free(result);
}

static void run_job(const PoverkaEngine *engine, const char *job, Answer *answer) {
    PoverkaResult *result = NULL;
    int32_t status = poverka_run(engine, job, &result);
    put_status(answer, status, result);
    put(answer, status <= POVERKA_NEGATIVE ? " " : "");
    put(answer, poverka_result_json(result));
    poverka_result_free(result);
}

/* The row's first two numbers are places for the choices. */
static void run_batch(const PoverkaEngine *engine, double *row, Answer *answer) {
    const char *const inputs[] = {"meter", "water_method", "amount", "t_line",    "P_line", "rho_bik",
                                  "t_bik", "P_bik",        "water",  "rho_water", "W_salt", "W_solids"};
    const char *const output = "M_net";
    PoverkaBatch *batch = NULL;
    int32_t status = poverka_batch_open(engine, "petrolsoft/net-mass", inputs, COUNT(inputs), &output, 1, &batch, NULL);
    require(status == POVERKA_OK, "the batch opens");
    require(poverka_batch_choice(batch, 0, "mass", &row[0], NULL) == POVERKA_OK, "a meter is chosen");
    require(poverka_batch_choice(batch, 1, "analyser", &row[1], NULL) == POVERKA_OK, "a method is chosen");
    const double *columns[COUNT(inputs)];
    size_t lengths[COUNT(inputs)];
    for (size_t index = 0; index < COUNT(inputs); index++) {
        columns[index] = &row[index];
        lengths[index] = 1;
    }
    double net = 0, *const found = &net;
    int32_t state = POVERKA_ROW_UNUSABLE;
    status = poverka_batch_run(batch, 1, columns, lengths, COUNT(inputs), &found, 1, &state, NULL);
    require((state & POVERKA_ROW_STATE) == POVERKA_ROW_DONE, "the row is computed");
    require(poverka_batch_explain(batch, row, COUNT(inputs), NULL) == POVERKA_OK, "the row is explained");
    const char *const idle = "{procedure: petrolsoft/net-mass, inputs: {meter: mass, amount: 0}}";
    require(poverka_explain(engine, idle, output, NULL, 1, NULL) == POVERKA_OK, "a value is explained");
    poverka_batch_close(batch);
    put_status(answer, status, NULL);
    put_numbers(answer, status, &net, 1);
}

static bool calls(const char *line, const char *name) {
    return strncmp(line, name, strlen(name)) == 0;
}

void perform(const PoverkaEngine *engine, const char *line, Answer *answer) {
    const char *rest = line + strcspn(line, " ");
    double numbers[MAX_NUMBERS];
    read_numbers(rest, numbers);
    answer->length = 0;
    if (calls(line, "CalcIl ")) {
        net_mass(numbers, answer);
    } else if (calls(line, "Calc ")) {
        mass_meter(numbers, answer);
    } else if (calls(line, "CalcVolume ")) {
        volume_meter(numbers, answer);
    } else if (calls(line, "Batch ")) {
        run_batch(engine, numbers, answer);
    } else {
        require(calls(line, "Run "), "the call is known");
        run_job(engine, rest + 1, answer);
    }
}
