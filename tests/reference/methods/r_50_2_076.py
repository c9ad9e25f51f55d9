"""Р 50.2.076: a measured density brought to other conditions."""

from reference.methods.liquid import identify
from reference.model import Fields, Result


def density(job: Fields) -> Result:
    liquid = identify(job["product"], job["rho"], job["t"], job["P"])
    values = {
        "rho15": liquid.rho15,
        "rho20": liquid.density(20, 0),
        "beta15": liquid.beta15,
        "beta": liquid.beta(job["t"]),
        "gamma": liquid.gamma(job["t"]),
        "rho_to": liquid.density(job["t_to"], job["P_to"]),
    }
    return Result(values, gives_verdict=False)
