//! Examples and the snapshots of their protocols.

use std::fs;

use poverka_authoring::testing::{self, Report};
use poverka_foundation::Language;

use crate::support::{ENGINE, Folder, JOB, SCALE, codes};

const SNAPSHOT: &str = "scale.snapshots/first.protocol.txt";

fn with_example() -> Folder {
    let folder = Folder::new();
    folder.write("scale.yaml", format!("{SCALE}examples: cases\n"));
    folder.write("cases/first.yaml", JOB);
    folder.write("cases/first.expected.json", r#"{"verdict": "pass", "values": {"total": 6}}"#);
    folder
}

fn test(folder: &Folder) -> Report {
    testing::run(&ENGINE, &folder.procedure("scale.yaml")).unwrap()
}

fn accept(folder: &Folder) -> Report {
    let mut report = test(folder);
    let write = |path: &_, bytes: &[u8]| {
        fs::write::<&std::path::Path, _>(path, bytes).unwrap();
        Ok(())
    };
    report.accept(write).unwrap();
    report
}

#[track_caller]
fn assert_says(report: &Report, passed: bool, words: &str) {
    let text = report.render(Language::English);
    assert!(report.passed() == passed && text.contains(words), "{text}");
}

#[test]
fn a_changed_form_fails_until_it_is_accepted() {
    let folder = with_example();
    assert_says(&test(&folder), true, "Protocols were not compared");
    assert_says(&accept(&folder), true, "accepted  first");
    folder.edit("scale.yaml", "Класс {class}", "Разряд {class}");
    assert_says(&test(&folder), false, "  - Класс 1\n  + Разряд 1\n");
    assert!(folder.read(SNAPSHOT).contains("Класс 1"));
    assert!(accept(&folder).passed());
    assert_says(&test(&folder), true, "ok        first\nExamples: 1, failed: 0.\n");
}

#[test]
fn a_snapshot_outlives_a_new_build_a_new_version_and_an_editor() {
    let folder = with_example();
    accept(&folder);
    folder.edit("scale.yaml", "version: 1.0.0", "version: 1.0.1 # a remark");
    folder.write(SNAPSHOT, format!("\u{feff}{}\r\n", folder.read(SNAPSHOT).replace('\n', " \r\n")));
    let mut engine = poverka_procedures::engine().unwrap();
    let program = engine.identity_mut();
    (program.version, program.sha256) = ("9.9.9".to_owned(), Some("0".repeat(64)));
    let procedure = engine.procedure(folder.path("scale.yaml").to_str().unwrap()).unwrap();
    assert_says(&testing::run(&engine, &procedure).unwrap(), true, "ok        first");
}

#[test]
fn wrong_figures_are_never_accepted() {
    let folder = with_example();
    accept(&folder);
    let stored = folder.read(SNAPSHOT);
    folder.edit("scale.yaml", "gross - tare", "gross + tare");
    assert_says(&accept(&folder), false, "values.total");
    fs::rename(folder.path("cases"), folder.path("moved")).unwrap();
    assert_says(&accept(&folder), false, "file_unreadable");
    assert_eq!(folder.read(SNAPSHOT), stored);
}

#[test]
fn a_renamed_example_lacks_one_snapshot_and_leaves_another() {
    let folder = with_example();
    accept(&folder);
    folder.write("scale.snapshots/notes.txt", "mine");
    for extension in ["yaml", "expected.json"] {
        let [from, to] = ["first", "second"].map(|name| folder.path(&format!("cases/{name}.{extension}")));
        fs::rename(from, to).unwrap();
    }
    assert_says(&test(&folder), false, "second: there is no snapshot");
    assert_says(&test(&folder), false, "no example has the snapshot");
    assert!(accept(&folder).passed() && test(&folder).passed());
    assert!(!folder.path(SNAPSHOT).exists() && folder.path("scale.snapshots/notes.txt").exists());
}

#[test]
fn inline_examples_get_distinct_files_inside_the_folder() {
    let folder = Folder::new();
    let example = |title: &str, gross: u8| {
        format!("  - {{{title}inputs: {{tare: 0, runs: [{{gross: {gross}}}]}}, expect: {{verdict: pass}}}}\n")
    };
    let examples = [example("", 1), example("title: ../Да, ", 2), example("title: ../да, ", 3)].concat();
    let refused = "  - {inputs: {tare: -1}, expect: {refused: true}}\n";
    folder.write("scale.yaml", format!("{SCALE}examples:\n{examples}{refused}"));
    accept(&folder);
    let entries = fs::read_dir(folder.path("scale.snapshots")).unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name()).collect();
    names.sort();
    assert_eq!(names, ["..-Да.protocol.txt", "..-да-2.protocol.txt", "example-1.protocol.txt"]);
    folder.write("scale.yaml", format!("# Every line moves.\n{}", folder.read("scale.yaml")));
    assert_says(&test(&folder), true, "Examples: 4, failed: 0.");
}

#[test]
fn nothing_to_test_is_not_a_pass() {
    let folder = Folder::new();
    let refusal = |procedure| codes(&testing::run(&ENGINE, &procedure).unwrap_err()).concat();
    assert_eq!(refusal(folder.procedure("scale.yaml")), "test_no_examples");
    fs::create_dir(folder.path("cases")).unwrap();
    folder.write("scale.yaml", format!("{SCALE}examples: cases\n"));
    assert_eq!(refusal(folder.procedure("scale.yaml")), "test_no_examples");
    assert_eq!(refusal(ENGINE.procedure("mp-1744/channel").unwrap()), "test_built_in");
}
