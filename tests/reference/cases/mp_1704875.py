"""Cases of ВЯ.10.1704875.00 МП."""

from collections.abc import Iterator

from reference.cases import proving
from reference.cases.case import Case, Suite, amend, amend_row, amend_runs
from reference.cases.rig import PIPE_PROVER, Rig, spread, with_stray
from reference.methods.mp_1704875 import ACCURACY
from reference.model import Row

SUITE = Suite(
    "mp-1704875/channel",
    "factor_range Q_min S0 eps theta_t theta_rho theta_a theta_z theta_mt theta_mp theta delta",
)
INPUTS: Row = {
    "coefficient": "MF",
    "role": "working",
    "V0": 0.538716,
    **PIPE_PROVER,
    "dt_pu": 0.2,
    "theta_sum0": 0.03,
    "theta_v0": 0.01,
    "dt_pp": 0.15,
    "drho_pp": 0.3,
    "delta_ivk": 0.025,
    "KF_conf": 72000,
    "MF_set": 0.99871,
    "Q_nom": 136,
    "ZS": 0.0068,
    "zero_corrected": False,
    "pressure_corrected": False,
    "delta_t_add": 0.0001,
    "delta_p_add": 0.0009,
    "t_min": 2,
    "t_max": 45,
    "P_min": 0.3,
    "P_max": 4,
}
RIG = Rig(SUITE.procedure, INPUTS, flows=(21, 54, 88), factor=71950, rho=868.3, scatter=0.03)
BY_KM: Row = {"coefficient": "KM", "KM_set": 628.55, "MF_set": None}
POINTS = "points.n points.S_j points.student_j points.eps_j"
STOPPED = "delta points.S_j runs.outlier"


def cases() -> Iterator[Case]:
    for part in (_errors, _outliers, _conditions, _temperature):
        yield from part()


def _errors() -> Iterator[Case]:
    yield from SUITE.around_limit(
        "repeatability",
        0.05,
        "СКО в одной точке",
        lambda scatter: RIG.but(deviations={2: spread(5, scatter)}).job(),
        (0.03, 0.08),
        show=f"S0 eps delta {POINTS}",
        show_outside=STOPPED,
    )
    yield from proving.error_limit(SUITE, RIG, "working")
    yield from proving.error_limit(SUITE, RIG.but(counts=(7, 7, 7)), "control")
    fine = RIG.but(scatter=0.047, curve=(0, 0.002, 0))
    small: Row = dict.fromkeys(("theta_v0", "delta_ivk"), 0.003)
    small |= dict.fromkeys(("dt_pu", "dt_pp", "drho_pp"), 0.02)
    small |= {"delta_t_add": 0.00001, "zero_corrected": True, "pressure_corrected": True}
    for target in (0.7992, 0.8008):
        yield SUITE.at_ratio(target, lambda x: fine.job(theta_sum0=x, **small), (0.001, 0.04), "S0")
    for target in (7.992, 8.008):
        yield SUITE.at_ratio(target, lambda x: RIG.but(scatter=x).job(), (0.01, 0.045), "S0")
    yield proving.no_scatter(SUITE, RIG)
    uneven = {1: spread(5, 0.03), 2: spread(12, 0.049), 3: spread(14, 0.04)}
    job = RIG.but(deviations=uneven).job(zero_corrected=True, t_min=20, P_max=2)
    note = "S0 берут в точке с наибольшей ε, а не с наибольшим S0; квантили 2,201 и 2,162."
    yield SUITE.case("unequal-runs", note, job, f"{SUITE.show} {POINTS} points.S0_j")
    job = RIG.job(KF_conf=None, f_conf=4000, Q_conf=200, pressure_corrected=True, **BY_KM)
    note = "Коэффициент преобразования по формуле (1); коррекция только по давлению."
    yield SUITE.case("frequency", note, job, f"{SUITE.show} runs.M_meter")
    yield proving.field_records(SUITE, RIG, "runs.M_ref runs.Q runs.factor", "alloy_steel")
    yield proving.excluded_run(SUITE, RIG, "points.n")
    yield SUITE.refused("half-frequency", "частота без расхода.", amend(job, Q_conf=None))
    yield SUITE.refused("no-km-set", "определяют K_M, а прежнего нет.", amend(job, KM_set=None))


