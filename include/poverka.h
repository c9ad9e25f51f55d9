/* The C library of poverka. SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Made by cbindgen from ffi/src. Do not edit it; to bring it up to date, run
 *   POVERKA_UPDATE_HEADERS=1 cargo test -p poverka-ffi --test header
 *
 * These rules hold for every function; docs/c-api.md has more.
 *  - An int32_t that is returned is a status: POVERKA_OK and those after it.
 *  - `result` may be NULL. Otherwise `*result` always receives a new result, on success too, which the
 *    caller frees with poverka_result_free. Its texts live as long as it does, and are never NULL.
 *  - Texts and paths are UTF-8 and end with NUL. No pointer of the caller's is kept after a call.
 *  - NULL where something is needed gives POVERKA_BAD_CALL. Any other pointer must be valid.
 *  - Any thread may call anything. Floating-point modes and flags are left as they were found, and
 *    the locale is ignored.
 *  - The ABI only grows. A struct with a `size` may gain fields at its end. Structs have the
 *    platform's default packing, and functions its C calling convention (cdecl on 32-bit Windows).
 */

#ifndef POVERKA_H
#define POVERKA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/**
 * A row's state: it has no result, and its outputs are NaN. `poverka_batch_explain` gives the reason.
 */
#define POVERKA_ROW_UNUSABLE 0

/**
 * A row's state: computed, with nothing to judge.
 */
#define POVERKA_ROW_DONE 1

/**
 * A row's state: computed, and the verdict is `pass`.
 */
#define POVERKA_ROW_PASS 2

/**
 * A row's state: computed, and the verdict is `fail`.
 */
#define POVERKA_ROW_FAIL 3

/**
 * The bits of a row's status that hold its state. The others are flags.
 */
#define POVERKA_ROW_STATE 255

/**
 * A flag in a row's status: there is a warning.
 */
#define POVERKA_ROW_WARNED 256

/**
 * Done. If there is a verdict, it is `pass` or `none`.
 */
#define POVERKA_OK 0

/**
 * Done, and the verdict is `fail`.
 */
#define POVERKA_NEGATIVE 1

/**
 * An input, a file or a setting is unusable.
 */
#define POVERKA_UNUSABLE 2

/**
 * The installation's seal is broken, or a stored result has been altered.
 */
#define POVERKA_INTEGRITY 3

/**
 * The calling program's mistake: a null pointer, a wrong size, a text that is not UTF-8.
 */
#define POVERKA_BAD_CALL 4

/**
 * A defect in the library stopped the call.
 */
#define POVERKA_INTERNAL 5

/**
 * A language for `poverka_result_message`.
 */
#define POVERKA_ENGLISH 0

/**
 * A language for `poverka_result_message`.
 */
#define POVERKA_RUSSIAN 1

/**
 * A procedure without tables, prepared for named columns. Threads that share one take turns, so for
 * speed give each its own.
 */
typedef struct PoverkaBatch PoverkaBatch;

/**
 * The built-in procedures and kernels, and those added to them. Threads may share one; jobs then run
 * side by side, and adding waits for them.
 */
typedef struct PoverkaEngine PoverkaEngine;

/**
 * What a call has to say. It never changes, and outlives the engine that it came from.
 */
typedef struct PoverkaResult PoverkaResult;

/**
 * One run of a mass meter. The manual fixes it, so it never grows.
 */
typedef struct PoverkaMassRun {
  /**
   * Temperature in the prover, °C.
   */
  double t_pu;
  /**
   * Pressure in the prover, MPa.
   */
  double P_pu;
  /**
   * Density at the densitometer, kg/m³.
   */
  double rho_pp;
  /**
   * Temperature at the densitometer, °C.
   */
  double t_pp;
  /**
   * Pressure at the densitometer, MPa.
   */
  double P_pp;
  /**
   * Pulses, forward and back together.
   */
  double N;
  /**
   * Mass flow, t/h.
   */
  double Q;
  /**
   * Water content, %.
   */
  double W;
} PoverkaMassRun;

/**
 * The results of `Calc`. The caller zeroes it, sets the three sizes, and points each array that it
 * wants at its own memory; a NULL array is skipped. Z is 0 where Θ/S > 8, as it is not used there.
 */
