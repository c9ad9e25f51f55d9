"""Cases of the mass meter, the volume meter and КМХ in ПЕТРОЛСОФТ."""

from collections.abc import Iterator

from reference.cases import proving
from reference.cases.case import Case, Suite, amend, amend_row, amend_runs
from reference.cases.rig import PIPE_PROVER, Rig
from reference.methods import evaluate
from reference.model import Row

COMMON: Row = {"V0": 1.952381, **PIPE_PROVER, "dt_pu": 0.2, "delta_pu": 0.05, "delta_ivk": 0.025}
LIMITS: Row = {"S_limit": 0.03, "delta_limit": 0.25}
NO_LIMITS: Row = dict.fromkeys(LIMITS)
LABORATORY: Row = {"rho_lab": 861.4, "t_lab": 22.5}

MASS = Suite("petrolsoft/mass-meter", "S KF_range student theta_a theta_t delta_zero theta delta")
MASS_RIG = Rig(
    MASS.procedure,
    COMMON | {"delta_pp": 0.035, "dt_pp": 0.15, "ZS": 0.068} | LABORATORY | LIMITS,
    flows=(62, 150, 238),
    factor=119930,
    rho=857.2,
    records_flow=True,
)

VOLUME = Suite("petrolsoft/volume-meter", "S student K_range Q_min Q_max theta_a theta delta")
SUBRANGES = " ".join(
    f"subranges.{name}_k"
    for name in (
        "K",
        "S",
        "student",
        "Q_min",
        "theta",
        "delta",
        "theta_a_piecewise",
        "delta_piecewise",
    )
)
POINTS = "points.S_j points.student_j points.theta_j points.delta_j"


def _turbine(index: int, run: Row) -> Row:
    t, pressure = round(run["t_pu"] + 0.45, 2), round(run["P_pu"] + 0.12, 2)
    return {"t_pr": t, "P_pr": pressure, "f": round(run["Q"] * 6600 / 3600, 2)}


VOLUME_RIG = Rig(
    VOLUME.procedure,
    {"characteristic": "constant", "prover": "pipe"} | COMMON | {"dt_pr": 0.15} | LIMITS,
    flows=(110, 320, 540),
    factor=6600,
    rho=857.2,
    records_flow=True,
    columns=_turbine,
)


def cases() -> Iterator[Case]:
    for part in (_mass_meter, _wet_oil, _volume_limits, _volume_meter, _kmh):
        yield from part()


def _mass_meter() -> Iterator[Case]:
    rig = MASS_RIG
    yield from MASS.around_limit(
        "repeatability", 0.03, "СКО", lambda x: rig.but(scatter=x).job(), (0.01, 0.05)
    )
    yield from MASS.around_limit(
        "error", 0.25, "Погрешность", lambda x: rig.but(curve=(0, 0.01, x)).job(), (0.05, 1)
    )
    for target in (0.4, 0.6, 7.992, 8.008):
        yield MASS.at_ratio(target, lambda x: rig.but(scatter=x).job(**NO_LIMITS), (0.005, 0.4))
    job = rig.but(counts=(5, 1, 6)).job(rho_lab=None, t_lab=None, product="fuel")
    job = amend_runs(job, lambda run: {"time": None})
    note = "Топливо, плотность по плотномеру, разное число измерений, время не записано."
    yield MASS.case("densitometer", note, job, f"{MASS.show} runs.rho_pr")
    yield proving.field_records(MASS, rig, "runs.V_pr runs.KF", "carbon_steel")
    yield proving.excluded_run(MASS, rig)


def _wet(percent: float, **columns: float) -> Rig:
    return MASS_RIG.but(columns=lambda index, run: {"W": percent, **columns})


def _wet_oil() -> Iterator[Case]:
    coefficients: Row = {"beta_water": 0.00033, "gamma_water": 0.00044}
    computed = (
        (
            "water-5",
            "Воды ровно 5 %: свои β и γ, плотность воды не нужна.",
            _wet(5).job(**coefficients),
        ),
        (
            "water-over-5",
            "Воды чуть больше 5 %; плотность 1197, конец таблицы А.1.",
            _wet(5.005).job(rho_water=1197),
        ),
        (
            "water-at-20",
            "Плотномер ровно при 20 °C: β воды равен пределу отношения.",
            _wet(40, t_pp=20).but(t=17).job(rho_water=1093),
        ),
        (
            "water-brackish",
            "Плотность воды между 998 и началом таблицы А.1.",
            _wet(40).job(rho_water=1005),
        ),
        ("water-fresh", "Плотность воды ниже 998: солей нет.", _wet(40).job(rho_water=996)),
    )
    for name, note, job in computed:
        yield MASS.case(name, note, job, "theta_t KF_range delta runs.beta runs.rho_pr")
    job = _wet(5.005).but(flows=(62,)).job(rho_water=1197)
    yield MASS.refused("dense-water", "вода плотнее 1197 кг/м³.", amend(job, rho_water=1197.1))
    yield MASS.refused(
        "no-water-density", "воды больше 5 %, а её плотности нет.", amend(job, rho_water=None)
    )


