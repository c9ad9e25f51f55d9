//! A job inside a job. A result may stand for it, and is then calculated again, not trusted.

use std::sync::Arc;

use poverka_foundation::yaml::{self, Node};
use poverka_foundation::{Errors, excerpt};

use super::Job;
use crate::library::Library;
use crate::message::job;
use crate::outcome::{Outcome, differences};
use crate::procedure::Procedure;

/// Allows for a kernel whose last bits depend on the platform.
const AGREEMENT: f64 = 1e-9;

pub fn run(
    procedure: &Arc<Procedure>,
    written: &Node,
    library: &Library,
    errors: &mut Errors,
) -> Option<Outcome> {
    let from_file;
    let root = match written.scalar() {
        Some(path) => {
            let source =
                written.place.source.read_neighbour(path).map_err(|error| errors.add(&written.place, error));
            from_file = yaml::parse(&source.ok()?, errors)?;
            &from_file
        }
        None => written,
    };
    let (identity, job) = (&procedure.identity, root.get("job").unwrap_or(root));
    if job.get("procedure").or(job.get("station")).and_then(Node::scalar).is_none() {
        return errors.fail(&written.place, job::part_expected(&identity.id));
    }
    let job = Job::read(job, errors);
    let named = job.procedure(errors)?;
    let same_file = || {
        library
            .find(named.key(), Some(&named.place.source), &Vec::new())
            .is_ok_and(|found| found.sha256 == procedure.source.sha256)
    };
    if named.key() != identity.id && !same_file() {
        return errors.fail(&written.place, job::part_wrong_procedure(&excerpt(named.key()), &identity.id));
    }
    let is_result = root.get("job").is_some();
    let made_by = root.get("procedure").and_then(|procedure| procedure.get("version")).map_or("?", Node::key);
    if is_result && made_by != identity.version {
        return errors.fail(
            &written.place,
            job::part_other_version(&identity.id, &excerpt(made_by), &identity.version),
        );
    }
    let mut outcome = job.run(procedure, library, errors)?;
    // A path would lose its meaning once this job is written out inside the outer one.
    outcome.job["procedure"] = identity.id.as_str().into();
    // A result made with the corrections says nothing about the figures without them.
    if !is_result || job.as_printed != procedure.as_printed {
        return Some(outcome);
    }
    match differences(root, &outcome, AGREEMENT).first() {
        Some(difference) => {
            errors.fail(&difference.expected.place, job::part_altered(&excerpt(&difference.name)))
        }
        None => Some(outcome),
    }
}
