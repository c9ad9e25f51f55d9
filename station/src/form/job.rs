//! Calculates what was typed, and puts each of the engine's complaints beside its field.

use std::sync::Arc;

use poverka_engine::procedure::{Input, InputKind, JOB, LevelId, Procedure};
use poverka_engine::{Engine, Given, Inputs, JobData, Outcome};
use poverka_foundation::{Diagnostic, ErrorKind, Field, Message};
use serde_json::Value as Json;

use super::Faults;
use super::typed::{Cells, MAX_ROWS, Typed, field_name, inputs, marks_exclusion, tables};
use crate::message;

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
    let mut form = Form { procedure, typed, resolve, found: Calculated::default() };
    let job = JobData { header: typed.header.clone().into_iter().collect(), inputs: form.inputs() };
    match engine.calculate(procedure, &job) {
        Ok(outcome) => form.found.outcome = form.found.faults.is_empty().then_some(outcome),
        Err(errors) => errors.list.into_iter().for_each(|error| form.blame(error)),
    }
    form.found
}

struct Form<'a> {
    procedure: &'a Procedure,
    typed: &'a Typed,
    resolve: &'a Resolve<'a>,
    found: Calculated,
}

impl<'a> Form<'a> {
    /// The rows that go into the job, with their numbers in the form.
    fn rows(&self, table: &str) -> Vec<(usize, &'a Cells)> {
        self.typed.rows(table).iter().enumerate().filter(|row| !row.1.is_empty()).collect()
    }

    fn inputs(&mut self) -> Inputs {
        let mut given = self.cells(JOB, 0, &self.typed.inputs);
        for (level, table) in tables(self.procedure) {
            let rows = self.rows(&table.name);
            if rows.len() > MAX_ROWS {
                self.found.faults.add(&format!("in.{}", table.name), &message::form_too_many_rows(&MAX_ROWS));
            }
            let rows: Vec<Inputs> =
                rows.into_iter().map(|(row, cells)| self.cells(level, row, cells)).collect();
            given.set(&table.name, Some(rows).filter(|rows| !rows.is_empty()));
        }
        given
    }

    fn cells(&mut self, level: LevelId, row: usize, cells: &Cells) -> Inputs {
        let procedure = self.procedure;
        let value = |input: &'a Input| {
            let value = match (cells.get(&input.name), &input.kind) {
                (Some(reference), InputKind::Job(_)) => self
                    .found
                    .faults
                    .check(&field_name(procedure, input, row), (self.resolve)(reference))
                    .map(Given::Result),
                (Some(text), _) => Some(text.as_str().into()),
                (None, _) => marks_exclusion(procedure, input).then_some(Given::Flag(false)),
            };
            (&input.name, value)
        };
        inputs(procedure, level).map(value).collect()
    }

    fn blame(&mut self, error: Diagnostic) {
        let Diagnostic { mut message, field, bare_text, .. } = error;
        let Some(Field { input: name, row, column }) = field else {
            return self.found.faults.add_general(message);
        };
        let (procedure, is_lack) = (self.procedure, message.kind == ErrorKind::Missing);
        let (table, in_job) = (procedure.level(&name), self.rows(&name));
        let rows: Vec<(usize, &Cells)> = match (table, row) {
            (None, _) => vec![(0, &self.typed.inputs)],
            (_, Some(row)) => in_job.get(row).copied().into_iter().collect(),
            (_, None) => in_job,
        };
        let wanted = if table.is_some() { column.as_ref() } else { Some(&name) };
        let Some(input) = inputs(procedure, table.unwrap_or(JOB)).find(|input| Some(&input.name) == wanted)
        else {
            return match (table, row.and(rows.first())) {
                (Some(table), None) if is_lack => {
                    let title = procedure.levels[table].title.clone().unwrap_or(name.clone());
                    self.found.blanks.push((format!("in.{name}"), title));
                }
                (Some(_), None) => self.found.faults.add(&format!("in.{name}"), &message),
                (Some(_), Some((row, _))) => self.found.faults.add(&format!("in.{name}.{row}"), &message),
                (None, _) => self.found.faults.add_general(message),
            };
        };
        // Beside its field a message need not name it, and the engine's example of a number has a decimal point.
        match (&input.kind, message.kind) {
            (InputKind::Number { whole: true, .. }, ErrorKind::NotANumber) => {
                message = message::whole_invalid()
            }
            (InputKind::Number { .. }, ErrorKind::NotANumber) => message = message::number_invalid(),
            (InputKind::Job(_), _) => {}
            _ => message.text = bare_text.unwrap_or(message.text),
        }
        for (row, cells) in rows {
            let field = field_name(procedure, input, row);
            if is_lack && !cells.contains_key(&input.name) {
                self.found
                    .blanks
                    .push((field, input.description.title.clone().unwrap_or(input.name.clone())));
            } else {
                self.found.faults.add(&field, &message);
            }
        }
    }
}
