//! How polling goes, for the pages.

use std::collections::BTreeMap;

use poverka_archive::{Moment, Quantity};
use poverka_foundation::{Message, Text};

use crate::Device;
use crate::link::{Cause, Failure};

/// A wrong map can fail on every record.
const MOST_PROBLEMS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// The first poll has not ended.
    Starting,
    Online,
    /// It answers, but something could not be read or stored.
    Troubled,
    Offline,
}

impl State {
    pub fn title(self) -> Text {
        match self {
            Self::Starting => Text::new("first poll", "первый опрос"),
            Self::Online => Text::new("online", "на связи"),
            Self::Troubled => Text::new("online, with problems", "на связи, есть ошибки"),
            Self::Offline => Text::new("offline", "нет связи"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Status {
    pub device: String,
    /// The map's.
    pub title: String,
    pub untried: bool,
    pub state: State,
    pub last_poll: Option<Moment>,
    /// The last poll that the device answered to the end.
    pub last_success: Option<Moment>,
    /// Of the last poll.
    pub problems: Vec<Message>,
    /// Requests that had to be sent again since the start: a sign of a poor line.
    pub repeated_requests: u64,
    /// By line, as of the last poll. Empty when they could not be read, and never stale.
    pub current: BTreeMap<u16, BTreeMap<Quantity, f64>>,
}

impl Status {
    pub(super) fn new(device: &Device) -> Self {
        Self {
            device: device.name.clone(),
            title: device.map.title.clone(),
            untried: device.map.untried,
            state: State::Starting,
            last_poll: None,
            last_success: None,
            problems: Vec::new(),
            repeated_requests: 0,
            current: BTreeMap::new(),
        }
    }
}

/// What one poll found.
#[derive(Default)]
pub(super) struct Report {
    pub problems: Vec<Message>,
    pub is_offline: bool,
    pub current: BTreeMap<u16, BTreeMap<Quantity, f64>>,
}

impl Report {
    pub fn problem(&mut self, message: Message) {
        if !self.problems.contains(&message) && (self.problems.len() < MOST_PROBLEMS || self.is_offline) {
            self.problems.push(message);
        }
    }

    pub fn failure(&mut self, failure: Failure) {
        self.is_offline |= failure.cause == Cause::Silence;
        self.problem(*failure.message);
    }

    pub fn state(&self) -> State {
        match (self.is_offline, self.problems.is_empty()) {
            (true, _) => State::Offline,
            (false, false) => State::Troubled,
            (false, true) => State::Online,
        }
    }
}
