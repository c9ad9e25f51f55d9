//! Runs the examples of a procedure: jobs with the figures that they must give.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::Value as Json;

use crate::diagnostic::{Diagnostic, Errors};
use crate::engine::Engine;
use crate::job::Job;
use crate::message::{file, procedure};
use crate::outcome::Outcome;
use crate::procedure::Procedure;
use crate::source::{Source, io_cause};
use crate::yaml::{self, Kind, Node};

/// Relative, or absolute for values under 1.
const AGREEMENT: f64 = 1e-7;
const EXPECTED_KEYS: &[&str] = &["verdict", "values", "tables", "checks", "refused"];

#[derive(Debug)]
pub struct ExampleRun {
    pub name: String,
    /// Empty when the example holds.
    pub problems: Errors,
    /// Absent where the job was refused, as expected or not.
    pub outcome: Option<Outcome>,
}

pub(crate) struct Difference<'a> {
    pub name: String,
    pub expected: &'a Node,
    pub found: Json,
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
            let outcome = job.run(procedure, self, &mut Errors::default())?;
            return errors.fail(
                &expected.place,
                procedure::example_differs("verdict", "refused", outcome.verdict.name()),
            );
        }
        let outcome = job.run(procedure, self, errors)?;
        for Difference { name, expected, found } in differences(expected, &outcome, AGREEMENT) {
            let written = match &expected.kind {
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

/// Where an outcome parts from the verdict, values, tables and statuses of checks that `expected` lists.
pub(crate) fn differences<'a>(expected: &'a Node, outcome: &Outcome, agreement: f64) -> Vec<Difference<'a>> {
    let mut result = outcome.to_json();
    let status = |check: &crate::CheckOutcome| {
        (outcome.procedure.checks[check.check].id.clone(), check.status.name().into())
    };
    result["checks"] = Json::Object(outcome.checks.iter().map(status).collect());
    let mut found = Vec::new();
    for key in ["verdict", "values", "tables", "checks"] {
        // A stored result lists its checks in full, and those follow from its values.
        let stored = key == "checks" && expected.get("job").is_some();
        if let Some(node) = expected.get(key).filter(|_| !stored) {
            compare(key.to_owned(), node, &result[key], agreement, &mut found);
        }
    }
    found
}

fn compare<'a>(
    name: String,
    expected: &'a Node,
    found: &Json,
    agreement: f64,
    differences: &mut Vec<Difference<'a>>,
) {
    let same = match (&expected.kind, found) {
        (Kind::Map(entries), _) => {
            return entries.iter().for_each(|(key, value)| {
                compare(format!("{name}.{}", key.key()), value, &found[key.key()], agreement, differences);
            });
        }
        (Kind::List(rows), Json::Array(own)) if rows.len() == own.len() => {
            return rows.iter().zip(own).enumerate().for_each(|(index, (row, own))| {
                compare(format!("{name}[{}]", index + 1), row, own, agreement, differences);
            });
        }
        // A level on which nothing was computed is left out of the result.
        (Kind::List(rows), Json::Null) => {
            return rows.iter().enumerate().for_each(|(index, row)| {
                compare(format!("{name}[{}]", index + 1), row, found, agreement, differences)
            });
        }
        (Kind::Null, found) => found.is_null(),
        (Kind::Scalar(text), Json::Number(own)) => {
            let pair = crate::number::parse(text).zip(own.as_f64());
            pair.is_some_and(|(number, own)| (number - own).abs() <= agreement * number.abs().max(1.0))
        }
        (Kind::Scalar(text), Json::String(own)) => **text == **own,
        (Kind::Scalar(text), Json::Bool(own)) => **text == own.to_string(),
        _ => false,
    };
    if !same {
        let found = found.as_array().map_or_else(|| found.clone(), |rows| rows.len().into());
        differences.push(Difference { name, expected, found });
    }
}