typedef struct PoverkaMassOutput {
  /**
   * Set by the caller: `sizeof(PoverkaMassOutput)`.
   */
  size_t size;
  /**
   * Set by the caller: the room in each array of runs, at least MaxTochka·MaxIzm.
   */
  size_t run_capacity;
  /**
   * Set by the caller: the room in each other array, at least MaxTochka.
   */
  size_t point_capacity;
  /**
   * Standard deviation over the range, %.
   */
  double S;
  /**
   * Error from zero stability, %.
   */
  double delta_zero;
  /**
   * K-factor of the range, pulses/t.
   */
  double KF_range;
  /**
   * Error of approximation, %.
   */
  double theta_a;
  /**
   * Random error, %.
   */
  double eps;
  /**
   * Systematic error, %.
   */
  double theta;
  /**
   * Relative error, %.
   */
  double delta;
  /**
   * Student's quantile.
   */
  double student;
  /**
   * The coefficient Z.
   */
  double Z;
  /**
   * Each run: the prover's volume at working conditions, m³.
   */
  double *V_pr;
  /**
   * Each run: density at the prover's conditions, kg/m³.
   */
  double *rho_pr;
  /**
   * Each run: mass, t.
   */
  double *M_ref;
  /**
   * Each run: K-factor, pulses/t.
   */
  double *KF;
  /**
   * Each point: mean flow, t/h.
   */
  double *Q_j;
  /**
   * Each point: mean K-factor, pulses/t.
   */
  double *KF_j;
} PoverkaMassOutput;

/**
 * The result of `CalcIl`. The manual fixes it, so it never grows.
 */
typedef struct Calc_Il {
  /**
   * Density at 15 °C, kg/m³; 0 if `masVol` is 0.
   */
  double rho15;
  /**
   * Volume at line conditions, m³.
   */
  double V;
  /**
   * Volume at 15 °C, m³.
   */
  double V15;
  /**
   * Not used: 0.
   */
  double Qv;
  /**
   * Not used: 0.
   */
  double Qv15;
  /**
   * Gross mass, t.
   */
  double mas;
  /**
   * Not used: 0.
   */
  double Qm;
  /**
   * Mass of ballast, t.
   */
  double Mballast;
  /**
   * Net mass, t.
   */
  double Mnetto;
} Calc_Il;

/**
 * One run of a volume meter. The manual fixes it, so it never grows.
 */
typedef struct PoverkaVolumeRun {
  /**
   * Temperature in the prover, °C.
   */
  double t_pu;
  /**
   * Pressure in the prover, MPa.
   */
  double P_pu;
  /**
   * Density at the densitometer, kg/m³.
   */
  double rho_pp;
  /**
   * Temperature at the densitometer, °C.
   */
  double t_pp;
  /**
   * Pressure at the densitometer, MPa.
   */
  double P_pp;
  /**
   * Pulses, forward and back together.
   */
  double N;
  /**
   * Volume flow, m³/h.
   */
  double Q;
  /**
   * Temperature in the meter, °C.
   */
  double t_pr;
  /**
   * Pressure in the meter, MPa.
   */
  double P_pr;
  /**
   * Output frequency, Hz.
   */
  double f;
  /**
   * Temperature of a compact prover's rod, °C.
   */
  double t_rod;
} PoverkaVolumeRun;

/**
 * The results of `CalcVolume`. The caller zeroes it, sets the three sizes, and points each array that it
 * wants at its own memory; a NULL array is skipped. Z is 0 where Θ/S > 8, as it is not used there.
 */
typedef struct PoverkaVolumeOutput {
  /**
   * Set by the caller: `sizeof(PoverkaVolumeOutput)`.
   */
  size_t size;
  /**
   * Set by the caller: the room in each array of runs, at least MaxTochka·MaxIzm.
   */
  size_t run_capacity;
  /**
   * Set by the caller: the room in each other array, at least MaxTochka.
   */
  size_t point_capacity;
  /**
   * Standard deviation over the range, %.
   */
  double S;
  /**
   * K-factor of the range, pulses/m³.
   */
  double K_range;
  /**
   * Student's quantile for the range.
   */
  double student;
  /**
   * Random error over the range, %.
   */
  double eps;
  /**
   * Error of approximation over the range, %.
   */
  double theta_a;
  /**
   * Systematic error over the range, %.
   */
  double theta;
  /**
   * Relative error over the range, %.
   */
  double delta;
  /**
   * The coefficient Z for the range.
   */
  double Z;
  /**
   * Lowest flow, m³/h.
   */
  double Q_min;
  /**
   * Highest flow, m³/h.
   */
  double Q_max;
  /**
   * Each run: K-factor, pulses/m³.
   */
  double *K;
  /**
   * Each run: the prover's volume at the meter's conditions, m³.
   */
  double *V_pr;
  /**
   * Each run: CTL in the prover.
   */
  double *CTL_pu;
  /**
   * Each run: CTL in the meter.
   */
  double *CTL_pr;
  /**
   * Each run: CPL in the prover.
   */
  double *CPL_pu;
  /**
   * Each run: CPL in the meter.
   */
  double *CPL_pr;
  /**
   * Each of the MaxTochka - 1 sub-ranges: standard deviation, %.
   */
  double *S_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: K-factor, pulses/m³.
   */
  double *K_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: Student's quantile.
   */
  double *student_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: random error, %.
   */
  double *eps_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: error of approximation, %.
   */
  double *theta_a_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: systematic error, %.
   */
  double *theta_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: relative error, %.
   */
  double *delta_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: the coefficient Z.
   */
  double *Z_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: error of piecewise-linear approximation, %.
   */
  double *theta_a_piecewise_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: systematic error, piecewise-linear, %.
   */
  double *theta_piecewise_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: relative error, piecewise-linear, %.
   */
  double *delta_piecewise_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: the coefficient Z, piecewise-linear.
   */
  double *Z_piecewise_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: lowest flow, m³/h.
   */
  double *Q_min_k;
  /**
   * Each of the MaxTochka - 1 sub-ranges: highest flow, m³/h.
   */
  double *Q_max_k;
  /**
   * Each point: K-factor, pulses/m³.
   */
  double *K_j;
  /**
   * Each point: standard deviation, %.
   */
  double *S_j;
  /**
   * Each point: Student's quantile.
   */
  double *student_j;
  /**
   * Each point: random error, %.
   */
  double *eps_j;
  /**
   * Each point: systematic error, %.
   */
  double *theta_j;
  /**
   * Each point: relative error, %.
   */
  double *delta_j;
  /**
   * Each point: the coefficient Z.
   */
  double *Z_j;
  /**
   * Each point: mean flow, m³/h.
   */
  double *Q_j;
  /**
   * Each point: mean frequency, Hz.
   */
  double *f_j;
} PoverkaVolumeOutput;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Stores in `*batch` a new batch for a procedure, given by its id or path, or NULL on failure.
 * `inputs` and `outputs` name the columns. Inputs that are not named take their defaults.
 */
