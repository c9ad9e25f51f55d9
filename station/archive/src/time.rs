//! Instants that remember their wall clock, and the reporting calendar.

use std::cmp::Ordering;
use std::fmt::{self, Display};

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::Offset;
use poverka_foundation::Text;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{ErrorKind, Result, message};

const HOUR: i64 = 3600;
const DAY: i64 = 24 * HOUR;
/// From the year 2 to the year 9998, so that every offset gives a date of four digits.
const EARLIEST: i64 = -62_104_060_800;
const LATEST: i64 = 253_370_764_799;

/// A whole second, with the UTC offset of the clock that showed it. Moments compare as instants.
#[derive(Clone, Copy)]
pub struct Moment {
    unix: i64,
    offset: Offset,
}

impl Moment {
    pub fn now(offset: Offset) -> Self {
        Self::from_unix(Timestamp::now().as_second(), offset)
    }

    /// Stops at the ends of the calendar.
    pub fn from_unix(seconds: i64, offset: Offset) -> Self {
        Self { unix: seconds.clamp(EARLIEST, LATEST), offset }
    }

    /// When a clock at this offset shows `local`.
    pub fn from_local(local: DateTime, offset: Offset) -> Self {
        let beyond = if local.year() < 0 { EARLIEST } else { LATEST };
        Self::from_unix(offset.to_timestamp(local).map_or(beyond, |instant| instant.as_second()), offset)
    }

    /// Reads the stored form, `2025-05-20T00:00:00+05:00`.
    pub fn parse(text: &str) -> Option<Self> {
        let pieces = jiff::fmt::temporal::Pieces::parse(text).ok()?;
        Some(Self::from_local(pieces.date().to_datetime(pieces.time()?), pieces.to_numeric_offset()?))
    }

    /// Reads an offset alone, `+05:00`.
    pub fn parse_offset(text: &str) -> Option<Offset> {
        Self::parse(&format!("2000-01-01T00:00{text}"))
            .filter(|_| text.starts_with(['+', '-']))
            .map(Self::offset)
    }

    pub fn unix(self) -> i64 {
        self.unix
    }

    pub fn offset(self) -> Offset {
        self.offset
    }

    /// What the clock showed.
    pub fn local(self) -> DateTime {
        self.offset.to_datetime(Timestamp::from_second(self.unix).unwrap_or_default())
    }

    /// The same instant on another clock.
    pub fn at_offset(self, offset: Offset) -> Self {
        Self { offset, ..self }
    }

    pub fn plus_seconds(self, seconds: i64) -> Self {
        Self::from_unix(self.unix.saturating_add(seconds), self.offset)
    }

    /// To the minute, as each language writes it.
    pub fn text(self) -> Text {
        let written = |format| self.local().strftime(format).to_string();
        Text::new(written("%Y-%m-%d %H:%M"), written("%d.%m.%Y %H:%M"))
    }
}

impl Display for Moment {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let seconds = self.offset.seconds().abs();
        let sign = if self.offset.is_negative() { '-' } else { '+' };
        write!(out, "{}{sign}{:02}:{:02}", self.local(), seconds / 3600, seconds / 60 % 60)?;
        match seconds % 60 {
            0 => Ok(()),
            rest => write!(out, ":{rest:02}"),
        }
    }
}

impl fmt::Debug for Moment {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, out)
    }
}

impl PartialEq for Moment {
    fn eq(&self, other: &Self) -> bool {
        self.unix == other.unix
    }
}

impl Eq for Moment {}

impl PartialOrd for Moment {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Moment {
    fn cmp(&self, other: &Self) -> Ordering {
        self.unix.cmp(&other.unix)
    }
}

impl Serialize for Moment {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Moment {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Self::parse(&String::deserialize(from)?).ok_or_else(|| serde::de::Error::custom("not a time"))
    }
}

/// From `start`, up to but not including `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub start: Moment,
    pub end: Moment,
}

impl Span {
    pub fn seconds(self) -> i64 {
        self.end.unix - self.start.unix
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }

    pub fn text(self) -> Text {
        let (start, end) = (self.start.text(), self.end.text());
        Text::new(format!("{} – {}", start.en, end.en), format!("{} – {}", start.ru, end.ru))
    }

    pub(crate) fn check(self) -> Result<()> {
        if self.start < self.end {
            return Ok(());
        }
        Err(ErrorKind::Invalid.because(message::period_backwards(&self.start.text(), &self.end.text())))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum PeriodKind {
    TwoHour,
    Shift,
    Day,
}

impl PeriodKind {
    pub const ALL: [Self; 3] = [Self::TwoHour, Self::Shift, Self::Day];

    pub fn name(self) -> &'static str {
        match self {
            Self::TwoHour => "two_hour",
            Self::Shift => "shift",
            Self::Day => "day",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    /// The type of report.
    pub fn title(self) -> Text {
        match self {
            Self::TwoHour => Text::new("Two-hour", "Оперативный"),
            Self::Shift => Text::new("Shift", "Сменный"),
            Self::Day => Text::new("Daily", "Суточный"),
        }
    }
}

/// Where a site's periods start, on a clock with a fixed UTC offset.
#[derive(Clone, Debug, PartialEq)]
pub struct Calendar {
    offset: Offset,
    day_start: u8,
    shift_starts: Vec<u8>,
}

impl Calendar {
    /// Days from midnight, and shifts from 00:00 and 12:00.
    pub fn new(offset: Offset) -> Self {
        Self { offset, day_start: 0, shift_starts: vec![0, 12] }
    }

    /// Two-hour periods count from the start of the day.
    pub fn with_hours(offset: Offset, day_start: u8, shift_starts: &[u8]) -> Result<Self> {
        let mut shift_starts = shift_starts.to_vec();
        shift_starts.sort_unstable();
        let distinct = shift_starts.is_sorted_by(|a, b| a < b);
        if day_start < 24 && distinct && shift_starts.last().is_some_and(|&last| last < 24) {
            return Ok(Self { offset, day_start, shift_starts });
        }
        Err(ErrorKind::Invalid.because(message::calendar_invalid()))
    }

    pub fn offset(&self) -> Offset {
        self.offset
    }

    pub fn now(&self) -> Moment {
        Moment::now(self.offset)
    }

    /// The period that `moment` falls in.
    pub fn period_at(&self, kind: PeriodKind, moment: Moment) -> Span {
        let hours = match kind {
            PeriodKind::TwoHour => (self.day_start % 2..24).step_by(2).collect(),
            PeriodKind::Shift => self.shift_starts.clone(),
            PeriodKind::Day => vec![self.day_start],
        };
        let of_day = (moment.unix + i64::from(self.offset.seconds())).rem_euclid(DAY);
        let distances = || hours.iter().map(|&hour| of_day - i64::from(hour) * HOUR);
        let since = distances().map(|distance| distance.rem_euclid(DAY)).min().unwrap_or(0);
        let until = distances().map(|distance| DAY - distance.rem_euclid(DAY)).min().unwrap_or(DAY);
        let moment = moment.at_offset(self.offset);
        Span { start: moment.plus_seconds(-since), end: moment.plus_seconds(until) }
    }

    /// The period that ended last, at or before `moment`.
    pub fn period_before(&self, kind: PeriodKind, moment: Moment) -> Span {
        self.period_at(kind, self.period_at(kind, moment).start.plus_seconds(-1))
    }
}
