//! Keeps garbage out of records, and marks those that need a look.

use std::ops::RangeInclusive;

use poverka_archive::{Calendar, Counter, Flag, Moment, PeriodKind, Quantity, Record, STATION, Span};
use poverka_foundation::{Message, Text};

use crate::link::shown;
use crate::message;

/// In t/h and m³/h: several times what the largest oil pipelines carry.
pub(crate) const MAX_FLOW: f64 = 50_000.0;
/// Bytes in the wrong order often make a float this close to zero.
const SMALLEST: f64 = 1e-20;
/// A device may close a period at 11:59:59, or open the next at 12:00:02.
const BOUNDARY_SLACK_SECONDS: i64 = 60;

/// Wide enough for any liquid on any station: it catches garbage, not a drifting sensor.
fn range(quantity: Quantity, hours: f64, max_flow: f64) -> RangeInclusive<f64> {
    use Quantity::*;
    match quantity {
        _ if quantity.is_amount() => 0.0..=max_flow * hours,
        _ if quantity.is_total() => 0.0..=1e13,
        MassFlow | VolumeFlow | BikFlow => -max_flow..=max_flow,
        Temperature | BikTemperature => -200.0..=500.0,
        Pressure | BikPressure => -0.2..=100.0,
        Density | Density15 | Density20 | BikDensity => 0.0..=3000.0,
        WaterVolume | WaterMass => 0.0..=100.0,
        _ => 0.0..=1e6,
    }
}

pub(crate) fn is_number(value: f64) -> bool {
    value == 0.0 || (value.is_finite() && value.abs() > SMALLEST)
}

pub(crate) fn is_possible(quantity: Quantity, value: f64, hours: f64, max_flow: f64) -> bool {
    is_number(value) && range(quantity, hours, max_flow).contains(&value)
}

pub(crate) fn hours(record: &Record) -> f64 {
    record.span.seconds() as f64 / 3600.0
}

/// The calendar's boundary, if `time` is that near one.
pub(crate) fn snapped(calendar: &Calendar, kind: PeriodKind, time: Moment) -> Moment {
    let Span { start, end } = calendar.period_at(kind, time);
    let is_near = |boundary: &Moment| (boundary.unix() - time.unix()).abs() <= BOUNDARY_SLACK_SECONDS;
    [start, end].into_iter().find(is_near).unwrap_or(time)
}

/// Names a record before what is said about it.
pub(crate) fn label(record: &Record) -> Text {
    let (kind, period) = (record.kind.title(), record.span.text());
    let line = match record.line {
        STATION => Text::new("station", "СИКН"),
        line => Text::new(format!("line {line}"), format!("линия {line}")),
    };
    Text::new(
        format!("{} record {}, {}", kind.en, period.en, line.en),
        format!("{} отчёт {}, {}", kind.ru, period.ru, line.ru),
    )
}

/// Removes what cannot be true, fills amounts in from totals and sets flags; tells what it found.
/// `previous` is the same line's record before this one.
pub(crate) fn screen(
    record: &mut Record,
    previous: Option<&Record>,
    calendar: &Calendar,
    max_flow: f64,
) -> Vec<Message> {
    let given = record.values.clone();
    let mut screen = Screen { hours: hours(record), max_flow, record, findings: Vec::new() };
    let amounts = || given.iter().filter(|(quantity, _)| quantity.is_amount());
    let still = |counter: &Counter| {
        given.get(&counter.start).is_some_and(|start| Some(start) == given.get(&counter.end))
    };
    let idle = amounts().all(|(_, &amount)| amount == 0.0)
        && (amounts().count() > 0 || Quantity::COUNTERS.iter().any(still));
    for (&quantity, &value) in &given {
        screen.record.values.remove(&quantity);
        // A mean weighted by no flow is 0/0, which is no fault.
        if !(idle && value.is_nan() && !quantity.is_total()) {
            screen.admit(quantity, value);
        }
    }
    for counter in Quantity::COUNTERS {
        screen.counter(
            counter,
            previous.and_then(|previous| previous.get(counter.end)),
            !given.contains_key(&counter.amount),
        );
    }
    if calendar.period_at(screen.record.kind, screen.record.span.start) != screen.record.span {
        screen.flag(Flag::IrregularPeriod, message::record_irregular());
    }
    screen.findings
}

struct Screen<'a> {
    record: &'a mut Record,
    hours: f64,
    max_flow: f64,
    findings: Vec<Message>,
}

impl Screen<'_> {
    fn flag(&mut self, flag: Flag, finding: Message) {
        self.record.flags.insert(flag);
        self.findings.push(finding.within(&label(self.record)));
    }

    fn admit(&mut self, quantity: Quantity, value: f64) {
        if is_possible(quantity, value, self.hours, self.max_flow) {
            self.record.values.insert(quantity, value);
        } else {
            self.flag(Flag::BadValue, message::record_bad_value(&quantity.title(), &shown(value)));
        }
    }

    fn counter(&mut self, counter: Counter, previous_end: Option<f64>, derive: bool) {
        let [amount, start, end] =
            [counter.amount, counter.start, counter.end].map(|name| self.record.get(name));
        let title = counter.amount.title();
        // Totals may be whole units, or 32-bit floats.
        let slack = |total: f64| 1.0 + total * f64::from(2.0 * f32::EPSILON);
        let between =
            previous_end.zip(start.or(end)).filter(|&(before, after)| after < before - slack(before));
        let inside = start.zip(end).filter(|(start, end)| end < start);
        if let Some((before, after)) = inside.or(between) {
            self.flag(
                Flag::CounterReset,
                message::record_counter_reset(&title, &shown(before), &shown(after)),
            );
        }
        let Some((start, end)) = start.zip(end).filter(|_| inside.is_none()) else { return };
        match amount {
            Some(amount) if (end - start - amount).abs() > slack(end) + amount / 1000.0 => {
                let [amount, start, end] = [amount, start, end].map(shown);
                self.flag(
                    Flag::TotalsDisagree,
                    message::record_totals_disagree(&title, &amount, &start, &end),
                );
            }
            None if derive => self.admit(counter.amount, end - start),
            _ => {}
        }
    }
}
