"""ПЕТРОЛСОФТ, appendix 1: gross and net mass."""

from reference.methods import water
from reference.methods.liquid import Liquid, gauge, identify
from reference.model import Fields, Result, require


def net_mass(job: Fields) -> Result:
    amount = job["amount"]
    require(amount >= 0, "the amount is negative")
    if amount == 0:
        idle = dict.fromkeys(("V15", "V", "M_gross", "M_ballast", "M_net"), 0.0)
        return Result(idle, gives_verdict=False)

    if "rho_bik" in job:
        sample = job["rho_bik"], job["t_bik"], job["P_bik"]
    else:
        sample = job["rho_lab"], job["t_lab"], 0
    oil = identify(job.get("product", "crude"), *sample, last_cycle_beta=True)
    in_line = oil.correction(job["t_line"], job["P_line"])
    v15 = amount * in_line if job["meter"] == "volume" else amount * 1000 / oil.rho15
    gross = v15 * oil.rho15 / 1000
    w_water = _water_by_mass(job, oil)
    ballast = (w_water + job["W_salt"] + job["W_solids"]) / 100
    require(ballast <= 1, "the ballast outweighs the whole")
    values = {
        "rho15": oil.rho15,
        "rho20": oil.density(20, 0),
        "V15": v15,
        "V": v15 / in_line,
        "M_gross": gross,
        "W_water": w_water,
        "M_ballast": gross * ballast,
        "M_net": gross - gross * ballast,
    }
    return Result(values, gives_verdict=False)


def _water_by_mass(job: Fields, oil: Liquid) -> float:
    """Step 3."""
    share = float(job["water"])
    if job["water_method"] == "lab_mass":
        return share
    if job["water_method"] == "lab_volume":
        return share * job.positive("rho_water") / oil.density(20, 0)
    t, pressure = job["t_bik"], gauge(job["P_bik"])
    expanded = 1 + job.get("beta_water", water.DEFAULT_BETA) * (t - 20)
    compressed = 1 - job.get("gamma_water", water.DEFAULT_GAMMA) * pressure
    rho_water = job.positive("rho_water") / (expanded * compressed)
    return float(share * rho_water / job.get("rho_bik", oil.density(t, pressure)))
