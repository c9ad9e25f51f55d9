//! ρ15 over a million rows at each vector width, beside plain C. It ends with a table of ratios.

#[path = "../tests/support/mod.rs"]
mod support;

use std::env::consts::DLL_EXTENSION;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode, Throughput};
use poverka_petroleum::{Width, plugin_up_to};
use poverka_plugin_host::{Argument, Kernel, Plugin};
use support::{CRUDE, FUEL, Random};

const ROWS: usize = 1_000_000;
const ROUNDS: usize = 15;

/// Compiled here and not in a build script, so that only the benchmark needs a C compiler.
fn plain_c() -> Plugin {
    let library = Path::new(env!("CARGO_TARGET_TMPDIR")).join("rho15-peer").with_extension(DLL_EXTENSION);
    let status = Command::new("cc")
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["-std=c99", "-O2", "-shared", "-fPIC", "-I../../include", "benches/rho15.c", "-lm", "-o"])
        .arg(&library)
        .status();
    assert!(status.expect("a C compiler named cc").success());
    Plugin::load(&library).unwrap()
}

struct Table {
    columns: [Vec<f64>; 5],
    rho15: Vec<f64>,
    beta15: Vec<f64>,
    status: Vec<u32>,
}

impl Table {
    fn new(product: f64, (light, heavy): (f64, f64)) -> Self {
        let mut random = Random(1);
        let ranges = [(product, product), (light, heavy), (-10.0, 50.0), (0.0, 6.0), (0.01, 0.01)];
        let columns = ranges.map(|(low, high)| (0..ROWS).map(|_| random.between(low, high)).collect());
        Self { columns, rho15: vec![0.0; ROWS], beta15: vec![0.0; ROWS], status: vec![0; ROWS] }
    }

    fn compute(&mut self, kernel: &Kernel, rows: usize) {
        for start in (0..ROWS).step_by(rows) {
            let part = start..start + rows;
            let arguments = self
                .columns
                .each_ref()
                .map(|column| Argument { values: &column[part.clone()], offsets: &[] });
            let results = &mut [&mut self.rho15[part.clone()], &mut self.beta15[part.clone()]];
            kernel.call(rows, &arguments, results, &mut self.status[part]).unwrap();
        }
    }

    /// Both sides must do the same work.
    fn assert_agreement(&mut self, ours: &Kernel, peer: &Kernel) {
        self.compute(peer, ROWS);
        let expected = self.rho15.clone();
        self.compute(ours, ROWS);
        // The peer gives up on the few rows that need bisection.
        let agreeing = self.rho15.iter().zip(expected).filter(|&(ours, peer)| (ours - peer).abs() < 1e-9);
        assert!(agreeing.count() >= ROWS - ROWS / 1000);
    }
}

/// Criterion times one contender after another, and a shared machine's speed drifts meanwhile.
/// So for the ratios they take turns, and each turn is compared with the C of the same round.
fn ratios(work: &str, table: &mut Table, rows: usize, kernels: &[(&String, &Kernel)]) -> String {
    let mut time = |kernel| {
        let start = Instant::now();
        table.compute(kernel, rows);
        start.elapsed().as_secs_f64() * 1e9 / ROWS as f64
    };
    let rounds: Vec<Vec<f64>> =
        (0..ROUNDS).map(|_| kernels.iter().map(|&(_, kernel)| time(kernel)).collect()).collect();
    let median = |figure: &dyn Fn(&Vec<f64>) -> f64| {
        let mut figures: Vec<_> = rounds.iter().map(figure).collect();
        figures.sort_by(f64::total_cmp);
        figures[ROUNDS / 2]
    };
    let line = |(index, (name, _)): (usize, &(&String, &Kernel))| {
        let (each, ratio) = (median(&|round| round[index]), median(&|round| round[0] / round[index]));
        format!("{work:26}{name:10}{each:7.1} ns a row {ratio:5.1}× C\n")
    };
    kernels.iter().enumerate().map(line).collect()
}

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(15)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(1500))
        .configure_from_args();
    let mut contenders = vec![("C".to_owned(), plain_c())];
    for width in Width::ALL.into_iter().filter(|&width| width <= Width::detect()) {
        contenders.push((format!("{width:?}"), Plugin::linked(plugin_up_to(width)).unwrap()));
    }
    let kernels: Vec<_> =
        contenders.iter().map(|(name, plugin)| (name, support::kernel(plugin, "rho15"))).collect();

    let mut summary = String::new();
    for (work, product, densities, rows) in [
        ("crude, one call", CRUDE, (780.0, 950.0), ROWS),
        ("fuel, one call", FUEL, (700.0, 900.0), ROWS),
        ("crude, 1000 rows a call", CRUDE, (780.0, 950.0), 1000),
        ("crude, 25 rows a call", CRUDE, (780.0, 950.0), 25),
        ("crude, 1 row a call", CRUDE, (780.0, 950.0), 1),
    ] {
        let mut table = Table::new(product, densities);
        table.assert_agreement(kernels[1].1, kernels[0].1);
        let mut group = criterion.benchmark_group(work);
        group.sampling_mode(SamplingMode::Flat).throughput(Throughput::Elements(ROWS as u64));
        let mut selected = false;
        for &(name, kernel) in &kernels {
            group.bench_function(name, |bencher| {
                selected = true;
                bencher.iter(|| table.compute(kernel, rows));
            });
        }
        if selected {
            summary += &ratios(work, &mut table, rows, &kernels);
        }
    }
    criterion.final_summary();
    print!("{summary}");
}
