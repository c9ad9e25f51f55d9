"""МП 1744-14-2025: a mass channel on diesel fuel."""

from reference.methods import conditions
from reference.methods.coefficients import GRUBBS_1744, STUDENT_1744
from reference.methods.liquid import identify
from reference.methods.mass_channel import Rules, assess
from reference.methods.points import group, mark_outlier
from reference.methods.prover import read_runs, weigh
from reference.model import Fields, Result

RULES = Rules(STUDENT_1744, lost_freedom=lambda _: 1, zero_multiplier=2)
ACCURACY = {"delta_pu": 0.1, "drho_pp": 0.3, "dt_pu": 0.2, "dt_pp": 0.2, "delta_ivk": 0.025}


def channel(job: Fields) -> Result:
    runs = read_runs(job)
    for run in runs:
        fuel = identify("fuel", run["rho_pp"], run["t_pp"], run["P_pp"])
        weigh(job, run, fuel.density(run["t_pu"], run["P_pu"]))  # (5)–(8)
        run.update(rho15=fuel.rho15, beta=fuel.beta(run["t_pu"]))
        run["Q"] = run["M_ref"] * 3600 / run.positive("time")  # (3)

    result = Result()
    points = group(result, runs, "KF")
    conditions.check_series(result, points)
    conditions.check_accuracy(result, job, ACCURACY)
    conditions.check_flow_steady(result, points)
    conditions.check_flow_set(result, points, "Q")  # (4)
    result.demand("flow_range", all(10 <= point.flow <= 115 for point in points))
    result.limit("leak_flow", [job.get("Q_leak")], min(point.flow for point in points))

    delta_pp = job["drho_pp"] / job.positive("rho_min") * 100  # (15)
    for point in assess(result, job, points, RULES, delta_pp, "KF"):
        mark_outlier(point, GRUBBS_1744, least_deviation=0.001 / 100 * point.factor)
    return result
