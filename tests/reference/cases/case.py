"""A case, the tools that vary a job, and the tuning that puts a figure beside its limit."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from reference.methods import evaluate
from reference.model import Refused, Result, Row

MARGIN = 0.001
Maker = Callable[[float], Row]


@dataclass(frozen=True)
class Case:
    procedure: str
    name: str
    note: str
    inputs: Row
    # Names of the figures that matter, as `value` or `table.column`; None for a refused job.
    show: str | None
    # What the case is meant to do. The reference must agree, and fail no other check.
    checks: Mapping[str, str] = field(default_factory=dict)

    def expected(self) -> Row:
        try:
            result = evaluate(self.procedure, self.inputs)
        except Refused as refusal:
            if self.show is None:
                return {"refused": True}
            raise ValueError(f"{self.procedure} {self.name} is refused") from refusal
        found = {check: result.checks[check] for check in result.failed | set(self.checks)}
        if self.show is None or found != self.checks:
            raise ValueError(f"{self.procedure} {self.name} misses its aim: {found}")
        values, tables = _pick(result, self.show)
        parts = {"verdict": result.verdict, "values": values, "tables": tables}
        return {key: part for key, part in (parts | {"checks": dict(self.checks)}).items() if part}


def _rounded(value: Any) -> Any:
    return float(f"{value:.12g}") if isinstance(value, float) else value


def _pick(result: Result, show: str) -> tuple[Row, dict[str, list[Row]]]:
    values: Row = {}
    tables: dict[str, list[Row]] = {}
    for name in show.split():
        table, _, column = name.rpartition(".")
        if not table:
            values[name] = _rounded(result.values.get(name))
            continue
        picked = tables.setdefault(table, [{} for _ in result.tables[table]])
        for row, source in zip(picked, result.tables[table], strict=True):
            # Nothing is asserted about a run that Grubbs' test did not reach.
            if column != "outlier" or column in source:
                row[column] = _rounded(source.get(column))
    return values, tables


@dataclass(frozen=True)
class Suite:
    """Makes the cases of one procedure."""

    procedure: str
    show: str

    def case(
        self, name: str, note: str, inputs: Row, show: str | None = None, **checks: str
    ) -> Case:
        return Case(self.procedure, name, note, inputs, self.show if show is None else show, checks)

    def refused(self, name: str, note: str, inputs: Row) -> Case:
        return Case(self.procedure, f"refused-{name}", f"Отказ: {note}", inputs, None)

    def tune(
        self,
        make: Maker,
        bounds: tuple[float, float],
        measure: Callable[[Result], float],
        target: float,
    ) -> Row:
        """Bisect the argument of `make` until the measured figure meets the target."""

        def miss(argument: float) -> float:
            return measure(evaluate(self.procedure, make(argument))) / target - 1

        low, high = bounds
        rising = miss(high) > miss(low)
        for _ in range(40):
            middle = float(f"{(low + high) / 2:.7g}")
            error = miss(middle)
            if abs(error) < MARGIN / 5:
                return make(middle)
            low, high = (middle, high) if (error < 0) == rising else (low, middle)
        raise ValueError(f"{self.procedure}: nothing in {bounds} gives {target}")

    def around_limit(
        self,
        check: str,
        limit: float,
        subject: str,
        make: Maker,
        bounds: tuple[float, float],
        *,
        name: str = "",
        show: str | None = None,
        show_outside: str | None = None,
    ) -> Iterator[Case]:
        """One case just inside a check's limit and one just outside."""
        name = name or check.replace("_", "-")
        sides = (
            ("inside", "чуть меньше", 1 - MARGIN, "pass", show),
            ("outside", "чуть больше", 1 + MARGIN, "fail", show_outside or show),
        )
        for side, words, scale, status, shown in sides:
            inputs = self.tune(make, bounds, lambda result: result.worst[check], limit * scale)
            note = f"{subject} {words} предела {russian(limit)}."
            yield self.case(f"{name}-{side}", note, inputs, shown, **{check: status})

    def at_ratio(
        self, target: float, make: Maker, bounds: tuple[float, float], deviation: str = "S"
    ) -> Case:
        """A case with the given Θ/S, which picks the formula for δ."""

        def measure(result: Result) -> float:
            return float(result.values["theta"] / result.values[deviation])

        note = f"Выбор формулы для δ при Θ/{deviation} ≈ {russian(target)}."
        name = f"ratio-{target:g}".replace(".", "_")
        inputs = self.tune(make, bounds, measure, target)
        return self.case(name, note, inputs, f"{deviation} eps theta delta")


def russian(number: float) -> str:
    return f"{number:g}".replace(".", ",")


def amend(row: Row, /, **changes: Any) -> Row:
    """A copy with some fields set, and those set to None removed."""
    return {name: value for name, value in (row | changes).items() if value is not None}


def amend_row(job: Row, table: str, index: int, /, **changes: Any) -> Row:
    rows = list(job[table])
    rows[index] = amend(rows[index], **changes)
    return job | {table: rows}


def amend_runs(job: Row, changes: Callable[[Row], Row]) -> Row:
    return job | {"runs": [amend(run, **changes(run)) for run in job["runs"]]}
