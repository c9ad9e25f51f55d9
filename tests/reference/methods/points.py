"""Runs grouped into flow points, and their statistics."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import hypot, inf, sqrt
from statistics import fmean, stdev

from reference.methods.coefficients import Table, grubbs, z_factor
from reference.methods.prover import kept
from reference.model import Fields, Result


@dataclass(frozen=True)
class Point:
    runs: list[Fields]
    factors: list[float]
    factor: float
    flow: float
    row: Fields


def group(result: Result, runs: list[Fields], factor: str) -> list[Point]:
    """Group the runs that count by point number, and start the result's two tables."""
    counted = kept(runs)
    points = []
    for number in sorted({run["point"] for run in counted}):
        own = [run for run in counted if run["point"] == number]
        factors = [run[factor] for run in own]
        flow = fmean(run["Q"] for run in own)
        row = Fields({"point": number, "n": len(own), "Q_j": flow, f"{factor}_j": fmean(factors)})
        points.append(Point(own, factors, fmean(factors), flow, row))
    result.tables.update(runs=runs, points=[point.row for point in points])
    return points


def runs_of(points: Sequence[Point]) -> list[Fields]:
    return [run for point in points for run in point.runs]


def scatter(points: Sequence[Point], lost: int = 1) -> float | None:
    """Pooled deviation from each point's own mean, in %, over the divisor Σn − lost."""
    deviations = [value / point.factor - 1 for point in points for value in point.factors]
    freedom = len(deviations) - lost
    return hypot(*deviations) / sqrt(freedom) * 100 if freedom > 0 else None


def mean_factor(points: Sequence[Point]) -> float:
    return fmean(point.factor for point in points)


def theta_constant(points: Sequence[Point]) -> float:
    """The error of one factor standing for all these points, in %."""
    return max(abs(point.factor / mean_factor(points) - 1) for point in points) * 100


def theta_piecewise(points: Sequence[Point]) -> float:
    first, second = (point.factor for point in points)
    return abs(first - second) / (first + second) / 2 * 100


def theta_temperature(points: Sequence[Point], first_error: float, second_error: float) -> float:
    beta_max: float = max(run["beta"] for run in runs_of(points))
    return beta_max * hypot(first_error, second_error) * 100


def ratio(theta: float, deviation: float) -> float:
    return theta / deviation if deviation > 0 else inf


def total_error(theta: float, deviation: float, eps: float) -> float:
    """Θ where it outweighs the scatter, otherwise Z·(Θ + ε)."""
    weight = ratio(theta, deviation)
    return theta if weight > 8 else z_factor(weight) * (theta + eps)


def mark_outlier(point: Point, table: Table, least_deviation: float) -> None:
    """Grubbs' test for one outlier. `least_deviation` is in the factor's own unit."""
    if len(point.runs) < 3:
        return
    distances = [abs(value - point.factor) for value in point.factors]
    u_max = max(distances) / max(stdev(point.factors), least_deviation)
    found = u_max >= grubbs(table, len(point.runs))
    for run, distance in zip(point.runs, distances, strict=True):
        run["outlier"] = found and distance == max(distances)
