"""Density of oil and oil products against temperature and pressure (Р 50.2.076)."""

from dataclasses import dataclass
from math import exp

from reference.model import require

# Product: its subgroups as (lowest ρ15, K0, K1, K2), and the ρ15 at which the last one ends.
GROUPS = {
    "crude": ([(611.2, 613.9723, 0.0, 0.0)], 1163.8),
    "fuel": (
        [
            (611.2, 346.4228, 0.43884, 0.0),
            (770.9, 2690.7440, 0.0, -0.0033762),
            (788.0, 594.5418, 0.0, 0.0),
            (838.7, 186.9696, 0.4862, 0.0),
        ],
        1163.9,
    ),
    "lubricant": ([(801.3, 0.0, 0.6278, 0.0)], 1163.9),
}
MAX_CYCLES = 50


def gauge(pressure: float) -> float:
    """The slight vacuum that an idle sensor shows counts as zero."""
    require(-0.1 <= pressure <= 10.34, f"{pressure} MPa is outside the method")
    return max(pressure, 0.0)


def above_15(t: float) -> float:
    require(-50 <= t <= 150, f"{t} °C is outside the method")
    return t - 15


@dataclass(frozen=True)
class Liquid:
    rho15: float
    beta15: float

    @staticmethod
    def of(product: str, rho15: float) -> "Liquid":
        subgroups, _ = GROUPS[product]
        reached = [group for group in subgroups if rho15 >= group[0]]
        _, k0, k1, k2 = reached[-1] if reached else subgroups[0]
        return Liquid(rho15, (k0 + k1 * rho15) / rho15**2 + k2)

    def beta(self, t: float) -> float:
        return self.beta15 + 1.6 * self.beta15**2 * above_15(t)

    def gamma(self, t: float) -> float:
        return 1e-3 * exp(-1.62080 + 0.00021592 * t + (0.87096e6 + 4.2092e3 * t) / self.rho15**2)

    def ctl(self, t: float) -> float:
        expansion = self.beta15 * above_15(t)
        return exp(-expansion * (1 + 0.8 * expansion))

    def cpl(self, t: float, pressure: float) -> float:
        return 1 / (1 - self.gamma(t) * gauge(pressure))

    def correction(self, t: float, pressure: float) -> float:
        return self.ctl(t) * self.cpl(t, pressure)

    def density(self, t: float, pressure: float) -> float:
        return self.rho15 * self.correction(t, pressure)


def identify(
    product: str,
    rho: float,
    t: float,
    pressure: float,
    *,
    tolerance: float = 0.01,
    last_cycle_beta: bool = False,
) -> Liquid:
    """Find ρ15 by direct substitution, or by bisection where that does not settle.

    With `last_cycle_beta`, β15 is the one that gave the result, not recomputed from it.
    """
    require(rho > 0, "a density must be above zero")
    subgroups, end = GROUPS[product]
    start = subgroups[0][0]
    rho15 = rho
    for cycle in range(MAX_CYCLES):
        estimate = Liquid.of(product, rho15)
        rho15 = rho / estimate.correction(t, pressure)
        if cycle > 0 and abs(rho15 - estimate.rho15) <= tolerance:
            break
    else:
        low, rho15 = start, end
        while rho15 - low > tolerance:
            middle = (low + rho15) / 2
            if Liquid.of(product, middle).density(t, pressure) < rho:
                low = middle
            else:
                rho15 = middle
        estimate = Liquid.of(product, rho15)
    require(start <= rho15 < end, f"ρ15 = {rho15} is outside the range of {product}")
    return Liquid(rho15, estimate.beta15) if last_cycle_beta else Liquid.of(product, rho15)
