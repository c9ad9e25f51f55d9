//! A procedure with a wrong unit still runs, and every command says so once.

use crate::support::{Desk, JSON};

const SAID: &str = "warning[formula_scale]: step `M`: the formula's result is in кг, but it is declared in т";

fn desk() -> Desk {
    let desk = Desk::empty();
    let procedure = "id: test\nversion: 1.0.0\ndocument: Test
inputs: {V: {unit: м³}, rho: {unit: кг/м³}}
steps: [{M: {unit: т, formula: V * rho}}]
checks: [{id: large, value: V, at_most: 5, on_failure: warn}]
protocol: [{values: Итог, names: [M]}]\n";
    desk.write("test.yaml", procedure);
    desk.write("job.yaml", "procedure: test.yaml\ninputs: {V: 2, rho: 850}\n");
    desk
}

#[test]
fn check_run_and_the_protocol_show_it() {
    let desk = desk();
    desk.poverka("check test.yaml").assert(0, SAID);
    let run = desk.poverka(JSON);
    run.assert(0, SAID);
    assert_eq!(run.json()["values"]["M"], 1700.0);
    assert_eq!(run.json()["warnings"][0]["code"], "formula_scale");
    let protocol = desk.poverka("run job.yaml").out;
    assert!(
        protocol.contains("Шаг «M»: результат формулы — в кг, а объявленная величина — в т"),
        "{protocol}"
    );
}

#[test]
fn a_result_that_was_made_without_the_warning_still_verifies() {
    let desk = desk();
    let mut result = desk.poverka(JSON).json();
    result["warnings"] = serde_json::json!([]);
    desk.write("result.json", result.to_string());
    let reply = desk.poverka("verify result.json");
    assert_eq!(reply.status, 0, "{reply:?}");
}

#[test]
fn a_batch_says_it_once_and_not_on_its_rows() {
    let desk = desk();
    // The second row has a warning of its own, and so is calculated as a whole job.
    desk.write("rows.csv", "V,rho\n2,850\n6,850\n");
    let reply = desk.poverka("batch test.yaml rows.csv");
    assert_eq!(reply.err.matches(SAID).count(), 1, "{reply:?}");
    assert!(reply.out.contains("5100") && !reply.out.contains("declared"), "{reply:?}");
}

#[test]
fn an_excuse_is_shown_and_compared_and_a_unit_of_one_is_never_printed() {
    let desk = desk();
    let text = String::from_utf8(desk.read("test.yaml")).unwrap();
    desk.write("fitted.yaml", text.replace("unit: т,", "unit: 1, empirical: по графику 2,"));
    desk.poverka("check fitted.yaml").assert(0, "warnings: 0");
    desk.poverka("show fitted.yaml").assert(0, "units not checked: по графику 2");
    let compared = desk.poverka("diff test.yaml fitted.yaml").out;
    assert!(compared.contains("unit: т → 1") && compared.contains("по графику 2"), "{compared}");
    desk.write("job.yaml", "procedure: fitted.yaml\ninputs: {V: 2, rho: 850}\n");
    let protocol = desk.poverka("run job.yaml").out;
    assert!(protocol.contains("1700") && !protocol.contains("│ 1 "), "{protocol}");
}
