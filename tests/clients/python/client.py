"""Calls the library named by its argument through ctypes. See ../README.md."""

import ctypes
import math
import struct
import sys
from collections.abc import Iterable
from ctypes import POINTER, byref, c_bool, c_char_p, c_double, c_int, c_size_t, c_void_p

POVERKA_NEGATIVE = 1

library = ctypes.CDLL(sys.argv[1])


class CalcIlOutput(ctypes.Structure):
    _fields_ = [("fields", c_double * 9)]


library.CalcIl.restype = CalcIlOutput
library.poverka_result_code.restype = c_char_p
library.poverka_result_json.restype = c_char_p


def number(word: str) -> float:
    return float(struct.unpack(">d", bytes.fromhex(word))[0])


def words(numbers: Iterable[float]) -> str:
    return " ".join(struct.pack(">d", value).hex() for value in numbers)


def doubles(numbers: list[float]) -> list[object]:
    return [c_double(value) for value in numbers]


def conclude(status: int, result: c_void_p, figures: str) -> str:
    code = library.poverka_result_code(result).decode()
    library.poverka_result_free(result)
    return f"ok {figures}" if status <= POVERKA_NEGATIVE else f"error {code}"


def net_mass(a: list[float]) -> str:
    arguments = doubles(a)
    for flag in (8, 9, 13):
        arguments[flag] = c_bool(a[flag] != 0)
    arguments[16] = c_int(int(a[16]))
    output = library.CalcIl(*arguments)
    if not math.isnan(output.fields[0]):
        return f"ok {words(output.fields)}"
    result = c_void_p()
    status = library.poverka_calc_il(*arguments, byref(output), byref(result))
    return conclude(status, result, "")


def prove(name: str, a: list[float], middle: list[object], values: int, lengths: list[int]) -> str:
    """`middle` is the parameters after the counts; the output has `values` and then arrays."""

    class Output(ctypes.Structure):
        _fields_ = [
            ("sizes", c_size_t * 3),
            ("values", c_double * values),
            ("arrays", POINTER(c_double) * len(lengths)),
        ]

    points, each, runs = int(a[0]), int(a[1]), a[2 + len(middle) :]
    arrays = [(c_double * length)() for length in lengths]
    output, result = Output(), c_void_p()
    output.sizes[:] = [ctypes.sizeof(Output), points * each, points]
    output.arrays[:] = arrays
    matrix = (c_double * len(runs))(*runs)
    status = library[name](matrix, points, each, *middle, byref(output), byref(result))
    return conclude(status, result, words(x for part in [output.values, *arrays] for x in part))


def mass_meter(a: list[float]) -> str:
    points, runs = int(a[0]), int(a[0] * a[1])
    return prove("Calc", a, doubles(a[2:16]), 9, [runs] * 4 + [points] * 2)


def volume_meter(a: list[float]) -> str:
    points, runs = int(a[0]), int(a[0] * a[1])
    rod = byref(c_double(a[8])) if a[8] else None
    middle = [c_bool(a[2] != 0), *doubles(a[3:8]), rod, *doubles(a[9:15])]
    return prove("CalcVolume", a, middle, 10, [runs] * 6 + [points - 1] * 14 + [points] * 9)


def run(engine: c_void_p, job: str) -> str:
    result = c_void_p()
    status = library.poverka_run(engine, job.encode(), byref(result))
    return conclude(status, result, library.poverka_result_json(result).decode())


def main() -> None:
    legacy = {"CalcIl": net_mass, "Calc": mass_meter, "CalcVolume": volume_meter}
    engine = c_void_p()
    if library.poverka_engine_open(byref(engine), None) != 0:
        sys.exit("no engine")
    for line in sys.stdin:
        name, rest = line.split(" ", 1)
        if name == "Run":
            print(run(engine, rest))
        else:
            print(legacy[name]([number(word) for word in rest.split()]))
    library.poverka_engine_close(engine)


if __name__ == "__main__":
    main()
