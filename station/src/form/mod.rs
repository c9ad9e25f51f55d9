//! Forms: what was typed, what is wrong with it, and the fields that show both.

mod declared;
mod doubts;
mod field;
mod job;
mod paste;
mod typed;

use std::collections::BTreeMap;

use maud::{Markup, html};
use poverka_archive::jiff::civil::Date;
use poverka_engine::Outcome;
use poverka_engine::procedure::{Meaning, Procedure};
use poverka_foundation::{Diagnostic, ErrorKind, Errors, Message};

pub use self::declared::{Declared, InnerJobs};
pub use self::field::Field;
pub use self::job::{Calculated, calculate};
pub use self::paste::{located, paste};
pub use self::typed::{Cells, MAX_ROWS, Typed, field_name, inputs};

#[derive(Default)]
pub struct Faults {
    /// By the name of a field, of a table's row, or of a table.
    pub fields: BTreeMap<String, String>,
    pub general: Vec<String>,
    /// By the same names: what looks like a slip, and can be saved with a reason.
    doubts: BTreeMap<String, String>,
    /// Worth knowing, and no obstacle.
    pub notes: Vec<String>,
}

/// As a sentence for a page, with its hint.
pub fn sentence(message: &Message) -> String {
    let capital = |text: &str| {
        let mut letters = text.trim_end_matches('.').chars();
        letters
            .next()
            .into_iter()
            .flat_map(char::to_uppercase)
            .chain(letters)
            .chain(['.'])
            .collect::<String>()
    };
    let parts: Vec<String> =
        [&message.text].into_iter().chain(&message.hint).map(|text| capital(&text.ru)).collect();
    parts.join(" ")
}

impl Faults {
    pub fn add(&mut self, field: &str, message: &Message) {
        self.fields.entry(field.to_owned()).or_insert_with(|| sentence(message));
    }

    /// Puts an error about an input of the job beside its field.
    pub fn add_at_input(&mut self, error: Diagnostic) {
        let Diagnostic { mut message, field, bare_text, .. } = error;
        match message.kind {
            ErrorKind::Missing => message = crate::message::field_empty(),
            ErrorKind::NotANumber => message = crate::message::number_invalid(),
            _ => message.text = bare_text.unwrap_or(message.text),
        }
        field.into_iter().for_each(|field| self.add(&format!("in.{}", field.input), &message));
    }

    pub fn add_general(&mut self, errors: impl Into<Errors>) {
        self.general.extend(errors.into().list.iter().map(|error| sentence(&error.message)));
    }

    /// The value, or else nothing and a fault beside the field.
    pub fn check<T>(&mut self, field: &str, read: Result<T, Message>) -> Option<T> {
        read.map_err(|message| self.add(field, &message)).ok()
    }

    /// The text, with a fault if it is empty or too long.
    pub fn require(&mut self, field: &str, text: String, longest: usize) -> String {
        if text.is_empty() {
            self.add(field, &crate::message::field_empty());
        } else if text.chars().count() > longest {
            self.add(field, &crate::message::field_too_long(&longest));
        }
        text
    }

    pub fn of(&self, field: &str) -> Option<&str> {
        self.fields.get(field).map(String::as_str)
    }

    pub fn note_doubts(&mut self, outcome: &Outcome, typed: &Typed) {
        self.doubts = doubts::beside_fields(outcome, typed);
    }

    pub fn doubts_header(&self) -> bool {
        self.doubts.keys().any(|field| field.starts_with("header."))
    }

    /// What stands beside a field. Present even when empty, so that the script can fill it.
    pub fn beside(&self, field: &str) -> Markup {
        html! {
            span.fault id={ (field) "-fault" } { (self.of(field).unwrap_or("")) }
            span.doubt id={ (field) "-doubt" } { (self.doubts.get(field).map_or("", String::as_str)) }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.fields.is_empty() && self.general.is_empty()
    }
}

/// A year of two digits is refused, not guessed.
pub fn read_date(text: &str) -> Option<Date> {
    let text = text.trim_end_matches(['г', '.', ' ']);
    ["%d.%m.%Y", "%Y-%m-%d"]
        .iter()
        .find_map(|format| Date::strptime(format, text).ok())
        .filter(|date| date.year() >= 1000)
}

/// A saved document is found by its number and its date.
pub fn check_header(procedure: &Procedure, typed: &Typed, faults: &mut Faults) {
    const LONGEST: usize = 100;
    for name in procedure.layout.header.iter().map(|field| field.name.as_str()) {
        let (field, text) = (format!("header.{name}"), typed.header.get(name));
        if matches!((name, text), ("number", _) | ("meter_serial", Some(_))) {
            faults.require(&field, text.cloned().unwrap_or_default(), LONGEST);
        }
    }
    // An input of the job is read by the engine, which takes more spellings.
    let date = typed.get(procedure, Meaning::Date).filter(|date| date.0.starts_with("header."));
    if let Some((field, _)) = date.filter(|date| read_date(date.1).is_none()) {
        faults.add(&field, &crate::message::date_invalid());
    }
}