def _outliers() -> Iterator[Case]:
    rig = RIG.but(deviations={1: with_stray(5, 1.76, 0.07)})
    note = "Нижняя граница S_K = 0,001 скрывает промах, когда определяют MF."
    yield SUITE.case("grubbs-floor-mf", note, rig.job(), STOPPED, repeatability="fail")
    note = "Тот же разброс, но определяют K_M: граница S_K не мешает, промах найден."
    yield SUITE.case("grubbs-floor-km", note, rig.job(**BY_KM), STOPPED, repeatability="fail")
    strays = {1: (3, 1.1545), 2: (13, 2.4605), 3: (13, -2.4635)}
    deviations = {point: with_stray(n, u, 0.08) for point, (n, u) in strays.items()}
    job = RIG.but(deviations=deviations).job(**BY_KM)
    note = "При n = 3 U меньше табличного 1,155; при n = 13 U по обе стороны от h = 2,462."
    yield SUITE.case("grubbs-ends", note, job, STOPPED, repeatability="fail", runs_count="fail")


def _conditions() -> Iterator[Case]:
    yield from proving.too_few(SUITE, RIG)
    job = RIG.but(counts=(7, 6, 7)).job(role="control")
    note = "Контрольной линии мало шести измерений в точке."
    yield SUITE.case("control-six-runs", note, job, "delta points.n", runs_count="fail")
    job = RIG.but(counts=(5, 1, 5)).job()
    note = "В точке одно измерение: нет ни её СКО, ни погрешности канала."
    yield SUITE.case("single-run", note, job, "delta points.S_j", runs_count="fail")
    with_set = proving.with_set_flows(RIG)
    yield from SUITE.around_limit(
        "flow_steady",
        2.5,
        "Отклонение расхода от заданного",
        lambda seconds: proving.slow_run(with_set, seconds),
        (1, 5),
        show="delta points.Q_j",
    )
    *_, drifting = proving.temperature_change(SUITE, RIG)
    yield drifting
    yield proving.accuracy(SUITE, RIG, "accuracy-on-limit", ACCURACY, {})
    yield proving.accuracy(SUITE, RIG, "accuracy-outside", {}, ACCURACY)

    job = RIG.but(factor=21400).job(KF_conf=21400)
    whole = amend_runs(job, lambda run: {"N": 10000})
    note = "Ровно 10000 импульсов: доли не нужны."
    yield SUITE.case("pulses-on-limit", note, whole, "delta", pulse_fractions="pass")
    short = amend_row(amend_row(whole, "runs", 0, N=10000.5), "runs", 3, N=9999)
    note = "9999 импульсов без долей; доли есть только там, где импульсов больше 10000."
    yield SUITE.case("pulses-whole", note, short, "delta", pulse_fractions="fail")
    mixed = amend_row(short, "runs", 8, N=9999.25)
    note = "Меньше 10000 импульсов, доли считаются; одно значение случайно целое."
    yield SUITE.case("pulses-fractional", note, mixed, "delta", pulse_fractions="pass")


def _temperature() -> Iterator[Case]:
    suite = Suite("mp-1704875/temperature", "dt_transmitter dt_additional dt")
    job: Row = {
        "dt_sensor": 0.25,
        "dt_digital": 0.1,
        "gamma_dac": 0.02,
        "dt_digital_add": 0.0015,
        "gamma_dac_add": 0.001,
        "t_min": -20,
        "t_max": 60,
        "t_ambient_min": -35,
        "t_ambient_max": 30,
    }
    yield suite.case("cold", "Шкала начинается ниже нуля; дальше от 20 °C холодный край.", job)
    yield suite.refused("reversed-scale", "t_min больше t_max.", amend(job, t_min=60, t_max=-20))
