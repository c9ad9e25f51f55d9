//! `explain`, `verify`, printed figures and the choice of format, run as a user runs them.

use std::fs;

use serde_json::{Value as Json, json};

use crate::support::{Desk, Reply};

/// Small enough to work out on paper.
const PROCEDURE: &str = "
id: test
version: 1.0.0
document: Test
inputs:
  limit: {}
  extra: {optional: true}
  runs:
    label: run {point}/{i}
    exclude: out
    columns: {point: {type: integer}, x: {}, out: {type: boolean, default: false}}
levels: {points: {group: runs, by: point}}
tables:
  factor: {clause: table 1, match: interpolate, rows: {10: 1, 20: 3}, below: error, above: error}
steps:
  - total: {formula: 'sum(y_j)', clause: '3'}
  - each: runs
    i: {formula: row(points), clause: '1'}
    y: {formula: x * 2, clause: '1', erratum: {printed: x * 3, why: a slip}}
  - each: points
    y_j: {formula: mean(y), clause: '2'}
  - share: {formula: 'if(total > 100, extra, -1 - (limit - total) / factor(total))', clause: '4'}
    with_extra: {formula: total + extra, clause: '5'}
  - when: limit > 50
    rare: {formula: '1', clause: '6'}
checks: [{id: small, value: total, at_most: limit, stops: true}]
";
const OUTER: &str = "
id: outer
version: 1.0.0
document: Outer
inputs: {inner: {type: job, procedure: test.yaml}}
steps: [{twice: {formula: inner.total * 2, clause: '1'}}]
";
/// y is 2, 6, 200 (excluded) and 11; the points' means are 4 and 11, and the total 15.
const JOB: &str = "procedure: test.yaml\ninputs: {limit: 20, runs: runs.csv}\n";
const RUNS: &str = "point;x;out;зимой\n1;1;;\n1;3;;\n2;100;да;\n2;5,5;;\n";

fn desk() -> Desk {
    let desk = Desk::empty();
    desk.write("test.yaml", PROCEDURE);
    desk.write("job.yaml", JOB);
    desk.write("runs.csv", RUNS);
    desk.write("outer.yaml", OUTER);
    desk.write("outer-job.yaml", "procedure: outer.yaml\ninputs: {inner: job.yaml}\n");
    desk
}

impl Desk {
    #[track_caller]
    fn json(&self, arguments: &str) -> Json {
        self.poverka(&format!("{arguments} --format json")).json()
    }

    fn verify(&self, result: &Json) -> Reply {
        self.write("result.json", format!("{result:#}"));
        self.poverka("verify result.json")
    }
}

#[test]
fn explain_follows_the_branch_taken_and_names_the_table_rows() {
    let share = desk().json("explain job.yaml share");
    assert_eq!(share["value"], -3.5);
    assert_eq!(share["substituted"], "(-1) - (20 - 15) / factor(15)");
    assert_eq!(share["conditions"], json!([{"substituted": "15 > 100", "holds": false}]));
    assert_eq!(
        share["lookups"][0]["rows"],
        json!([{"key": "10", "value": 1.0}, {"key": "20", "value": 3.0}])
    );
    let operands: Vec<&Json> = share["operands"].as_array().unwrap().iter().map(|own| &own["name"]).collect();
    assert_eq!(operands, ["total", "limit"]);
    assert_eq!(share["operands"][0].get("operands"), None);
}

#[test]
fn explain_leaves_out_excluded_rows_and_goes_down_to_the_inputs() {
    let desk = desk();
    let mean = desk.json("explain job.yaml y_j --row 2 --depth 9");
    assert_eq!(mean["substituted"], "mean(11)");
    let y = &mean["operands"][0];
    assert_eq!(
        (&y["row"], &y["label"], &y["errata"][0]["printed"]),
        (&json!(4), &json!("run 2/2"), &json!("x * 3"))
    );
    assert_eq!((&y["operands"][0]["kind"], &y["operands"][0]["value"]), (&json!("input"), &json!(5.5)));
    let inner = desk.json("explain outer-job.yaml twice --depth 2");
    assert_eq!(inner["operands"][0]["operands"][0]["substituted"], "sum(4, 11)");
}

#[test]
fn explain_takes_a_row_by_number_or_label() {
    let desk = desk();
    desk.poverka("explain job.yaml y --row 1/2").assert(0, "numbers: 3 * 2");
    desk.poverka("explain job.yaml y --row 3 --lang ru").assert(0, "= 200 (строка исключена)");
    desk.poverka("explain job.yaml y").assert(2, "[row_needed]");
    desk.poverka("explain job.yaml y --row 5").assert(2, "4 (run 2/2)");
    desk.poverka("explain job.yaml totl").assert(2, "did you mean `total`?");
    desk.poverka("explain job.yaml total --depth deep").assert(2, "[depth_invalid]");
}

#[test]
fn explain_says_why_a_value_is_absent() {
    let desk = desk();
    desk.write("failing.yaml", JOB.replace("20", "14"));
    for (asked, code) in [
        ("job.yaml extra", "absent_not_given"),
        ("job.yaml with_extra", "absent_operand"),
        ("job.yaml rare", "absent_condition"),
        ("failing.yaml share", "absent_withheld"),
    ] {
        let explanation = desk.json(&format!("explain {asked}"));
        assert_eq!((explanation.get("value"), &explanation["absent"]["code"]), (None, &json!(code)));
    }
}

