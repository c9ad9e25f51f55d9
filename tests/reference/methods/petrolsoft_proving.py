"""ПЕТРОЛСОФТ, appendices 2 and 3 and КМХ: a meter against a prover or another meter."""

from collections.abc import Sequence
from itertools import pairwise
from math import hypot
from statistics import fmean

from reference.methods import points as stats
from reference.methods import prover, water
from reference.methods.coefficients import STUDENT, student
from reference.methods.conditions import check_flow_order
from reference.methods.liquid import Liquid, identify
from reference.methods.points import Point
from reference.model import Fields, Result, Row

# A characteristic: the table that is judged (None for the range), and the suffixes of S and δ.
JUDGED = {
    "constant": (None, "", ""),
    "subranges": ("subranges", "_k", "_k"),
    "piecewise": ("subranges", "_k", "_piecewise_k"),
    "points": ("points", "_j", "_j"),
}


def mass_meter(job: Fields) -> Result:
    runs = prover.read_runs(job)
    for run in runs:
        run["beta"], gamma = _mixture(job, run)
        prover.weigh(job, run, prover.density_in_prover(run, run["beta"], gamma))
    result = Result()
    points = stats.group(result, runs, "KF")
    flows = _flow_ends(points)
    terms = {
        "theta_a": stats.theta_constant(points),
        "theta_t": stats.theta_temperature(points, job["dt_pu"], job["dt_pp"]),
        "delta_zero": job["ZS"] / (flows["Q_min"] + flows["Q_max"]) * 100,
    }
    result.values = terms | _errors(job, points, job["delta_pp"], *terms.values())
    result.values["KF_range"] = stats.mean_factor(points)
    _judge(result, job, "constant")
    return result


def volume_meter(job: Fields) -> Result:
    runs = prover.read_runs(job)
    for run in runs:
        _work_out_volume(job, run)
    result = Result()
    points = stats.group(result, runs, "K")
    result.values = _constant_span(job, points) | {"K_range": stats.mean_factor(points)}
    result.tables["subranges"] = [_subrange(job, pair) for pair in pairwise(points)]
    for point in points:
        point.row.update(_suffixed(_volume_errors(job, [point], theta_a=0), "_j"))
        point.row["f_j"] = fmean(run["f"] for run in point.runs)
    if job["characteristic"] in ("subranges", "piecewise"):
        check_flow_order(result, points)
    _judge(result, job, job["characteristic"])
    return result


def kmh(job: Fields) -> Result:
    runs = job.rows("runs")
    for run in runs:
        control = run.positive("M_control")
        run["delta"] = (run["M_work"] - control) / control * 100
    result = Result(tables={"runs": runs}, gives_verdict="delta_limit" in job)
    result.limit("error", (run["delta"] for run in runs), job.get("delta_limit"))
    return result


def _oil(job: Fields, run: Fields, *, last_cycle_beta: bool) -> Liquid:
    if "rho_lab" in job:
        sample = job["rho_lab"], job["t_lab"], 0
    else:
        sample = run["rho_pp"], run["t_pp"], run["P_pp"]
    return identify(job.get("product", "crude"), *sample, last_cycle_beta=last_cycle_beta)


def _mixture(job: Fields, run: Fields) -> tuple[float, float]:
    """β and γ of oil with its water, at the densitometer (appendix 2, step 2)."""
    oil = _oil(job, run, last_cycle_beta=True)
    t, percent = run["t_pp"], run.get("W", 0)
    if percent <= 5:
        beta_water = job.get("beta_water", water.DEFAULT_BETA)
    else:
        beta_water = water.brine_beta(job["rho_water"], t)
    share = percent / 100
    beta = oil.beta(t) * (1 - share) + beta_water * share
    gamma = oil.gamma(t) * (1 - share) + job.get("gamma_water", water.DEFAULT_GAMMA) * share
    return beta, gamma


def _work_out_volume(job: Fields, run: Fields) -> None:
    """Appendix 3, steps 1–5."""
    oil = _oil(job, run, last_cycle_beta=False)
    run.update(rho15=oil.rho15, beta=oil.beta(run["t_pu"]))
    for place in ("pu", "pr"):
        run[f"CTL_{place}"] = oil.ctl(run[f"t_{place}"])
        run[f"CPL_{place}"] = oil.cpl(run[f"t_{place}"], run[f"P_{place}"])
    volume = prover.pipe_volume if job["prover"] == "pipe" else prover.compact_volume
    carried = run["CTL_pu"] * run["CPL_pu"] / (run["CTL_pr"] * run["CPL_pr"])
    run["V_pr"] = volume(job, run) * carried
    run["K"] = run["N"] / run["V_pr"]


def _flow_ends(points: Sequence[Point]) -> Row:
    flows = [run["Q"] for run in stats.runs_of(points)]
    return {"Q_min": min(flows), "Q_max": max(flows)}


def _errors(job: Fields, points: Sequence[Point], *terms: float) -> Row:
    theta = 1.1 * hypot(job["delta_pu"], job["delta_ivk"], *terms)
    deviation = stats.scatter(points)
    if deviation is None:
        return {"theta": theta}
    quantile = student(STUDENT, len(stats.runs_of(points)))
    eps = quantile * deviation
    delta = stats.total_error(theta, deviation, eps)
    return {"theta": theta, "S": deviation, "student": quantile, "eps": eps, "delta": delta}


def _volume_errors(job: Fields, points: Sequence[Point], theta_a: float) -> Row:
    theta_t = stats.theta_temperature(points, job["dt_pu"], job["dt_pr"])
    return {"theta_a": theta_a} | _errors(job, points, theta_t, theta_a)


def _constant_span(job: Fields, points: Sequence[Point]) -> Row:
    return _flow_ends(points) | _volume_errors(job, points, stats.theta_constant(points))


def _subrange(job: Fields, pair: Sequence[Point]) -> Fields:
    """Appendix 3, steps 15–22, in both columns."""
    theta_a = stats.theta_piecewise(pair) * (1 if job.get("piecewise_half", True) else 2)
    constant = _constant_span(job, pair) | {"K": stats.mean_factor(pair)}
    piecewise = _volume_errors(job, pair, theta_a)
    return Fields(_suffixed(constant, "_k") | _suffixed(piecewise, "_piecewise_k"))


def _suffixed(row: Row, suffix: str) -> Row:
    return {name + suffix: value for name, value in row.items()}


def _judge(result: Result, job: Fields, characteristic: str) -> None:
    table, s_suffix, delta_suffix = JUDGED[characteristic]
    rows: Sequence[Row] = result.tables[table] if table else [result.values]
    judged = (
        (f"repeatability{s_suffix}", f"S{s_suffix}", "S_limit"),
        (f"error{delta_suffix}", f"delta{delta_suffix}", "delta_limit"),
    )
    for check, name, limit in judged:
        result.limit(check, (row.get(name) for row in rows), job.get(limit))
    result.gives_verdict = all(result.checks[check] == "pass" for check, _, _ in judged)
