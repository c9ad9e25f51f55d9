"""What a method reads and what it returns."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NoReturn

Row = dict[str, Any]

# Far above the noise of binary arithmetic, far below any digit that a protocol prints.
LIMIT_NOISE = 1e-10


class Refused(Exception):
    """The job is unusable input."""


class Fields(dict[str, Any]):
    """Named inputs. Reading one that is absent refuses the job."""

    def __missing__(self, name: str) -> NoReturn:
        raise Refused(f"{name} is missing")

    def positive(self, name: str) -> float:
        value = float(self[name])
        require(value > 0, f"{name} must be above zero")
        return value

    def span(self, low: str, high: str) -> float:
        require(self[high] > self[low], f"{high} must be above {low}")
        return float(self[high] - self[low])

    def rows(self, name: str) -> list["Fields"]:
        require(len(self[name]) > 0, f"{name} is empty")
        return [Fields(row) for row in self[name]]


def require(condition: bool, reason: str) -> None:
    if not condition:
        raise Refused(reason)


def within(value: float, limit: float) -> bool:
    return abs(value) <= limit * (1 + LIMIT_NOISE)


@dataclass
class Result:
    """A figure that was not computed is absent or None."""

    values: Row = field(default_factory=dict)
    tables: dict[str, list[Fields]] = field(default_factory=dict)
    checks: dict[str, str] = field(default_factory=dict)
    # The largest modulus that each limit met. Cases are tuned against it.
    worst: dict[str, float] = field(default_factory=dict)
    gives_verdict: bool = True

    def demand(self, check: str, holds: bool) -> None:
        self.checks[check] = "pass" if holds else "fail"

    def limit(self, check: str, values: Iterable[float | None], limit: float | None) -> None:
        """Judge the modulus of every value. A gap never passes, and never hides a failure."""
        judged = list(values)
        known = [abs(value) for value in judged if value is not None]
        self.checks[check] = "not_checked"
        if not known:
            return
        self.worst[check] = max(known)
        if limit is None:
            return
        if not within(max(known), limit):
            self.checks[check] = "fail"
        elif len(known) == len(judged):
            self.checks[check] = "pass"

    @property
    def failed(self) -> set[str]:
        return {check for check, status in self.checks.items() if status == "fail"}

    @property
    def verdict(self) -> str:
        if self.failed:
            return "fail"
        return "pass" if self.gives_verdict else "none"
