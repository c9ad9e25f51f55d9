"""Write the generated example cases, or check all the committed ones."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from reference import files
from reference.cases import all_cases
from reference.cases.case import Case
from reference.compare import differences
from reference.methods import covers, evaluate
from reference.model import Refused, Row

RECOMPUTED_TOLERANCE = 1e-7
GENERATED_TOLERANCE = 1e-9


def outcome(job: Row) -> Row:
    try:
        result = evaluate(job["procedure"], job["inputs"])
    except Refused:
        return {"refused": True}
    return vars(result) | {"verdict": result.verdict}


def problems(path: Path, case: Case | None) -> Iterator[str]:
    if not path.exists() or not files.expected_path(path).exists():
        yield "has not been written"
        return
    job, expected = files.read(path)
    if case is not None:
        current = [{"procedure": case.procedure, "inputs": case.inputs}, case.expected()]
        yield from differences([job, expected], current, GENERATED_TOLERANCE, subset=False)
    elif files.is_generated(path):
        yield "is no longer generated"
    else:
        yield from differences(expected, outcome(job), RECOMPUTED_TOLERANCE, subset=True)


def is_covered(path: Path) -> bool:
    job, _ = files.read(path)
    return covers(job["procedure"], job["inputs"])


def check(cases: dict[Path, Case]) -> int:
    others = [path for path in files.all_jobs() if path not in cases and is_covered(path)]
    found = [
        f"{path.relative_to(files.PROCEDURES)}: {problem}"
        for path in [*others, *cases]
        for problem in problems(path, cases.get(path))
    ]
    for line in found:
        print(line, file=sys.stderr)
    print(f"{len(cases)} generated and {len(others)} other cases, {len(found)} differences")
    return 1 if found else 0


def write(cases: dict[Path, Case]) -> int:
    for case in cases.values():
        files.write(case, case.expected())
    for path in files.all_jobs():
        if path not in cases and files.is_generated(path):
            files.remove(path)
    print(f"{len(cases)} cases written")
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m reference", description=__doc__)
    parser.add_argument("--check", action="store_true", help="compare, and write nothing")
    action = check if parser.parse_args().check else write
    cases: dict[Path, Case] = {}
    for case in all_cases():
        if cases.setdefault(files.job_path(case), case) is not case:
            raise ValueError(f"two cases of {case.procedure} are named {case.name}")
    return action(cases)


if __name__ == "__main__":
    sys.exit(main())
