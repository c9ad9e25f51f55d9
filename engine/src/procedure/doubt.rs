//! What a procedure holds to be usual in a job's data, and what should agree.

use std::sync::Arc;

use super::{Check, LevelId, Procedure, QuantityId};

/// Doubts are the checks of a copy of the procedure. The procedure itself has no trace of them, so they can
/// move no figure and refuse no job.
#[derive(Clone, Debug, Default)]
pub struct Doubts {
    pub list: Vec<Doubt>,
    /// Its levels and quantities begin with those of the original. `None` where there are no doubts.
    pub(crate) copy: Option<Arc<Procedure>>,
    /// The quantities of the copy that neither an input nor a step fills.
    pub(crate) feeds: Vec<(QuantityId, Feed)>,
}

#[derive(Clone, Debug)]
pub struct Doubt {
    pub id: String,
    /// What is usual: its level, formulas and title. Its quantities are not the original procedure's.
    pub check: Check,
    /// The first that the job gives is named.
    pub about: Vec<Suspect>,
    /// Its private values, each with its formula.
    pub with: Vec<(String, String)>,
    /// The first that applies is told.
    pub likely: Vec<Slip>,
    /// Where its bounds come from.
    pub source: String,
    /// Earlier doubts that already explain it.
    pub unless: Vec<String>,
    /// It looks at the excluded rows, not at those that count.
    pub of_excluded: bool,
    /// What it finds may change with the day.
    pub reads_today: bool,
    /// It needs more than a row of numbers tells.
    pub(crate) needs_whole_job: bool,
}

/// What a doubt points at.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Suspect {
    /// Among [`Procedure::inputs`].
    Input(usize),
    Table(LevelId),
    /// Among the fields of the header.
    Header(usize),
}

/// A guess at what went wrong.
#[derive(Clone, Debug)]
pub struct Slip {
    pub say: String,
    /// As it is written.
    pub when: Option<String>,
    /// Empty where it is that of the doubt.
    pub about: Vec<Suspect>,
    pub(crate) holds: Option<QuantityId>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Feed {
    Today,
    /// A field of the job's header, or of the job that an input holds.
    Header {
        part: Option<usize>,
        name: String,
    },
    /// A text without what people write in several ways.
    Plain(QuantityId),
    /// Whether the job itself gives an input, and not its default.
    Written(usize),
    /// How many rows of the table are the same as this one.
    Copies,
}

impl Suspect {
    /// As a procedure writes it.
    pub fn name(self, procedure: &Procedure) -> String {
        match self {
            Self::Input(input) => procedure.inputs[input].name.clone(),
            Self::Table(level) => procedure.levels[level].name.clone(),
            Self::Header(field) => format!("header.{}", procedure.layout.header[field].name),
        }
    }
}

impl Doubts {
    /// The procedure by which rows of numbers are both calculated and doubted, if that can be done.
    pub(crate) fn over_columns<'a>(&'a self, original: &'a Arc<Procedure>) -> Option<&'a Arc<Procedure>> {
        let possible = !self.list.iter().any(|doubt| doubt.needs_whole_job);
        possible.then(|| self.copy.as_ref().unwrap_or(original))
    }
}
