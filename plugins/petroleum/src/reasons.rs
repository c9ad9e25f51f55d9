//! What a row's status means. A code means the same in every kernel.

use poverka_plugin::Reason;

pub(crate) const TEMPERATURE: Reason = Reason::error(
    "temperature_range",
    "the temperature {t} °C is outside the range of Р 50.2.076, −50…150 °C",
    "температура {t} °C вне области применения Р 50.2.076: −50…150 °C",
);
pub(crate) const PRESSURE: Reason = Reason::error(
    "pressure_range",
    "the gauge pressure {P} MPa is outside the range of Р 50.2.076, 0…10.34 MPa",
    "избыточное давление {P} МПа вне области применения Р 50.2.076: 0…10,34 МПа",
);
pub(crate) const NEGATIVE_PRESSURE: Reason = Reason::warning(
    "negative_pressure",
    "the gauge pressure {P} MPa is below zero and counts as 0",
    "избыточное давление {P} МПа меньше нуля и принято равным 0",
);
pub(crate) const BETA15: Reason = Reason::error(
    "beta15_range",
    "the expansion coefficient {beta15} 1/°C is outside the range 0 < β15 ≤ 0.002 1/°C",
    "коэффициент объёмного расширения {beta15} 1/°C вне диапазона 0 < β15 ≤ 0,002 1/°C",
);
pub(crate) const DENSITY: Reason = Reason::error(
    "rho15_range",
    "the density at 15 °C, {rho15} kg/m³, is outside the range of Р 50.2.076, 611.2 ≤ ρ15 < 1163.9 \
     kg/m³",
    "плотность при 15 °C {rho15} кг/м³ вне области применения Р 50.2.076: 611,2 ≤ ρ15 < 1163,9 кг/м³",
);
pub(crate) const CRUDE_DENSITY: Reason = Reason::error(
    "rho15_range_crude",
    "the density at 15 °C, {rho15} kg/m³, is outside the range of Р 50.2.076 for crude oil, 611.2 ≤ \
     ρ15 < 1163.8 kg/m³",
    "плотность при 15 °C {rho15} кг/м³ вне области применения Р 50.2.076 для нефти: 611,2 ≤ ρ15 < \
     1163,8 кг/м³",
);
pub(crate) const FUEL_DENSITY: Reason = Reason::error(
    "rho15_range_fuel",
    "the density at 15 °C, {rho15} kg/m³, is outside the range of Р 50.2.076 for fuels, 611.2 ≤ ρ15 < \
     1163.9 kg/m³",
    "плотность при 15 °C {rho15} кг/м³ вне области применения Р 50.2.076 для топлив: 611,2 ≤ ρ15 < \
     1163,9 кг/м³",
);
pub(crate) const LUBRICANT_DENSITY: Reason = Reason::error(
    "rho15_range_lubricant",
    "the density at 15 °C, {rho15} kg/m³, is outside the range of Р 50.2.076 for lubricants, 801.3 ≤ \
     ρ15 < 1163.9 kg/m³",
    "плотность при 15 °C {rho15} кг/м³ вне области применения Р 50.2.076 для смазочных масел: 801,3 ≤ \
     ρ15 < 1163,9 кг/м³",
);
pub(crate) const NO_CRUDE_ROOT: Reason = Reason::error(
    "no_rho15_crude",
    "{rho} kg/m³ at {t} °C and {P} MPa matches no density in the range of Р 50.2.076 for crude oil, \
     611.2 ≤ ρ15 < 1163.8 kg/m³",
    "плотности {rho} кг/м³ при {t} °C и {P} МПа не соответствует ни одно значение из области \
     применения Р 50.2.076 для нефти: 611,2 ≤ ρ15 < 1163,8 кг/м³",
);
pub(crate) const NO_FUEL_ROOT: Reason = Reason::error(
    "no_rho15_fuel",
    "{rho} kg/m³ at {t} °C and {P} MPa matches no density in the range of Р 50.2.076 for fuels, 611.2 \
     ≤ ρ15 < 1163.9 kg/m³",
    "плотности {rho} кг/м³ при {t} °C и {P} МПа не соответствует ни одно значение из области \
     применения Р 50.2.076 для топлив: 611,2 ≤ ρ15 < 1163,9 кг/м³",
);
pub(crate) const NO_LUBRICANT_ROOT: Reason = Reason::error(
    "no_rho15_lubricant",
    "{rho} kg/m³ at {t} °C and {P} MPa matches no density in the range of Р 50.2.076 for lubricants, \
     801.3 ≤ ρ15 < 1163.9 kg/m³",
    "плотности {rho} кг/м³ при {t} °C и {P} МПа не соответствует ни одно значение из области \
     применения Р 50.2.076 для смазочных масел: 801,3 ≤ ρ15 < 1163,9 кг/м³",
);
pub(crate) const TOLERANCE: Reason = Reason::error(
    "tolerance_range",
    "the tolerance {tolerance} kg/m³ is outside the range 1e-9…1 kg/m³",
    "допуск {tolerance} кг/м³ вне диапазона 1e-9…1 кг/м³",
);
pub(crate) const BISECTION: Reason = Reason::warning(
    "bisection",
    "successive approximations for {rho} kg/m³ at {t} °C did not converge in 50 cycles, so ρ15 comes \
     from bisection",
    "последовательные приближения для {rho} кг/м³ при {t} °C не сошлись за 50 циклов, ρ15 найдена \
     делением отрезка пополам",
);
pub(crate) const NEGATIVE_PRESSURE_BISECTION: Reason = Reason::warning(
    "negative_pressure_and_bisection",
    "the gauge pressure {P} MPa is below zero and counts as 0; successive approximations for {rho} \
     kg/m³ at {t} °C did not converge in 50 cycles, so ρ15 comes from bisection",
    "избыточное давление {P} МПа меньше нуля и принято равным 0; последовательные приближения для \
     {rho} кг/м³ при {t} °C не сошлись за 50 циклов, ρ15 найдена делением отрезка пополам",
);
