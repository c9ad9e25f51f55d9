//! How the time grows with the size of the work. Each peer is the same work at a tenth of the size.

use std::sync::Arc;

use poverka_engine::Engine;
use poverka_engine::batch::Width;
use poverka_engine::procedure::Procedure;
use poverka_foundation::Source;

use crate::calc::proving;
use crate::harness::{Random, race};
use crate::net_mass::{Archive, batch};

/// On every row it reads an aggregate that is absent, since the last row has no `x`.
const NESTED: &str = "
id: nested
version: 1.0.0
document: none
inputs: {runs: {columns: {x: {optional: true}}}}
steps:
  - largest: {formula: max(x - mean(x))}
  - spread: {formula: sum((x - mean(x))^2)}
";

fn mass_meter_job(each: usize) -> String {
    let mut job = "inputs:\n".to_owned();
    let values = "V0: 2.07528, D: 304.8, wall: 12.7, E: 210000, alpha_t: 0.0000112, dt_pu: 0.2, delta_pu: 0.05, \
        delta_pp: 0.035, dt_pp: 0.2, delta_ivk: 0.025, ZS: 0.0068, delta_limit: 0.25, runs:";
    job.extend(values.split(", ").map(|value| format!("  {value}\n")));
    for (index, run) in proving(&mut Random(1), each).iter().enumerate() {
        let poverka::PoverkaMassRun { t_pu, P_pu, rho_pp, t_pp, P_pp, N, Q, W } = run;
        job += &format!(
            "  - {{point: {}, t_pu: {t_pu:.2}, P_pu: {P_pu:.2}, rho_pp: {rho_pp:.2}, t_pp: {t_pp:.2}, \
             P_pp: {P_pp:.2}, N: {N:.2}, Q: {Q:.1}, W: {W:.2}}}\n",
            index / each + 1
        );
    }
    job
}

fn nested_job(rows: usize) -> String {
    format!("inputs:\n  runs:\n{}  - {{x: ~}}\n", "  - {x: 1.5}\n".repeat(rows - 1))
}

/// From a job's text to its outcome, with the procedure already loaded.
fn compare(engine: &Engine, procedure: &Arc<Procedure>, case: &str, jobs: [String; 2]) {
    let jobs = jobs.map(|job| Source::new("job", &job));
    let times = race(51, 2, |size| {
        let repeats = [10, 1][size];
        (0..repeats).for_each(|_| _ = engine.run_with(procedure, &jobs[size]).unwrap());
        repeats
    });
    times.print_cost(case, 1, (0, "a tenth"));
}

pub fn run() {
    println!("Ten times the work");
    let engine = poverka_procedures::engine().unwrap();
    let mass_meter = engine.procedure("petrolsoft/mass-meter").unwrap();
    compare(&engine, &mass_meter, "a mass meter, 250 runs", [5, 50].map(mass_meter_job));
    compare(&engine, &mass_meter, "a mass meter, 2500 runs", [50, 500].map(mass_meter_job));
    let nested = engine.compile(&Source::new("nested", NESTED)).unwrap();
    compare(&engine, &nested, "absent in nested aggregates, 2500 rows", [250, 2500].map(nested_job));

    let (mut batch, mut archives) =
        (batch(Width::detect()), [1_000_000, 10_000_000].map(Archive::of_one_line));
    let times = race(7, 2, |size| archives[size].run(&mut batch));
    archives.iter().for_each(Archive::assert_all_done);
    times.print_cost("net mass, ten million rows, for a row", 1, (0, "with a tenth"));
}
