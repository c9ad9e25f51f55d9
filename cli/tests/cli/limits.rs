//! Small files that would swell without end are refused under a memory cap.

use crate::support::Desk;

const HEAD: &str = "id: test\nversion: 1.0.0\ndocument: Test\n";
const TABLE: &str = "inputs: {r: {columns: {x: {type: text}}}}\n";

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

#[track_caller]
fn refuses(code: &str, procedure: &str, inputs: &str) {
    let desk = Desk::with_limit(4);
    desk.write(
        "inner.yaml",
        format!("id: inner\nversion: 1.0.0\ndocument: Inner\n{}", "inputs: {v: {optional: true}}"),
    );
    desk.write("test.yaml", format!("{HEAD}{procedure}"));
    desk.write("long.csv", format!("x\n{}", "a\n".repeat(20_000)));
    desk.write("job.yaml", format!("procedure: test.yaml\ninputs:\n{inputs}"));
    desk.capped("run job.yaml").assert_refused(code);
}

#[test]
fn a_job_past_a_limit() {
    let long = "a".repeat(60_000);
    refuses(
        "yaml_too_complex",
        TABLE,
        &format!("  r:\n  - {{x: &a {long}}}\n{}", "  - {x: *a}\n".repeat(20_000)),
    );
    let doubling = lines(40, |n| format!("  a{}: &a{} [*a{n}, *a{n}]", n + 1, n + 1));
    refuses("yaml_too_complex", TABLE, &format!("  a0: &a0 x\n{doubling}"));
    refuses("yaml_too_complex", TABLE, &format!("  r: {}{}", "[".repeat(60), "]".repeat(60)));
    refuses("yaml_text_too_long", TABLE, &format!("  r: {long}{long}"));
    refuses("yaml_too_many_keys", TABLE, &lines(5001, |n| format!("  k{n}: 1")));
    refuses("file_too_large", TABLE, "  r: /dev/zero");
    let parts = "inputs: {r: {columns: {j: {type: job, procedure: inner.yaml}}}}";
    refuses(
        "parts_too_large",
        parts,
        &format!("  r:\n{}", "  - {j: {procedure: inner, inputs: {}}}\n".repeat(5001)),
    );
    let wide =
        format!("{TABLE}steps:\n- each: r\n{}", lines(1600, |n| format!("  s{n}: {{formula: row()}}")));
    refuses("job_too_large", &wide, "  r: long.csv");
}

#[test]
fn a_procedure_past_a_limit() {
    let steps = |count, formula: &str| {
        format!("steps:\n{}", lines(count, |n| format!("- s{n}: {{formula: {formula}}}")))
    };
    refuses("procedure_too_large", &steps(3001, "1"), "");
    refuses("formula_too_complex", &steps(1, &["1"; 400].join("+")), "");
    let functions = format!("functions: {{f: {{of: a, formula: {}}}}}\n", ["a"; 30].join("+"));
    refuses("formulas_too_large", &(functions + &steps(2000, "f(f(1))")), "");
    let sections = lines(7, |n| format!("  s{n}: [{}]", format!("{{section: s{}}}, ", n + 1).repeat(100)));
    refuses("form_too_large", &format!("sections:\n{sections}  s7: []\nprotocol: [{{section: s0}}]"), "");
    refuses("procedure_too_many_files", &format!("use: [{}]", "common/forms, ".repeat(300)), "");
}

/// The longest table, with thirty steps on each row.
fn longest() -> Desk {
    let desk = Desk::empty();
    let steps = lines(30, |n| format!("    y{}: {{formula: y{n} + 1}}", n + 1));
    let form = "protocol: [{values: Итог, names: [total]}]";
    let body = format!(
        "inputs: {{r: {{columns: {{y0: {{}}}}}}}}\n{form}\nsteps:\n  - total: {{formula: sum(y30)}}\n  - each: r\n{steps}"
    );
    desk.write("test.yaml", format!("{HEAD}{body}"));
    desk.write("long.csv", format!("y0\n{}", "1\n".repeat(50_000)));
    desk.write("job.yaml", "procedure: test.yaml\ninputs: {r: long.csv}");
    desk
}

#[test]
fn the_longest_table_is_written_or_refused_by_a_stated_limit() {
    let desk = longest();
    desk.capped("run job.yaml -o out.xlsx").assert_refused("workbook_too_many_cells");
    assert!(!desk.path("out.xlsx").exists());
    desk.capped("explain job.yaml total --depth 100").assert_refused("explanation_too_large");
    desk.capped("explain job.yaml y30 --row 7 --depth 100").assert(0, "y0 [r 7] = 1 (input)");
    let page = desk.capped("run job.yaml --format html");
    page.assert(0, ">1550000<");
    page.assert(0, "объяснений в этой странице нет");
}