int32_t poverka_batch_open(const struct PoverkaEngine *engine,
                           const char *procedure,
                           const char *const *inputs,
                           size_t input_count,
                           const char *const *outputs,
                           size_t output_count,
                           struct PoverkaBatch **batch,
                           struct PoverkaResult **result);

/**
 * Frees a batch that no other call is using. NULL is allowed.
 */
void poverka_batch_close(struct PoverkaBatch *batch);

/**
 * Stores in `*value` the number that stands for a choice, such as "crude", in the column `input`,
 * counted from 0. On failure it stores -1, which no row accepts.
 */
int32_t poverka_batch_choice(const struct PoverkaBatch *batch,
                             size_t input,
                             const char *name,
                             double *value,
                             struct PoverkaResult **result);

/**
 * Calculates `rows` jobs. Column `inputs[i]` has `input_lengths[i]` values: `rows`, or 1 to serve every
 * row. Each output column, and `status`, has room for `rows` values. The counts are those of
 * `poverka_batch_open`. A yes or no is 1 or 0, and NaN is a value that is not given or not computed.
 *
 * POVERKA_OK says only that the call was sound: each row has its own POVERKA_ROW_ status.
 * With POVERKA_BAD_CALL nothing is written.
 */
int32_t poverka_batch_run(struct PoverkaBatch *batch,
                          size_t rows,
                          const double *const *inputs,
                          const size_t *input_lengths,
                          size_t input_count,
                          double *const *outputs,
                          size_t output_count,
                          int32_t *status,
                          struct PoverkaResult **result);

/**
 * Calculates one row, a value for each input column, as `poverka_run` would: for the reason why it is
 * unusable, or for its warnings.
 */
int32_t poverka_batch_explain(const struct PoverkaBatch *batch,
                              const double *row,
                              size_t input_count,
                              struct PoverkaResult **result);

/**
 * Stores a new engine in `*engine`, or NULL on failure.
 */
int32_t poverka_engine_open(struct PoverkaEngine **engine, struct PoverkaResult **result);

/**
 * Frees an engine that no other call is using. Its batches and results stay valid. NULL is allowed.
 */
void poverka_engine_close(struct PoverkaEngine *engine);

/**
 * Checks the procedure in a file, and lets jobs and batches name it by its `id`, which must be new.
 */
int32_t poverka_engine_add_procedure(struct PoverkaEngine *engine,
                                     const char *path,
                                     struct PoverkaResult **result);

/**
 * Lets jobs and procedures name by id every procedure and fragment in a folder and below it, as
 * `poverka --procedures` does. The files are read now, and each is checked when it is used.
 */
int32_t poverka_engine_add_folder(struct PoverkaEngine *engine,
                                  const char *path,
                                  struct PoverkaResult **result);

/**
 * Loads a plugin library, which runs its code. It is never unloaded.
 */
int32_t poverka_engine_add_plugin(struct PoverkaEngine *engine,
                                  const char *path,
                                  struct PoverkaResult **result);

/**
 * Calculates a job, given as JSON or YAML text. Paths in it start from the current folder.
 */
