"""The prover and its runs, as every proving procedure reads them."""

from reference.model import Fields, require

MATERIALS = {
    "carbon_steel": {"alpha_t": 11.2e-6, "E": 2.1e5},
    "alloy_steel": {"alpha_t": 11.0e-6, "E": 2.0e5},
    "stainless_steel": {"alpha_t": 16.6e-6, "E": 1.0e5},
    "brass": {"alpha_t": 17.8e-6},
    "aluminium": {"alpha_t": 24.5e-6},
    "copper": {"alpha_t": 17.4e-6},
}
# A column, the two halves that may stand for it, and the divisor of their sum.
PAIRS = (
    ("t_pu", "t_pu_in", "t_pu_out", 2),
    ("P_pu", "P_pu_in", "P_pu_out", 2),
    ("N", "N_forward", "N_reverse", 1),
    ("time", "time_forward", "time_reverse", 1),
)


def read_runs(job: Fields) -> list[Fields]:
    """Give each run single values of the paired columns, and the V0 of its detectors."""
    runs = job.rows("runs")
    for run in runs:
        for name, first, second, divisor in PAIRS:
            if first in run or second in run:
                require(name not in run, f"{name} is given in both forms")
                run[name] = (run[first] + run[second]) / divisor
        run.positive("N")
        pair = run.get("detector_pair", 1)
        require(pair in (1, 2), "a prover has at most two pairs of detectors")
        run["V0"] = job.positive("V0" if pair == 1 else "V0_2")
    return runs


def kept(runs: list[Fields]) -> list[Fields]:
    return [run for run in runs if not run.get("excluded")]


def _walls(job: Fields) -> tuple[float, float]:
    """The walls' linear expansion, and their compliance D/(E·s)."""
    walls = Fields((MATERIALS[job["material"]] if "material" in job else {}) | job)
    return walls["alpha_t"], walls["D"] / (walls.positive("E") * walls.positive("wall"))


def pipe_volume(job: Fields, run: Fields) -> float:
    alpha, compliance = _walls(job)
    thermal = 1 + 3 * alpha * (run["t_pu"] - 20)
    return float(run["V0"] * thermal * (1 + 0.95 * compliance * run["P_pu"]))


def compact_volume(job: Fields, run: Fields) -> float:
    alpha, compliance = _walls(job)
    thermal = 1 + 2 * alpha * (run["t_pu"] - 20) + job["alpha_rod"] * (run["t_rod"] - 20)
    return float(run["V0"] * thermal * (1 + compliance * run["P_pu"]))


def density_in_prover(run: Fields, beta: float, gamma: float) -> float:
    """The densitometer's reading, carried linearly to the prover's conditions."""
    thermal = 1 + beta * (run["t_pp"] - run["t_pu"])
    return float(run["rho_pp"] * thermal * (1 + gamma * (run["P_pu"] - run["P_pp"])))


def weigh(job: Fields, run: Fields, rho_pr: float) -> None:
    """Add the reference mass of a run on a pipe prover, and the meter's K-factor."""
    run["V_pr"] = pipe_volume(job, run)
    run["rho_pr"] = rho_pr
    run["M_ref"] = run["V_pr"] * rho_pr / 1000
    run["KF"] = run["N"] / run["M_ref"]


def configured_factor(job: Fields) -> float:
    if "KF_conf" in job:
        return job.positive("KF_conf")
    return job.positive("f_conf") * 3600 / job.positive("Q_conf")
