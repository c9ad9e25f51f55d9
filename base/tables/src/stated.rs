//! A unit that a heading or a cell states, held to its column's.

use poverka_foundation::unit::message::{unit_inconvertible, unit_unknown};
use poverka_foundation::unit::{self, Conversion};
use poverka_foundation::{Message, excerpt};

use crate::form::Column;
use crate::message;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stated {
    pub conversion: Conversion,
    /// Which of the column's chosen units it leads to, unless it suits them all.
    pub chosen: Option<usize>,
}

impl Stated {
    pub const NONE: Self = Self { conversion: Conversion::NONE, chosen: None };

    /// From the unit that is `written` to the column's own.
    pub fn new(written: &str, column: &Column) -> Result<Self, Message> {
        let (title, units) = (column.title.as_deref().unwrap_or("").to_lowercase(), &column.chosen_units);
        let for_all = |conversion| Self { conversion, chosen: None };
        if units.is_empty() {
            return match column.unit.as_deref() {
                // The letter alone would also take degrees.
                Some("с") => Conversion::between(written, "сек", &title).map(for_all),
                Some(own) => Conversion::between(written, own, &title).map(for_all),
                None if unit::is_none(written) => Ok(Self::NONE),
                None => Err(message::unit_unexpected(&excerpt(written))),
            };
        }
        let each: Vec<_> = units.iter().map(|own| Conversion::between(written, own, &title)).collect();
        let suited = each.iter().enumerate().filter_map(|(at, own)| Some((at, *own.as_ref().ok()?)));
        match suited.min_by_key(|own| own.1.changes()) {
            Some((_, conversion)) if each.iter().all(|own| *own == Ok(conversion)) => Ok(for_all(conversion)),
            Some((at, conversion)) => Ok(Self { conversion, chosen: Some(at) }),
            None if unit::is_known(written) => Err(unit_inconvertible(&excerpt(written), &units.join(" / "))),
            None => Err(unit_unknown(&excerpt(written), &units.join(" / "))),
        }
    }
}

/// Whether a heading over the column says absolute of a gauge pressure, or the reverse.
pub fn names_other_pressure(heading: &str, column: &Column) -> bool {
    let (heading, title) = (heading.to_lowercase(), column.title.as_deref().unwrap_or("").to_lowercase());
    let other = if title.contains("абсолютн") { "изб" } else { "абс" };
    let mut words = heading.split(|letter: char| !letter.is_alphabetic());
    title.contains("давлени") && heading.contains("давл") && words.any(|word| word.starts_with(other))
}
