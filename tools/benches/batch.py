"""Times `poverka batch` beside polars with numpy: net mass for a CSV file of periods, file to file.

    cargo build --release && python3 tools/benches/batch.py target/release/poverka

The contenders take turns, each as a whole process, and their figures must agree. Unix only.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl
from numpy.typing import NDArray

Column = NDArray[np.float64]

RESULTS = [
    *("rho15", "beta15", "rho20", "VCF", "V15", "V", "M_gross", "rho_oil_bik", "rho_water_bik"),
    *("W_water", "W_ballast", "M_ballast", "M_net"),
]
# Rows that numpy takes at once, so that its temporaries stay in the cache.
CHUNK = 16_384
AGREEMENT = 1e-12


def write_periods(path: Path, rows: int) -> None:
    """Synthetic crude oil on mass and volume lines, with an analyser of water."""
    random = np.random.default_rng(1)
    with path.open("wb") as file:
        for start in range(0, rows, 500_000):
            count = min(500_000, rows - start)
            ranges = {
                "amount": (100, 2000, 3),
                "t_line": (-5, 45, 2),
                "P_line": (0.2, 5, 2),
                "rho_bik": (810, 900, 2),
                "t_bik": (5, 40, 2),
                "P_bik": (0.2, 5, 2),
                "water": (0, 1, 2),
                "rho_water": (1000, 1150, 1),
                "W_salt": (0.001, 0.01, 4),
                "W_solids": (0.001, 0.01, 4),
            }
            numbers = {
                name: random.uniform(low, high, count).round(decimals)
                for name, (low, high, decimals) in ranges.items()
            }
            choices = {
                "meter": random.choice(["mass", "volume"], count),
                "water_method": np.full(count, "analyser"),
            }
            pl.DataFrame({**choices, **numbers}).write_csv(file, include_header=start == 0)


def ctl(beta15: Column, t: Column | float) -> Column:
    linear = beta15 * (t - 15)
    return np.exp(-linear * (1 + 0.8 * linear))


def cpl(rho15: Column, t: Column, p: Column) -> Column:
    gamma = 1e-3 * np.exp(-1.62080 + 0.00021592 * t + (0.87096e6 + 4.2092e3 * t) / rho15**2)
    return 1 / (1 - gamma * p)


def density_at_15(rho: Column, t: Column, p: Column) -> tuple[Column, Column]:
    """Each row stops at its own cycle, as Р 50.2.076 asks."""
    rho15, beta15 = rho.copy(), np.empty_like(rho)
    going = np.ones(len(rho), dtype=bool)
    for cycle in range(50):
        beta = 613.9723 / rho15**2
        better = rho / (ctl(beta, t) * cpl(rho15, t, p))
        moved = np.abs(better - rho15) > 0.01
        np.copyto(rho15, better, where=going)
        np.copyto(beta15, beta, where=going)
        if cycle >= 1:
            going &= moved
            if not going.any():
                break
    return rho15, beta15


def net_mass(given: dict[str, Column], by_volume: NDArray[np.bool_]) -> list[Column]:
    """Only the branches that the file takes, and no checks of the inputs."""
    amount, rho_bik = given["amount"], given["rho_bik"]
    rho15, beta15 = density_at_15(rho_bik, given["t_bik"], given["P_bik"])
    rho20 = rho15 * ctl(beta15, 20)
    vcf = ctl(beta15, given["t_line"]) * cpl(rho15, given["t_line"], given["P_line"])
    v15 = np.where(by_volume, amount * vcf, amount / rho15 * 1000)
    volume = np.where(by_volume, amount, v15 / vcf)
    gross = np.where(by_volume, v15 * rho15 / 1000, amount)
    expansion = (1 + 2.6e-4 * (given["t_bik"] - 20)) * (1 - 49.1e-5 * given["P_bik"])
    rho_water = given["rho_water"] / expansion
    water = given["water"] * rho_water / rho_bik
    share = water + given["W_salt"] + given["W_solids"]
    ballast = gross * share / 100
    densities = [rho15, beta15, rho20, vcf, v15, volume, gross, rho_bik, rho_water]
    return [*densities, water, share, ballast, gross - ballast]


def peer(rows: Path, out: Path) -> None:
    table = pl.read_csv(rows)
    by_volume = (table["meter"] == "volume").to_numpy()
    given = {column.name: column.to_numpy() for column in table if column.dtype == pl.Float64}
    results = np.empty((len(RESULTS), len(table)))
    for start in range(0, len(table), CHUNK):
        part = slice(start, start + CHUNK)
        chunk = {name: column[part] for name, column in given.items()}
        for result, values in zip(results, net_mass(chunk, by_volume[part]), strict=True):
            result[part] = values
    table.with_columns(map(pl.Series, RESULTS, results)).write_csv(out)


def compare(ours: Path, theirs: Path) -> None:
    found, expected = (pl.read_csv(path, columns=RESULTS).to_numpy() for path in (ours, theirs))
    np.testing.assert_allclose(found, expected, rtol=AGREEMENT, equal_nan=False)


@dataclass
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float


# A child's peak memory starts from its parent's, so a bare interpreter starts each contender.
LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
sys.exit(status != 0)
"""


