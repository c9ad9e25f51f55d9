//! A finished calculation.

mod differences;
mod gives;
mod json;
mod printed;
mod rows;

use std::sync::Arc;

use poverka_foundation::Diagnostic;
use poverka_foundation::number::Date;

pub(crate) use self::differences::{Difference, differences};
pub use self::gives::Figure;
pub(crate) use self::json::FORMAT;
pub use self::printed::Printed;
use crate::machine::{Machine, NO_ROW};
use crate::procedure::program::Owner;
use crate::procedure::{Description, Erratum, Identity, LevelId, Origin, Procedure, QuantityId, Step};
use crate::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Pass,
    Fail,
    /// The procedure had nothing to judge.
    None,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::None => "none",
        }
    }
}

/// In rising order of weight: a check over many rows has the status of its worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Pass,
    NotChecked,
    Warn,
    Fail,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::NotChecked => "not_checked",
            Self::Warn => "warn",
            Self::Fail => "fail",
        }
    }
}

#[derive(Debug)]
pub struct CheckOutcome {
    /// An index into [`Procedure::checks`].
    pub check: usize,
    pub status: Status,
    /// The rows that it applies to.
    pub rows: Vec<(usize, Status)>,
    /// The row that is farthest past its limit, or else nearest to it.
    pub worst_row: Option<usize>,
}

#[derive(Debug)]
pub struct Warning {
    pub diagnostic: Diagnostic,
    pub level: LevelId,
    /// Empty on the job's level.
    pub rows: Vec<usize>,
    /// It concerns how the job is written, not its figures.
    pub about_files: bool,
    /// The check that raised it, if one did.
    pub check: Option<usize>,
    /// Set where it is a doubt about the data. The diagnostic then has the `field` that it is about, and in
    /// `bare_text` the words that do not name that field.
    pub doubt: Option<Doubted>,
}

#[derive(Debug)]
pub struct Doubted {
    /// As the procedure declares it.
    pub id: String,
    /// The day on which it was raised, if it might not be on another.
    pub today: Option<Date>,
}

impl Warning {
    /// Whether it concerns the units of the procedure's formulas, and so is the same for every job.
    pub fn is_about_units(&self) -> bool {
        crate::units::UNIT_WARNINGS.contains(&&*self.diagnostic.message.code)
    }

    /// Whether it says that the job's doubts were not looked for.
    pub fn tells_of_no_search(&self) -> bool {
        &*self.diagnostic.message.code == "doubts_skipped"
    }
}

/// The calculation of a job that an input holds.
#[derive(Debug)]
pub struct Part {
    pub input: usize,
    pub row: usize,
    pub outcome: Outcome,
}

#[derive(Debug)]
pub struct Outcome {
    pub procedure: Arc<Procedure>,
    pub verdict: Verdict,
    /// The checks that apply to this job.
    pub checks: Vec<CheckOutcome>,
    pub warnings: Vec<Warning>,
    pub parts: Vec<Part>,
    pub header: Vec<(String, String)>,
    /// Another program's figures that the job carries, in the order of the calculation.
    pub printed: Vec<Printed>,
    pub(crate) program: Identity,
    pub(crate) job: serde_json::Value,
    pub(crate) machine: Machine,
}

impl Outcome {
    pub fn rows(&self, level: LevelId) -> usize {
        self.machine.shape.rows(level)
    }

    /// How many values it holds, with those of its inner jobs. What is made of it takes memory in proportion.
    pub fn size(&self) -> usize {
        let own = self.procedure.quantities.iter().map(|quantity| self.rows(quantity.level));
        own.chain(self.parts.iter().map(|part| part.outcome.size())).sum()
    }

    pub fn is_excluded(&self, level: LevelId, row: usize) -> bool {
        self.machine.shape.is_excluded(level, row)
    }

    /// The value on a row of the quantity's own level, if it was given or computed.
    pub fn value(&self, quantity: QuantityId, row: usize) -> Option<Value<'_>> {
        let raw = *self.machine.columns[quantity].get(row)?;
        self.machine.texts.decode(raw, self.procedure.quantities[quantity].kind)
    }

    /// The quantity's own row that a row of `level` sees.
    pub fn row_seen(&self, quantity: QuantityId, level: LevelId, row: usize) -> Option<usize> {
        let own = self.procedure.quantities[quantity].level;
        let seen = self
            .procedure
            .reaches(level, quantity)
            .then(|| self.machine.shape.row_on(&self.procedure, level, row, own));
        seen.filter(|&row| row != NO_ROW)
    }

    /// Its own warnings, and those of the jobs inside it.
    pub fn all_warnings(&self) -> Vec<&Warning> {
        self.warnings.iter().chain(self.parts.iter().flat_map(|part| part.outcome.all_warnings())).collect()
    }

    /// Those of its warnings, and of the jobs inside it, that doubt the data.
    pub fn all_doubts(&self) -> Vec<&Warning> {
        self.all_warnings().into_iter().filter(|warning| warning.doubt.is_some()).collect()
    }

    /// The steps that gave a value on some row, in the order of the calculation.
    fn applied_steps(&self) -> impl Iterator<Item = &Step> {
        let assignments = self.procedure.program.assignments.iter().zip(&self.machine.applied);
        assignments.filter_map(|(assignment, &applied)| match assignment.owner {
            Owner::Step(step) if applied => Some(&self.procedure.steps[step]),
            _ => None,
        })
    }

    /// How a quantity is titled and rounded; of several formulas, the one that applied decides.
    pub fn description(&self, quantity: QuantityId) -> Option<&Description> {
        if let Some(input) = self.procedure.input_of(quantity) {
            return Some(&input.description);
        }
        if let Origin::Part { input } = self.procedure.quantities[quantity].origin {
            let inner = &self.parts.iter().find(|part| part.input == input)?.outcome;
            return inner.description(self.procedure.quantities[quantity].within(&inner.procedure)?);
        }
        let step = self.applied_steps().chain(&self.procedure.steps).find(|step| step.quantity == quantity);
        let check = || self.procedure.checks.iter().find(|check| check.value == quantity);
        step.map(|step| &step.description).or_else(|| Some(&check()?.description))
    }

    /// The corrections of the document that this calculation relied on.
    pub fn errata(&self) -> Vec<&Erratum> {
        let mut errata: Vec<&Erratum> = Vec::new();
        for erratum in self.applied_steps().flat_map(|step| &step.errata).chain(&self.procedure.errata) {
            errata.extend((!errata.contains(&erratum)).then_some(erratum));
        }
        errata
    }

    /// The engine, the procedure, and its fragments and plugins.
    pub fn software(&self) -> Vec<Identity> {
        [self.program.clone(), self.procedure.identity.clone()]
            .into_iter()
            .chain(self.procedure.dependencies.iter().cloned())
            .collect()
    }
}
