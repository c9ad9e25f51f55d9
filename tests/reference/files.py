"""Where example files live, and how they are written."""

import json
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from reference.cases.case import Case
from reference.model import Row

PROCEDURES = Path(__file__).resolve().parents[2] / "procedures"
MARK = "# Синтетический пример. Создан командой python3 -m reference; правки будут затёрты."
# A document's main procedure adds nothing to the names of its files.
MAIN_PROCEDURES = ("channel", "budget")


def job_path(case: Case) -> Path:
    document, procedure = case.procedure.split("/")
    prefix = document if procedure in MAIN_PROCEDURES else f"{document}-{procedure}"
    return PROCEDURES / document / "examples" / procedure / f"{prefix}-{case.name}.yaml"


def expected_path(job: Path) -> Path:
    return job.with_suffix(".expected.json")


def all_jobs() -> list[Path]:
    jobs = PROCEDURES.glob("*/examples/*/*.yaml")
    return sorted(job for job in jobs if expected_path(job).exists())


def is_generated(job: Path) -> bool:
    return MARK in job.read_text("utf-8").splitlines()[:2]


def read(job: Path) -> tuple[Row, Row]:
    return yaml.safe_load(job.read_bytes()), json.loads(expected_path(job).read_bytes())


def write(case: Case, expected: Row) -> None:
    path = job_path(case)
    if path.exists() and not is_generated(path):
        raise FileExistsError(f"{path} is not a generated case")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(_job_text(case), "utf-8", newline="\n")
    expected_path(path).write_text(_expected_text(expected), "utf-8", newline="\n")


def remove(job: Path) -> None:
    job.unlink()
    expected_path(job).unlink()


def _scalar(value: Any) -> str:
    if isinstance(value, float):
        return format(Decimal(repr(value)).normalize(), "f")
    if isinstance(value, str) and value.isidentifier():
        return value
    return json.dumps(value, ensure_ascii=False)


def _job_text(case: Case) -> str:
    lines = [f"# {case.note}", MARK, f"procedure: {case.procedure}", "inputs:"]
    tables = {name: rows for name, rows in case.inputs.items() if rows and isinstance(rows, list)}
    for name, value in case.inputs.items():
        if name not in tables:
            lines.append(f"  {name}: {_scalar(value)}")
    for name, rows in tables.items():
        lines.append(f"  {name}:")
        for row in rows:
            cells = ", ".join(f"{column}: {_scalar(cell)}" for column, cell in row.items())
            lines.append(f"    - {{{cells}}}")
    return "\n".join(lines) + "\n"


def _table_text(name: str, rows: list[Row]) -> str:
    if max(map(len, rows), default=0) <= 1:
        return f'  "{name}": {json.dumps(rows)}'
    return f'  "{name}": [\n' + ",\n".join(f"   {json.dumps(row)}" for row in rows) + "\n  ]"


def _expected_text(expected: Row) -> str:
    parts = []
    for key, value in expected.items():
        if key == "tables":
            tables = ",\n".join(_table_text(name, rows) for name, rows in value.items())
            parts.append(f' "tables": {{\n{tables}\n }}')
        else:
            parts.append(f' "{key}": {json.dumps(value)}')
    return "{\n" + ",\n".join(parts) + "\n}\n"