int32_t poverka_run(const struct PoverkaEngine *engine,
                    const char *job,
                    struct PoverkaResult **result);

/**
 * Runs a job and tells how the value `name` arose, as `poverka explain --format json` does, down to
 * `depth` generations of operands. `row` is a row's number or label, or NULL for a value of the job.
 */
int32_t poverka_explain(const struct PoverkaEngine *engine,
                        const char *job,
                        const char *name,
                        const char *row,
                        size_t depth,
                        struct PoverkaResult **result);

/**
 * Gives as JSON the library's name, version, digests and seal, and each procedure, fragment and plugin
 * of `engine`; with NULL, the built-in ones. A broken seal gives POVERKA_INTEGRITY and the digests.
 */
int32_t poverka_identify(const struct PoverkaEngine *engine,
                         struct PoverkaResult **result);

/**
 * Verifies a mass meter by appendix 2 of the manual. Run `i` of point `j` is `inpMas[j * MaxIzm + i]`,
 * and the arrays of runs in `output` have the same order. A `rho_n_lab` or `rho_pv_lab` of 0 is not
 * given. On failure every output is NaN.
 */
int32_t Calc(const struct PoverkaMassRun *inpMas,
             int MaxTochka,
             int MaxIzm,
             double V_tpu_o,
             double D,
             double E,
             double S,
             double alpha_t,
             double delta_tpu,
             double delta_pp,
             double DELTAt_tpu,
             double DELTAt_pp,
             double delta_uoi_k,
             double ZS,
             double rho_n_lab,
             double t_n_lab,
             double rho_pv_lab,
             struct PoverkaMassOutput *output,
             struct PoverkaResult **result);

/**
 * Net mass by appendix 1 of the manual. On failure every field is NaN; `poverka_calc_il` says why.
 *
 * The density is the first of `dens`, `densBik` and `rhoN20` that is above zero. `Woff`: there is no
 * analyser, so `W` is used and not `Wvlag`. Unless the settings say otherwise, `type` is true for a
 * mass meter, and `W_type` for a mass fraction. `time` and `Qmas` are not used.
 */
struct Calc_Il CalcIl(double dens,
                      double temp,
                      double pres,
                      double masVol,
                      double tBik,
                      double pBik,
                      double Wmp,
                      double Wxs,
                      bool Woff,
                      bool W_type,
                      double W,
                      double RhoStPv,
                      double Wvlag,
                      bool type,
                      double tempNlab,
                      double densBik,
                      int time,
                      double Qmas,
                      double rhoN20);

/**
 * `CalcIl` with a status. With a NULL `result` it is as quick as `CalcIl`; otherwise it also runs the
 * whole job, for the reason or the warnings.
 */
int32_t poverka_calc_il(double dens,
                        double temp,
                        double pres,
                        double masVol,
                        double tBik,
                        double pBik,
                        double Wmp,
                        double Wxs,
                        bool Woff,
                        bool W_type,
                        double W,
                        double RhoStPv,
                        double Wvlag,
                        bool type,
                        double tempNlab,
                        double densBik,
                        int time,
                        double Qmas,
                        double rhoN20,
                        struct Calc_Il *output,
                        struct PoverkaResult **result);

/**
 * Verifies a volume meter by appendix 3 of the manual. Runs are laid out as for `Calc`, with the points
 * in order of flow. Unless the settings say otherwise, `TpuPruver` is true for a pipe prover. Only a
 * compact prover needs `alpha_St`, which may else be NULL, and `t_rod`. A `rho_n_lab` of 0 is not
 * given, and only then is the densitometer used. On failure every output is NaN.
 */
int32_t CalcVolume(const struct PoverkaVolumeRun *inpMas,
                   int MaxTochka,
                   int MaxIzm,
                   bool TpuPruver,
                   double V_tpu_o,
                   double alpha_t,
                   double D,
                   double E,
                   double S,
                   const double *alpha_St,
                   double rho_n_lab,
                   double t_n_lab,
                   double delta_uoi_k,
                   double delta_tpu,
                   double DELTAt_tpu,
                   double DELTAt_pr,
                   struct PoverkaVolumeOutput *output,
                   struct PoverkaResult **result);

/**
 * The result of a job as `poverka run --format json` gives it, an explanation, or the identification.
 * It is empty if the call has none.
 */
const char *poverka_result_json(const struct PoverkaResult *result);

/**
 * The stable code of the first error, such as `seal_missing`. It is empty if there is no error.
 */
const char *poverka_result_code(const struct PoverkaResult *result);

/**
 * The errors in words, or else the warnings; empty if there are none. An unknown language is English.
 */
const char *poverka_result_message(const struct PoverkaResult *result,
                                   int32_t language);

/**
 * Frees a result and its texts. NULL is allowed.
 */
void poverka_result_free(struct PoverkaResult *result);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* POVERKA_H */
