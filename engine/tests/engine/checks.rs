//! Checks, the verdict and errata.

use serde_json::json;

use crate::support::*;

fn judge(rest: &str, inputs: &str) -> Run {
    run(&format!("inputs: {{x: {{optional: true}}, z: {{optional: true}}}}\n{rest}"), inputs)
}

#[test]
fn each_limit_below_on_and_above_its_end() {
    for (limit, verdicts) in [
        ("at_most", ["pass", "pass", "pass", "fail"]),
        ("below", ["pass", "pass", "fail", "fail"]),
        ("at_least", ["fail", "fail", "pass", "pass"]),
        ("above", ["fail", "fail", "fail", "pass"]),
        ("within", ["fail", "pass", "pass", "fail"]),
    ] {
        let checks = format!("checks: [{{id: c, value: x + 0.2, {limit}: 0.3}}]");
        let verdict = |x: f64| judge(&checks, &format!("x: {x}")).unwrap()["verdict"].clone();
        assert_eq!([-0.6, 0.099_999, 0.1, 0.100_001].map(verdict), verdicts, "{limit}");
    }
}

#[test]
fn there_is_no_pass_on_missing_data() {
    for check in [
        "value: z, below: 1",
        "value: x, below: z",
        "holds: z > 0",
        "when: z > 0, holds: true",
        "needs: x, value: x + z, below: 9",
    ] {
        let checks = format!("checks: [{{id: good, holds: true}}, {{id: c, {check}}}]");
        assert_eq!(complaint(judge(&checks, "x: 1")), "the check `c` cannot be made without `z`", "{check}");
    }
}

#[test]
fn there_is_no_pass_when_every_row_is_excluded() {
    let checks = "checks: [{id: good, holds: true}, {id: c, each: points, value: mean(x), below: 9}]";
    assert_eq!(
        codes(run(&format!("{LEVELS}{checks}"), "runs: [{point: 1, x: 1, out: true}]")),
        ["check_impossible"]
    );
}

#[test]
fn a_check_without_what_it_needs_is_not_made() {
    let checks = "checks: [{id: a, needs: x, holds: x > 0}, {id: b, needs: z, holds: z > 0}]";
    for (inputs, verdict, second) in
        [("", "none", "not_checked"), ("x: 1", "pass", "not_checked"), ("x: 1, z: 0", "fail", "fail")]
    {
        let result = judge(checks, inputs).unwrap();
        assert_eq!([&result["verdict"], &result["checks"][1]["status"]], [verdict, second], "{inputs}");
    }
}

#[test]
fn a_failure_that_stops_withholds_what_follows() {
    let rest = "
steps:
  - {S: {formula: x}, uses: {formula: S * 2}, apart: {formula: x * 3}}
  - {after: c, later: {formula: 1}}
  - {when: failed(c), why: {formula: S + 1}}
  - good: {formula: passed(c)}
checks: [{id: c, value: S, at_most: 1, stops: true}, {id: d, value: uses, below: 9}]";
    assert_eq!(
        judge(rest, "x: 1").unwrap()["values"],
        json!({"S": 1, "uses": 2, "apart": 3, "later": 1, "good": true})
    );
    let stopped = judge(rest, "x: 2").unwrap();
    assert_eq!(stopped["values"], json!({"S": 2, "apart": 6, "why": 3, "good": false}));
    assert_eq!([&stopped["verdict"], &stopped["checks"][1]["status"]], ["fail", "not_checked"]);
}

#[test]
fn a_failure_may_warn_or_refuse_instead() {
    let checks =
        |kind: &str| format!("checks: [{{id: a, holds: true}}, {{id: c, holds: x > 0, on_failure: {kind}}}]");
    let warned = judge(&checks("warn"), "x: 0").unwrap();
    assert_eq!([&warned["verdict"], &warned["warnings"][0]["check"]], ["pass", "c"]);
    assert_eq!(
        codes(judge(&format!("{}\n{}", checks("refuse"), step("job", "1 / x")), "x: 0")),
        ["check_refuses"]
    );
}

#[test]
fn judged_when_withholds_a_pass_but_not_a_failure() {
    let rest = "judged_when: z > 0\nchecks: [{id: c, holds: x > 0}]";
    for (inputs, verdict) in
        [("x: 1, z: 1", "pass"), ("x: 1, z: 0", "none"), ("x: 1", "none"), ("x: 0, z: 0", "fail")]
    {
        assert_eq!(judge(rest, inputs).unwrap()["verdict"], verdict, "{inputs}");
    }
}

#[test]
fn a_check_over_rows_reports_the_worst_and_skips_the_excluded() {
    let checks = "checks: [{id: c, each: runs, when: point > 1, value: x, at_least: 5, at_most: 8}]";
    assert_eq!(
        run(&format!("{LEVELS}{checks}"), RUNS).unwrap()["checks"],
        json!([{"id": "c", "status": "fail", "table": "runs", "row": 7, "value": 10, "at_least": 5, "at_most": 8, "failed_rows": [1, 7]}])
    );
}

#[test]
fn an_erratum_is_listed_when_its_step_is_used() {
    let rest = "
errata: [{clause: '1', printed: a, used: b, why: c}]
steps: [{y: {when: x > 0, clause: '2', formula: x * 100, erratum: {printed: x, why: percent}}}]";
    let general = json!({"clause": "1", "printed": "a", "used": "b", "why": "c"});
    assert_eq!(judge(rest, "x: 0").unwrap()["errata"], json!([general]));
    let own = json!({"clause": "2", "printed": "x", "used": "x * 100", "why": "percent"});
    assert_eq!(judge(rest, "x: 1").unwrap()["errata"], json!([own, general]));
}
