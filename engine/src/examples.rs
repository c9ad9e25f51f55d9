//! Runs the examples of a procedure: jobs with the figures that they must give.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use poverka_foundation::message::file;
use poverka_foundation::yaml::{self, Kind, Node};
use poverka_foundation::{Diagnostic, Errors, Source, io_cause};

use crate::engine::Engine;
use crate::job::Job;
use crate::message::procedure;
use crate::outcome::{Difference, Outcome, differences};
use crate::procedure::Procedure;

/// Relative, or absolute for values under 1.
const AGREEMENT: f64 = 1e-7;
const EXPECTED_KEYS: &[&str] = &["verdict", "values", "tables", "checks", "doubts", "refused"];

#[derive(Debug)]
pub struct ExampleRun {
    pub name: String,
    /// Empty when the example holds.
    pub problems: Errors,
    /// Absent where the job was refused, as expected or not.
    pub outcome: Option<Outcome>,
}

impl Engine {
    /// Paths of examples start from the procedure's file, so a built-in one is loaded from its file for this.
    pub fn run_examples(&self, procedure: &Arc<Procedure>) -> Vec<ExampleRun> {
        let mut runs = Vec::new();
        let mut record = |name: String, run: &dyn Fn(&mut Errors) -> Option<Outcome>| {
            let mut problems = Errors::default();
            let outcome = run(&mut problems);
            runs.push(ExampleRun { name, problems, outcome });
        };
        for example in &procedure.examples {
            let Some(path) = example.scalar() else {
                record(
                    example.get("title").map_or(example.place.to_string(), |title| title.key().to_owned()),
                    &|errors| {
                        let fields =
                            example.fields(&[&["title", "station", "header", "inputs", "expect"]], errors);
                        self.try_example(
                            procedure,
                            &Job::new(fields, errors),
                            fields.require("expect", errors)?,
                            errors,
                        )
                    },
                );
                continue;
            };
            match jobs_at(&example.place.source.neighbour(path)) {
                Ok(jobs) => jobs.iter().for_each(|job| {
                    record(job.display().to_string(), &|errors| self.try_files(procedure, job, errors))
                }),
                Err(error) => record(path.to_owned(), &|errors| {
                    errors.fail(&example.place, file::file_unreadable(path, &io_cause(&error)))
                }),
            }
        }
        runs
    }

    fn try_files(&self, procedure: &Arc<Procedure>, job: &Path, errors: &mut Errors) -> Option<Outcome> {
        let mut read = |path: &Path| {
            yaml::parse(&Source::read(path).map_err(|error| errors.list.push(error.into())).ok()?, errors)
        };
        let (root, expected) = (read(job)?, read(&job.with_extension("expected.json"))?);
        self.try_example(procedure, &Job::read(&root, errors), &expected, errors)
    }

    fn try_example(
        &self,
        procedure: &Arc<Procedure>,
        job: &Job<'_>,
        expected: &Node,
        errors: &mut Errors,
    ) -> Option<Outcome> {
        if expected.fields(&[EXPECTED_KEYS], errors).flag("refused", errors) {
            let outcome = job.run(procedure, &self.library, &mut Errors::default())?;
            return errors.fail(
                &expected.place,
                procedure::example_differs("verdict", "refused", outcome.verdict.name()),
            );
        }
        let outcome = job.run(procedure, &self.library, errors)?;
        for Difference { name, expected, found } in differences(expected, &outcome, AGREEMENT) {
            let written = match &expected.kind {
                Kind::List(_) if name == "doubts" => {
                    format!("{:?}", Vec::from_iter(expected.one_or_many().iter().map(Node::key)))
                }
                Kind::List(rows) => rows.len().to_string(),
                _ => expected.scalar().unwrap_or("null").to_owned(),
            };
            errors
                .list
                .push(Diagnostic::at(&expected.place, procedure::example_differs(&name, &written, &found)));
        }
        Some(outcome)
    }
}

/// The job at a path, or those in a folder.
fn jobs_at(path: &Path) -> std::io::Result<Vec<PathBuf>> {
    if path.is_file() {
        return Ok(vec![path.to_owned()]);
    }
    let mut jobs =
        std::fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    jobs.retain(|job| job.extension().is_some_and(|extension| extension == "yaml"));
    jobs.sort();
    Ok(jobs)
}
