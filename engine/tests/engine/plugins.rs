//! Kernels called from procedures: the C example, and Rust ones that misbehave.

use std::process::Command;

use poverka_engine::Engine;
use poverka_foundation::Errors;
use poverka_plugin::{Call, Kernel, Parameter, Reason};
use serde_json::json;

use crate::support::*;

const EXAMPLE: &str = include_str!("../../../plugins/example-c/example.c");

/// Loads the C example with one piece of its text replaced.
fn load(engine: &mut Engine, from: &str, to: &str) -> Result<(), Errors> {
    assert!(EXAMPLE.contains(from));
    let folder = Folder::with(&[("example.c", &EXAMPLE.replace(from, to))]);
    let library = folder.0.path().join("example").with_extension(std::env::consts::DLL_EXTENSION);
    let mut cc = Command::new("cc");
    cc.args([
        "-shared",
        "-fPIC",
        concat!("-I", env!("CARGO_MANIFEST_DIR"), "/../include"),
        "example.c",
        "-o",
    ]);
    assert!(cc.arg(&library).current_dir(&folder.0).status().expect("a C compiler named cc").success());
    engine.load_plugin(&library)
}

fn example() -> Engine {
    let mut engine = Engine::default();
    load(&mut engine, "PI", "PI").unwrap();
    engine
}

#[test]
fn a_c_kernel_gives_several_results() {
    // The check shares the step's name, and must leave the step's results alone.
    let body = "
steps: [{A: {formula: pipe_area(4)}, r: {formula: A.radius}}]
checks: [{id: A, value: pipe_area(10), above: 0}]";
    let result = run_on(&example(), &format!("{body}\njudged_when: A.radius == 2"), "").unwrap();
    assert_eq!(result["values"], json!({"A": 4.0 * std::f64::consts::PI, "r": 2}));
    assert_eq!(result["verdict"], "pass");
    assert_eq!(result["software"][2]["id"], "example");
    assert_eq!(result["software"][2]["sha256"].as_str().unwrap().len(), 64);
}

#[test]
fn a_kernel_refuses_a_row_in_its_own_words() {
    assert_eq!(
        complaint(over_runs(&example(), "runs", "pipe_area(x - 1.5)")),
        "`runs`, row 2: step `y`: the diameter -0.5 is not above zero"
    );
}

#[test]
fn a_library_that_does_not_fit_is_refused() {
    for (from, to, code) in [
        ("= POVERKA_ABI_VERSION", "= 99", "plugin_abi_version"),
        ("*poverka_plugin(void)", "*other(void)", "plugin_symbol_missing"),
        (".run = pipe_area", ".run = 0", "plugin_malformed"),
        ("\"pipe_area\"", "\"sqrt\"", "plugin_kernel_clash"),
    ] {
        assert_eq!(codes(load(&mut Engine::default(), from, to)), [code]);
    }
    assert_eq!(
        complaint(load(&mut example(), "\"example\"", "\"second\"")),
        "the plugin `second` offers the kernel `pipe_area`, which `example` already has"
    );
}

const TOUCHY: Kernel = Kernel {
    name: "touchy",
    parameters: &[Parameter::number("x")],
    results: &["same"],
    reasons: &[Reason::warning("large", "{x} is large", "{x} велико")],
    run: touchy,
};
const DOT: Kernel = Kernel {
    name: "dot",
    parameters: &[
        Parameter::choice("sign", &["plus", "minus"]),
        Parameter::number("a").list(),
        Parameter::number("b").list(),
    ],
    run: dot,
    ..TOUCHY
};

/// Returns its argument, but for a few on which it goes wrong.
fn touchy(call: Call<'_>) {
    let x = call.column(0);
    let ([same], status) = call.outputs();
    for (row, &x) in x.iter().enumerate() {
        (same[row], status[row]) = match x {
            3.0 => panic!("a bug in a kernel"),
            -1.0 => (f64::NAN, 0),
            -2.0 => (x, 7),
            _ => (x, u32::from(x > 9.0)),
        };
    }
}

fn dot(call: Call<'_>) {
    let (sign, a, b) = (call.column(0), call.lists(1), call.lists(2));
    let ([dot], _) = call.outputs();
    for (row, dot) in dot.iter_mut().enumerate() {
        *dot = (1.0 - 2.0 * sign[row]) * a.row(row).iter().zip(b.row(row)).map(|(a, b)| a * b).sum::<f64>();
    }
}

poverka_plugin::plugin!(name: "trial", version: "1", kernels: [TOUCHY, DOT]);

fn linked() -> Engine {
    let mut engine = Engine::default();
    engine.link_plugin(plugin()).unwrap();
    engine
}

#[test]
fn a_kernel_that_goes_wrong_gives_no_number() {
    for (x, code) in [
        ("3", "kernel_panicked"),
        ("-1", "kernel_not_a_number"),
        ("-2", "kernel_failed"),
        ("1 / 0", "division_by_zero"),
    ] {
        assert_eq!(codes(over_runs(&linked(), "job", &format!("touchy({x})"))), [code]);
    }
}

#[test]
fn a_kernel_never_sees_a_row_that_is_not_taken() {
    for (level, formula, expected) in [
        ("runs", "if(x == 3, 0, touchy(x))", json!([4, 1, 100, 0, 6, 8, 10])),
        ("job", "sum(touchy(x), where(x != 3))", json!(29)),
        ("points", "if(point == 1, 0, sum(touchy(x)))", json!([0, 18, 10])),
        ("spans", "if(row() == 2, 0, second(touchy(point)))", json!([2, 0])),
        ("points", "sum(if(point == 1, 0, x / sum(touchy(x)) * 18))", json!([0, 18, 18])),
    ] {
        assert_eq!(over_runs(&linked(), level, formula).unwrap(), expected, "{formula}");
    }
}

#[test]
fn a_warning_keeps_the_value_and_names_its_rows() {
    let result =
        run_on(&linked(), &format!("{LEVELS}{}", step("points", "touchy(max(x) + 1)")), RUNS).unwrap();
    assert_eq!(column(&result, "points", "y"), json!([4, 9, 11]));
    let text = json!({"en": "11 is large", "ru": "11 велико"});
    assert_eq!(
        result["warnings"],
        json!([{"code": "trial.large", "text": text, "clause": "9.1", "table": "points", "rows": [3]}])
    );
}

#[test]
fn lists_hold_the_rows_of_each_group() {
    assert_eq!(over_runs(&linked(), "points", r#"dot("minus", x, x)"#).unwrap(), json!([-10, -116, -100]));
    assert_eq!(over_runs(&linked(), "job", r#"dot("plus", x, 2)"#).unwrap(), 64);
    assert_eq!(codes(over_runs(&linked(), "job", r#"dot("times", x, x)"#)), ["choice_impossible"]);
}
