//! A series of runs that a flow computer is asked to measure.

use poverka_archive::Moment;
use poverka_foundation::Message;

use crate::{Device, message};

const MOST_RUNS: u32 = 100;
const MOST_SECONDS: u32 = 86_400;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MeasurementKind {
    /// A working meter against a control meter.
    Kmh,
    MassProving,
    VolumeProving,
}

impl MeasurementKind {
    pub const ALL: [Self; 3] = [Self::Kmh, Self::MassProving, Self::VolumeProving];

    /// Its key in a map.
    pub fn name(self) -> &'static str {
        match self {
            Self::Kmh => "kmh",
            Self::MassProving => "mass_proving",
            Self::VolumeProving => "volume_proving",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub kind: MeasurementKind,
    pub line: u16,
    /// For КМХ only.
    pub control_line: Option<u16>,
    /// For a proving only.
    pub point: u16,
    /// Of one run; for КМХ only.
    pub seconds: u32,
    pub runs: u32,
    /// For the device's log.
    pub who: String,
}

impl Request {
    pub(crate) fn check(&self, device: &Device) -> Result<(), Message> {
        let is_check = self.kind == MeasurementKind::Kmh;
        if !device.map.measures(self.kind) {
            return Err(message::measurement_unsupported(&device.name));
        }
        if is_check && self.control_line.is_none_or(|control| control == self.line) {
            return Err(message::measurement_control_line());
        }
        let mut lines = self.control_line.filter(|_| is_check).into_iter().chain([self.line]);
        if let Some(line) = lines.find(|line| !device.lines.contains(line)) {
            return Err(message::measurement_line_unknown(&line, &device.name));
        }
        let sized = if is_check { (1..=MOST_SECONDS).contains(&self.seconds) } else { self.point > 0 };
        if !sized || !(1..=MOST_RUNS).contains(&self.runs) {
            return Err(message::measurement_size(&MOST_RUNS, &MOST_SECONDS));
        }
        Ok(())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    /// When it ended.
    pub time: Moment,
    /// Named as the columns of a procedure's `runs`.
    pub values: Vec<(String, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Phase {
    Running,
    Done,
    Aborted,
    Failed(Message),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Measurement {
    pub request: Request,
    pub phase: Phase,
    /// Of the current run, if the device tells it.
    pub percent: Option<f64>,
    /// Those that have finished. An aborted run is not among them.
    pub runs: Vec<Run>,
}
