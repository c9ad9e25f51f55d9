//! A version of a built-in procedure never changes, and never goes away.
//!
//! `versions.txt` has a line for each version of each file: its SHA-256, and the versions that it uses.
//! Under a procedure's line stand its examples, each as a digest of the job and a digest of the figures.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs};

use poverka_engine::procedure::{InputKind, Procedure, Role};
use poverka_engine::trace::Verification;
use poverka_engine::{BuiltIn, Engine, Outcome};
use poverka_foundation::Source;
use poverka_procedures::BUILT_IN;
use serde_json::Value as Json;

const UPDATE: &str = "POVERKA_RECORD_VERSIONS";
/// The version that no release has had yet, and that may still be recorded anew. A release raises it.
const UNRELEASED: &str = "@1.1.0";

#[derive(Clone, Debug, Default, PartialEq)]
struct Version {
    /// The file's digest, and what it uses.
    file: String,
    figures: BTreeMap<String, String>,
}

type Record = BTreeMap<String, Version>;

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

fn sha256(text: &str) -> String {
    Source::new("", text).sha256.clone()
}

fn parse(text: &str) -> Record {
    let (mut record, mut name) = (Record::new(), "");
    for line in text.lines() {
        let (first, rest) = line.trim().split_once(' ').unwrap();
        if line.starts_with(' ') {
            record.get_mut(name).unwrap().figures.insert(first.to_owned(), rest.to_owned());
        } else {
            name = first;
            record.insert(name.to_owned(), Version { file: rest.to_owned(), ..Version::default() });
        }
    }
    record
}

fn write(record: &Record) -> String {
    let version = |(name, own): (&String, &Version)| {
        let figures: String =
            own.figures.iter().map(|(job, figures)| format!("  {job} {figures}\n")).collect();
        format!("{name} {}\n{figures}", own.file)
    };
    record.iter().map(version).collect()
}

/// To eight digits: the gas kernel's last bits depend on the platform.
fn spelt(json: &Json) -> String {
    match json {
        Json::Number(number) => {
            format!("{:.7e}", number.as_f64().filter(|own| own.abs() > 1e-12).unwrap_or(0.0))
        }
        Json::Array(items) => items.iter().map(|item| spelt(item) + ";").collect(),
        Json::Object(members) => {
            members.iter().map(|(key, value)| format!("{key}={};", spelt(value))).collect()
        }
        other => other.to_string(),
    }
}

fn figures(outcome: &Outcome) -> (String, String) {
    let result = outcome.to_json();
    let figures = ["verdict", "values", "tables", "checks"].map(|key| spelt(&result[key])).concat();
    (sha256(&result["job"]["inputs"].to_string())[..12].to_owned(), sha256(&figures)[..12].to_owned())
}

fn gather_uses(procedure: &Procedure, uses: &mut BTreeSet<String>) {
    let files = procedure.dependencies.iter().filter(|used| used.role != Role::Plugin);
    uses.extend(files.map(|used| used.pinned()));
    for input in &procedure.inputs {
        if let InputKind::Job(inner) = &input.kind {
            uses.insert(inner.identity.pinned());
            gather_uses(inner, uses);
        }
    }
}

/// A file as it is now, with the outcomes of its examples if it is the latest version of a procedure.
fn observe(engine: &Engine, file: &BuiltIn) -> (Version, Vec<Outcome>) {
    let (mut uses, mut outcomes) = (BTreeSet::new(), Vec::new());
    if engine.procedure_ids().any(|id| id == file.id) {
        gather_uses(&engine.procedure(&format!("{}@{}", file.id, file.version)).unwrap(), &mut uses);
        if engine.versions(file.id).last() == Some(&file.version) {
            let procedure = engine.procedure(path(&format!("{}.yaml", file.id)).to_str().unwrap()).unwrap();
            outcomes.extend(engine.run_examples(&procedure).into_iter().filter_map(|run| run.outcome));
        }
    }
    let words: Vec<String> = [sha256(file.text)].into_iter().chain(uses).collect();
    (Version { file: words.join(" "), figures: outcomes.iter().map(figures).collect() }, outcomes)
}

