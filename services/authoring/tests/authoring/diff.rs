//! Two versions of a procedure. The expected figures follow from net masses of 2 and 4.

use poverka_authoring::diff::{self, Comparison, Finding};
use poverka_foundation::Language;
use serde_json::Value as Json;

use crate::support::{ENGINE, Folder, JOB, SCALE, edited, repository, run};

fn compare(folder: &Folder, edits: &[(&str, &str)], jobs: &[&str]) -> Comparison {
    folder.write("new.yaml", edits.iter().fold(SCALE.to_owned(), |text, (from, to)| edited(&text, from, to)));
    folder.write("job.yaml", JOB);
    let [old, new] = ["scale.yaml", "new.yaml"].map(|name| folder.path(name));
    let jobs: Vec<_> = jobs.iter().map(|name| folder.path(name)).collect();
    diff::compare(&ENGINE, (old.to_str().unwrap(), false), new.to_str(), &jobs)
        .unwrap_or_else(|own| panic!("{own}"))
}

fn words(value: &Json, keys: &[&str]) -> String {
    let present = keys.iter().map(|key| &value[key]).filter(|own| !own.is_null());
    present
        .map(|own| own.as_str().map_or_else(|| own.to_string(), str::to_owned))
        .collect::<Vec<_>>()
        .join(" | ")
}

fn changes(comparison: &Comparison) -> Vec<String> {
    let json = comparison.to_json();
    let keys = |change: &Json| -> Vec<String> {
        let lead = words(change, &["part", "section", "name"]);
        let keys = change["keys"].as_array().unwrap().iter();
        keys.map(|key| format!("{lead} | {}", words(key, &["key", "old", "new"]))).collect()
    };
    json["changes"].as_array().unwrap().iter().flat_map(keys).collect()
}

fn moves(comparison: &Comparison) -> Vec<String> {
    let json = comparison.to_json();
    let moves = json["jobs"][0]["moves"].as_array().unwrap().iter();
    moves.map(|own| words(own, &["part", "kind", "name", "row", "old", "new"])).collect()
}

#[test]
fn each_kind_of_change_is_named_once() {
    let folder = Folder::new();
    for (from, to, expected) in [
        ("min: 0}", "min: 0.5}", "inputs | tare | min | 0 | 0.5"),
        ("default: hall", "default: yard", "inputs | site | default | hall | yard"),
        ("yard: двор", "yard: улица", "inputs | site | one_of.yard | двор | улица"),
        ("== \"yard\"", "!= \"yard\"", "inputs | tag | when | site == \"yard\" | site != \"yard\""),
        ("gross - tare", "gross", "formulas | net | formula | gross - tare | gross"),
        ("at_most: 10", "at_most: 9.99", "checks | load | at_most | 10 | 9.99"),
        ("at_most: 10", "at_most: 10, on_failure: warn", "checks | load | on_failure | fail | warn"),
        ("yard: 0.5", "yard: 0.5000001", "tables | wind | rows[yard] | 0.5 | 0.5000001"),
        ("above: error", "above: nearest", "tables | grade | above | error | nearest"),
        ("[10, 100, 2]", "[10, 100, 2], [100, 200, 3]", "tables | grade | rows[100…200] | 3"),
        ("decimals: 1", "decimals: 3", "rounding | net | decimals | 1 | 3"),
        ("не входит", "не идёт", "errata | 9.2 (1) | why | Тара в итог не входит | Тара в итог не идёт"),
        ("[gross, net]", "[net]", "form | protocol | columns | gross"),
        ("Класс {", "Разряд {", "form | protocol | text | Класс {class} | Разряд {class}"),
        ("number: Номер", "number: №", "form | header | number | Номер | №"),
        ("title: Весы", "title: Весы\njudged_when: tare > 0", "procedure |  | judged_when | tare > 0"),
    ] {
        let comparison = compare(&folder, &[(from, to)], &[]);
        assert_eq!(changes(&comparison), [expected]);
        assert_eq!(comparison.finding(), Finding::Different);
    }
}

#[test]
fn spelling_and_the_version_are_not_changes() {
    let edits = [("gross - tare", "gross-tare"), ("at_most: 10", "at_most: 10.0"), ("1.0.0", "1.0.1 # new")];
    assert_eq!(compare(&Folder::new(), &edits, &[]).finding(), Finding::Same);
}

