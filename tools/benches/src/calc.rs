//! One `Calc` call of the library file for 5 points of 5 runs, beside the same formulas in plain C.

use std::ptr;

use poverka::{POVERKA_OK, PoverkaMassOutput, PoverkaMassRun, PoverkaResult};

use crate::harness::{Random, assert_agreement, function, our_library, plain_c, race};

const POINTS: usize = 5;
const EACH: usize = 5;
const RUNS: usize = POINTS * EACH;
const PROVINGS: usize = 200;

#[rustfmt::skip]
type Function = unsafe extern "C" fn(
    *const PoverkaMassRun, i32, i32, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64,
    *mut PoverkaMassOutput, *mut *mut PoverkaResult,
) -> i32;

/// The scatter differs between provings, so that some need Z and some do not.
pub fn proving(random: &mut Random, each: usize) -> Vec<PoverkaMassRun> {
    let (t, rho) = (random.between(0.0, 40.0), random.between(800.0, 900.0));
    let scatter = random.between(10.0, 80.0);
    let run = |index: usize| PoverkaMassRun {
        t_pu: t + random.between(0.0, 0.05),
        P_pu: random.between(2.4, 2.5),
        rho_pp: rho + random.between(0.0, 0.05),
        t_pp: t + random.between(0.5, 0.55),
        P_pp: random.between(2.6, 2.7),
        N: 210_700.0 + random.between(-scatter, scatter),
        Q: 60.0 * (1 + index / each) as f64 + random.between(-1.0, 1.0),
        W: random.between(0.2, 0.4),
    };
    (0..POINTS * each).map(run).collect()
}

/// The arrays of runs, the arrays of points, and the single figures.
#[derive(Default)]
struct Figures([[f64; RUNS]; 4], [[f64; POINTS]; 2], [f64; 9]);

impl Figures {
    fn all(&self) -> impl Iterator<Item = &f64> {
        self.0.iter().flatten().chain(self.1.iter().flatten()).chain(&self.2)
    }

    #[rustfmt::skip]
    fn fill(&mut self, function: Function, runs: &[PoverkaMassRun], rho_lab: f64) {
        // SAFETY: zero is a valid number and a valid null.
        let mut out: PoverkaMassOutput = unsafe { std::mem::zeroed() };
        (out.size, out.run_capacity, out.point_capacity) = (size_of_val(&out), RUNS, POINTS);
        [out.V_pr, out.rho_pr, out.M_ref, out.KF] = self.0.each_mut().map(|array| array.as_mut_ptr());
        [out.Q_j, out.KF_j] = self.1.each_mut().map(|array| array.as_mut_ptr());
        // SAFETY: the runs and the arrays are as long as stated.
        let status = unsafe {
            function(
                runs[..RUNS].as_ptr(), POINTS as i32, EACH as i32, 2.07528, 304.8, 210_000.0, 12.7, 11.2e-6, 0.05,
                0.035, 0.2, 0.2, 0.025, 0.0068, rho_lab, 21.5, 0.0, &mut out, ptr::null_mut(),
            )
        };
        assert_eq!(status, POVERKA_OK);
        self.2 = [out.S, out.delta_zero, out.KF_range, out.theta_a, out.eps, out.theta, out.delta, out.student, out.Z];
    }
}

/// Our library file's function, and the peer's.
fn sides() -> [Function; 2] {
    // SAFETY: both define it as the header does.
    [our_library(), plain_c("calc")].map(|path| unsafe { function(&path, "Calc") })
}

/// One call of each side.
pub fn calls() -> [impl FnMut(); 2] {
    sides().map(|side| {
        let (runs, mut figures) = (proving(&mut Random(1), EACH), Figures::default());
        move || figures.fill(side, &runs, 0.0)
    })
}

pub fn run() {
    println!("Calc, {POINTS} points of {EACH} runs, for a call");
    let sides = sides();
    let mut random = Random(1);
    let provings = Vec::from_iter((0..PROVINGS).map(|_| proving(&mut random, EACH)));
    let mut figures = [Figures::default(), Figures::default()];
    for (case, rho_lab) in [("ρ15 from the densitometer", 0.0), ("ρ15 from the laboratory", 845.7)] {
        for runs in &provings {
            figures.iter_mut().zip(sides).for_each(|(figures, side)| figures.fill(side, runs, rho_lab));
            figures[0]
                .all()
                .zip(figures[1].all())
                .for_each(|(&ours, &peer)| assert_agreement(case, ours, peer));
        }
        let times = race(101, 2, |side| {
            let turn = provings.iter().cycle().take(10 * PROVINGS);
            turn.map(|runs| figures[side].fill(sides[side], runs, rho_lab)).count()
        });
        times.print_cost(case, 0, (1, "C"));
    }
}
