"""Student's t, Grubbs' h and Z(P). A document's own table wins, misprints included."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import pairwise
from math import sqrt

from scipy.stats import t as student_distribution

Table = Mapping[int, float]


def _table(first: int, entries: str) -> dict[int, float]:
    return dict(enumerate(map(float, entries.split()), first))


# By n − 1. МП 2602 and the ПЕТРОЛСОФТ manual print this table; the others vary it.
STUDENT = _table(
    5,
    "2.571 2.447 2.365 2.306 2.262 2.228 2.203 2.179 "
    "2.162 2.145 2.132 2.120 2.110 2.101 2.093 2.086",
)
STUDENT_1744 = STUDENT | _table(21, "2.08 2.07 2.07 2.06 2.06 2.06 2.05 2.05 2.05 2.04")
STUDENT_1704875 = STUDENT | {11: 2.201}

# By n.
GRUBBS_1744 = _table(3, "1.155 1.481 1.715 1.887 2.020 2.126 2.215 2.290 2.355")
GRUBBS_1704875 = GRUBBS_1744 | {12: 2.412}

Z_RATIOS = (0.5, 0.75, 1, 2, 3, 4, 5, 6, 7, 8)
Z_VALUES = (0.81, 0.77, 0.74, 0.71, 0.73, 0.76, 0.78, 0.79, 0.80, 0.81)


@cache
def _quantile(probability: float, freedom: int) -> float:
    return float(student_distribution.ppf(probability, freedom))


def student(table: Table, n: int) -> float:
    return table.get(n - 1) or round(_quantile(0.975, n - 1), 3)


def grubbs(table: Table, n: int) -> float:
    if n in table:
        return table[n]
    t = _quantile(1 - 0.05 / (2 * n), n - 2)
    return round((n - 1) / sqrt(n) * t / sqrt(n - 2 + t * t), 3)


def interpolate(nodes: Sequence[tuple[float, float]], x: float) -> float:
    """Linear between the nodes and level outside them."""
    if x <= nodes[0][0]:
        return nodes[0][1]
    for (x0, y0), (x1, y1) in pairwise(nodes):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return nodes[-1][1]


def z_factor(ratio: float) -> float:
    return interpolate(list(zip(Z_RATIOS, Z_VALUES, strict=True)), ratio)
