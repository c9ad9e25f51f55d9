//! Two versions of a procedure: what is declared differently, and what that does to jobs.

mod declared;
mod facts;
mod form;
mod printed;
mod report;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use poverka_engine::procedure::Procedure;
use poverka_engine::{Engine, Outcome, Verdict};
use poverka_foundation::{Errors, Source, yaml};

use self::declared::Change;
use self::printed::Move;
use crate::message;

#[derive(Debug)]
pub struct Comparison {
    old: Arc<Procedure>,
    new: Arc<Procedure>,
    /// Whether the old one is read with its errata as printed.
    as_printed: bool,
    changes: Vec<Change>,
    jobs: Vec<JobComparison>,
}

#[derive(Debug)]
struct JobComparison {
    name: String,
    /// The verdict, or why the job was refused.
    old: Result<Verdict, Errors>,
    new: Result<Verdict, Errors>,
    moves: Vec<Move>,
}

impl JobComparison {
    fn is_unusable(&self) -> bool {
        self.old.is_err() && self.new.is_err()
    }

    fn moved(&self) -> bool {
        !self.moves.is_empty() || self.old.as_ref().ok() != self.new.as_ref().ok()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Same,
    /// Something moved in a job; with no jobs, the procedures differ.
    Different,
    /// Neither version takes one of the jobs, so nothing is known about it.
    Unusable,
}

/// Runs each job, or the job inside a result, by both versions, whichever procedure it names.
/// Without `new`, it is `old` with its errata corrected.
pub fn compare(
    engine: &Engine,
    (old, as_printed): (&str, bool),
    new: Option<&str>,
    jobs: &[PathBuf],
) -> Result<Comparison, Errors> {
    if let Some(job) = [old].into_iter().chain(new).find(|name| is_job(name.as_ref())) {
        return Err(message::diff_job_for_procedure(job).into());
    }
    let new = engine.procedure(new.unwrap_or(old))?;
    let old = if as_printed { engine.procedure_as_printed(old) } else { engine.procedure(old) }?;
    let mut compared = Vec::new();
    for path in jobs {
        let source = Source::read(path)?;
        let [before, after] = [&old, &new].map(|procedure| engine.run_with(procedure, &source));
        let moves = match (&before, &after) {
            (Ok(before), Ok(after)) => printed::moves(before, after),
            (Err(errors), _) | (_, Err(errors)) if errors.is_integrity_failure() => {
                return Err(errors.clone());
            }
            _ => Vec::new(),
        };
        let [old, new] = [before, after].map(|side| side.map(|outcome: Outcome| outcome.verdict));
        compared.push(JobComparison { name: path.display().to_string(), old, new, moves });
    }
    Ok(Comparison { changes: declared::changes(&old, &new), old, new, as_printed, jobs: compared })
}

/// Whether a word of the command line is a job or a result, and not a procedure.
pub fn is_job(path: &Path) -> bool {
    let root = Source::read(path).ok().and_then(|source| yaml::parse(&source, &mut Errors::default()));
    root.is_some_and(|root| {
        ["procedure", "station", "inputs"].iter().any(|key| root.get(key).is_some())
            && root.get("id").or(root.get("version")).is_none()
    })
}

impl Comparison {
    pub fn finding(&self) -> Finding {
        if self.jobs.iter().any(JobComparison::is_unusable) {
            Finding::Unusable
        } else if self.jobs.iter().any(JobComparison::moved)
            || (self.jobs.is_empty() && !self.changes.is_empty())
        {
            Finding::Different
        } else {
            Finding::Same
        }
    }
}

/// Pairs the items that are `alike`, in the new order; then those that only the old list has.
fn paired<'a, T>(
    old: &'a [T],
    new: &'a [T],
    likenesses: &[fn(&T, &T) -> bool],
) -> Vec<(Option<&'a T>, Option<&'a T>)> {
    let mut left: Vec<&T> = old.iter().collect();
    let mut pairs: Vec<_> = new.iter().map(|item| (None, Some(item))).collect();
    for alike in likenesses {
        for (pair, item) in pairs.iter_mut().zip(new).filter(|(pair, _)| pair.0.is_none()) {
            pair.0 = left.iter().position(|own| alike(own, item)).map(|index| left.remove(index));
        }
    }
    pairs.extend(left.into_iter().map(|item| (Some(item), None)));
    pairs
}
