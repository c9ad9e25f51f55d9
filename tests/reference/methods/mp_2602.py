"""МП 2602/1-311229-2021: a mass channel on crude oil, current inputs and the net-mass error."""

from math import hypot, sqrt

from reference.methods import conditions
from reference.methods.coefficients import STUDENT
from reference.methods.liquid import identify
from reference.methods.mass_channel import Rules, assess
from reference.methods.points import group
from reference.methods.prover import density_in_prover, read_runs, weigh
from reference.model import Fields, Result, require

RULES = Rules(STUDENT, lost_freedom=lambda points: points, zero_multiplier=1)


def channel(job: Fields) -> Result:
    factor = "MF" if job["characteristic"] == "transmitter" else "KF"
    runs = read_runs(job)
    for run in runs:
        oil = identify("crude", run["rho_pp"], run["t_pp"], run["P_pp"])
        run.update(rho15=oil.rho15, beta=oil.beta(run["t_pp"]))
        weigh(job, run, density_in_prover(run, run["beta"], oil.gamma(run["t_pp"])))  # (4)–(6)
        run["Q_prover"] = run["V0"] * 3600 / run.positive("time") * run["rho_pp"] / 1000  # (1)
        run.setdefault("Q", run["Q_prover"])
        if factor == "MF":
            metered = run["N"] / job.positive("KF_conf")  # (7)
            run["MF"] = run["M_ref"] / metered * job.get("MF_set", 1)  # (8)

    result = Result()
    points = group(result, runs, factor)
    conditions.check_series(result, points)
    conditions.check_accuracy(result, job, {"delta_pu": 0.1})
    conditions.check_flow_set(result, points, "Q_prover")  # (2)
    scattered = assess(result, job, points, RULES, job["delta_pp"], factor)
    if factor == "MF" and "KM_set" in job and not scattered:
        result.values["KM_new"] = job["KM_set"] * result.values["MF_range"]  # (13)
    return result


def current(job: Fields) -> Result:
    readings = job.rows("readings")
    for row in readings:
        row["gamma"] = (row["I_meas"] - row["I_ref"]) / 16 * 100  # (36)
    result = Result(tables={"readings": readings})
    result.limit("current_error", (row["gamma"] for row in readings), 0.1)
    complete = (conditions.has_current_points(readings, row["channel"]) for row in readings)
    result.demand("current_points", all(complete))
    return result


def _laboratory_error(reproducibility: float, repeatability: float) -> float:
    """(38), (40) and (41)."""
    square = reproducibility**2 - 0.5 * repeatability**2
    require(square >= 0, "the repeatability is too large for this reproducibility")
    return sqrt(square / 2)


def net_error(job: Fields) -> Result:
    rho_oil = job.positive("rho_oil")
    if job["water_method"] == "laboratory":
        water = _laboratory_error(job["R_water"], job["r_water"])
    else:
        water = job["dphi_water"] * job["rho_water"] / job.get("rho_oil_analyser", rho_oil)  # (39)
    solids = _laboratory_error(job["R_solids"], job["r_solids"])
    r_salt = 0.1 * job["r_salt"] / rho_oil  # (42)
    salt = _laboratory_error(2 * r_salt, r_salt)
    oil_share = 1 - (job["W_water"] + job["W_salt"] + job["W_solids"]) / 100
    require(oil_share > 0, "the ballast leaves no oil")
    net = 1.1 * hypot(job["delta_gross"], hypot(water, salt, solids) / oil_share)  # (37)

    result = Result({"dW_water": water, "dW_solids": solids, "dW_salt": salt, "delta_net": net})
    result.limit("gross_error", [job["delta_gross"]], 0.25)
    result.limit("net_error", [net], 0.35)
    return result
