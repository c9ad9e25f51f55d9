//! Shows that a run takes no memory. It is a unit test because the machine is private.

use poverka_foundation::{Errors, Source, yaml};
use poverka_plugin::{Call, Kernel, Parameter};

use super::Machine;
use crate::Engine;
use crate::job::Bound;

const SCALED_SUM: Kernel = Kernel {
    name: "scaled_sum",
    parameters: &[Parameter::choice("by", &["one", "two"]), Parameter::number("x").list()],
    results: &["sum"],
    reasons: &[],
    run: scaled_sum,
};

fn scaled_sum(call: Call<'_>) {
    let (by, x) = (call.column(0), call.lists(1));
    let ([sum], _) = call.outputs();
    for (row, sum) in sum.iter_mut().enumerate() {
        *sum = (by[row] + 1.0) * x.row(row).iter().sum::<f64>();
    }
}

poverka_plugin::plugin!(name: "sums", version: "1", kernels: [SCALED_SUM]);

const PROCEDURE: &str = r#"
id: test
version: 1.0.0
document: Test
inputs:
  spare: {optional: true}
  runs: {columns: {point: {}, x: {}}}
levels: {points: {group: runs, by: point}, spans: {neighbours: points}}
tables:
  line: {match: interpolate, below: nearest, above: key, rows: {2: 1, 50: 3}}
steps:
  - each: runs
    y: {formula: 'if(x > 0, round(line(x) / x, 3), exp(x)) + row(points)'}
    unknown: {formula: x * spare}
  - each: points
    s: {formula: 'stdev(y) * student(0.95, count(runs) - 1) + at_max(y, x, where(x > 9))'}
    doubled: {formula: 'scaled_sum("two", x)'}
    also_unknown: {formula: mean(unknown)}
  - each: spans
    rise: {formula: second(s) - first(s)}
  - total: {formula: sum(doubled)}
checks:
  - {id: smooth, each: spans, value: rise, within: 1000, stops: true}
  - {id: optional, needs: spare, value: spare, above: 0}
"#;

#[test]
fn a_successful_run_allocates_nothing() {
    let mut engine = Engine::default();
    engine.link_plugin(plugin()).unwrap();
    let procedure = engine.compile(&Source::new("test.yaml", PROCEDURE)).unwrap();
    let rows: String = (0..100).map(|x| format!("- {{point: {}, x: {x}}}\n", x % 4)).collect();
    let errors = &mut Errors::default();
    let inputs = yaml::parse(&Source::new("job.yaml", &format!("runs:\n{rows}")), errors).unwrap();
    let bound = Bound::read(&procedure, &inputs, &engine.library, errors).unwrap();
    let rows: Vec<usize> = bound.rows.iter().map(Vec::len).collect();
    let mut machine = Machine::new(&procedure, &rows, bound.columns, bound.texts).unwrap();

    assert_eq!(allocation_counter::measure(|| machine.run(&procedure)).count_total, 0);
    assert!(machine.faults.is_empty());
    assert_eq!(machine.columns[procedure.quantity("total").unwrap()], [9900.0]);
    assert_eq!(allocation_counter::measure(|| drop(std::hint::black_box(Box::new(1)))).count_total, 1);
}
