//! A register map: where a flow computer keeps its values, and how it is told to measure.

mod fields;
mod sections;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use poverka_archive::{PeriodKind, Quantity, STATION};
use poverka_foundation::{Errors, Source, yaml};

pub(crate) use self::fields::{bounded, whole};
use crate::register::{Field, Order};
use crate::{MeasurementKind, message};

const BUILT_IN: [(&str, &str); 2] = [
    ("simulator", include_str!("../../maps/simulator.yaml")),
    ("uvp-280.01", include_str!("../../maps/uvp-280.01.yaml")),
];

#[derive(Debug, PartialEq)]
pub struct Map {
    pub title: String,
    /// It was written from a description, and has not been run against the device.
    pub untried: bool,
    pub lines: u16,
    /// More than one are told apart by the checks.
    pub(crate) orders: Vec<Order>,
    pub(crate) max_registers: u64,
    /// How many unnamed registers one request may pass over.
    pub(crate) max_gap: u64,
    /// Whether a single register is written with function 6 and not 16.
    pub(crate) write_single: bool,
    pub(crate) checks: Vec<(Field, f64)>,
    pub(crate) clock: Option<Field>,
    pub(crate) current: Values,
    pub(crate) archives: BTreeMap<PeriodKind, Window>,
    pub(crate) measurements: BTreeMap<MeasurementKind, Commands>,
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Values {
    pub station: Vec<(Quantity, Field)>,
    /// Of line 1.
    pub line: Vec<(Quantity, Field)>,
    pub line_step: u64,
}

impl Values {
    /// The station's fields, then those of each of `lines`.
    pub fn of(&self, lines: &[u16]) -> Vec<(u16, Quantity, Field)> {
        let mut all: Vec<_> =
            self.station.iter().map(|&(quantity, field)| (STATION, quantity, field)).collect();
        for &line in lines {
            let shift = u64::from(line.saturating_sub(1)) * self.line_step;
            all.extend(self.line.iter().map(|&(quantity, field)| (line, quantity, field.shifted(shift))));
        }
        all
    }
}

/// The registers through which one of the device's archives is seen.
#[derive(Debug, PartialEq)]
pub(crate) struct Window {
    pub depth: u32,
    /// Brings a record into the window.
    pub select: Vec<Write>,
    /// The distance between records that lie side by side, in any order; 0 if they do not.
    pub step: u64,
    /// Its two lists mean "ready" and "no such record".
    pub state: Option<States<2>>,
    pub start: Option<Field>,
    pub end: Option<Field>,
    pub values: Values,
}

impl Window {
    pub fn is_by_time(&self) -> bool {
        self.select.iter().any(|write| write.value.is_time())
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct States<const N: usize> {
    pub field: Field,
    pub meanings: [Vec<f64>; N],
}

#[derive(Debug, PartialEq)]
pub(crate) struct Commands {
    pub start: Vec<Write>,
    pub abort: Vec<Write>,
    /// Its three lists mean "running", "done" and "failed".
    pub state: States<3>,
    /// Counts finished measurements.
    pub counter: Option<Field>,
    pub progress: Option<Field>,
    /// Beyond the time asked for.
    pub timeout: Duration,
    pub results: Vec<(String, Field)>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Write {
    pub field: Field,
    pub value: Operand,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operand {
    Constant(f64),
    /// 0 for the newest record.
    Index,
    /// 1 for the newest record.
    Number,
    Start,
    End,
    Line,
    ControlLine,
    Point,
    Seconds,
}

impl Operand {
    pub fn is_time(self) -> bool {
        matches!(self, Self::Start | Self::End)
    }
}

impl Map {
    /// A built-in map, or else a file, whose path starts at `folder` if it is relative.
    pub fn load(name: &str, folder: &Path) -> Result<Arc<Self>, Errors> {
        if let Some((name, text)) = BUILT_IN.iter().find(|map| map.0 == name) {
            return Self::read(&Source::new(name, text));
        }
        let path = folder.join(name.replace('\\', "/"));
        if !path.exists() {
            let known = BUILT_IN.map(|map| map.0);
            return Err(message::map_unknown(&path.display(), &known.join(", "))
                .suggesting(name, known)
                .into());
        }
        Self::read(&Source::read(&path)?)
    }

    pub fn read(source: &Arc<Source>) -> Result<Arc<Self>, Errors> {
        let mut errors = Errors::default();
        let map = yaml::parse(source, &mut errors).and_then(|root| sections::map(&root, &mut errors));
        errors.or(map).map(Arc::new)
    }

    /// Whether it has the commands for such a measurement.
    pub fn measures(&self, kind: MeasurementKind) -> bool {
        self.measurements.contains_key(&kind)
    }
}
