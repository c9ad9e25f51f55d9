"""Conditions that more than one document puts on a verification."""

from collections.abc import Mapping
from itertools import pairwise

from reference.methods.points import Point, runs_of
from reference.model import Fields, Result

ERROR_LIMITS = {"working": 0.25, "control": 0.20}
CURRENT_POINTS = {4, 8, 12, 16, 20}
ACCURACY_CHECKS = {
    "delta_pu": "prover_accuracy",
    "drho_pp": "densitometer_accuracy",
    "dt_pu": "thermometer_pu_accuracy",
    "dt_pp": "thermometer_pp_accuracy",
    "delta_ivk": "computer_accuracy",
}


def check_series(result: Result, points: list[Point], least_runs: int = 5) -> None:
    result.demand("points_count", len(points) >= 3)
    result.demand("runs_count", all(len(point.runs) >= least_runs for point in points))
    result.limit("temperature_steady", (run.get("t_change") for run in runs_of(points)), 0.2)


def check_accuracy(result: Result, job: Fields, limits: Mapping[str, float]) -> None:
    for name, limit in limits.items():
        result.limit(ACCURACY_CHECKS[name], [job[name]], limit)


def check_flow_steady(result: Result, points: list[Point]) -> None:
    deviations = (
        (run["Q"] / run.get("Q_set", point.flow) - 1) * 100
        for point in points
        for run in point.runs
    )
    result.limit("flow_steady", deviations, 2.5)


def check_flow_set(result: Result, points: list[Point], prover_flow: str) -> None:
    deviations = (
        (run["Q_set"] / run[prover_flow] - 1) * 100 if "Q_set" in run else None
        for run in runs_of(points)
    )
    result.limit("flow_set", deviations, 2.0)


def check_flow_order(result: Result, points: list[Point]) -> None:
    steps = [after.flow - before.flow for before, after in pairwise(points)]
    result.demand("flow_order", all(step > 0 for step in steps) or all(step < 0 for step in steps))


def has_current_points(readings: list[Fields], channel: str) -> bool:
    return {row["I_ref"] for row in readings if row["channel"] == channel} >= CURRENT_POINTS
