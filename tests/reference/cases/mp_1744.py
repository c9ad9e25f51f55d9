"""Cases of МП 1744."""

from collections.abc import Iterator

from reference.cases import proving
from reference.cases.case import Case, Suite, amend, amend_row, russian
from reference.cases.rig import PIPE_PROVER, Rig, in_halves, spread, with_stray
from reference.methods.mp_1744 import ACCURACY
from reference.model import Row

SUITE = Suite("mp-1744/channel", "S student theta_t theta_a delta_zero theta delta KF_range")
INPUTS: Row = {
    "characteristic": "constant",
    "role": "working",
    "V0": 0.512347,
    **PIPE_PROVER,
    "dt_pu": 0.2,
    "delta_pu": 0.05,
    "drho_pp": 0.3,
    "rho_min": 805,
    "dt_pp": 0.15,
    "delta_ivk": 0.025,
    "KF_conf": 180000,
    "ZS": 0.009,
}
RIG = Rig(SUITE.procedure, INPUTS, flows=(14, 61, 108), factor=180040, rho=836.4)
PIECEWISE = RIG.but(inputs=amend(INPUTS, characteristic="piecewise"))
SUBRANGES = " ".join(
    f"subranges.{name}_k"
    for name in ("Q_min", "Q_max", "S", "student", "theta_a", "delta_zero", "theta", "delta")
)
STOPPED = "S delta runs.outlier"


def cases() -> Iterator[Case]:
    for part in (_errors, _outliers, _points, _flows, _records):
        yield from part()


def _errors() -> Iterator[Case]:
    yield from SUITE.around_limit(
        "repeatability",
        0.03,
        "СКО",
        lambda scatter: RIG.but(scatter=scatter).job(),
        (0.01, 0.05),
        show_outside=STOPPED,
    )
    yield from SUITE.around_limit(
        "repeatability_k",
        0.03,
        "СКО одного поддиапазона",
        lambda scatter: PIECEWISE.but(deviations={3: with_stray(5, 1.75, scatter)}).job(),
        (0.02, 0.08),
        show="subranges.S_k subranges.delta_k",
        show_outside="subranges.S_k subranges.delta_k runs.outlier",
    )
    yield from proving.error_limit(SUITE, RIG, "working")
    yield from proving.error_limit(SUITE, PIECEWISE, "control", "error_k", SUBRANGES)
    fine = RIG.but(scatter=0.028, curve=(0, 0.002, 0))
    for target in (0.7992, 0.8008):
        yield SUITE.at_ratio(
            target,
            lambda x: fine.job(
                delta_pu=x, drho_pp=0.05, dt_pu=0.02, dt_pp=0.02, delta_ivk=0.005, ZS=0
            ),
            (0.001, 0.05),
        )
    for target in (7.992, 8.008):
        yield SUITE.at_ratio(target, lambda x: RIG.but(scatter=x).job(), (0.005, 0.03))
    yield proving.no_scatter(SUITE, RIG)
    yield proving.student_entry(SUITE, RIG, (8, 7, 8), 2.07)
    yield proving.student_entry(SUITE, RIG, (10, 10, 11), 2.04)
    yield proving.student_entry(SUITE, RIG, (11, 11, 11), 2.037)


def _outliers() -> Iterator[Case]:
    # At n = 8 the table has 2.126 for the exact 2.127. At n = 12 it has ended.
    for count, h, u_values in ((8, 2.126, (2.1245, 2.1265)), (12, 2.412, (2.4105, 2.4135))):
        for side, u in zip(("below", "above"), u_values, strict=True):
            job = RIG.but(deviations={2: with_stray(count, u, 0.07)}).job()
            note = f"Критерий Граббса при n = {count}: U = {russian(u)}, h = {russian(h)}."
            yield SUITE.case(f"grubbs-{count}-{side}", note, job, STOPPED, repeatability="fail")
    strays = {1: with_stray(5, 1.76, 0.0008), 2: with_stray(5, -1.76, 0.08)}
    job = RIG.but(deviations=strays | {3: with_stray(5, 1.76, 0.004)}).job()
    note = "Промахи ищут во всех точках; в первой его скрывает нижняя граница СКО 0,001 %."
    yield SUITE.case("grubbs-floor", note, job, STOPPED, repeatability="fail")


def _points() -> Iterator[Case]:
    job = PIECEWISE.but(flows=(110, 80, 47, 15), counts=(5, 7, 7, 9)).job()
    note = "Расход убывает, число измерений разное; квантили 2,203, 2,162 и 2,132 из таблицы."
    yield SUITE.case("descending", note, job, f"points.n {SUBRANGES}", flow_order="pass")
    job = PIECEWISE.job()
    job["runs"] = sorted(job["runs"], key=lambda run: run["N"] % 1)
    note = "Строки перемешаны: точки упорядочены по номеру, измерения остаются на местах."
    yield SUITE.case("shuffled-rows", note, job, f"runs.KF points.point points.KF_j {SUBRANGES}")
    job = PIECEWISE.but(flows=(14, 108, 61)).job()
    note = "Расход растёт, затем падает: поддиапазоны перекрываются."
    yield SUITE.case("up-and-down", note, job, "points.Q_j", flow_order="fail")
    yield from proving.too_few(SUITE, RIG)
    job = RIG.but(counts=(5, 1, 5)).job()
    note = "В точке одно измерение; общее СКО и погрешность всё же вычислимы."
    yield SUITE.case("one-run-in-a-point", note, job, runs_count="fail")
    job = RIG.but(flows=(61,), counts=(1,)).job()
    note = "Единственное измерение: СКО и погрешности нет."
    show = "S delta runs.KF"
    yield SUITE.case("single-run", note, job, show, points_count="fail", runs_count="fail")
    job = PIECEWISE.but(flows=(61,)).job()
    note = "Одна точка: поддиапазонов нет."
    yield SUITE.case("one-point-piecewise", note, job, "points.KF_j", points_count="fail")
    job = amend_row(RIG.but(deviations={1: spread(5, 0.01)}).job(), "runs", 0, excluded=True)
    note = "После исключения в точке остаётся четыре измерения."
    yield SUITE.case("excluded-too-many", note, job, "S delta points.n", runs_count="fail")
    yield proving.excluded_run(SUITE, RIG, "Q_min points.n")


