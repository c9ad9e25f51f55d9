//! A row of a batch gives the bits and the status of the same job run alone, wherever the row stands.
//!
//! A debug build does not vectorise, so run these with `tests/vectorised.toml` too.

mod invented;
mod tables;

use std::sync::Arc;

use poverka_engine::batch::{Batch, RowStatus, Width};
use poverka_engine::procedure::{Procedure, QuantityId};
use poverka_engine::{Engine, Outcome, Value};
use poverka_foundation::Source;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// An input, and the span that its values are drawn from; a span of whole numbers gives whole numbers.
type Span = (&'static str, f64, f64);
/// A row's status, and the bits of each output that it has.
type Answer = (RowStatus, Vec<Option<u64>>);

fn random() -> TestRng {
    TestRng::deterministic_rng(RngAlgorithm::ChaCha)
}

fn is_whole(&(_, low, high): &Span) -> bool {
    low == 0.0 && high.fract() == 0.0
}

/// Of `among` values, three are blank and one is odd.
fn draw(random: &mut TestRng, span @ &(_, low, high): &Span, among: u32) -> f64 {
    match random.random_range(0..among) {
        0..=2 => f64::NAN,
        3 => [0.0, -0.0, -0.05, -1.0, 0.5, 1e300, f64::INFINITY, high * (1.0 + 1e-12)]
            [random.random_range(0..8)],
        _ if is_whole(span) => f64::from(random.random_range(0..=high as u8)),
        _ => random.random_range(low..high),
    }
}

/// Two stretches with steady choices and hardly an odd value, on which guesses hold, and then a disorderly one.
fn rows(random: &mut TestRng, spans: &[Span], disorderly: usize) -> Vec<Vec<f64>> {
    let mut rows: Vec<Vec<f64>> = Vec::new();
    for (count, among) in [(256, 4000), (256, 4000), (disorderly, 120)] {
        let usual = Vec::from_iter(spans.iter().map(|span| draw(random, span, u32::MAX)));
        for _ in 0..count {
            let mut cell = |(span, &usual): (&Span, &f64)| match is_whole(span) && among > 120 {
                true if random.random_range(0..1000) > 0 => usual,
                _ => draw(random, span, among),
            };
            rows.push(spans.iter().zip(&usual).map(&mut cell).collect());
        }
    }
    rows
}

fn bits(value: f64) -> Option<u64> {
    (!value.is_nan()).then(|| value.to_bits())
}

fn bits_in(job: &Outcome, quantity: QuantityId, row: usize) -> Option<u64> {
    job.value(quantity, row).and_then(|value| match value {
        Value::Number(number) => bits(number),
        Value::Boolean(boolean) => bits(f64::from(boolean)),

        other => panic!("{other:?} is no number"),
    })
}

fn status_of(job: &Outcome) -> RowStatus {
    RowStatus::Done {
        verdict: job.verdict,
        warned: job
            .warnings
            .iter()
            .any(|warning| !warning.about_files && warning.doubt.is_none() && !warning.is_about_units()),
    }
}

/// An input that is the same on all the rows is passed as one value, if `common` allows.
fn in_one_call(batch: &mut Batch, rows: &[Vec<f64>], outputs: usize, common: bool) -> Vec<Answer> {
    let column = |input: usize| {
        let same = common && rows.iter().all(|row| bits(row[input]) == bits(rows[0][input]));
        Vec::from_iter(rows.iter().take(if same { 1 } else { rows.len() }).map(|row| row[input]))
    };
    let columns = Vec::from_iter((0..rows[0].len()).map(column));
    let (mut found, mut status) =
        (vec![vec![0.0; rows.len()]; outputs], vec![RowStatus::Unusable; rows.len()]);
    let mut targets = Vec::from_iter(found.iter_mut().map(Vec::as_mut_slice));
    batch.run(&Vec::from_iter(columns.iter().map(Vec::as_slice)), &mut targets, &mut status);
    (0..rows.len()).map(|row| (status[row], found.iter().map(|column| bits(column[row])).collect())).collect()
}

/// Runs the rows in every way, and gives the share of them that are usable.
fn assert_agrees(
    engine: &Engine,
    procedure: &Arc<Procedure>,
    spans: &[Span],
    rows: &[Vec<f64>],
    outputs: &[&str],
) -> f64 {
    let names = Vec::from_iter(spans.iter().map(|span| span.0));
    let new_batch = || Batch::new(procedure, &names, outputs).unwrap();
    let mut batch = new_batch();
    let ordinary = |row: &Vec<f64>| {
        let job = batch.explain(engine, row).ok();
        let value = |name: &&str| bits_in(job.as_ref()?, procedure.quantity(name).unwrap(), 0);
        (job.as_ref().map_or(RowStatus::Unusable, status_of), outputs.iter().map(value).collect())
    };
    let expected: Vec<Answer> = rows.iter().map(ordinary).collect();
    let compare = |way: &str, found: &[Answer]| {
        assert_eq!(found.len(), rows.len());
        for (row, (found, expected)) in rows.iter().zip(found.iter().zip(&expected)) {
            assert_eq!(found, expected, "{way}: {names:?} = {row:?} in\n{}", procedure.source.text);
        }
    };

    let alone = |row: &Vec<f64>| {
        let mut found = vec![0.0; outputs.len()];
        (batch.run_row(row, &mut found), found.into_iter().map(bits).collect())
    };
    compare("one by one", &Vec::from_iter(rows.iter().map(alone)));
    for (width, size) in Width::ALL.into_iter().zip([45, 300, usize::MAX]) {
        let mut batch = new_batch();
        batch.limit_width(width);
        for (size, common) in [(usize::MAX, false), (size, true)] {
            let calls =
                rows.chunks(size).flat_map(|rows| in_one_call(&mut batch, rows, outputs.len(), common));
            compare(&format!("{width:?}, {size} rows a call"), &Vec::from_iter(calls));
        }
    }
    let mut backwards =
        in_one_call(&mut new_batch(), &Vec::from_iter(rows.iter().rev().cloned()), outputs.len(), false);
    backwards.reverse();
    compare("backwards", &backwards);
    expected.iter().filter(|answer| answer.0 != RowStatus::Unusable).count() as f64 / rows.len() as f64
}

#[test]
fn net_mass_agrees_with_single_jobs() {
    let engine = poverka_procedures::engine().unwrap();
    let spans = [
        ("product", 0.0, 2.0),
        ("meter", 0.0, 1.0),
        ("amount", 0.1, 5000.0),
        ("t_line", -20.0, 60.0),
        ("P_line", -0.01, 4.0),
        ("rho_bik", 760.0, 950.0),
        ("t_bik", -20.0, 60.0),
        ("P_bik", -0.1, 4.0),
        ("rho_lab", 760.0, 950.0),
        ("t_lab", 15.0, 25.0),
        ("water_method", 0.0, 2.0),
        ("water", 0.01, 75.0),
        ("rho_water", 990.0, 1200.0),
        ("W_salt", 0.001, 0.1),
        ("W_solids", 0.001, 0.1),
    ];
    let mut rows = rows(&mut random(), &spans, 296);
    // Then an archive with idle hours, and with densities from the laboratory.
    for index in 0..300 {
        let mut row = rows[index].clone();
        match index % 7 {
            0 => row[2..]
                .iter_mut()
                .enumerate()
                .for_each(|(at, cell)| *cell = if at == 0 { 0.0 } else { f64::NAN }),
            1 | 2 => row[5] = f64::NAN,
            _ => {}
        }
        rows.push(row);
    }
    let (procedure, outputs) =
        (engine.procedure("petrolsoft/net-mass").unwrap(), ["rho15", "V", "V15", "W_water", "M_net"]);
    assert!((0.5..1.0).contains(&assert_agrees(&engine, &procedure, &spans, &rows, &outputs)));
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
    let (procedure, rows) =
        (engine.compile(&Source::new("mixed", text)).unwrap(), rows(&mut random(), &spans, 296));
    assert!((0.2..1.0).contains(&assert_agrees(&engine, &procedure, &spans, &rows, &["a", "b", "c", "d"])));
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
