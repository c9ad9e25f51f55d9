//! A job inside a job. A result may stand for it, and is then calculated again, not trusted.

use std::sync::Arc;

use poverka_foundation::yaml::{self, Node};
use poverka_foundation::{Errors, excerpt};

use super::Job;
use crate::library::Library;
use crate::load::{Reading, load};
use crate::message::job;
use crate::outcome::{Outcome, differences};
use crate::procedure::{Input, Procedure};
use crate::shelf::{self, Pins};

/// Allows for a kernel whose last bits depend on the platform.
const AGREEMENT: f64 = 1e-9;

/// Runs the inner jobs of one job.
pub struct Parts<'a> {
    outer: &'a Procedure,
    library: &'a Library,
    /// The procedures that stand in for the declared ones, each loaded once.
    others: Vec<(Pins, Arc<Procedure>)>,
}

impl<'a> Parts<'a> {
    pub fn new(outer: &'a Procedure, library: &'a Library) -> Self {
        Self { outer, library, others: Vec::new() }
    }

    pub fn run(
        &mut self,
        input: &Input,
        declared: &Arc<Procedure>,
        written: &Node,
        errors: &mut Errors,
    ) -> Option<Outcome> {
        let from_file;
        let root = match written.scalar() {
            Some(path) => {
                let source = written.place.source.read_neighbour(path);
                from_file =
                    yaml::parse(&source.map_err(|error| errors.add(&written.place, error)).ok()?, errors)?;
                &from_file
            }
            None => written,
        };
        let (is_result, job) = (root.get("job").is_some(), root.get("job").unwrap_or(root));
        if job.get("procedure").or(job.get("station")).and_then(Node::scalar).is_none() {
            return errors.fail(&written.place, job::part_expected(&declared.identity.id));
        }
        let job = Job::read(job, errors);
        let named = job.procedure(errors)?;
        let made_by = root.get("procedure").filter(|_| is_result);
        let (procedure, spelt) = match self.is_declared(declared, named, made_by) {
            true if named.key() == declared.identity.pinned() => {
                (declared.clone(), declared.identity.pinned())
            }
            // A path would lose its meaning once this job is written out inside the outer one.
            true => (declared.clone(), declared.identity.id.clone()),
            false => {
                let other = self.other(input, declared, (written, root, named), errors)?;
                (other.clone(), other.identity.pinned())
            }
        };
        let mut outcome = job.run(&procedure, self.library, errors)?;
        outcome.job["procedure"] = spelt.into();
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

    /// A bare id stands for the version that the outer procedure names.
    fn is_declared(&self, declared: &Procedure, named: &Node, made_by: Option<&Node>) -> bool {
        let same_file = || {
            let found = self.library.find(named.key(), Some(&named.place.source), &Pins::new());
            found.is_ok_and(|found| found.reads_as(&declared.source.text))
        };
        made_by.is_none_or(|own| own.get("version").is_some_and(|own| own.key() == declared.identity.version))
            && (named.key() == declared.identity.id || same_file())
    }

    /// Another version of a built-in procedure, or for `any_of_kind` any procedure of the declared one's kind.
    fn other(
        &mut self,
        input: &Input,
        declared: &Procedure,
        (written, root, named): (&Node, &Node, &Node),
        errors: &mut Errors,
    ) -> Option<Arc<Procedure>> {
        let (own, place) = (&declared.identity, &written.place);
        let mut pins = shelf::pins_of_result(root);
        let name = pins.first().map_or(named.key().to_owned(), |(id, version)| format!("{id}@{version}"));
        let (id, version) = shelf::split_version(&name);
        let refusal = || match version
            .filter(|&version| id == own.id && version != own.version && root.get("job").is_some())
        {
            Some(version) => job::part_other_version(id, &excerpt(version), &own.version),
            None => job::part_wrong_procedure(&excerpt(named.key()), &own.id),
        };
        if !(input.any_of_kind || (declared.is_built_in && id == own.id)) {
            return errors.fail(place, refusal());
        }
        pins.extend(self.outer.pins.iter().cloned().chain([(name.clone(), String::new())]));
        if let Some(known) = self.others.iter().find(|known| known.0 == pins) {
            return Some(known.1.clone());
        }
        let source = match self.library.find(&name, Some(&named.place.source), &pins) {
            Ok(source) => source,
            Err(error) => return errors.fail(place, if input.any_of_kind { error } else { refusal() }),
        };
        let reading = Reading::pinned(self.outer.as_printed, pins.clone());
        let other =
            load(&source, self.library, reading).map_err(|found| errors.list.extend(found.list)).ok()?;
        if other.purpose.kind != declared.purpose.kind && other.identity.id != own.id {
            return errors.fail(place, refusal());
        }
        self.outer.admit_part(input, &other).map_err(|unfit| errors.add(place, unfit)).ok()?;
        self.others.push((pins, other.clone()));
        Some(other)
    }
}
