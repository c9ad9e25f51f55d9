//! `Calc` and `CalcVolume`.

use std::collections::BTreeMap;
use std::ptr;

use poverka::*;
use serde_json::Value as Json;

use crate::support::{Answer, Example, ask, assert_close, given};

const UNTOUCHED: f64 = -777.0;
const ROOM: usize = 64;

/// What a call wrote, by the name of its field.
pub type Figures = BTreeMap<&'static str, Vec<f64>>;

/// Makes an output, lets `$call` fill it, and gives the answer with all that was written.
/// A call that asks for no result takes a quicker way, which must end in the same status and bits.
macro_rules! filled {
    ($type:ident, [$($value:ident)*], [$($array:ident)*], $call:expr) => {{
        #[allow(unused_mut)]
        let mut fill = |result: *mut *mut PoverkaResult| {
            $(let mut $array = vec![UNTOUCHED; ROOM];)*
            let mut output = $type {
                size: size_of::<$type>(), run_capacity: ROOM, point_capacity: ROOM,
                $($value: UNTOUCHED,)* $($array: $array.as_mut_ptr(),)*
            };
            let status = $call(&mut output, result);
            let mut figures = Figures::from([$((stringify!($value), vec![output.$value]),)* $((stringify!($array), $array),)*]);
            figures.values_mut().for_each(|column| column.retain(|&value| value != UNTOUCHED));
            (status, figures)
        };
        let (mut status, mut figures) = (0, Figures::new());
        let answer = ask(|result| {
            (status, figures) = fill(result);
            status
        });
        // The first records a plan, and the second follows it.
        for _ in 0..2 {
            assert_eq!(format!("{:?}", fill(ptr::null_mut())), format!("{:?}", (status, &figures)));
        }
        (answer, figures)
    }};
}

fn matrix<Run>(example: &Example, read: impl Fn(&dyn Fn(&str) -> f64) -> Run) -> (Vec<Run>, i32, i32) {
    let rows = example.inputs["runs"].as_array().unwrap();
    let each = rows.iter().filter(|row| row["point"] == rows[0]["point"]).count();
    let in_place = |(index, row): (usize, &Json)| row["point"] == index / each + 1;
    assert!(rows.iter().enumerate().all(in_place), "the legacy functions need equal runs in every point");
    let runs = rows.iter().map(|row| read(&|name| given(row, name))).collect();
    (runs, (rows.len() / each) as i32, each as i32)
}

pub struct MassCall<'a> {
    runs: *mut PoverkaMassRun,
    points: i32,
    each: i32,
    output: Option<&'a mut PoverkaMassOutput>,
}

#[rustfmt::skip]
pub fn mass(function: MassFunction, example: &Example, alter: impl Fn(&mut MassCall)) -> (Answer, Figures) {
    let (mut runs, points, each) = matrix(example, |g| PoverkaMassRun {
        t_pu: g("t_pu"), P_pu: g("P_pu"), rho_pp: g("rho_pp"), t_pp: g("t_pp"), P_pp: g("P_pp"),
        N: g("N"), Q: g("Q"), W: g("W"),
    });
    let g = |name| example.input(name);
    filled!(
        PoverkaMassOutput,
        [S delta_zero KF_range theta_a eps theta delta student Z],
        [V_pr rho_pr M_ref KF Q_j KF_j],
        |output, result| {
            let mut made = MassCall { runs: runs.as_mut_ptr(), points, each, output: Some(output) };
            alter(&mut made);
            // SAFETY: the tests pass null, or memory that is as the header asks.
            unsafe { function(
                made.runs, made.points, made.each, g("V0"), g("D"), g("E"), g("wall"), g("alpha_t"),
                g("delta_pu"), g("delta_pp"), g("dt_pu"), g("dt_pp"), g("delta_ivk"), g("ZS"), g("rho_lab"),
                g("t_lab"), g("rho_water"), made.output.map_or(ptr::null_mut(), ptr::from_mut), result
            ) }
        }
    )
}

