//! Lookup tables, and what happens off their ends.

use serde_json::{Value as Json, json};

use crate::support::*;

const LINE: &str = "match: interpolate, rows: {1: 10, 3: 20, 4: 0}";
const RANGES: &str = "match: range, rows: [[1, 3, 10], [3, 4, 0]]";

fn look_up(table: &str, call: &str) -> Run {
    run(&format!("tables: {{t: {{{table}}}}}\n{}", step("job", call)), "")
}

fn value(table: &str, call: &str) -> Json {
    look_up(table, call).unwrap()["values"]["y"].clone()
}

#[test]
fn inside_a_table() {
    for (rows, keys, values) in [
        (LINE, ["1", "1.5", "3", "3.25", "4 + 1e-15"], json!([10, 12.5, 20, 15, 0])),
        (RANGES, ["1", "2.999", "3", "0.3 / 0.1", "3.999"], json!([10, 10, 0, 0, 0])),
    ] {
        let table = format!("{rows}, below: error, above: error");
        assert_eq!(json!(keys.map(|key| value(&table, &format!("t({key})")))), values);
    }
}

#[test]
fn every_kind_of_end() {
    for (rows, past) in [(LINE, 5), (RANGES, 4)] {
        let calls = ["t(0.5)".to_owned(), format!("t({past})")];
        let table = |end: &str| format!("{rows}, key: k, below: {end}, above: {end}");
        let both = |end: &str| json!(calls.each_ref().map(|call| value(&table(end), call)));
        assert_eq!(both("nearest"), json!([10, 0]));
        assert_eq!(both("absent"), json!([null, null]));
        assert_eq!(both("k * 2"), json!([1, past * 2]));
        for call in &calls {
            assert_eq!(codes(look_up(&table("error"), call)), ["table_miss"]);
        }
    }
}

#[test]
fn an_exact_table_never_interpolates() {
    let table = |otherwise: &str| format!("match: exact, rows: {{1: 10, 3: 30}}, otherwise: {otherwise}");
    assert_eq!(value(&table("error"), "t(3)"), 30);
    assert_eq!(value(&table("absent"), "t(2)"), Json::Null);
    assert_eq!(value(&table("-key"), "t(2)"), -2);
    assert_eq!(complaint(look_up(&table("error"), "t(2)")), "step `y`: the table `t` has no value for 2");
}

#[test]
fn a_note_is_raised_only_where_the_table_is_extended() {
    let table = "match: exact, rows: {1: 10}, otherwise: {formula: key, note: computed}";
    assert_eq!(look_up(table, "t(1)").unwrap()["warnings"], json!([]));
    assert_eq!(look_up(table, "if(false, t(2), 0)").unwrap()["warnings"], json!([]));
    assert_eq!(look_up(table, "t(2)").unwrap()["warnings"][0]["code"], "table_extended");
}

#[test]
fn text_keys_named_columns_and_blanks() {
    let table = "match: exact, columns: [a, E], otherwise: error, rows: {steel: [1, 2], brass: [3, ~]}";
    assert_eq!(value(table, r#"t.E("steel") * 10 + t.a("brass")"#), 23);
    assert_eq!(codes(look_up(table, r#"t.E("brass")"#)), ["table_miss"]);
    assert_eq!(codes(look_up(table, r#"t("steel")"#)), ["function_arguments"]);
}
