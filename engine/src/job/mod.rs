//! A job: its inputs read against a procedure's declarations, and then calculated.

mod bind;
mod cell;
mod csv;
mod part;
mod printed;

use std::sync::Arc;

pub(crate) use self::bind::Bound;
pub(crate) use self::cell::read_cell;
use crate::diagnostic::{Diagnostic, Errors};
use crate::engine::Engine;
use crate::machine::Machine;
use crate::message::{excerpt, job};
use crate::outcome::Outcome;
use crate::procedure::Procedure;
use crate::yaml::{Fields, Node};

/// The codes of warnings about how a job is written, not about its figures.
pub(crate) const FILE_WARNINGS: &[&str] = &["column_ignored", "header_unused"];

pub(crate) struct Job<'a> {
    pub fields: Fields<'a>,
}

impl<'a> Job<'a> {
    pub fn read(root: &'a Node, errors: &mut Errors) -> Self {
        Self { fields: root.fields(&[&["procedure", "header", "inputs", "printed"]], errors) }
    }

    /// Reports every mistake in the inputs; faults of the calculation only where the inputs have none.
    pub fn run(&self, procedure: &Arc<Procedure>, engine: &Engine, errors: &mut Errors) -> Option<Outcome> {
        let reported = errors.list.len();
        let inputs = self.fields.require("inputs", errors)?;
        let mut bound = Bound::read(procedure, inputs, engine, errors)?;
        let header = self.header(procedure, &mut bound.warnings, errors);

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
        let named = self.fields.get("procedure").and_then(Node::scalar).unwrap_or(&procedure.identity.id);
        let mut outcome = Outcome::conclude(procedure, machine, bound, named, header, errors)?;
        if let Some(figures) = self.fields.get("printed") {
            printed::read(figures, &mut outcome, errors);
        }
        Some(outcome)
    }

    fn header(
        &self,
        procedure: &Procedure,
        warnings: &mut Vec<Diagnostic>,
        errors: &mut Errors,
    ) -> Vec<(String, String)> {
        let known = || procedure.layout.header.iter().map(|field| field.name.as_str());
        let mut header = Vec::new();
        for (name, value) in self.fields.entries("header", errors).iter().filter(|entry| !entry.1.is_null()) {
            if !known().any(|field| field == name.key()) {
                let message = job::header_unused(&excerpt(name.key())).suggesting(name.key(), known());
                warnings.push(Diagnostic::at(&name.place, message));
            }
            header.extend(value.text(errors).map(|text| (name.key().to_owned(), text.trim().to_owned())));
        }
        header
    }
}
