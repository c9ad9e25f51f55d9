//! A job with tables that is run as numbers gives the bits and the status of the ordinary job, or no answer.

use poverka_engine::batch::{NumericJob, Width};
use poverka_engine::procedure::{Input, InputKind, Procedure};
use poverka_engine::{Outcome, Type, Value};
use poverka_foundation::Source;
use proptest::prelude::RngExt;
use serde_json::{Value as Json, json};

use super::invented::{self, SPANS, STEPS};
use super::{bits, bits_in, draw, random, status_of};

/// Whether the job answered.
fn assert_agrees(
    job: &mut NumericJob,
    columns: &[Vec<f64>],
    outputs: &[&str],
    ordinary: Option<&Outcome>,
) -> bool {
    let Some(status) = job.run(&Vec::from_iter(columns.iter().map(Vec::as_slice))) else { return false };
    let ordinary = ordinary.unwrap_or_else(|| panic!("an unusable job has an answer: {columns:?}"));
    let (procedure, text) = (&ordinary.procedure, &ordinary.procedure.source.text);
    assert_eq!(status, status_of(ordinary), "{columns:?} in\n{text}");
    for (index, name) in outputs.iter().enumerate() {
        let (quantity, (values, rows)) = (procedure.quantity(name).unwrap(), job.output(index));
        assert_eq!(rows, ordinary.rows(procedure.quantities[quantity].level));
        for (row, &value) in values.iter().cycle().take(rows).enumerate() {
            assert_eq!(bits(value), bits_in(ordinary, quantity, row), "{name} of {columns:?} in\n{text}");
        }
    }
    true
}

fn column(outcome: &Outcome, input: &Input) -> Vec<f64> {
    let number = |row: usize| match (outcome.value(input.quantity, row), &input.kind) {
        (Some(Value::Text(text)), InputKind::Choice(choices)) => {
            choices.iter().position(|choice| choice.name == text).unwrap() as f64
        }
        _ => bits_in(outcome, input.quantity, row).map_or(f64::NAN, f64::from_bits),
    };
    (0..outcome.rows(input.level)).map(number).collect()
}

fn all_numbers(procedure: &Procedure) -> Vec<&str> {
    let numbers = procedure.steps.iter().map(|step| &procedure.quantities[step.quantity]);
    numbers.filter(|quantity| quantity.kind != Type::Text).map(|quantity| quantity.name.as_str()).collect()
}

#[test]
fn the_examples_of_provings_give_the_same_bits_as_numbers() {
    let engine = poverka_procedures::engine().unwrap();
    for id in ["petrolsoft/mass-meter", "petrolsoft/volume-meter"] {
        let procedure = engine.procedure(&format!("{}/{id}.yaml", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let inputs = procedure.inputs.iter().filter(|input| !matches!(input.kind, InputKind::Text { .. }));
        let (names, outputs) =
            (Vec::from_iter(inputs.clone().map(|input| input.name.as_str())), all_numbers(&procedure));
        let outcomes =
            Vec::from_iter(engine.run_examples(&procedure).into_iter().filter_map(|run| run.outcome));
        for width in Width::ALL {
            let mut job = NumericJob::new(&procedure, &names, &outputs).unwrap();
            job.limit_width(width);
            // Each is run twice: once to record its plan, and once to follow it.
            let answered = outcomes.iter().flat_map(|outcome| [outcome; 2]).filter(|outcome| {
                let columns = Vec::from_iter(inputs.clone().map(|input| column(outcome, input)));
                assert_agrees(&mut job, &columns, &outputs, Some(outcome))
            });
            let answered = answered.count() / 2;
            assert!(answered >= outcomes.len() * 3 / 4, "{id}: {answered} of {}", outcomes.len());
        }
    }
}

#[test]
fn invented_procedures_with_tables_agree_with_ordinary_jobs() {
    let (engine, mut random, count) = (poverka_procedures::engine().unwrap(), random(), invented::count(30));
    let (names, outputs) = (["x", "n", "y", "flag", "kind", "point"], [&STEPS[..], &["f"]].concat());
    let (mut usable, mut answered) = (0, 0);
    for _ in 0..count {
        let procedure = invented::procedure(&engine, &mut random, true);
        let mut job = NumericJob::new(&procedure, &names, &outputs).unwrap();
        let mut points = vec![1.0, 1.0, 2.0, 2.0];
        for _ in 0..30 {
            if random.random_range(0..10) == 0 {
                points =
                    (0..random.random_range(1..12)).map(|_| f64::from(random.random_range(1..4))).collect();
            }
            let mut column = |input: usize| {
                let rows = if input < 3 && random.random_range(0..40) > 0 { points.len() } else { 1 };
                Vec::from_iter((0..rows).map(|_| draw(&mut random, &SPANS[input], 200)))
            };
            let columns = Vec::from_iter((0..SPANS.len()).map(&mut column).chain([points.clone()]));
            let cell =
                |input: usize, row: usize| match (names[input], columns[input][row % columns[input].len()]) {
                    (_, value) if value.is_nan() => Json::Null,
                    ("flag", value @ (0.0 | 1.0)) => json!(value == 1.0),
                    ("kind", value @ (0.0 | 1.0)) => json!(["one", "two"][value as usize]),
                    (_, value) => json!(format!("{value:?}")),
                };
            let run =
                |row| json!({"x": cell(0, row), "n": cell(1, row), "y": cell(2, row), "point": cell(5, row)});
            let runs = Vec::from_iter((0..points.len()).map(run));
            let text = json!({"inputs": {"flag": cell(3, 0), "kind": cell(4, 0), "runs": runs}}).to_string();
            let ordinary = engine.run_with(&procedure, &Source::new("job", &text)).ok();
            usable += usize::from(ordinary.is_some());
            answered += usize::from(assert_agrees(&mut job, &columns, &outputs, ordinary.as_ref()));
        }
    }
    assert!(answered > 2 * count && answered > usable / 4, "{answered} answers for {usable} usable jobs");
}
