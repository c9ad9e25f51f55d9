"""МП 2112/3-311229-2015: the error budget of a gas line, with the sensitivities given."""

from math import hypot, sqrt

from reference.methods.conditions import has_current_points
from reference.model import Fields, Result, Row, require

# A channel, and the inputs that hold the ends of its scale.
SCALES = {
    "pressure": ("P_low", "P_high"),
    "temperature": ("t_low", "t_high"),
    "flow": ("q_min", "q_max"),
}


def budget(job: Fields) -> Result:
    q_min = job.positive("q_min")
    readings = job.rows("readings")
    for row in readings:
        row["gamma"] = (_current(job, row) - row["I_ref"]) / 16 * 100  # (1)
    worst = {
        channel: max(abs(row["gamma"]) for row in readings if row["channel"] == channel)
        for channel in SCALES
        if has_current_points(readings, channel)
    }
    values = _volume_error(job)
    if "pressure" in worst:
        values["gamma_channel_p"] = hypot(job["gamma_p"], worst["pressure"])  # (3)
    if "temperature" in worst:
        in_degrees = worst["temperature"] * job.span("t_low", "t_high") / 100
        values["dt_channel"] = hypot(job["dt_sensor"], in_degrees)  # (4)
    if "flow" in worst:
        at_least_flow = worst["flow"] * job.span("q_min", "q_max") / q_min
        values["delta_channel_q"] = hypot(job["delta_meter"], at_least_flow)  # (5)

    result = Result(values, {"readings": readings})
    result.demand("current_points", len(worst) == len(SCALES))
    result.limit("current_error", (row["gamma"] for row in readings), 0.12)
    result.limit("pressure_error", [values.get("gamma_channel_p")], 0.14)
    result.limit("temperature_error", [values.get("dt_channel")], 0.54)
    result.limit("flow_error", [values.get("delta_channel_q")], 2.15)
    result.limit("volume_error", [values["delta_volume"]], 5.0)
    return result


def _current(job: Fields, row: Fields) -> float:
    require(("I_meas" in row) != ("X_meas" in row), "a reading needs one of I_meas and X_meas")
    if "I_meas" in row:
        return float(row["I_meas"])
    low, high = SCALES[row["channel"]]
    return float(16 / job.span(low, high) * (row["X_meas"] - job[low]) + 4)  # (2)


def _root_sum(job: Fields, names: str) -> float:
    return hypot(*(job[name] for name in names.split()))


def _composition(job: Fields, sensitivity: str) -> float:
    return hypot(*(row[sensitivity] * row["delta_x"] for row in job.rows("components")))


def _pressure_error(job: Fields) -> float:
    """(11)."""
    gauge = job.positive("P_gauge")
    absolute = gauge + job["P_atm"]
    reduced = _root_sum(job, "gamma_p gamma_p_add gamma_barrier gamma_barrier_add gamma_adc")
    sensor = job.span("P_low", "P_high") / gauge * reduced
    low, high = job["P_atm_min"], job["P_atm_max"]
    weather = 2 / sqrt(6) * (high - low) / (high + low) * 100
    return hypot(gauge / absolute * sensor, job["P_atm"] / absolute * weather)


def _temperature_error(job: Fields) -> float:
    """(12)."""
    span = job.span("t_low", "t_high")
    degrees = _root_sum(job, "dt_sensor dt_sensor_add dt_barrier dt_barrier_add")
    return float(100 * span / (273.15 + job["t"]) * hypot(degrees / span, job["gamma_adc"] / 100))


def _standard_density_error(job: Fields) -> float:
    if job["rho_std_method"] == "composition":
        return hypot(job["delta_method_std"], _composition(job, "sens_std"))  # (8)
    square = job["R_rho"] ** 2 - 0.5 * job["r_rho"] ** 2
    require(square >= 0, "r_rho is too large for this R_rho")
    return sqrt(square) / (2 * job.positive("rho_std")) * 100  # (9)


def _volume_error(job: Fields) -> Row:
    flow = _root_sum(job, "delta_meter delta_barrier delta_barrier_add delta_adc")  # (7)
    pressure, temperature = _pressure_error(job), _temperature_error(job)
    standard = _standard_density_error(job)
    state = hypot(job["sens_p"] * pressure, job["sens_t"] * temperature)
    working = hypot(job["delta_method_work"], state, _composition(job, "sens_work"))  # (10)
    return {
        "delta_q": flow,
        "delta_p": pressure,
        "delta_t": temperature,
        "delta_rho_std": standard,
        "delta_rho_work": working,
        "delta_volume": hypot(flow, standard, working, job["delta_calc"], job["delta_time"]),  # (6)
    }