def measure(command: list[str | Path], out: Path) -> Cost:
    # Neither pays for the removal or the late writing of an earlier output.
    out.unlink(missing_ok=True)
    os.sync()
    printed = subprocess.check_output([sys.executable, "-S", "-c", LAUNCHER, *command, out])
    seconds, cpu_seconds, peak = map(float, printed.split())
    return Cost(seconds, cpu_seconds, peak / (2**20 if sys.platform == "darwin" else 2**10))


def summarise(name: str, costs: list[Cost]) -> Cost:
    times = [cost.seconds for cost in costs]
    cost = Cost(
        statistics.median(times),
        statistics.median(cost.cpu_seconds for cost in costs),
        max(cost.megabytes for cost in costs),
    )
    print(
        f"{name:28} {cost.seconds:6.2f} s ({min(times):.2f}–{max(times):.2f})"
        f" {cost.cpu_seconds:6.2f} s of CPU {cost.megabytes:5.0f} MB"
    )
    return cost


def contest(poverka: Path, rows: int, rounds: int, growth: int, folder: Path) -> None:
    periods, longer, ours, theirs = (folder / f"{name}.csv" for name in ("in", "long", "a", "b"))
    batch: list[str | Path] = [poverka.resolve(), "batch", "petrolsoft/net-mass"]
    write_periods(periods, rows)
    contenders: dict[str, tuple[list[str | Path], Path]] = {
        f"poverka, {rows} rows": ([*batch, periods, "-o"], ours),
        "polars with numpy": ([sys.executable, __file__, "--peer", periods], theirs),
    }
    if growth > 1:
        write_periods(longer, rows * growth)
        contenders[f"poverka, {rows * growth} rows"] = ([*batch, longer, "-o"], folder / "c.csv")
    costs: dict[str, list[Cost]] = {name: [] for name in contenders}
    for _ in range(rounds):
        for name, (command, out) in contenders.items():
            costs[name].append(measure(command, out))
    compare(ours, theirs)
    own, other, *grown = (summarise(name, found) for name, found in costs.items())
    print(f"All {len(RESULTS)} results agree within {AGREEMENT:g}.")
    print(
        f"poverka is {other.seconds / own.seconds:.2f} times as fast,"
        f" and {other.cpu_seconds / own.cpu_seconds:.2f} times by CPU time."
    )
    for cost in grown:
        print(
            f"With {growth} times the rows, a row takes {cost.seconds / growth / own.seconds:.2f}"
            f" of the time, in {cost.megabytes / own.megabytes:.2f} of the memory."
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("poverka", type=Path, nargs="?", default=Path("target/release/poverka"))
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--growth", type=int, default=10, help="also time so many times the rows")
    parser.add_argument("--peer", type=Path, nargs=2, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.peer:
        peer(*arguments.peer)
        return
    with tempfile.TemporaryDirectory() as folder:
        contest(arguments.poverka, arguments.rows, arguments.rounds, arguments.growth, Path(folder))


if __name__ == "__main__":
    main()