#[test]
fn only_what_is_printed_differently_moves() {
    let folder = Folder::new();
    let moved = |from, to| {
        let comparison = compare(&folder, &[(from, to)], &["job.yaml"]);
        assert_eq!(comparison.finding() == Finding::Same, moves(&comparison).is_empty());
        moves(&comparison)
    };
    assert_eq!(moved("gross - tare", "gross - tare + 0.001"), [""; 0]);
    assert_eq!(moved("yard: 0.5", "yard: 9"), [""; 0]);
    assert_eq!(moved("Класс {", "Разряд {"), [""; 0]);
    assert_eq!(
        moved("gross - tare", "(gross - tare) * 1.02"),
        ["value | net | 2 | 4,0 | 4,1", "check_value | load | 6,00 кг | 6,12 кг"]
    );
    assert_eq!(moved("[0, 10, 1]", "[0, 10, 3]"), ["value | class | 1 | 3"]);
    assert_eq!(moved("at_most: 10", "at_most: 7"), ["check_limit | load | ≤ 10 кг | ≤ 7 кг"]);
    assert_eq!(moved("[gross, net]", "[net]"), ["value | gross | 1 | 3", "value | gross | 2 | 5"]);
}

#[test]
fn the_report_in_each_language() {
    let folder = Folder::new();
    folder.write("zero.yaml", JOB.replace("tare: 1", "tare: 0"));
    let edits = [
        ("1.0.0", "2.0.0"),
        ("min: 0}", "above: 0}"),
        ("gross - tare", "gross + tare"),
        ("at_most: 10", "at_most: 8"),
        ("    class:", "    extra: {title: Вдвое, decimals: 1, formula: 2 * total}\n    class:"),
    ];
    let comparison = compare(&folder, &edits, &["job.yaml", "zero.yaml"]);
    let text = [Language::English, Language::Russian].map(|language| comparison.render(language)).join("\n");
    insta::assert_snapshot!(text.replace(folder.path("").to_str().unwrap(), ""));
}

#[test]
fn a_refusal_by_one_side_is_a_move_and_by_both_is_no_answer() {
    let folder = Folder::new();
    let stricter = compare(&folder, &[("min: 0}", "min: 2}")], &["job.yaml"]);
    let job = &stricter.to_json()["jobs"][0];
    assert_eq!(stricter.finding(), Finding::Different);
    assert_eq!([&job["old"]["verdict"], &job["new"]["verdict"]], ["pass", "refused"]);
    assert_eq!(job["new"]["errors"][0]["code"], "input_out_of_range");
    folder.write("bad.yaml", JOB.replace("tare: 1", "tare: -1"));
    assert_eq!(compare(&folder, &[], &["job.yaml", "bad.yaml"]).finding(), Finding::Unusable);
}

#[test]
fn a_stored_result_serves_as_its_job() {
    let folder = Folder::new();
    folder.write("job.yaml", JOB);
    folder.write("result.json", run(&folder.path("job.yaml")).unwrap().to_json().to_string());
    assert_eq!(
        moves(&compare(&folder, &[("[0, 10, 1]", "[0, 10, 3]")], &["result.json"])),
        ["value | class | 1 | 3"]
    );
}

#[test]
fn the_printed_form_is_compared_with_the_corrected_one() {
    let folder = Folder::new();
    folder.write("job.yaml", JOB);
    let (scale, job) = (folder.path("scale.yaml"), folder.path("job.yaml"));
    assert!(diff::is_job(&job) && !diff::is_job(&scale));
    let comparison = diff::compare(&ENGINE, (scale.to_str().unwrap(), true), None, &[job]).unwrap();
    assert_eq!(
        changes(&comparison),
        ["formulas | total | formula | sum(gross) + wind(site) | sum(net) + wind(site)"]
    );
    assert_eq!(moves(&comparison), ["check_value | load | 8,00 кг | 6,00 кг"]);
}

/// As printed, formula (21) lacks its factor of 100: 2 · 0,009 / (12,03 + 112,3) is 0,00014.
#[test]
fn inner_jobs_are_compared_too() {
    let job = repository("examples/diesel-system.yaml");
    let comparison = diff::compare(&ENGINE, ("mp-1744/system", true), None, &[job]).unwrap();
    assert!(
        changes(&comparison).iter().any(|own| own.starts_with("proving | formulas | delta_zero | formula"))
    );
    let moves = moves(&comparison);
    assert!(
        moves.contains(&"channels[1].proving | value | delta_zero | 0,000 | 0,014".to_owned()),
        "{moves:?}"
    );
}
