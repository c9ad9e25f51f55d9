//! Runs small procedures written in the tests.

use std::fs;

use poverka_engine::Engine;
use poverka_foundation::{Errors, Source};
use serde_json::Value as Json;
use tempfile::TempDir;

pub const HEAD: &str = "id: test\nversion: 1.0.0\ndocument: Test\n";

/// A table with every level above it.
pub const LEVELS: &str = "
inputs:
  runs:
    exclude: out
    columns: {point: {type: integer}, x: {}, out: {type: boolean, default: false}}
levels: {points: {group: runs, by: point}, spans: {neighbours: points}}
";

/// Point 1 has 1 and 3; point 2 has 4, 6 and 8, and an excluded 100; point 3 has 10.
pub const RUNS: &str = "runs: [{point: 2, x: 4}, {point: 1, x: 1}, {point: 2, x: 100, out: true},
  {point: 1, x: 3}, {point: 2, x: 6}, {point: 2, x: 8}, {point: 3, x: 10}]";

pub type Run = Result<Json, Errors>;

pub fn run_job(engine: &Engine, body: &str, job: &str) -> Run {
    let procedure = engine.compile(&Source::new("test.yaml", &format!("{HEAD}{body}")))?;
    Ok(engine.run_with(&procedure, &Source::new("job.yaml", job))?.to_json())
}

pub fn run_on(engine: &Engine, body: &str, inputs: &str) -> Run {
    run_job(engine, body, &format!("inputs: {{{inputs}}}"))
}

pub fn run(body: &str, inputs: &str) -> Run {
    run_on(&Engine::default(), body, inputs)
}

/// The step `y`, of clause 9.1, on a level.
pub fn step(level: &str, formula: &str) -> String {
    format!("steps:\n  - each: {level}\n    y: {{clause: '9.1', formula: '{formula}'}}\n")
}

/// A formula's value on the job's level.
pub fn evaluate(formula: &str) -> Run {
    Ok(run(&step("job", formula), "")?["values"]["y"].clone())
}

/// A formula's values on a level of [`RUNS`], with null where it is absent.
pub fn over_runs(engine: &Engine, level: &str, formula: &str) -> Run {
    let result = run_on(engine, &format!("{LEVELS}{}", step(level, formula)), RUNS)?;
    Ok(if level == "job" { result["values"]["y"].clone() } else { column(&result, level, "y") })
}

pub fn on(level: &str, formula: &str) -> Run {
    over_runs(&Engine::default(), level, formula)
}

pub fn column(result: &Json, table: &str, name: &str) -> Json {
    result["tables"][table].as_array().into_iter().flatten().map(|row| row[name].clone()).collect()
}

#[track_caller]
pub fn codes<T: std::fmt::Debug>(outcome: Result<T, Errors>) -> Vec<String> {
    outcome.unwrap_err().list.iter().map(|error| error.message.code.to_string()).collect()
}

/// The English text of the only error.
#[track_caller]
pub fn complaint<T: std::fmt::Debug>(outcome: Result<T, Errors>) -> String {
    let errors = outcome.unwrap_err();
    assert_eq!(errors.list.len(), 1, "{errors}");
    errors.list[0].message.text.en.clone()
}

pub struct Folder(pub TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn run(&self, job: &str) -> Run {
        self.write("job.yaml", job);
        Ok(Engine::default().run(&Source::read(&self.0.path().join("job.yaml"))?)?.to_json())
    }
}
