//! One `CalcIl` call of the library file, beside the same formulas in plain C.

// It calls both through the system loader, as a host does.
#![allow(unsafe_code)]

use std::env::consts::{DLL_EXTENSION, DLL_PREFIX};
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use libloading::Library;
use poverka::Calc_Il;

const CALLS: usize = 100_000;
const ROUNDS: usize = 51;

#[rustfmt::skip]
type Function = extern "C" fn(
    f64, f64, f64, f64, f64, f64, f64, f64, bool, bool, f64, f64, f64, bool, f64, f64, i32, f64, f64,
) -> Calc_Il;

/// Compiled here and not in a build script, so that only the benchmark needs a C compiler.
fn plain_c() -> PathBuf {
    let library = Path::new(env!("CARGO_TARGET_TMPDIR")).join("calc-il-peer").with_extension(DLL_EXTENSION);
    let mut compile = Command::new("cc");
    compile.current_dir(env!("CARGO_MANIFEST_DIR"));
    compile.args(["-std=c99", "-O2", "-shared", "-fPIC", "-I../include", "benches/calc_il.c", "-lm", "-o"]);
    assert!(compile.arg(&library).status().expect("a C compiler named cc").success());
    library
}

fn load(path: PathBuf) -> Function {
    // SAFETY: both libraries are ours, define `CalcIl` as the header does, and stay loaded.
    unsafe { *Box::leak(Box::new(Library::new(path).unwrap())).get("CalcIl").unwrap() }
}

/// Density, temperature and pressure, spread evenly by multiples of irrational numbers.
fn readings() -> Vec<[f64; 3]> {
    let spread = |row: usize, root: f64| (row as f64 * root.sqrt()).fract();
    let reading =
        |row| [780.0 + 170.0 * spread(row, 2.0), 60.0 * spread(row, 3.0) - 10.0, 6.0 * spread(row, 5.0)];
    (0..CALLS).map(reading).collect()
}

#[rustfmt::skip]
fn call(function: Function, [rho, t, p]: [f64; 3], laboratory: bool) -> Calc_Il {
    let (bik, lab) = if laboratory { (0.0, rho) } else { (rho, 0.0) };
    function(
        bik, t, p, 1000.0, t + 0.5, p, 0.003, 0.004, laboratory, false, 0.3, 1050.0, 0.6, !laboratory, 20.0, 0.0,
        0, 0.0, lab,
    )
}

fn median(figures: impl Iterator<Item = f64>) -> f64 {
    let mut figures = Vec::from_iter(figures);
    figures.sort_by(f64::total_cmp);
    figures[figures.len() / 2]
}

fn resident_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    Some(status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?.trim().to_owned())
}

fn main() {
    let built =
        std::env::current_exe().unwrap().with_file_name(format!("{DLL_PREFIX}poverka.{DLL_EXTENSION}"));
    let (ours, peer, readings) = (load(built), load(plain_c()), readings());
    let start = Instant::now();
    call(ours, readings[0], false);
    println!("first call: {:.0} ms", start.elapsed().as_secs_f64() * 1e3);

    // `cargo test --benches` only checks that the two agree.
    let rounds = if std::env::args().any(|word| word == "--bench") { ROUNDS } else { 1 };
    let before = resident_memory();
    for (case, laboratory) in [("mass meter, analyser", false), ("volume meter, laboratory", true)] {
        for &reading in &readings {
            let [ours, peer] = [ours, peer].map(|function| call(function, reading, laboratory));
            assert!(
                (ours.Mnetto - peer.Mnetto).abs() < 1e-8 && (ours.V - peer.V).abs() < 1e-8,
                "{ours:?} {peer:?}"
            );
        }
        let time = |function| {
            let start = Instant::now();
            readings.iter().for_each(|&reading| _ = black_box(call(function, reading, laboratory)));
            start.elapsed().as_secs_f64() * 1e9 / CALLS as f64
        };
        // A shared machine's speed drifts, so they take turns and each round gives its own ratio.
        let times = Vec::from_iter((0..rounds).map(|_| [ours, peer].map(time)));
        let [ours, peer] = [0, 1].map(|side| median(times.iter().map(|round| round[side])));
        let ratio = median(times.iter().map(|round| round[0] / round[1]));
        println!("{case:26}CalcIl {ours:6.1} ns, C {peer:6.1} ns a call: {ratio:.2} times C");
    }
    if let Some((before, after)) = before.zip(resident_memory()) {
        println!("resident memory: {before} before and {after} after {} calls", 2 * (rounds + 1) * CALLS);
    }
}
