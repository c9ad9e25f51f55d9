//! A job: its inputs read against a procedure's declarations, and then calculated.

#[cfg(test)]
mod allocation;
mod bind;
mod conclude;
mod data;
mod part;
mod printed;
mod stated_unit;
mod station;

use std::sync::Arc;

use poverka_foundation::number::Date;
use poverka_foundation::yaml::{Fields, Node};
use poverka_foundation::{Diagnostic, Errors, excerpt};

pub(crate) use self::bind::Bound;
pub use self::data::{Given, Inputs, JobData};
pub(crate) use self::stated_unit::StatedUnit;
use self::station::Station;
use crate::library::Library;
use crate::machine::Machine;
use crate::message::job;
use crate::outcome::Outcome;
use crate::procedure::Procedure;

/// The codes of warnings about how a job is written, not about its figures.
pub(crate) const FILE_WARNINGS: &[&str] = &[
    "cell_merged",
    "column_calculated_manually",
    "column_hidden",
    "column_ignored",
    "header_cut",
    "header_unused",
    "heading_repeated",
    "row_hidden",
    "row_may_sum_up",
    "row_of_text",
    "row_of_totals",
    "row_struck",
    "row_uncounted",
    "station_overridden",
];

mod message {
    messages! {
        as_printed_unasked(id)
            "this job asks for the formulas as printed, and `{id}` is being run with its corrections"
            "задание требует формул в напечатанном виде, а методика «{id}» выполняется с исправлениями"
            hint "calculate everything the same way" "выполните весь расчёт одним способом";
    }
}

pub(crate) struct Job<'a> {
    fields: Fields<'a>,
    /// `Some(None)` where one is named and could not be read.
    station: Option<Option<Station>>,
    pub as_printed: bool,
}

impl<'a> Job<'a> {
    pub fn read(root: &'a Node, errors: &mut Errors) -> Self {
        let keys = ["procedure", "station", "as_printed", "header", "inputs", "printed"];
        Self::new(root.fields(&[&keys], errors), errors)
    }

    pub fn new(fields: Fields<'a>, errors: &mut Errors) -> Self {
        let station = fields.get("station").map(|written| Station::read(written, errors));
        Self { fields, station, as_printed: fields.flag("as_printed", errors) }
    }

    /// Its own, or else its station's.
    pub fn procedure(&self, errors: &mut Errors) -> Option<&Node> {
        match (self.fields.get("procedure"), &self.station) {
            (None, Some(station)) => {
                station.as_ref()?.procedure().or_else(|| self.fields.require("procedure", errors))
            }
            _ => self.fields.require("procedure", errors),
        }
    }

    /// Reports every mistake in the inputs; faults of the calculation only where the inputs have none.
    pub fn run(&self, procedure: &Arc<Procedure>, library: &Library, errors: &mut Errors) -> Option<Outcome> {
        let reported = errors.list.len();
        if let Some(flag) = self.fields.get("as_printed").filter(|_| self.as_printed && !procedure.as_printed)
        {
            errors.add(&flag.place, message::as_printed_unasked(&procedure.identity.id));
        }
        // Without its station file, a job would be told that it lacks every constant.
        let station = match &self.station {
            Some(station) => Some(station.as_ref()?),
            None => None,
        };
        let mut overridden = Vec::new();
        let [shared_inputs, shared_header] =
            ["inputs", "header"].map(|key| station?.fill(key, self.fields.get(key), &mut overridden, errors));
        let inputs = shared_inputs.as_ref().or_else(|| self.fields.require("inputs", errors))?;
        let mut bound = Bound::read(procedure, inputs, library, errors)?;
        bound.warnings.extend(overridden);
        let header = shared_header.as_ref().or(self.fields.get("header"));
        let header = read_header(header, procedure, &mut bound.warnings, errors);

        let rows: Vec<usize> = bound.rows.iter().map(Vec::len).collect();
        let machine = Machine::new(
            procedure,
            &rows,
            std::mem::take(&mut bound.columns),
            std::mem::take(&mut bound.texts),
        );
        let mut machine = machine.map_err(|error| errors.add(&inputs.place, error)).ok()?;
        machine.run(procedure);
        bound.report_missing(procedure, &machine, errors);
        if errors.list.len() > reported {
            return None;
        }
        let of_station = station.and_then(Station::procedure_from_job);
        let named = self.fields.get("procedure").and_then(Node::scalar).or(of_station.as_deref());
        let named = named.unwrap_or(&procedure.identity.id);
        let mut outcome =
            Outcome::conclude((procedure, &library.program), machine, bound, named, header, errors)?;
        if procedure.as_printed {
            outcome.job["as_printed"] = true.into();
        }
        if let Some(figures) = self.fields.get("printed") {
            printed::read(figures, &mut outcome, errors);
        }
        Some(outcome)
    }
}

fn read_header(
    written: Option<&Node>,
    procedure: &Procedure,
    warnings: &mut Vec<Diagnostic>,
    errors: &mut Errors,
) -> Vec<(String, String)> {
    let known = || procedure.layout.header.iter().map(|field| field.name.as_str());
    let mut header = Vec::new();
    for (name, value) in
        written.map_or(&[][..], |node| node.entries(errors)).iter().filter(|entry| !entry.1.is_null())
    {
        if !known().any(|field| field == name.key()) {
            let message = job::header_unused(&excerpt(name.key())).suggesting(name.key(), known());
            warnings.push(Diagnostic::at(&name.place, message));
        }
        let after = value.place.following();
        if after.strip_prefix(" #").is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
        {
            warnings.push(Diagnostic::at(&value.place, job::header_cut(&excerpt(value.key()))));
        }
        let parts: Vec<&str> = value.key().split('.').collect();
        let is_like_date =
            parts.iter().map(|part| part.len()).eq([2, 2, 4]) && parts.concat().parse::<u32>().is_ok();
        if is_like_date && name.key().ends_with("date") && Date::parse(value.key()).is_none() {
            warnings.push(Diagnostic::at(&value.place, job::header_no_such_day(value.key())));
        }
        header.extend(value.text(errors).map(|text| (name.key().to_owned(), text.trim().to_owned())));
    }
    header
}
