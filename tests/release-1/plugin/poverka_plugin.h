/* The plugin ABI of poverka. SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Made by cbindgen from plugins/sdk/src/abi.rs. Do not edit it; to bring it up to date, run
 *   POVERKA_UPDATE_HEADERS=1 cargo test -p poverka-plugin --test header
 *
 * The ABI only grows: a field is added at the end of its struct, and each side reads no further
 * than the size that the other side states. Structs have the platform's default packing, and
 * functions its C calling convention.
 */
#ifndef POVERKA_PLUGIN_H
#define POVERKA_PLUGIN_H

#include <stddef.h>
#include <stdint.h>

/**
 * Stays the same when a struct grows. A host refuses a plugin with any other number.
 */
#define POVERKA_ABI_VERSION 1

/**
 * The most parameters that a kernel may have.
 */
#define POVERKA_MAX_PARAMETERS 16

/**
 * The most results that a kernel may have.
 */
#define POVERKA_MAX_RESULTS 8

/**
 * Parameter flag: each row gets a slice of values, which may be empty.
 */
#define POVERKA_PARAMETER_LIST 1

/**
 * Reason flag: the row's results are valid. Without it the reason is an error.
 */
#define POVERKA_REASON_WARNING 1

/**
 * A kernel returns this when it has answered every row, even if some rows are errors.
 * Any other number fails the whole call; a plugin's own failure codes are positive.
 */
#define POVERKA_CALL_OK 0

/**
 * A kernel returns this when it has caught a panic or an exception of its own.
 */
#define POVERKA_CALL_PANICKED -1

/**
 * One parameter of a kernel.
 */
typedef struct PoverkaParameter {
  /**
   * Unique among the kernel's parameters.
   */
  const char *name;
  /**
   * The names of a choice, which is passed as its index from 0. May be NULL for a number.
   */
  const char *const *choices;
  /**
   * 0 for a number.
   */
  size_t choice_count;
  /**
   * 0 or POVERKA_PARAMETER_LIST. A host refuses a flag that it does not know.
   */
  size_t flags;
} PoverkaParameter;

/**
 * Why a row failed, or what to know about a row that did not.
 *
 * In the texts, `{name}` stands for that row's parameter or result of that name. On an error row
 * a kernel may leave the offending value in a result for that purpose.
 */
typedef struct PoverkaReason {
  /**
   * Unique within the kernel, and the same in every version of the plugin.
   */
  const char *code;
  /**
   * The message in English.
   */
  const char *en;
  /**
   * The message in Russian.
   */
  const char *ru;
  /**
   * 0 or POVERKA_REASON_WARNING. A host refuses a flag that it does not know.
   */
  size_t flags;
} PoverkaReason;

/**
 * One call of a kernel.
 *
 * The host owns this struct and all that it points to, and lends them until the kernel returns.
 * No result or status column overlaps another column. Columns have only their type's alignment.
 */
typedef struct PoverkaCall {
  /**
   * The host's sizeof(PoverkaCall).
   */
  size_t size;
  /**
   * The kernel's own `context`.
   */
  const void *context;
  /**
   * At least 1.
   */
  size_t rows;
  /**
   * A column for each parameter, `rows` long unless it is a list. Every value is finite, and
   * every choice is a valid index.
   */
  const double *const *arguments;
  /**
   * For each parameter, NULL, or for a list `rows + 1` offsets that never decrease: row r has
   * the values from `offsets[r]` up to but not including `offsets[r + 1]`. The first offset
   * need not be 0.
   */
  const size_t *const *offsets;
  /**
   * A column for each result, `rows` long and filled with NaN. The kernel writes a finite
   * number to each result of every row that is not an error.
   */
  double *const *results;
  /**
   * `rows` long and filled with 0, which means fine. n means `reasons[n - 1]`.
   */
  uint32_t *status;
} PoverkaCall;

/**
 * A function that formulas can call.
 */
typedef struct PoverkaKernel {
  /**
   * The name in formulas. Unique within the plugin.
   */
  const char *name;
  /**
   * In the order of a formula's arguments.
   */
  const struct PoverkaParameter *parameters;
  /**
   * At most POVERKA_MAX_PARAMETERS.
   */
  size_t parameter_count;
  /**
   * The names of the results, which differ from each other and from the parameters' names.
   */
  const char *const *results;
  /**
   * From 1 to POVERKA_MAX_RESULTS.
   */
  size_t result_count;
  /**
   * What the status numbers mean.
   */
  const struct PoverkaReason *reasons;
  /**
   * May be 0.
   */
  size_t reason_count;
  /**
   * Computes every row and returns POVERKA_CALL_OK.
   *
   * It is called from any thread, and from many at once. It is pure: a row's answer depends on
   * that row's arguments alone. It neither unwinds nor jumps out, keeps no pointer from `call`,
   * and leaves the floating-point environment as it found it.
   */
  int32_t (*run)(const struct PoverkaCall *call);
  /**
   * Handed back in every call. The host never reads through it. May be NULL.
   */
  const void *context;
} PoverkaKernel;

/**
 * The descriptor of a plugin.
 *
 * The plugin owns it and all that it points to. None of that changes or goes away while the
 * process lives: a plugin is never unloaded. Strings are UTF-8, end in NUL and are not empty.
 * An array of no elements may be NULL.
 */
typedef struct PoverkaPlugin {
  /**
   * POVERKA_ABI_VERSION.
   */
  uint32_t abi_version;
  /**
   * The plugin's sizeof(PoverkaPlugin).
   */
  uint32_t size;
  /**
   * Names the plugin in results and protocols.
   */
  const char *name;
  /**
   * Changes whenever a result can change.
   */
  const char *version;
  /**
   * The kernels.
   */
  const struct PoverkaKernel *kernels;
  /**
   * How many there are.
   */
  size_t kernel_count;
  /**
   * The plugin's sizeof(PoverkaKernel): the step between the elements of `kernels`.
   */
  size_t kernel_size;
  /**
   * The plugin's sizeof(PoverkaParameter), likewise.
   */
  size_t parameter_size;
  /**
   * The plugin's sizeof(PoverkaReason), likewise.
   */
  size_t reason_size;
} PoverkaPlugin;

#if defined(_WIN32)
#define POVERKA_PLUGIN_EXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define POVERKA_PLUGIN_EXPORT __attribute__((visibility("default")))
#else
#define POVERKA_PLUGIN_EXPORT
#endif

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The one symbol that a plugin defines and exports.
 *
 * The host may call it from any thread, and more than once. It returns the same descriptor each
 * time, or NULL if the plugin cannot work.
 */
POVERKA_PLUGIN_EXPORT const PoverkaPlugin *poverka_plugin(void);

#ifdef __cplusplus
}
#endif

#endif /* POVERKA_PLUGIN_H */
