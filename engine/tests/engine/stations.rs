//! Station files.

use serde_json::json;

use crate::support::*;

fn desk() -> Folder {
    let procedure = format!(
        "{HEAD}inputs: {{a: {{}}, b: {{}}}}\nheader: {{place: Место, date: Дата}}\n{}",
        step("job", "a * 10 + b")
    );
    Folder::with(&[
        ("site/test.yaml", &procedure),
        ("site/line.yaml", "procedure: test.yaml\nheader: {place: НПС}\ninputs:\n  a: 2"),
    ])
}

#[test]
fn the_station_fills_what_the_job_leaves_out_and_the_result_stands_alone() {
    let folder = desk();
    let result =
        folder.run("station: site/line.yaml\nheader: {date: сегодня}\ninputs: {a: ~, b: 3}").unwrap();
    assert_eq!((&result["values"]["y"], &result["warnings"]), (&json!(23), &json!([])));
    let whole = json!({"procedure": "site/test.yaml", "header": {"place": "НПС", "date": "сегодня"}, "inputs": {"a": 2, "b": 3}});
    assert_eq!(result["job"], whole);
    assert_eq!(folder.run(&whole.to_string()).unwrap(), result);
}

#[test]
fn a_value_given_twice_is_the_jobs_with_a_warning() {
    let result = desk().run("station: site/line.yaml\ninputs: {a: 5, b: 3}").unwrap();
    assert_eq!(
        (&result["values"]["y"], &result["warnings"][0]["code"]),
        (&json!(53), &json!("station_overridden"))
    );
}

#[test]
fn a_mistake_is_shown_in_the_file_that_has_it() {
    let folder = desk();
    assert_eq!(
        codes(folder.run("station: nowhere.yaml\nprocedure: site/test.yaml\ninputs: {b: 3}")),
        ["file_unreadable"]
    );
    folder.write("site/line.yaml", "procedure: test.yaml\ninputs:\n  a: два");
    let errors = folder.run("station: site/line.yaml\ninputs: {b: 3}").unwrap_err();
    assert!(errors.list.len() == 1 && errors.to_string().contains("line.yaml:3:6"), "{errors}");
}
