"""Comparison of nested data whose numbers may differ by a tolerance."""

from collections.abc import Iterator
from math import isclose


def differences(
    expected: object, actual: object, tolerance: float, *, subset: bool, path: str = ""
) -> Iterator[str]:
    """Describe each mismatch. With `subset`, `actual` may hold keys that `expected` lacks."""
    if isinstance(expected, dict) and isinstance(actual, dict):
        if not subset and expected.keys() != actual.keys():
            yield f"{path}: keys differ: {sorted(expected.keys() ^ actual.keys())}"
        for key, value in expected.items():
            where = f"{path}/{key}"
            yield from differences(value, actual.get(key), tolerance, subset=subset, path=where)
    elif isinstance(expected, list) and isinstance(actual, list):
        if len(expected) != len(actual):
            yield f"{path}: {len(actual)} rows, expected {len(expected)}"
        for index, (wanted, found) in enumerate(zip(expected, actual, strict=False)):
            yield from differences(wanted, found, tolerance, subset=subset, path=f"{path}/{index}")
    elif not _same(expected, actual, tolerance):
        yield f"{path}: {actual!r}, expected {expected!r}"


def _same(expected: object, actual: object, tolerance: float) -> bool:
    if isinstance(expected, bool) or isinstance(actual, bool):
        return expected is actual
    if isinstance(expected, int | float) and isinstance(actual, int | float):
        return isclose(expected, actual, rel_tol=tolerance, abs_tol=tolerance)
    return expected == actual
