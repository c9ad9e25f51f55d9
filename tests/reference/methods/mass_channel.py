"""The error budget that МП 1744 and МП 2602 share, with their differences as `Rules`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import hypot

from reference.methods import points as stats
from reference.methods.coefficients import Table, student
from reference.methods.conditions import ERROR_LIMITS, check_flow_order
from reference.methods.points import Point
from reference.model import Fields, Result, within

S_LIMIT = 0.03


@dataclass(frozen=True)
class Rules:
    student: Table
    # What the divisor of S subtracts from Σn, given the number of points.
    lost_freedom: Callable[[int], int]
    zero_multiplier: int


def assess(
    result: Result, job: Fields, points: list[Point], rules: Rules, delta_pp: float, factor: str
) -> list[Point]:
    """Work out and judge the range or each sub-range. Return the points where S is too large."""
    piecewise = job["characteristic"] == "piecewise"
    spans: list[Sequence[Point]] = list(pairwise(points)) if piecewise else [points]
    rows = [Fields(S=stats.scatter(span, rules.lost_freedom(len(span)))) for span in spans]
    scattered = [
        point
        for span, row in zip(spans, rows, strict=True)
        if not within(row["S"] or 0, S_LIMIT)
        for point in span
    ]
    theta_t = stats.theta_temperature(points, job["dt_pu"], job["dt_pp"])
    result.values["theta_t"] = theta_t
    instruments = hypot(job["delta_pu"], delta_pp, theta_t, job["delta_ivk"])
    for span, row in zip(spans, rows, strict=True):
        flows = [point.flow for point in span]
        row.update(Q_min=min(flows), Q_max=max(flows))
        row["theta_a"] = stats.theta_piecewise(span) if piecewise else stats.theta_constant(span)
        row["delta_zero"] = rules.zero_multiplier * job["ZS"] / (min(flows) + max(flows)) * 100
        row["theta"] = 1.1 * hypot(instruments, row["theta_a"], row["delta_zero"])
        if not scattered and row["S"] is not None:
            _add_error(row, student(rules.student, len(stats.runs_of(span))))

    suffix = "_k" if piecewise else ""
    result.limit(f"repeatability{suffix}", (row["S"] for row in rows), S_LIMIT)
    result.limit(f"error{suffix}", (row.get("delta") for row in rows), ERROR_LIMITS[job["role"]])
    if piecewise:
        check_flow_order(result, points)
        result.tables["subranges"] = [
            Fields({name + suffix: value for name, value in row.items()}) for row in rows
        ]
    else:
        result.values.update(rows[0])
        result.values[f"{factor}_range"] = stats.mean_factor(points)
    return scattered


def _add_error(row: Fields, quantile: float) -> None:
    theta, deviation = row["theta"], row["S"]
    eps = quantile * deviation
    only_random = stats.ratio(theta, deviation) < 0.8
    delta = eps if only_random else stats.total_error(theta, deviation, eps)
    row.update(student=quantile, eps=eps, delta=delta)
