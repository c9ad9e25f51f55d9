//! One `CalcIl` call of the library file, beside the same formulas in plain C.

use std::hint::black_box;
use std::time::Instant;

use poverka::Calc_Il;

use crate::harness::{Random, assert_agreement, function, our_library, plain_c, race};

const CALLS: usize = 100_000;
const ROUNDS: usize = 51;

#[rustfmt::skip]
type Function = extern "C" fn(
    f64, f64, f64, f64, f64, f64, f64, f64, bool, bool, f64, f64, f64, bool, f64, f64, i32, f64, f64,
) -> Calc_Il;

#[rustfmt::skip]
fn call(function: Function, [rho, t, p]: [f64; 3], laboratory: bool) -> Calc_Il {
    let (bik, lab) = if laboratory { (0.0, rho) } else { (rho, 0.0) };
    function(
        bik, t, p, 1000.0, t + 0.5, p, 0.003, 0.004, laboratory, false, 0.3, 1050.0, 0.6, !laboratory, 20.0, 0.0,
        0, 0.0, lab,
    )
}

fn resident_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    Some(status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?.trim().to_owned())
}

/// Our library file's function, and the peer's.
fn sides() -> [Function; 2] {
    // SAFETY: both define it as the header does.
    [our_library(), plain_c("calc_il")].map(|path| unsafe { function(&path, "CalcIl") })
}

/// One call of each side.
pub fn calls() -> [impl FnMut(); 2] {
    sides().map(|side| move || assert!(call(side, black_box([850.0, 20.0, 2.0]), false).Mnetto.is_finite()))
}

pub fn run() {
    println!("CalcIl, for a call");
    let sides = sides();
    let mut random = Random(1);
    let reading =
        |_| [(780.0, 950.0), (-10.0, 50.0), (0.0, 6.0)].map(|(low, high)| random.between(low, high));
    let readings = Vec::from_iter((0..CALLS).map(reading));
    let start = Instant::now();
    call(sides[0], readings[0], false);
    let (first, before) = (start.elapsed(), resident_memory());

    for (case, laboratory) in [("mass meter, analyser", false), ("volume meter, laboratory", true)] {
        for &reading in &readings {
            let figures = |out: Calc_Il| [out.rho15, out.V, out.V15, out.mas, out.Mballast, out.Mnetto];
            let [ours, peer] = sides.map(|function| figures(call(function, reading, laboratory)));
            assert!(ours[0].is_finite());
            ours.iter().zip(peer).for_each(|(&ours, peer)| assert_agreement(case, ours, peer));
        }
        let times = race(ROUNDS, 2, |side| {
            readings.iter().for_each(|&reading| _ = black_box(call(sides[side], reading, laboratory)));
            CALLS
        });
        times.print_cost(case, 0, (1, "C"));
    }
    println!("  the first call took {:.0} ms", first.as_secs_f64() * 1e3);
    if let Some((before, after)) = before.zip(resident_memory()) {
        println!("  resident memory: {before} before and {after} after {} calls", 2 * (ROUNDS + 1) * CALLS);
    }
}
