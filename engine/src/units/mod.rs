//! Works out the unit of each formula, scale included, and says where it is not the declared one.

mod checker;
mod estimate;
mod measure;
mod message;
mod numbers;
mod operations;
mod terms;

use poverka_foundation::Diagnostic;

use self::checker::Checker;
use crate::library::Library;
use crate::procedure::{InputKind, Procedure};

/// The codes of these warnings. They are about a procedure's text, and say nothing of any one job.
pub(crate) const UNIT_WARNINGS: &[&str] = &["formula_dimension", "formula_scale", "formula_temperature_zero"];

/// Of a procedure that has compiled.
pub(crate) fn warnings(procedure: &Procedure, library: &Library) -> Vec<Diagnostic> {
    // Tests hold the built-in procedures clean, so no start of the program pays for it.
    if procedure.is_built_in && !procedure.as_printed {
        return Vec::new();
    }
    let mut found = Checker::new(procedure, library).run();
    // The misprints of an earlier release stay as quiet as they were in it.
    let shelf = &library.shelf;
    let mut built_in = procedure.files.iter().filter_map(|file| shelf.original(file));
    if procedure.as_printed && built_in.any(|file| shelf.versions(file.id).last() != Some(&file.version)) {
        found.retain(|warning| warning.place.as_ref().is_none_or(|at| shelf.original(&at.source).is_none()));
    }
    found
}

impl Procedure {
    /// What is wrong with the units of its formulas, and of those of its inner jobs.
    pub fn all_unit_warnings(&self) -> Vec<Diagnostic> {
        let inner = self.inputs.iter().flat_map(|input| match &input.kind {
            InputKind::Job(inner) => inner.all_unit_warnings(),
            _ => Vec::new(),
        });
        self.unit_warnings.iter().cloned().chain(inner).collect()
    }
}
