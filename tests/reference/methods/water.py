"""Thermal expansion of formation water (ПЕТРОЛСОФТ, appendix 2)."""

from reference.methods.coefficients import interpolate
from reference.model import require

DEFAULT_BETA = 2.6e-4
DEFAULT_GAMMA = 49.1e-5
# Table А.1, continued down to fresh water. Each step adds 2 % of salt.
DENSITIES = (998, 1012, 1026, 1041, 1055, 1070, 1085, 1101, 1116, 1132, 1148, 1164, 1180, 1197)


def brine_beta(rho_water: float, t: float) -> float:
    require(rho_water <= DENSITIES[-1], "the water is denser than table А.1 goes")
    salt = interpolate([(rho, 2 * step) for step, rho in enumerate(DENSITIES)], rho_water)
    a = 1.8525e-4 + 1.2882e-5 * salt
    b = 4.1151e-6 - 1.4467e-7 * salt
    c = 7.1926e-9 - 1.3085e-10 * salt

    def ctl(at: float) -> float:
        return 1 - a * (at - 15) - b * (at - 15) ** 2 + c * (at - 15) ** 3

    if t == 20:  # The quotient is 0/0; its limit is the derivative.
        return (a + 2 * b * 5 - 3 * c * 5**2) / ctl(20)
    return (ctl(t) - ctl(20)) / (ctl(20) * (20 - t))
