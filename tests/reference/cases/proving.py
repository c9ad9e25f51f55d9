"""Cases that several proving procedures need alike."""

from collections.abc import Iterator

from reference.cases.case import Case, Suite, amend_row, amend_runs, russian
from reference.cases.rig import Rig, in_halves, second_detectors, spread
from reference.methods.conditions import ACCURACY_CHECKS, ERROR_LIMITS
from reference.model import Row

ROLES = {"working": "рабочего", "control": "контрольного"}


def field_records(suite: Suite, rig: Rig, show: str, material: str) -> Case:
    rig = rig.but(columns=lambda i, run, own=rig.columns: own(i, run) | second_detectors(i, run))
    second = round(rig.inputs["V0"] * 0.987, 6)
    job = rig.job(V0_2=second, material=material, E=None, alpha_t=None)
    note = "Вход и выход ПУ, два хода поршня, две пары детекторов, материал стенок по таблице."
    return suite.case("field-records", note, in_halves(job), f"{suite.show} {show}")


def excluded_run(suite: Suite, rig: Rig, show: str = "") -> Case:
    job = rig.but(deviations={1: [*spread(5, rig.scatter), 0.4]}).job()
    stray: Row = {"t_pu": 61.2, "t_pp": 62.5, "rho_pp": 801.3, "time": 500, "excluded": True}
    job = amend_row(job, "runs", 5, **stray, Q=3 if rig.records_flow else None)
    note = "Исключённое измерение не входит ни в средние, ни в экстремумы, ни в условия."
    return suite.case("excluded-run", note, job, f"{suite.show} {show}")


def no_scatter(suite: Suite, rig: Rig) -> Case:
    note = "Одинаковые измерения: СКО равно нулю, δ = Θ."
    return suite.case("no-scatter", note, rig.but(scatter=0, noise=0).job())


def too_few(suite: Suite, rig: Rig) -> Iterator[Case]:
    job = rig.but(flows=rig.flows[:2]).job()
    yield suite.case("two-points", "Две точки вместо трёх.", job, points_count="fail")
    job = rig.but(counts=(5, 4, 5)).job()
    yield suite.case("four-runs", "В одной из точек четыре измерения.", job, runs_count="fail")


def error_limit(
    suite: Suite, rig: Rig, role: str, check: str = "error", show: str | None = None
) -> Iterator[Case]:
    def bent(bend: float) -> Row:
        return rig.but(curve=(0.01, 0, bend)).job(role=role)

    subject = f"Погрешность {ROLES[role]} канала"
    name = f"{check}-{role}".replace("_", "-")
    limit = ERROR_LIMITS[role]
    return suite.around_limit(check, limit, subject, bent, (0.05, 1.5), name=name, show=show)


def temperature_change(suite: Suite, rig: Rig) -> Iterator[Case]:
    job = amend_runs(rig.job(), lambda run: {"t_change": 0.2 if run["point"] == 1 else -0.2})
    note = "Температура за измерение меняется ровно на ±0,2 °C."
    yield suite.case("temperature-on-limit", note, job, "delta", temperature_steady="pass")
    job = amend_row(job, "runs", 7, t_change=-0.2002)
    note = "В одном измерении температура падает на 0,2002 °C."
    yield suite.case("temperature-outside", note, job, "delta", temperature_steady="fail")


def accuracy(suite: Suite, rig: Rig, name: str, inside: Row, outside: Row) -> Case:
    """Some instruments exactly on their limits, and the others just beyond."""
    beyond = {field: round(limit * 1.001, 7) for field, limit in outside.items()}
    checks = {ACCURACY_CHECKS[field]: "pass" for field in inside}
    checks |= {ACCURACY_CHECKS[field]: "fail" for field in outside}
    parts = [
        f"{words}: {', '.join(fields)}"
        for words, fields in (("на пределе", inside), ("чуть хуже предела", outside))
        if fields
    ]
    note = f"Точность средств поверки; {'; '.join(parts)}."
    return suite.case(name, note, rig.job(**inside, **beyond), "theta delta", **checks)


def with_set_flows(rig: Rig) -> Row:
    return amend_runs(rig.job(), lambda run: {"Q_set": rig.flows[run["point"] - 1]})


def slow_run(job: Row, seconds: float) -> Row:
    return amend_row(job, "runs", 2, time=round(job["runs"][2]["time"] + seconds, 4))


def student_entry(suite: Suite, rig: Rig, counts: tuple[int, ...], quantile: float) -> Case:
    freedom = sum(counts) - 1
    note = f"Квантиль Стьюдента при n − 1 = {freedom} равен {russian(quantile)}."
    job = rig.but(counts=counts).job()
    return suite.case(f"student-{freedom}", note, job, "S student eps delta")