/// What no update of the record may excuse.
fn breaches(recorded: &Record, now: &Record) -> Vec<String> {
    let breach = |(name, then): (&String, &Version)| {
        let keep = format!("keep the recorded file as procedures/frozen/{name}.yaml");
        let Some(now) = now.get(name) else { return Some(format!("{name} is gone: {keep}")) };
        let moved =
            then.figures.iter().any(|(job, then)| now.figures.get(job).is_some_and(|now| now != then));
        let what = if now.file != then.file { "file, or a file that it uses," } else { "figures" };
        (now.file != then.file || moved)
            .then(|| format!("{name}: its {what} changed; raise the version, and {keep}"))
    };
    recorded.iter().filter_map(breach).collect()
}

#[test]
fn every_version_is_as_recorded() {
    let (engine, update) = (poverka_procedures::engine().unwrap(), env::var_os(UPDATE).is_some());
    let mut recorded = parse(&fs::read_to_string(path("versions.txt")).unwrap());
    recorded.retain(|name, _| !(update && name.ends_with(UNRELEASED)));
    let (mut now, mut samples) = (Record::new(), Vec::new());
    for file in BUILT_IN {
        let (name, (version, outcomes)) = (format!("{}@{}", file.id, file.version), observe(&engine, file));
        let passing =
            outcomes.into_iter().min_by_key(|outcome| outcome.verdict == poverka_engine::Verdict::Fail);
        samples.extend(
            passing.map(|outcome| (path(&format!("results/{}.json", name.replace('/', "_"))), outcome)),
        );
        assert!(now.insert(name.clone(), version).is_none(), "two files are {name}");
    }
    let breaches = breaches(&recorded, &now);
    assert!(breaches.is_empty(), "{}\nFor {UNRELEASED}, run with {UPDATE}=1 instead.", breaches.join("\n"));

    // An earlier version has no examples of its own, and keeps those that it had.
    for (name, version) in now.iter_mut().filter(|(_, version)| version.figures.is_empty()) {
        version.figures = recorded.get(name).map(|then| then.figures.clone()).unwrap_or_default();
    }
    let is_open = |path: &Path| update && path.to_string_lossy().ends_with(&format!("{UNRELEASED}.json"));
    samples.retain(|sample| !sample.0.exists() || is_open(&sample.0));
    if update {
        fs::write(path("versions.txt"), write(&now)).unwrap();
        samples
            .iter()
            .for_each(|(path, outcome)| fs::write(path, format!("{}\n", outcome.to_json())).unwrap());
    }
    assert!(
        update || (now == recorded && samples.is_empty()),
        "there are new versions or examples: run with {UPDATE}=1"
    );
}

#[test]
fn a_stored_result_of_every_version_verifies() {
    let engine = poverka_procedures::engine().unwrap();
    let stored: Vec<PathBuf> =
        fs::read_dir(path("results")).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(env::var_os(UPDATE).is_some() || stored.len() >= engine.procedure_ids().count());
    for path in stored {
        match engine.verify(&Source::read(&path).unwrap()) {
            Ok(Verification::Agrees(..)) => {}
            Ok(Verification::Differs(errors)) | Err(errors) => panic!("{errors}"),
        }
    }
}

#[test]
fn the_record_notices_a_change_that_keeps_its_version() {
    let recorded = parse("a@1.0.0 f1 b@1.0.0\n  job1 figures1\n");
    for (now, noticed) in [
        ("a@1.0.0 f2 b@1.0.0\n  job1 figures1\n", "its file"),
        ("a@1.0.0 f1 b@1.1.0\n  job1 figures1\n", "its file"),
        ("a@1.0.0 f1 b@1.0.0\n  job1 figures2\n  job2 figures3\n", "its figures"),
        ("a@1.1.0 f2 b@1.0.0\n", "is gone"),
    ] {
        assert!(breaches(&recorded, &parse(now)).concat().contains(noticed), "{now}");
    }
    let raised = parse("a@1.0.0 f1 b@1.0.0\na@1.1.0 f2 b@1.0.0\n  job1 figures2\n");
    assert_eq!(breaches(&recorded, &raised), [""; 0]);
}
