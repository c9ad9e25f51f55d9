//! Times the engine, the kernels and the C library, each beside its peer, and checks that the two agree.
//!
//! `cargo run --release -p poverka-benches [NAME…]`

use std::process::ExitCode;

use poverka_benches::{calc, calc_il, growth, net_mass, rho15};

const ALL: [(&str, fn()); 5] = [
    ("rho15", rho15::run),
    ("net-mass", net_mass::run),
    ("calc-il", calc_il::run),
    ("calc", calc::run),
    ("growth", growth::run),
];

fn main() -> ExitCode {
    let asked: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = asked.iter().find(|name| ALL.iter().all(|known| known.0 != *name)) {
        eprintln!("there is no benchmark `{unknown}`; choose among {}", ALL.map(|known| known.0).join(", "));
        return ExitCode::from(2);
    }
    if cfg!(debug_assertions) {
        eprintln!("this is a debug build, so its figures mean nothing; add --release");
    }
    for (_, run) in ALL.iter().filter(|known| asked.is_empty() || asked.iter().any(|name| name == known.0)) {
        run();
    }
    ExitCode::SUCCESS
}
