"""Times `poverka run` of an example beside `python3 -c pass`, each as a whole process.

    cargo build --release && python3 tools/benches/startup.py target/release/poverka

The peer is the interpreter that runs this script, not a wrapper of it on the path. Unix only.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
PEER = "python3 -c pass"


def milliseconds(command: list[str | Path], cache: str) -> float:
    environment = {**os.environ, "XDG_CACHE_HOME": cache}
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, env=environment, check=True)
    return (time.perf_counter() - start) * 1000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("poverka", type=Path, nargs="?", default=Path("target/release/poverka"))
    parser.add_argument("--rounds", type=int, default=200)
    arguments = parser.parse_args()

    commands: dict[str, list[str | Path]] = {PEER: [sys.executable, "-c", "pass"]}
    for job in ("diesel.yaml", "net-mass.yaml", "diesel-system.yaml"):
        commands[f"poverka run {job}"] = [arguments.poverka.resolve(), "run", EXAMPLES / job]
    times: dict[str, list[float]] = {name: [] for name in commands}
    with tempfile.TemporaryDirectory() as cache:
        first = milliseconds(commands["poverka run diesel.yaml"], cache)
        for _ in range(arguments.rounds):
            for name, command in commands.items():
                times[name].append(milliseconds(command, cache))
    for name, found in times.items():
        ratio = statistics.median(peer / own for peer, own in zip(times[PEER], found, strict=True))
        print(f"{name:32} {statistics.median(found):6.1f} ms {ratio:5.2f} times as fast")
    print(f"{'a new build, its first start':32} {first:6.1f} ms")


if __name__ == "__main__":
    main()
