//! A made-up station of four lines. All that it has measured is a function of time alone.

use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::sync::LazyLock;

use poverka_archive::{Calendar, Moment, Origin, PeriodKind, Quantity, Record, STATION, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meter {
    Mass,
    Volume,
}

#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub number: u16,
    pub meter: Meter,
    /// The control line also serves as the reserve, and so stands idle most of the time.
    pub control: bool,
    pub serial: &'static str,
    /// In pulses a tonne, or a cubic metre.
    pub factor: f64,
}

pub const LINES: [Line; 4] = [
    Line { number: 1, meter: Meter::Mass, control: false, serial: "ДЕМО-101", factor: 72_000.0 },
    Line { number: 2, meter: Meter::Mass, control: false, serial: "ДЕМО-102", factor: 71_940.0 },
    Line { number: 3, meter: Meter::Volume, control: false, serial: "ДЕМО-103", factor: 26_400.0 },
    Line { number: 4, meter: Meter::Mass, control: true, serial: "ДЕМО-104", factor: 72_030.0 },
];

/// In t/h.
const USUAL_FLOWS: [f64; 4] = [92.0, 78.0, 64.0, 45.0];
/// The plant repeats itself after so many hours, which makes a total a short sum.
const CYCLE: i64 = 11 * 24;
/// The start of 2005, when the counters stood at zero.
const FIRST_HOUR: i64 = 306_816;

/// One hour of one line.
#[derive(Clone, Copy)]
struct Hour {
    /// Mass, volume and volume at 15 °C in thousandths, so that periods add up exactly.
    amounts: [i64; 3],
    /// The same, summed over the cycle's earlier hours.
    before: [i64; 3],
    temperature: f64,
    pressure: f64,
    density_15: f64,
    water: f64,
}

static HOURS: LazyLock<[Vec<Hour>; 4]> = LazyLock::new(|| [0, 1, 2, 3].map(cycle));

/// One hour more than a cycle, whose `before` is the whole cycle's sum.
fn cycle(line: usize) -> Vec<Hour> {
    let mut sum = [0; 3];
    let hour = |hour: i64| {
        let wave = |hours: i64, phase: f64| (TAU * hour as f64 / hours as f64 + phase).sin();
        let place = line as f64;
        let temperature = 24.0 + 2.5 * wave(24, -2.0) + 1.5 * wave(CYCLE, 0.0) + 0.15 * place;
        let pressure = 1.6 + 0.08 * wave(33, 1.0) - 0.02 * place;
        let density_15 = 862.0 + 1.8 * wave(88, 0.5);
        let is_idle = LINES[line].control && (!(8..16).contains(&(hour % 24)) || hour / 24 % 3 == 1);
        let mass = if is_idle {
            0.0
        } else {
            USUAL_FLOWS[line] * (1.0 + 0.05 * wave(24, place) + 0.03 * wave(44, 2.0 * place))
        };
        let amounts =
            [mass, 1000.0 * mass / density(density_15, temperature, pressure), 1000.0 * mass / density_15]
                .map(|amount| (1000.0 * amount).round() as i64);
        let before = sum;
        sum = [0, 1, 2].map(|which| sum[which] + amounts[which]);
        Hour { amounts, before, temperature, pressure, density_15, water: 0.24 + 0.08 * wave(66, 1.0) }
    };
    (0..=CYCLE).map(hour).collect()
}

/// A linear model of the oil: enough for data that look real, and no part of any calculation.
pub(super) fn density(density_15: f64, temperature: f64, pressure: f64) -> f64 {
    density_15 * (1.0 - 0.000_828 * (temperature - 15.0)) * (1.0 + 0.000_74 * pressure)
}

pub(super) fn rounded(value: f64, decimals: i32) -> f64 {
    (value * 10_f64.powi(decimals)).round() / 10_f64.powi(decimals)
}

fn hour_number(moment: Moment) -> i64 {
    ((moment.unix() + i64::from(moment.offset().seconds())).div_euclid(3600) - FIRST_HOUR).max(0)
}

/// What a line, or the whole [`STATION`], measured over whole hours.
pub(super) fn values(line: u16, span: Span) -> BTreeMap<Quantity, f64> {
    use Quantity::*;
    let lines =
        || HOURS.iter().zip(1..).filter(|&(_, number)| line == STATION || line == number).map(|each| each.0);
    let (first, last) = (hour_number(span.start), hour_number(span.end));
    let mut values = BTreeMap::new();
    for (which, counter) in Quantity::COUNTERS.into_iter().enumerate() {
        let total = |hour: i64| -> i64 {
            let before = |hours: &[Hour], hour: i64| hours[hour as usize].before[which];
            lines().map(|hours| hour / CYCLE * before(hours, CYCLE) + before(hours, hour % CYCLE)).sum()
        };
        let (start, end) = (total(first), total(last));
        let thousandths = [(counter.amount, end - start), (counter.start, start), (counter.end, end)];
        values.extend(thousandths.map(|(quantity, value)| (quantity, value as f64 / 1000.0)));
    }
    let (mass, volume) = (values[&Mass], values[&Volume]);
    let hours = span.seconds() as f64 / 3600.0;
    values.extend([(MassFlow, rounded(mass / hours, 2)), (VolumeFlow, rounded(volume / hours, 2))]);
    if mass == 0.0 {
        return values;
    }
    let mean = |of: fn(&Hour) -> f64| {
        let hours = lines().flat_map(|hours| (first..last).map(|hour| &hours[(hour % CYCLE) as usize]));
        hours.map(|hour| of(hour) * hour.amounts[0] as f64).sum::<f64>() / (1000.0 * mass)
    };
    let (temperature, pressure, density_15) =
        (mean(|hour| hour.temperature), mean(|hour| hour.pressure), mean(|hour| hour.density_15));
    let mut means =
        vec![(Temperature, temperature, 2), (Pressure, pressure, 3), (Density, 1000.0 * mass / volume, 2)];
    if line == STATION {
        let (bik_temperature, bik_pressure) = (temperature - 0.4, pressure + 0.06);
        means.extend([
            (Density15, density_15, 2),
            (Density20, density(density_15, 20.0, 0.0), 2),
            (BikDensity, density(density_15, bik_temperature, bik_pressure), 2),
            (BikTemperature, bik_temperature, 2),
            (BikPressure, bik_pressure, 3),
            (BikFlow, 2.4 + (pressure - 1.6), 2),
            (WaterVolume, mean(|hour| hour.water), 3),
            (Viscosity, 21.0 - 0.35 * temperature, 2),
        ]);
    }
    values.extend(means.into_iter().map(|(quantity, value, decimals)| (quantity, rounded(value, decimals))));
    values
}

/// The plant's records, with no socket, for the periods that lie wholly within `span`.
pub fn records(
    device: &str,
    calendar: &Calendar,
    kind: PeriodKind,
    span: Span,
) -> impl Iterator<Item = Record> + use<> {
    let (device, calendar) = (device.to_owned(), calendar.clone());
    let first = calendar.period_at(kind, span.start);
    std::iter::successors(Some(first), move |period| Some(calendar.period_at(kind, period.end)))
        .skip_while(move |period| period.start < span.start)
        .take_while(move |period| period.end <= span.end)
        .flat_map(move |period| {
            let record = |line| Record {
                values: values(line, period),
                ..Record::new(&device, kind, period, line, Origin::Demo)
            };
            [STATION, 1, 2, 3, 4].map(record)
        })
}
