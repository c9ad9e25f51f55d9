"""Cases of МП 2112."""

from collections.abc import Iterator

from reference.cases.case import Case, Maker, Suite, amend, amend_row
from reference.cases.readings import five_points
from reference.methods.mp_2112 import SCALES
from reference.model import Row

SUITE = Suite(
    "mp-2112/budget",
    "gamma_channel_p dt_channel delta_channel_q delta_q delta_p delta_t delta_rho_std "
    "delta_rho_work delta_volume",
)
COMPONENT_COLUMNS = ("component", "x", "delta_x", "sens_std", "sens_work")
COMPONENTS = (
    ("methane", 78, 0.4, -0.17, -0.19),
    ("ethane", 14, 2.5, 0.07, 0.08),
    ("propane", 8, 3.5, 0.1, 0.12),
)
JOB: Row = {
    "P_low": 0.1,
    "P_high": 1,
    "t_low": -40,
    "t_high": 80,
    "q_min": 40,
    "q_max": 460,
    "P_gauge": 0.38,
    "P_atm": 0.0998,
    "P_atm_min": 0.096,
    "P_atm_max": 0.104,
    "t": -7.5,
    "gamma_p": 0.065,
    "gamma_p_add": 0.09,
    "gamma_barrier": 0.06,
    "gamma_barrier_add": 0.02,
    "gamma_adc": 0.05,
    "dt_sensor": 0.35,
    "dt_sensor_add": 0.06,
    "dt_barrier": 0.075,
    "dt_barrier_add": 0.03,
    "delta_meter": 1.35,
    "delta_barrier": 0.7,
    "delta_barrier_add": 0.28,
    "delta_adc": 0.6,
    "delta_calc": 0.02,
    "delta_time": 0.01,
    "rho_std_method": "composition",
    "delta_method_std": 0.2,
    "delta_method_work": 0.4,
    "sensitivities": "given",
    "sens_p": 1.02,
    "sens_t": -1.08,
    "components": [dict(zip(COMPONENT_COLUMNS, row, strict=True)) for row in COMPONENTS],
    "readings": five_points(*SCALES),
}
LIMITS = (
    ("pressure_error", 0.14, "Погрешность канала давления", "gamma_p"),
    ("temperature_error", 0.54, "Погрешность канала температуры", "dt_sensor"),
    ("flow_error", 2.15, "Погрешность канала расхода", "delta_meter"),
    ("volume_error", 5.0, "Погрешность объёма при стандартных условиях", "delta_method_work"),
)


def _varying(name: str) -> Maker:
    return lambda value: JOB | {name: value}


def _in_own_unit(reading: Row) -> Row:
    low, high = (JOB[end] for end in SCALES[reading["channel"]])
    shown = low + (reading["I_meas"] - 4) / 16 * (high - low)
    return amend(reading, I_meas=None, X_meas=round(shown, 5))


def cases() -> Iterator[Case]:
    for check, limit, subject, name in LIMITS:
        yield from SUITE.around_limit(check, limit, subject, _varying(name), (0.01, limit))
    show = f"{SUITE.show} readings.gamma"
    job = amend_row(amend_row(JOB, "readings", 2, I_meas=12.0192), "readings", 9, I_meas=19.9808)
    note = "12,0192 и 19,9808 мА дают ровно ±0,12 %."
    yield SUITE.case("current-on-limit", note, job, show, current_error="pass")
    job = amend_row(JOB, "readings", 13, I_meas=15.98078)
    note = "Одно показание канала расхода чуть ниже −0,12 %."
    yield SUITE.case("current-outside", note, job, show, current_error="fail")
    job = amend(JOB, readings=[_in_own_unit(reading) for reading in JOB["readings"]])
    yield SUITE.case("own-units", "Все три канала читают в единицах величины.", job, show)
    job = amend_row(JOB, "readings", 6, I_ref=4, I_meas=4.001)
    note = "В канале температуры 4 мА повторено, а 8 мА нет."
    yield SUITE.case("missing-point", note, job, "delta_volume", current_points="fail")
    job = amend(JOB, readings=five_points("pressure", "temperature"))
    note = "Нет показаний канала расхода, а значит, и его погрешности."
    yield SUITE.case("missing-channel", note, job, "delta_channel_q", current_points="fail")
    yield SUITE.refused("zero-flow", "q_min равен нулю.", amend(JOB, q_min=0))
    job = amend_row(JOB, "readings", 1, I_meas=None)
    yield SUITE.refused("no-reading", "в строке нет ни I_meas, ни X_meas.", job)
