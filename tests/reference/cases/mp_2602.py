"""Cases of МП 2602."""

from collections.abc import Iterator

from reference.cases import proving
from reference.cases.case import Case, Suite, amend, amend_row
from reference.cases.readings import five_points
from reference.cases.rig import PIPE_PROVER, Rig, spread
from reference.model import Row

SUITE = Suite("mp-2602/channel", "Q_min Q_max S student theta_t theta_a delta_zero theta delta")
INPUTS: Row = {
    "characteristic": "constant",
    "role": "working",
    "V0": 1.843215,
    **PIPE_PROVER,
    "dt_pu": 0.2,
    "delta_pu": 0.05,
    "delta_pp": 0.035,
    "dt_pp": 0.15,
    "delta_ivk": 0.025,
    "KF_conf": 120000,
    "ZS": 0.068,
}
RIG = Rig(SUITE.procedure, INPUTS, flows=(48, 131, 215), factor=119870, rho=894.6)
PIECEWISE = RIG.but(inputs=amend(INPUTS, characteristic="piecewise"))
TRANSMITTER = RIG.but(inputs=amend(INPUTS, characteristic="transmitter"))
SUBRANGES = " ".join(
    f"subranges.{name}_k" for name in ("Q_min", "S", "student", "theta_a", "delta_zero", "delta")
)


def cases() -> Iterator[Case]:
    for part in (_errors, _conditions, _current, _net_error):
        yield from part()


def _errors() -> Iterator[Case]:
    yield from SUITE.around_limit(
        "repeatability",
        0.03,
        "СКО коэффициента коррекции",
        lambda scatter: TRANSMITTER.but(scatter=scatter).job(),
        (0.01, 0.05),
        show="S delta MF_range KM_new",
        show_outside="S delta",
    )
    job = PIECEWISE.but(deviations={1: spread(5, 0.0395)}).job()
    note = "СКО превышено в одном поддиапазоне: погрешности нет ни в одном."
    show = "subranges.S_k subranges.delta_k"
    yield SUITE.case("one-subrange-scattered", note, job, show, repeatability_k="fail")
    yield from proving.error_limit(SUITE, RIG, "control")
    yield from proving.error_limit(SUITE, PIECEWISE, "working", "error_k", SUBRANGES)
    fine = RIG.but(scatter=0.028, curve=(0, 0.002, 0))
    small: Row = {"delta_pp": 0.004, "dt_pu": 0.02, "dt_pp": 0.02, "delta_ivk": 0.004, "ZS": 0}
    yield SUITE.at_ratio(0.7992, lambda x: fine.job(delta_pu=x, **small), (0.001, 0.05))
    yield proving.student_entry(SUITE, RIG, (8, 7, 8), 2.074)
    job = TRANSMITTER.job(MF_set=1.00213, ZS=0)
    note = "Прежний MF не равен единице; стабильность нуля не учитывается."
    yield SUITE.case("mf-set", note, job, f"{SUITE.show} MF_range KM_new points.MF_j")
    job = PIECEWISE.but(flows=(215, 160, 105, 48), counts=(5, 7, 7, 9), records_flow=True).job()
    note = "Измеренный расход убывает, число измерений разное; квантили 2,203, 2,162 и 2,132."
    yield SUITE.case("descending", note, job, SUBRANGES, flow_order="pass")
    yield proving.field_records(SUITE, RIG, "runs.V_pr runs.Q runs.KF", "stainless_steel")
    yield proving.excluded_run(SUITE, RIG, "points.n")


def _conditions() -> Iterator[Case]:
    job = RIG.but(flows=(48, 215), counts=(1, 1)).job()
    note = "Две точки по одному измерению: делитель Σn − m равен нулю, СКО нет."
    show = "S delta points.KF_j"
    yield SUITE.case("single-runs", note, job, show, points_count="fail", runs_count="fail")
    job = PIECEWISE.but(flows=(131, 48, 215)).job()
    note = "Расход падает, затем растёт."
    yield SUITE.case("down-and-up", note, job, "points.Q_j", flow_order="fail")
    job = proving.slow_run(RIG.but(flows=(131, 48, 215)).job(), 3)
    note = "Постоянному коэффициенту порядок точек безразличен; допуска 2,5 % на расход здесь нет."
    yield SUITE.case("loose-flows", note, job, None, flow_set="not_checked")
    with_set = proving.with_set_flows(RIG)
    yield from SUITE.around_limit(
        "flow_set",
        2.0,
        "Отрицательное отклонение заданного расхода по модулю",
        lambda seconds: proving.slow_run(with_set, -seconds),
        (1, 4),
        show="delta points.Q_j",
    )
    *_, drifting = proving.temperature_change(SUITE, RIG)
    yield drifting
    job = RIG.job(delta_pu=0.1, dt_pu=0.5, dt_pp=0.5, delta_ivk=0.06)
    note = "ТПУ ровно на пределе 0,1 %; к термометрам и ИВК требований нет."
    yield SUITE.case("accuracy-on-limit", note, job, "theta delta", prover_accuracy="pass")
    yield proving.accuracy(SUITE, RIG, "accuracy-outside", {}, {"delta_pu": 0.1})


def _current() -> Iterator[Case]:
    suite = Suite("mp-2602/current", "readings.gamma")
    job: Row = {"readings": five_points("ИВК рабочий", "ИВК резервный")}
    edge = amend_row(amend_row(job, "readings", 2, I_meas=12.016), "readings", 9, I_meas=19.984)
    note = "12,016 и 19,984 мА дают ровно ±0,1 %."
    yield suite.case("on-limit", note, edge, current_error="pass", current_points="pass")
    for name, index, reading in (("above", 2, 12.0161), ("below", 5, 3.98398)):
        beyond = amend_row(job, "readings", index, I_meas=reading)
        yield suite.case(name, "Одно показание чуть за пределом.", beyond, current_error="fail")
    repeated = amend_row(job, "readings", 8, I_ref=12, I_meas=12.001)
    note = "У резервного ИВК пять показаний, но 12 мА повторено, а 16 мА нет."
    yield suite.case("missing-point", note, repeated, current_points="fail")


def _net_error() -> Iterator[Case]:
    suite = Suite("mp-2602/net-error", "dW_water dW_solids dW_salt delta_net")
    job: Row = {
        "delta_gross": 0.25,
        "water_method": "laboratory",
        "R_water": 0.2,
        "r_water": 0.1,
        "R_solids": 0.01,
        "r_solids": 0.005,
        "r_salt": 12,
        "rho_oil": 891.3,
        "W_water": 0.8,
        "W_salt": 0.03,
        "W_solids": 0.04,
    }
    yield from suite.around_limit(
        "net_error",
        0.35,
        "Погрешность массы нетто",
        lambda r: amend(job, R_water=r),
        (0.2, 0.5),
        name="net",
    )
    note = "Погрешность массы брутто чуть больше 0,25 %."
    yield suite.case("gross-outside", note, amend(job, delta_gross=0.25025), gross_error="fail")
    analyser = amend(job, water_method="analyser", R_water=None, r_water=None)
    analyser = amend(analyser, dphi_water=0.08, rho_water=1046, rho_oil_analyser=872.5)
    note = "Своя плотность нефти у влагомера; погрешность брутто ровно 0,25 %."
    yield suite.case("two-densities", note, analyser, gross_error="pass")
    yield suite.refused("negative-root", "R² − 0,5·r² меньше нуля.", amend(job, r_water=0.3))
    yield suite.refused("all-ballast", "балласта больше 100 %.", amend(job, W_water=99.99))