#[test]
fn verify_names_what_was_altered_added_or_removed() {
    let desk = desk();
    let result = desk.json("run outer-job.yaml");
    fs::remove_file(desk.path("runs.csv")).unwrap();
    desk.verify(&result).assert(0, "agrees");
    for (pointer, value, said) in [
        (
            "/values/twice",
            json!(30.000001),
            "`values.twice` is 30.000001 in the result, and the calculation gives 30",
        ),
        ("/values", json!({}), "`values.twice` is missing"),
        ("/values", json!({"twice": 30, "thrice": 45}), "`values.thrice` is in the result"),
        ("/verdict", json!("pass"), "`verdict` is pass"),
        ("/parts", json!([]), "`parts[1]` is missing"),
        ("/parts/0/result/tables/runs/1/y", json!(7), "`parts[1].result.tables.runs[2].y` is 7"),
        ("/parts/0/result/checks", json!([]), "`parts[1].result.checks[small]` is missing"),
        ("/parts/0/result/checks/0/at_most", json!(25), "checks[small].at_most` is 25"),
        ("/job/inputs/inner/inputs/runs/0/x", json!(2), "`values.twice` is 30 in the result"),
        ("/job/inputs/inner/inputs/limit", json!("much"), "[result_job_refused]"),
    ] {
        let mut forged = result.clone();
        *forged.pointer_mut(pointer).unwrap() = value;
        desk.verify(&forged).assert(3, said);
    }
}

#[test]
fn verify_does_not_blame_a_result_for_other_software() {
    let desk = desk();
    let (result, outer) = (desk.json("run job.yaml"), desk.json("run outer-job.yaml"));
    let mut elsewhere = result.clone();
    elsewhere["software"][0] = json!({"kind": "engine", "id": "poverka", "version": "0.0.1", "sha256": "00"});
    desk.verify(&elsewhere).assert(0, "agrees");
    desk.verify(&json!({"values": {}})).assert(2, "[result_expected]");
    desk.write("test.yaml", PROCEDURE.replace("x * 2", "x * 4"));
    desk.verify(&result).assert(2, "[maker_differs]");
    desk.verify(&outer).assert(2, "[maker_differs]");
    fs::remove_file(desk.path("test.yaml")).unwrap();
    desk.verify(&result).assert(2, "[maker_absent]");
}

#[test]
fn verify_lets_another_version_word_a_warning_differently() {
    let desk = desk();
    desk.write("test.yaml", PROCEDURE.replace("at_most: limit, stops: true", "at_most: 1, on_failure: warn"));
    desk.write("runs.csv", "point;x\n1;7\n");
    let mut result = desk.json("run job.yaml");
    result["warnings"][0]["text"]["en"] = "reworded".into();
    assert_eq!(desk.verify(&result).status, 3);
    result["software"][0]["version"] = "0.0.1".into();
    assert_eq!(desk.verify(&result).status, 0);
    result["warnings"][0]["code"] = "other".into();
    assert_eq!(desk.verify(&result).status, 3);
}

#[test]
fn printed_figures_part_at_the_earliest_step_and_leave_the_verdict() {
    let desk = desk();
    let printed = "printed:\n  values: {total: 15.10, share: '-3,4', rare: 1}\n  \
                   tables: {points: [{y_j: 4.00}, {y_j: 1.11e1}], runs: [{y: 2.01}, {}, {}, {y: 11.02}]}";
    desk.write("job.yaml", format!("{JOB}{printed}"));
    let result = desk.json("run job.yaml");
    let figures = result["printed"]["figures"].as_array().unwrap().iter();
    let agreeing: Vec<&Json> =
        figures.filter(|own| own["agrees"] == true).map(|own| &own["printed"]).collect();
    assert_eq!(agreeing, ["2.01", "4.00", "1.11e1", "-3,4"]);
    assert_eq!(
        result["printed"]["first_difference"],
        json!({"name": "y", "table": "runs", "row": 4, "printed": "11.02", "value": 11, "agrees": false})
    );
    assert_eq!(
        (&result["verdict"], &result["job"]["printed"]["values"]["total"]),
        (&json!("pass"), &json!("15.10"))
    );
    desk.verify(&result).assert(0, "agrees");
    desk.poverka("run job.yaml").assert(0, "They first part at y [runs 4, run 2/2] = x * 2, 1.");
}

#[test]
fn printed_figures_that_cannot_be_placed_are_refused() {
    let desk = desk();
    for (printed, code) in [
        ("{tables: {runs: [{y: 2}]}}", "[printed_rows]"),
        ("{tables: {rums: []}}", "[printed_table_unknown]"),
        ("{values: {y: 2}}", "[printed_misplaced]"),
        ("{values: {z: 2}}", "[value_unknown]"),
        ("{values: {total: many}}", "[expected_number]"),
        ("{values: {verdict: 1}}", "[printed_not_number]"),
        ("{values: {}}", "[printed_empty]"),
    ] {
        desk.write("job.yaml", format!("{JOB}printed: {printed}"));
        desk.poverka("run job.yaml").assert(2, code);
    }
}

#[test]
fn the_extension_picks_the_format_unless_one_is_named() {
    let desk = desk();
    for (file, option, start) in [
        ("a.XLSX", "", "pk"),
        ("a.pdf", "", "%pdf"),
        ("a.html", "", "<!doctype"),
        ("b.pdf", " --format json", "{"),
    ] {
        assert_eq!(desk.poverka(&format!("run job.yaml -o {file}{option}")).status, 0);
        assert!(fs::read(desk.path(file)).unwrap().to_ascii_lowercase().starts_with(start.as_bytes()));
    }
}