def _volume_limits() -> Iterator[Case]:
    """Each characteristic judges its own figures, so its limits are set beside those."""
    rig = VOLUME_RIG.but(counts=(5, 7, 9), curve=(0.09, -0.03, 0))
    judged = (
        ("constant", "repeatability", "error", VOLUME.show),
        ("subranges", "repeatability_k", "error_k", SUBRANGES),
        ("piecewise", "repeatability_k", "error_piecewise_k", SUBRANGES),
        ("points", "repeatability_j", "error_j", POINTS),
    )
    sides = (("inside", "выше", 1.001, "pass"), ("outside", "ниже", 0.999, "fail"))
    for characteristic, repeatability, error, show in judged:
        job = rig.job(characteristic=characteristic)
        worst = evaluate(VOLUME.procedure, job).worst
        for side, words, scale, status in sides:
            limits = {
                "S_limit": round(worst[repeatability] * scale, 6),
                "delta_limit": round(worst[error] * scale, 6),
            }
            note = f"Характеристика {characteristic}: пределы чуть {words} худших СКО и δ."
            checks = {repeatability: status, error: status}
            yield VOLUME.case(f"{characteristic}-{side}", note, job | limits, show, **checks)


def _volume_meter() -> Iterator[Case]:
    rig, everything = VOLUME_RIG, f"{VOLUME.show} {SUBRANGES} {POINTS}"
    job = rig.but(flows=(540, 320, 110)).job(characteristic="piecewise", piecewise_half=False)
    note = "Шаг 20 как напечатан, без ½; расход убывает."
    yield VOLUME.case("as-printed", note, job, SUBRANGES, flow_order="pass")
    mixed = rig.but(flows=(110, 540, 320))
    note = "Расход растёт, затем падает, а оценивают поддиапазоны."
    job = mixed.job(characteristic="subranges")
    yield VOLUME.case("up-and-down", note, job, "points.Q_j", flow_order="fail")
    note = "Пределов нет, заключения нет; Θ/S ниже 0,5; порядок точек безразличен."
    yield VOLUME.case("no-limits", note, mixed.but(scatter=0.25).job(**NO_LIMITS), everything)
    job = rig.but(flows=(320,)).job(characteristic="points", product="lubricant")
    yield VOLUME.case("one-point", "Контрольный счётчик масла в одной точке.", job, POINTS)
    job = rig.but(scatter=0, noise=0).job()
    yield VOLUME.case("no-scatter", "СКО равно нулю: всюду δ = Θ.", job, everything)
    compact = rig.but(
        rho=771, columns=lambda index, run: _turbine(index, run) | {"t_rod": 12 + index / 4}
    )
    job = compact.job(prover="compact", V0=0.120634, alpha_rod=0.0000108, product="fuel")
    note = "Компакт-прувер; топливо переходной подгруппы, где в β15 входит K2."
    yield VOLUME.case("compact-fuel", note, job, f"{everything} runs.rho15 runs.V_pr")
    yield VOLUME.refused("no-rod", "у компакт-прувера нет alpha_rod.", amend(job, alpha_rod=None))
    unread = dict.fromkeys(("rho_pp", "t_pp", "P_pp", "time"))
    job = amend_runs(rig.job(**LABORATORY), lambda run: unread)
    note = "Лабораторная плотность; ни плотномера, ни времени в измерениях нет."
    yield VOLUME.case("laboratory", note, job, f"{VOLUME.show} runs.rho15")
    yield proving.field_records(VOLUME, rig, "runs.V_pr runs.K", "alloy_steel")
    yield proving.excluded_run(VOLUME, rig, f"{SUBRANGES} {POINTS} points.f_j")


def _kmh() -> Iterator[Case]:
    suite = Suite("petrolsoft/kmh", "runs.delta")
    runs = [{"M_work": work, "M_control": 4.8} for work in (4.812, 4.8007, 4.788)]
    job: Row = {"delta_limit": 0.25, "runs": runs}
    yield suite.case("on-limit", "Отклонения ровно ±0,25 %.", job, error="pass")
    beyond = amend_row(job, "runs", 2, M_work=4.787988)
    yield suite.case("outside", "Одно отклонение чуть ниже −0,25 %.", beyond, error="fail")
    yield suite.case("no-limit", "Предела нет, заключения нет.", amend(beyond, delta_limit=None))
    yield suite.refused(
        "zero-mass", "контрольная масса равна нулю.", amend_row(job, "runs", 1, M_control=0)
    )
