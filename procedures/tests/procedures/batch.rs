//! A row of a batch gives the bits and the status of the same job run alone, wherever the row stands.

use std::sync::Arc;

use poverka_engine::batch::{Batch, RowStatus};
use poverka_engine::procedure::Procedure;
use poverka_engine::{Engine, Source, Value};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// An input, and the span that its values are drawn from; a span of whole numbers gives whole numbers.
type Span = (&'static str, f64, f64);

fn draw(random: &mut TestRng, &(_, low, high): &Span) -> f64 {
    match random.random_range(0..120) {
        0..=2 => f64::NAN,
        3 => [0.0, -0.05, -1.0, 0.5, 1e300, f64::INFINITY][random.random_range(0..6)],
        _ if low == 0.0 && high.fract() == 0.0 => f64::from(random.random_range(0..=high as u8)),
        _ => random.random_range(low..high),
    }
}

fn assert_agrees(engine: &Engine, procedure: &Arc<Procedure>, spans: &[Span], outputs: &[&str]) {
    const ROWS: usize = 256 + 40;
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let columns: Vec<Vec<f64>> =
        spans.iter().map(|span| (0..ROWS).map(|_| draw(&mut random, span)).collect()).collect();
    let mut batch =
        Batch::new(procedure, &spans.iter().map(|span| span.0).collect::<Vec<_>>(), outputs).unwrap();
    let (mut found, mut status) = (vec![vec![0.0; ROWS]; outputs.len()], vec![RowStatus::Unusable; ROWS]);
    let mut targets: Vec<&mut [f64]> = found.iter_mut().map(Vec::as_mut_slice).collect();
    batch.run(&columns.iter().map(Vec::as_slice).collect::<Vec<_>>(), &mut targets, &mut status);

    let bits = |value: f64| (!value.is_nan()).then(|| value.to_bits());
    for row in 0..ROWS {
        let inputs: Vec<f64> = columns.iter().map(|column| column[row]).collect();
        let job = batch.explain(engine, &inputs).ok();
        let expected = job.as_ref().map_or(RowStatus::Unusable, |job| RowStatus::Done {
            verdict: job.verdict,
            warned: !job.warnings.is_empty(),
        });
        let mut alone = vec![0.0; outputs.len()];
        assert_eq!([status[row], batch.run_row(&inputs, &mut alone)], [expected; 2], "{inputs:?}");
        for (index, name) in outputs.iter().enumerate() {
            let expected = job.as_ref().and_then(|job| match job.value(procedure.quantity(name)?, 0)? {
                Value::Number(number) => Some(number.to_bits()),
                other => panic!("{other:?}"),
            });
            assert_eq!([bits(found[index][row]), bits(alone[index])], [expected; 2], "{name} of {inputs:?}");
        }
    }
    let usable = status.iter().filter(|status| **status != RowStatus::Unusable).count();
    assert!((ROWS / 5..ROWS).contains(&usable), "{usable} usable rows try too little");
}

#[test]
fn net_mass_agrees_with_single_jobs() {
    let engine = poverka_procedures::engine().unwrap();
    let spans = [
        ("product", 0.0, 2.0),
        ("meter", 0.0, 1.0),
        ("amount", 0.1, 5000.0),
        ("t_line", -20.0, 60.0),
        ("P_line", -0.1, 4.0),
        ("rho_bik", 760.0, 950.0),
        ("t_bik", -20.0, 60.0),
        ("P_bik", -0.1, 4.0),
        ("rho_lab", 760.0, 950.0),
        ("t_lab", 15.0, 25.0),
        ("water_method", 0.0, 2.0),
        ("water", 0.01, 85.0),
        ("rho_water", 990.0, 1200.0),
        ("W_salt", 0.001, 0.1),
        ("W_solids", 0.001, 0.1),
    ];
    assert_agrees(
        &engine,
        &engine.procedure("petrolsoft/net-mass").unwrap(),
        &spans,
        &["rho15", "V", "V15", "W_water", "M_net"],
    );
}

#[test]
fn tables_checks_and_absent_values_agree_with_single_jobs() {
    let text = "
id: mixed
version: 1.0.0
document: none
inputs: {x: {}, y: {optional: true}, flag: {type: boolean, default: false}, n: {type: integer, min: 0}}
tables:
  curve: {match: interpolate, below: {formula: key * 2, note: doubled}, above: error, rows: {1: 10, 9: 30}}
steps:
  - {a: {formula: 'if(flag, curve(x), sqrt(x) + x / n)'}, b: {formula: a * y}}
  - {when: n == 3, c: {formula: curve(0) + sqrt(x)}}
  - {when: x > 5, d: {formula: sqrt(x)}}
  - {when: x > 9.5 || x < 5, d: {formula: -sqrt(x)}}
checks:
  - {id: low, value: a, at_most: 20}
  - {id: product, value: b, at_least: 1}
  - {id: soft, value: x, below: 8, on_failure: warn}
  - {id: hard, holds: n != 7, on_failure: refuse}
";
    let engine = Engine::default();
    let spans = [("x", -0.5, 10.0), ("y", -1.0, 5.0), ("flag", 0.0, 1.0), ("n", 0.0, 9.0)];
    assert_agrees(
        &engine,
        &engine.compile(&Source::new("mixed", text)).unwrap(),
        &spans,
        &["a", "b", "c", "d"],
    );
}

#[test]
fn what_columns_cannot_hold_is_refused() {
    let engine = poverka_procedures::engine().unwrap();
    let codes = |id: &str, inputs: &[&str], outputs: &[&str]| {
        let errors = Batch::new(&engine.procedure(id).unwrap(), inputs, outputs).unwrap_err();
        errors.list.iter().map(|error| error.message.code.to_string()).collect::<Vec<_>>()
    };
    assert_eq!(codes("petrolsoft/kmh", &[], &[]), ["batch_has_tables"]);
    assert_eq!(
        codes("r-50.2.076/density", &["rh", "t", "t"], &["product", "rho16"]),
        ["input_unknown", "column_repeated", "batch_not_numeric", "name_unknown"]
    );
}