def _flows() -> Iterator[Case]:
    job, with_set = RIG.job(), proving.with_set_flows(RIG)
    yield from SUITE.around_limit(
        "flow_steady",
        2.5,
        "Отклонение расхода от среднего в точке",
        lambda seconds: proving.slow_run(job, seconds),
        (1, 8),
        show="delta points.Q_j",
    )
    yield from SUITE.around_limit(
        "flow_set",
        2.0,
        "Отклонение заданного расхода от расхода по ТПУ",
        lambda seconds: proving.slow_run(with_set, seconds),
        (1, 4),
        show="delta points.Q_j",
    )
    calm, show = RIG.but(noise=0), "Q_min Q_max delta"
    job = calm.but(flows=(10.01, 61, 114.89)).job(Q_leak=10)
    note = "Крайние точки чуть внутри диапазона 10…115 т/ч и чуть выше расхода проверки протечек."
    yield SUITE.case("flow-range-inside", note, job, show, flow_range="pass", leak_flow="pass")
    for name, flows in (("below", (9.99, 61, 108)), ("above", (14, 61, 115.11))):
        note = f"Точки {', '.join(map(russian, flows))} т/ч: одна чуть вне диапазона системы."
        job = calm.but(flows=flows).job()
        yield SUITE.case(f"flow-range-{name}", note, job, show, flow_range="fail")
    job = PIECEWISE.but(noise=0, flows=(108, 61, 14)).job(Q_leak=14.014)
    note = "Наименьший расход, в последней точке, чуть ниже расхода проверки протечек."
    yield SUITE.case("leak-flow-outside", note, job, "points.Q_j", leak_flow="fail")


def _records() -> Iterator[Case]:
    job = RIG.job(KF_conf=None, f_conf=10000, Q_conf=200)
    unchecked = dict.fromkeys(("flow_set", "leak_flow", "temperature_steady"), "not_checked")
    note = "Коэффициент задан частотой и расходом; необязательных данных нет."
    yield SUITE.case("bare", note, job, None, **unchecked)
    yield from proving.temperature_change(SUITE, RIG)
    first = {name: ACCURACY[name] for name in ("delta_pu", "dt_pu", "delta_ivk")}
    second = {name: ACCURACY[name] for name in ("drho_pp", "dt_pp")}
    yield proving.accuracy(SUITE, RIG, "accuracy-prover", second, first)
    yield proving.accuracy(SUITE, RIG, "accuracy-densitometer", first, second)
    yield proving.field_records(SUITE, RIG, "runs.V_pr runs.Q runs.KF", "carbon_steel")
    materials: tuple[tuple[str, str, Row], ...] = (
        ("stainless_steel", "Нержавеющая сталь: E и α из таблицы.", {"E": None, "alpha_t": None}),
        ("brass", "Латунь: α из таблицы, E из паспорта.", {"E": 98000, "alpha_t": None}),
        ("aluminium", "Алюминий: α из таблицы, E из паспорта.", {"E": 70000, "alpha_t": None}),
        ("copper", "Медь: α из таблицы, E из паспорта.", {"E": 120000, "alpha_t": None}),
        ("alloy_steel", "Паспортные E и α важнее табличных.", {}),
    )
    for material, note, walls in materials:
        job = RIG.job(material=material, **walls)
        yield SUITE.case(material.replace("_", "-"), note, job, "KF_range runs.V_pr")

    job = RIG.but(flows=(61,), counts=(2,)).job()
    bad = (
        ("no-modulus", "для меди в таблице нет E.", amend(job, material="copper", E=None)),
        (
            "both-forms",
            "импульсы даны и суммой, и по ходам.",
            amend_row(in_halves(job), "runs", 1, N=77000),
        ),
        (
            "half-pair",
            "нет температуры на выходе ТПУ.",
            amend_row(in_halves(job), "runs", 1, t_pu_out=None),
        ),
        (
            "no-second-volume",
            "вторая пара детекторов без V0_2.",
            amend_row(job, "runs", 1, detector_pair=2),
        ),
        ("zero-time", "время измерения равно нулю.", amend_row(job, "runs", 1, time=0)),
        ("no-runs", "нет измерений.", amend(job, runs=[])),
    )
    for name, note, inputs in bad:
        yield SUITE.refused(name, note, inputs)