#[rustfmt::skip]
pub fn volume(function: VolumeFunction, example: &Example, flag: u8) -> (Answer, Figures) {
    let (runs, points, each) = matrix(example, |g| PoverkaVolumeRun {
        t_pu: g("t_pu"), P_pu: g("P_pu"), rho_pp: g("rho_pp"), t_pp: g("t_pp"), P_pp: g("P_pp"),
        N: g("N"), Q: g("Q"), t_pr: g("t_pr"), P_pr: g("P_pr"), f: g("f"), t_rod: g("t_rod"),
    });
    let (g, rod) = (|name| example.input(name), example.inputs["alpha_rod"].as_f64());
    filled!(
        PoverkaVolumeOutput,
        [S K_range student eps theta_a theta delta Z Q_min Q_max],
        [K V_pr CTL_pu CTL_pr CPL_pu CPL_pr S_k K_k student_k eps_k theta_a_k theta_k delta_k Z_k
         theta_a_piecewise_k theta_piecewise_k delta_piecewise_k Z_piecewise_k Q_min_k Q_max_k
         K_j S_j student_j eps_j theta_j delta_j Z_j Q_j f_j],
        // SAFETY: all memory is as the header asks.
        |output, result| unsafe { function(
            runs.as_ptr(), points, each, flag, g("V0"), g("alpha_t"), g("D"), g("E"), g("wall"),
            rod.as_ref().map_or(ptr::null(), ptr::from_ref), g("rho_lab"), g("t_lab"), g("delta_ivk"),
            g("delta_pu"), g("dt_pu"), g("dt_pr"), output, result
        ) }
    )
}

// The types of `Calc` and `CalcVolume`, which may be this build's or a loaded copy's.
#[rustfmt::skip]
pub type MassFunction = unsafe extern "C" fn(
    *const PoverkaMassRun, i32, i32, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64, f64,
    *mut PoverkaMassOutput, *mut *mut PoverkaResult,
) -> i32;
#[rustfmt::skip]
pub type VolumeFunction = unsafe extern "C" fn(
    *const PoverkaVolumeRun, i32, i32, u8, f64, f64, f64, f64, f64, *const f64, f64, f64, f64, f64, f64, f64,
    *mut PoverkaVolumeOutput, *mut *mut PoverkaResult,
) -> i32;

/// Compares every figure that `result` lists, and counts them. An absent Z is 0.
#[track_caller]
fn compare(figures: &Figures, result: &Json) -> usize {
    let tables = result["tables"].as_object().into_iter().flat_map(|tables| tables.values());
    let rows = tables.flat_map(|table| table.as_array().unwrap().iter().enumerate());
    let mut compared = 0;
    for (row, values) in rows.chain([(0, &result["values"])]) {
        for (name, column) in figures.iter().filter(|figure| values.get(figure.0).is_some()) {
            assert_close(name, column[row], given(values, name));
            compared += 1;
        }
    }
    compared
}

#[track_caller]
pub fn assert_agreement(case: &str, example: &Example, (answer, figures): (Answer, Figures)) {
    assert_eq!(answer.status, POVERKA_OK, "{case}: {}", answer.english);
    assert!(compare(&figures, &example.expected) > 0, "{case}");
    // Each field that the example passes over must still hold the quantity of its own name.
    let computed = figures.values().flatten().count()
        - figures
            .iter()
            .filter(|figure| figure.0.starts_with('Z'))
            .flat_map(|z| z.1)
            .filter(|&&z| z == 0.0)
            .count();
    assert_eq!(compare(&figures, &answer.json), computed, "{case}");
}

#[test]
fn calc_gives_the_figures_of_the_examples() {
    let cases = ["", "ratio-0_4", "ratio-7_992", "ratio-8_008", "water-at-20", "wet"];
    for case in cases {
        let example = Example::of("mass-meter", case);
        assert_agreement(case, &example, mass(Calc, &example, |_| {}));
    }
    assert_eq!(mass(Calc, &Example::of("mass-meter", "ratio-8_008"), |_| {}).1["Z"], [0.0]);
}

#[test]
fn calc_volume_gives_the_figures_of_the_examples() {
    for case in ["pipe", "compact", "laboratory", "no-limits", "no-scatter", "up-and-down"] {
        let example = Example::of("volume-meter", case);
        let pipe = example.inputs["prover"] == "pipe";
        assert_agreement(case, &example, volume(CalcVolume, &example, pipe.into()));
    }
}

