"""ВЯ.10.1704875.00 МП: a mass channel on crude oil, and the error of a thermometer."""

from math import hypot, sqrt
from statistics import fmean

from reference.methods import conditions
from reference.methods import points as stats
from reference.methods.coefficients import GRUBBS_1704875, STUDENT_1704875, student
from reference.methods.liquid import identify
from reference.methods.points import Point
from reference.methods.prover import configured_factor, pipe_volume, read_runs
from reference.model import Fields, Result, Row, within

S_LIMIT = 0.05
ACCURACY = {"drho_pp": 0.3, "dt_pu": 0.3, "dt_pp": 0.3, "delta_ivk": 0.05}


def channel(job: Fields) -> Result:
    runs = read_runs(job)
    for run in runs:
        _work_out_run(job, run)
    result = Result()
    points = stats.group(result, runs, "factor")
    conditions.check_series(result, points, least_runs=7 if job["role"] == "control" else 5)
    conditions.check_accuracy(result, job, ACCURACY)
    conditions.check_flow_steady(result, points)
    short = [run["N"] for run in stats.runs_of(points) if run["N"] < 10000]
    result.demand("pulse_fractions", not short or any(pulses % 1 for pulses in short))

    for point in points:
        _work_out_point(point)
    deviations = [point.row["S_j"] for point in points]
    result.limit("repeatability", deviations, S_LIMIT)  # (19)
    result.values.update(_systematic(job, points))
    if result.checks["repeatability"] == "pass":
        widest = max(points, key=lambda point: point.row["eps_j"]).row  # (33), 10.17
        s0, eps = widest["S0_j"], widest["eps_j"]
        result.values.update(S0=s0, eps=eps, delta=_total_error(result.values["theta"], s0, eps))
    result.limit("error", [result.values.get("delta")], conditions.ERROR_LIMITS[job["role"]])
    return result


def _work_out_run(job: Fields, run: Fields) -> None:
    oil = identify("crude", run["rho_pp"], run["t_pp"], run["P_pp"], tolerance=0.001)
    carried = oil.correction(run["t_pu"], run["P_pu"]) / oil.correction(run["t_pp"], run["P_pp"])
    run.update(rho15=oil.rho15, beta=oil.beta(run["t_pu"]))
    run["M_ref"] = pipe_volume(job, run) * run["rho_pp"] * carried / 1000  # (2)
    run["Q"] = run["M_ref"] / run.positive("time") * 3600  # (7)
    run["M_meter"] = run["N"] / configured_factor(job)  # (1), (11)
    run["factor"] = run["M_ref"] / run["M_meter"] * job[job["coefficient"] + "_set"]  # (14), (17)


def _work_out_point(point: Point) -> None:
    deviation = point.row["S_j"] = stats.scatter([point])  # (18)
    if deviation is None:
        return
    if not within(deviation, S_LIMIT):
        stats.mark_outlier(point, GRUBBS_1704875, least_deviation=0.001)
    s0 = deviation / sqrt(len(point.runs))  # (32)
    quantile = student(STUDENT_1704875, len(point.runs))
    point.row.update(S0_j=s0, student_j=quantile, eps_j=quantile * s0)  # (34)


def _farthest(middle: float, low: float, high: float) -> float:
    return max(high - middle, middle - low)


def _systematic(job: Fields, points: list[Point]) -> Row:
    """(20)–(31)."""
    runs = stats.runs_of(points)
    flows = [point.flow for point in points]
    t_swing = _farthest(fmean(run["t_pu"] for run in runs), job["t_min"], job["t_max"])
    terms = {
        "theta_t": stats.theta_temperature(points, job["dt_pu"], job["dt_pp"]),
        "theta_rho": job["drho_pp"] / min(run["rho_pp"] for run in runs) * 100,
        "theta_a": stats.theta_constant(points),
        "theta_z": 0.0 if job["zero_corrected"] else job["ZS"] / min(flows) * 100,
        "theta_mt": job["delta_t_add"] * job["Q_nom"] * t_swing / min(flows),
        "theta_mp": 0.0,
    }
    if not job["pressure_corrected"]:
        p_swing = _farthest(fmean(run["P_pu"] for run in runs), job["P_min"], job["P_max"])
        terms["theta_mp"] = 10 * job["delta_p_add"] * p_swing
    theta = 1.1 * hypot(job["theta_sum0"], job["theta_v0"], job["delta_ivk"], *terms.values())
    return terms | {
        "theta": theta,
        "Q_min": min(flows),
        "Q_max": max(flows),
        "factor_range": stats.mean_factor(points),
    }


def _total_error(theta: float, s0: float, eps: float) -> float:
    """(35)–(38)."""
    weight = stats.ratio(theta, s0)
    if weight < 0.8:
        return eps
    if weight > 8:
        return theta
    s_theta = theta / 1.1 / sqrt(3)
    return (eps + theta) / (s0 + s_theta) * hypot(s0, s_theta)


def temperature(job: Fields) -> Result:
    """Appendix Е."""
    span = job.span("t_min", "t_max")
    swing = _farthest(20, job["t_ambient_min"], job["t_ambient_max"])
    basic = job["dt_digital"] + 0.01 * job["gamma_dac"] * span
    additional = (job["dt_digital_add"] + 0.01 * job["gamma_dac_add"] * span) * swing
    total = hypot(job["dt_sensor"], basic, additional)
    values = {"dt_transmitter": basic, "dt_additional": additional, "dt": total}
    return Result(values, gives_verdict=False)
