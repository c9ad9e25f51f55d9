//! Calculates what was typed, and puts each of the engine's complaints beside its field.

use std::sync::Arc;

use poverka_engine::procedure::{Input, InputKind, JOB, LevelId, Procedure};
use poverka_engine::{Engine, Outcome};
use poverka_foundation::{Diagnostic, Message, Source};
use serde_json::{Value as Json, json};

use super::Faults;
use super::typed::{Cells, MAX_ROWS, Typed, inputs, marks_exclusion, tables};
use crate::message;

const SOURCE: &str = "form";

#[derive(Default)]
pub struct Calculated {
    pub outcome: Option<Outcome>,
    /// What was typed wrongly.
    pub faults: Faults,
    /// What is needed and was left blank: the field, and its title.
    pub blanks: Vec<(String, String)>,
}

impl Calculated {
    /// Blanks count as faults too, as they do once the user asks for a result.
    pub fn insist(&mut self) {
        self.blanks.iter().for_each(|blank| self.faults.add(&blank.0, &message::field_empty()));
    }
}

/// Gives the stored result that a field of `type: job` refers to.
pub type Resolve<'a> = dyn Fn(&str) -> Result<Json, Message> + 'a;

pub fn calculate(
    engine: &Engine,
    procedure: &Arc<Procedure>,
    typed: &Typed,
    resolve: &Resolve,
) -> Calculated {
    let mut job = Job {
        procedure,
        typed,
        resolve,
        text: String::new(),
        marks: Vec::new(),
        found: Calculated::default(),
    };
    job.write();
    match engine.run_with(procedure, &Source::new(SOURCE, &job.text)) {
        Ok(outcome) => job.found.outcome = job.found.faults.is_empty().then_some(outcome),
        Err(errors) => errors.list.into_iter().for_each(|error| job.blame(error)),
    }
    job.found
}

#[derive(Clone, Copy)]
enum Mark<'a> {
    /// The job itself, or a row of a table.
    Row(LevelId),
    Value(&'a Input),
    Table,
}

/// The job as JSON, with a note of where each field's text starts.
struct Job<'a> {
    procedure: &'a Procedure,
    typed: &'a Typed,
    resolve: &'a Resolve<'a>,
    text: String,
    marks: Vec<(usize, String, Mark<'a>)>,
    found: Calculated,
}

impl<'a> Job<'a> {
    fn put(&mut self, field: &str, mark: Mark<'a>, text: &str) {
        self.marks.push((self.text.len(), field.to_owned(), mark));
        self.text += text;
    }

    fn write(&mut self) {
        let (procedure, typed) = (self.procedure, self.typed);
        let start = format!(
            "{{\"procedure\": {}, \"header\": {}, \"inputs\": {{",
            json!(procedure.identity.id),
            json!(typed.header)
        );
        self.put("in", Mark::Row(JOB), &start);
        self.write_cells("in", JOB, &typed.inputs);
        for (level, table) in tables(procedure) {
            let field = format!("in.{}", table.name);
            let rows: Vec<_> =
                typed.rows(&table.name).iter().enumerate().filter(|row| !row.1.is_empty()).collect();
            if rows.len() > MAX_ROWS {
                self.found.faults.add(&field, &message::form_too_many_rows(&MAX_ROWS));
            }
            if rows.is_empty() {
                continue;
            }
            self.put(&field, Mark::Table, &format!("{}: [", json!(table.name)));
            for (row, cells) in rows {
                let field = format!("{field}.{row}");
                self.put(&field, Mark::Row(level), "{");
                self.write_cells(&field, level, cells);
                self.text += "}, ";
            }
            self.text += "], ";
        }
        self.text += "}}";
    }

    fn write_cells(&mut self, prefix: &str, level: LevelId, cells: &Cells) {
        for input in inputs(self.procedure, level) {
            let field = format!("{prefix}.{}", input.name);
            let value = match (cells.get(&input.name), &input.kind) {
                // Written as it is, the text would be taken for the path of a file.
                (Some(reference), InputKind::Job(_)) => {
                    self.found.faults.check(&field, (self.resolve)(reference))
                }
                (Some(text), _) => Some(json!(text)),
                (None, _) => marks_exclusion(self.procedure, input).then_some(json!(false)),
            };
            if let Some(value) = value {
                self.put(&field, Mark::Value(input), &format!("{}: {value}, ", json!(input.name)));
            }
        }
    }

    fn blame(&mut self, error: Diagnostic) {
        let at = error
            .place
            .as_ref()
            .filter(|place| place.source.name == SOURCE)
            .map_or(0, |place| place.bytes.start);
        let (_, field, mark) = self.marks[self.marks.partition_point(|mark| mark.0 <= at) - 1].clone();
        let (mut message, lacking) = (error.message, error.lacking);
        match mark {
            Mark::Row(level)
                if lacking.is_some_and(|name| self.note_blank(&field, level, &name, &message)) => {}
            Mark::Row(JOB) => self.found.faults.add_general(message),
            Mark::Row(_) | Mark::Table => self.found.faults.add(&field, &message),
            // The engine's example has a decimal point, which a form does not need.
            Mark::Value(input) if message.code == "expected_number" => {
                let whole = matches!(input.kind, InputKind::Number { whole: true, .. });
                self.found
                    .faults
                    .add(&field, &if whole { message::whole_invalid() } else { message::number_invalid() });
            }
            Mark::Value(input) => {
                // Beside its field a message need not name it.
                let described = &input.description;
                let last = described.unit.as_ref().or(described.title.as_ref());
                let end = last.map_or(format!("{}: ", input.name), |last| format!("{last}): "));
                if let Some((_, rest)) = message.text.ru.split_once(&end) {
                    message.text.ru = rest.to_owned();
                }
                self.found.faults.add(&field, &message);
            }
        }
    }

    /// The engine places a missing value at its row.
    fn note_blank(&mut self, row: &str, level: LevelId, name: &str, message: &Message) -> bool {
        let own = inputs(self.procedure, level).map(|input| (&input.name, &input.description.title));
        let mut known = own.chain(tables(self.procedure).map(|(_, table)| (&table.name, &table.title)));
        let Some((_, title)) = known.find(|known| known.0 == name) else { return false };
        let rows = self.marks.iter().filter(|mark| {
            matches!(mark.2, Mark::Row(own) if own == level)
                && (mark.1 == row || message.code == "column_missing")
        });
        let title = title.as_deref().unwrap_or(name);
        self.found.blanks.extend(rows.map(|mark| (format!("{}.{name}", mark.1), title.to_owned())));
        true
    }
}
