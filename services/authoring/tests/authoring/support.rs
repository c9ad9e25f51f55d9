//! A scratch folder, and a procedure whose figures can be worked out in the head.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use poverka_engine::procedure::Procedure;
use poverka_engine::{Engine, Outcome};
use poverka_foundation::{Errors, Source};

pub static ENGINE: LazyLock<Engine> = LazyLock::new(|| poverka_procedures::engine().unwrap());

pub const SCALE: &str = r#"id: scale
version: 1.0.0
document: МП 1
title: Весы
inputs:
  tare: {title: Тара, unit: кг, min: 0}
  site: {title: Место, one_of: {hall: цех, yard: двор}, default: hall}
  runs:
    title: Взвешивания
    columns:
      gross: {title: "Брутто; \"с тарой\" (всё)", unit: кг, above: 0}
      tag: {type: text, when: site == "yard"}
tables:
  wind: {clause: таблица 1, match: exact, otherwise: error, rows: {hall: 0, yard: 0.5}}
  grade: {match: range, below: nearest, above: error, rows: [[0, 10, 1], [10, 100, 2]]}
steps:
  - each: runs
    net: {title: Нетто, unit: кг, decimals: 1, formula: gross - tare, clause: 10.1 (2)}
  - total:
      title: Итого
      unit: кг
      decimals: 2
      formula: sum(net) + wind(site)
      clause: 9.2 (1)
      erratum: {printed_formula: sum(gross) + wind(site), why: Тара в итог не входит}
    class: {formula: grade(total)}
checks:
  - {id: load, title: Нагрузка, value: total, at_most: 10, clause: "9.20"}
header: {number: Номер}
protocol:
  - title: Протокол {header.number}
  - {table: Взвешивания, each: runs, columns: [gross, net]}
  - text: Класс {class}
"#;

/// The net masses are 2 and 4, and the total 6.
pub const JOB: &str = "procedure: scale.yaml\ninputs: {tare: 1, runs: [{gross: 3}, {gross: 5}]}\n";

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

pub fn built_in() -> impl Iterator<Item = Arc<Procedure>> {
    ENGINE.procedure_ids().map(|id| ENGINE.procedure(id).unwrap())
}

/// The YAML files in a folder and below it.
pub fn yaml_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> =
        entries.flat_map(|path| if path.is_dir() { yaml_under(&path) } else { vec![path] }).collect();
    paths.retain(|path| path.extension().is_some_and(|own| own == "yaml"));
    paths.sort();
    paths
}

pub fn run(job: &Path) -> Result<Outcome, Errors> {
    ENGINE.run(&Source::read(job).unwrap())
}

pub fn codes(errors: &Errors) -> Vec<&str> {
    errors.list.iter().map(|error| error.message.code.as_ref()).collect()
}

#[track_caller]
pub fn edited(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "no `{from}` in:\n{text}");
    text.replacen(from, to, 1)
}

/// A new extension with the `#` of every sample erased.
pub fn with_samples(text: &str) -> String {
    let is_sample = |rest: &&str| !rest.starts_with(' ');
    let sample = |line: &str| Some(format!("    {}", line.strip_prefix("    #").filter(is_sample)?));
    text.lines().map(|line| sample(line).unwrap_or_else(|| line.to_owned()) + "\n").collect()
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("scale.yaml", SCALE);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    #[track_caller]
    pub fn edit(&self, name: &str, from: &str, to: &str) {
        self.write(name, edited(&self.read(name), from, to));
    }

    #[track_caller]
    pub fn procedure(&self, name: &str) -> Arc<Procedure> {
        ENGINE.procedure(self.path(name).to_str().unwrap()).unwrap_or_else(|errors| panic!("{errors}"))
    }
}