/// That shows that the quick way is taken, which the comparisons above cannot.
#[test]
#[rustfmt::skip]
fn a_proving_like_the_last_allocates_nothing() {
    let run = |index: u8| PoverkaVolumeRun {
        t_pu: 20.0, P_pu: 1.0, rho_pp: 850.0, t_pp: 20.0, P_pp: 1.0, N: 10_000.0 + f64::from(index % 3),
        Q: 100.0 + f64::from(index), t_pr: 21.0, P_pr: 1.1, f: 500.0, t_rod: 0.0,
    };
    let volume = Vec::from_iter((0..25).map(run));
    let mass = Vec::from_iter(volume.iter().map(|&PoverkaVolumeRun { t_pu, P_pu, rho_pp, t_pp, P_pp, N, Q, .. }| {
        PoverkaMassRun { t_pu, P_pu, rho_pp, t_pp, P_pp, N, Q, W: 0.0 }
    }));
    // SAFETY: zero is a valid number and a valid null, and each matrix has 25 runs.
    let both = || unsafe {
        let mut out = PoverkaMassOutput {
            size: size_of::<PoverkaMassOutput>(), run_capacity: 25, point_capacity: 5, ..std::mem::zeroed()
        };
        let status = Calc(
            mass.as_ptr(), 5, 5, 2.0, 300.0, 2e5, 12.0, 1e-5, 0.05, 0.03, 0.2, 0.2, 0.025, 0.01, 0.0, 0.0, 0.0,
            &mut out, ptr::null_mut(),
        );
        assert!(status == POVERKA_OK && out.delta > 0.0);
        let mut out = PoverkaVolumeOutput {
            size: size_of::<PoverkaVolumeOutput>(), run_capacity: 25, point_capacity: 5, ..std::mem::zeroed()
        };
        let status = CalcVolume(
            volume.as_ptr(), 5, 5, 1, 2.0, 1e-5, 300.0, 2e5, 12.0, ptr::null(), 0.0, 0.0, 0.025, 0.05, 0.2, 0.2,
            &mut out, ptr::null_mut(),
        );
        assert!(status == POVERKA_OK && out.delta > 0.0);
    };
    both();
    assert_eq!(allocation_counter::measure(both).count_total, 0);
}

#[test]
fn a_compact_prover_needs_its_rod() {
    let (answer, figures) = volume(CalcVolume, &Example::of("volume-meter", "pipe"), 0);
    assert!(answer.status == POVERKA_UNUSABLE && answer.english.contains("alpha_rod"), "{answer:?}");
    assert!(figures.values().all(|column| !column.is_empty() && column.iter().all(|value| value.is_nan())));
}

#[test]
fn a_wrong_call_is_refused_and_leaves_no_figure() {
    fn output<'a>(call: &'a mut MassCall) -> &'a mut PoverkaMassOutput {
        call.output.as_mut().unwrap()
    }
    let example = Example::of("mass-meter", "");
    let refused = |status, code, alter: fn(&mut MassCall)| {
        let (answer, figures) = mass(Calc, &example, alter);
        answer.assert(status, code);
        assert!(figures.values().flatten().all(|value| value.is_nan()), "{code}");
        figures
    };
    refused(POVERKA_BAD_CALL, "call_null", |call| call.runs = ptr::null_mut());
    refused(POVERKA_BAD_CALL, "call_null", |call| call.output = None);
    refused(POVERKA_BAD_CALL, "call_too_large", |call| (call.points, call.each) = (i32::MAX, i32::MAX));
    refused(POVERKA_UNUSABLE, "legacy_too_few_runs", |call| call.points = -3);
    refused(POVERKA_UNUSABLE, "legacy_too_few_runs", |call| call.each = 1);
    assert!(refused(POVERKA_BAD_CALL, "call_too_small", |call| output(call).size -= 1)["S"].is_empty());
    assert_eq!(
        refused(POVERKA_BAD_CALL, "call_too_small", |call| output(call).run_capacity = 4)["KF"].len(),
        4
    );
    assert_eq!(
        refused(POVERKA_BAD_CALL, "call_too_small", |call| output(call).point_capacity = 1)["Q_j"].len(),
        1
    );

    // SAFETY: the matrix has a first run.
    let (answer, figures) = mass(Calc, &example, |call| unsafe { (*call.runs).W = f64::NAN });
    assert!(answer.status == POVERKA_UNUSABLE && figures["delta"][0].is_nan(), "NaN must not mean dry oil");

    let (answer, figures) = mass(Calc, &example, |call| output(call).KF = ptr::null_mut());
    assert!(answer.status == POVERKA_OK && figures["KF"].is_empty() && figures["delta"][0] > 0.0);
}
