"""Synthetic proving runs with a chosen flow, scatter and non-linearity."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import sqrt
from random import Random
from statistics import fmean, stdev
from typing import Any

from reference.cases.case import amend, amend_runs
from reference.methods import evaluate
from reference.model import Row

# How far the meter's factor is off at each point, in %.
CURVE = (0.021, -0.008, -0.019, 0.011, 0.03, -0.002)
PIPE_PROVER: Row = {"D": 254.5, "wall": 9.27, "E": 206800, "alpha_t": 0.0000115}


@dataclass(frozen=True)
class Rig:
    procedure: str
    inputs: Row
    flows: Sequence[float]
    factor: float
    rho: float
    t: float = 27.4
    counts: Sequence[int] = (5, 5, 5, 5, 5, 5)
    # The standard deviation of every point, in %, unless `deviations` lists the point's runs.
    scatter: float = 0.016
    deviations: Mapping[int, Sequence[float]] = field(default_factory=dict)
    curve: Sequence[float] = CURVE
    # Scales the wandering of flow, temperature, pressure and density within a point.
    noise: float = 1
    records_flow: bool = False
    # More columns, from a run's index and conditions. The pulses are made to suit them.
    columns: Callable[[int, Row], Row] = lambda index, run: {}

    def but(self, **changes: Any) -> "Rig":
        return replace(self, **changes)

    def job(self, **changes: Any) -> Row:
        """The job, with some inputs changed as by `amend`."""
        random = Random(1)
        runs: list[Row] = []
        aims: list[tuple[float, float]] = []
        for index, nominal in enumerate(self.flows):
            for deviation in self._deviations(index):
                flow = nominal * (1 + 0.004 * self.noise * random.uniform(-1, 1))
                run = self._conditions(index, flow, random)
                runs.append(amend(run, **self.columns(len(runs), run)))
                aims.append((flow, self.factor * (1 + (self.curve[index] + deviation) / 100)))
        job = amend(self.inputs, **changes, runs=runs)
        worked = evaluate(self.procedure, job).tables["runs"]
        for run, figures, (flow, factor) in zip(runs, worked, aims, strict=True):
            amount = figures["M_ref"] if "M_ref" in figures else figures["V_pr"]
            run.update(time=round(amount / flow * 3600, 3), N=round(amount * factor, 3))
        return job

    def _deviations(self, index: int) -> Sequence[float]:
        if index + 1 in self.deviations:
            return self.deviations[index + 1]
        return spread(self.counts[index], self.scatter, seed=index)

    def _conditions(self, index: int, flow: float, random: Random) -> Row:
        def near(value: float, swing: float) -> float:
            return round(value + swing * self.noise * random.uniform(-1, 1), 2)

        t, pressure = self.t + 0.7 * index, 1.6 - 0.1 * index
        return amend(
            {"point": index + 1},
            Q=round(flow, 1) if self.records_flow else None,
            t_pu=near(t, 0.05),
            P_pu=near(pressure, 0.01),
            rho_pp=near(self.rho - 0.5 * index, 0.06),
            t_pp=near(t + 1.1, 0.05),
            P_pp=near(pressure + 0.25, 0.01),
            time=1,
            N=1,
        )


def spread(count: int, deviation: float, seed: int = 0) -> list[float]:
    """Values with a mean of zero and the given standard deviation."""
    if count == 1:
        return [0.0]
    random = Random(seed + 7)
    values = [(-1) ** index * random.uniform(0.4, 1) for index in range(count)]
    return [(value - fmean(values)) / stdev(values) * deviation for value in values]


def with_stray(count: int, u: float, deviation: float) -> list[float]:
    """As `spread`, but the second value lies `u` standard deviations from the mean."""
    others = count - 1
    remaining = sqrt((others - u * u * count / others) / (others - 1))
    values = [value - u / others for value in spread(others, remaining)]
    values.insert(1, u)
    return [value * deviation for value in values]


def second_detectors(index: int, run: Row) -> Row:
    return {"detector_pair": 1 + index % 2}


def in_halves(job: Row) -> Row:
    """The same runs as inlet and outlet readings, and as two passes of the piston."""

    def halves(run: Row) -> Row:
        columns: Row = {"t_pu": None, "P_pu": None, "N": None, "time": None}
        for name, step in (("t_pu", 0.07), ("P_pu", 0.03)):
            columns[f"{name}_in"] = round(run[name] + step, 2)
            columns[f"{name}_out"] = round(run[name] - step, 2)
        for name in ("N", "time"):
            columns[f"{name}_forward"] = forward = round(run[name] * 0.497, 2)
            columns[f"{name}_reverse"] = round(run[name] - forward, 3)
        return columns

    return amend_runs(job, halves)
