//! Follows the time of loading, of one job, of the kernels and of the legacy calls from one change to the next.
//!
//! `cargo bench -p poverka-benches`

use std::path::Path;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use poverka_benches::{calc, calc_il, rho15};
use poverka_foundation::Source;

fn loading(criterion: &mut Criterion) {
    let (mut group, engine) = (criterion.benchmark_group("loading"), poverka_procedures::engine().unwrap());
    for id in ["petrolsoft/net-mass", "mp-1744/channel", "mp-1744/channel@1.0.0", "mp-2602/system"] {
        group.bench_function(id, |bench| bench.iter(|| engine.procedure(id).unwrap()));
    }
}

/// By a procedure that is already loaded. The gas budget is nearly all calls of its density kernel.
fn one_job(criterion: &mut Criterion) {
    let (mut group, engine) = (criterion.benchmark_group("job"), poverka_procedures::engine().unwrap());
    for name in ["net-mass", "diesel", "gas-budget"] {
        let job =
            Source::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../examples/{name}.yaml")))
                .unwrap();
        let procedure = engine.run(&job).unwrap().procedure;
        group.bench_function(name, |bench| bench.iter(|| engine.run_with(&procedure, &job).unwrap()));
    }
}

fn beside_c(criterion: &mut Criterion, name: &str, units: usize, calls: [impl FnMut(); 2]) {
    let mut group = criterion.benchmark_group(name);
    group.throughput(Throughput::Elements(units as u64));
    for (side, mut call) in ["poverka", "C"].into_iter().zip(calls) {
        group.bench_function(side, |bench| bench.iter(&mut call));
    }
}

fn kernels(criterion: &mut Criterion) {
    for rows in [25, 10_000] {
        beside_c(criterion, &format!("kernel/rho15/{rows}"), rows, rho15::calls(rows));
    }
}

fn legacy_calls(criterion: &mut Criterion) {
    beside_c(criterion, "legacy/CalcIl", 1, calc_il::calls());
    beside_c(criterion, "legacy/Calc", 1, calc::calls());
}

criterion_group!(benches, loading, one_job, kernels, legacy_calls);
criterion_main!(benches);
