//! The C entry points: any numbers and any texts, behind pointers that are as the header asks.

// The other side of the ABI edge.
#![allow(unsafe_code)]

use std::ffi::{CStr, CString};
use std::{mem, ptr};

use poverka::*;

const POINTS: usize = 4;
const RUNS: usize = 6;

thread_local! {
    static ENGINE: *mut PoverkaEngine = {
        let mut engine = ptr::null_mut();
        // SAFETY: the place is writable, and no result is asked for.
        assert_eq!(unsafe { poverka_engine_open(&mut engine, ptr::null_mut()) }, POVERKA_OK);
        engine
    };
}

/// The first byte picks the function, and the second its flags or sizes. For the functions of numbers, each
/// further nine bytes name one of a sound call's arguments and give the bits that replace it.
pub fn call(bytes: &[u8]) -> bool {
    let [function, flags, rest @ ..] = bytes else { return false };
    match function % 5 {
        0 => net_mass(*flags, rest),
        1 => mass_meter(*flags, rest),
        2 => volume_meter(*flags, rest),
        3 => batch(*flags, rest),
        _ => job(*flags, rest),
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let edit = [&[3][..], &1.5_f64.to_le_bytes()].concat();
    let numbers = (0..4).flat_map(|function| [vec![function, 0x53], [&[function, 0x53], &edit[..]].concat()]);
    let density = [b"\x04\x02rho15\x00\x00", &include_bytes!("../../../examples/density.yaml")[..]].concat();
    numbers.chain([density]).collect()
}

fn edit(numbers: &mut [f64], edits: &[u8]) {
    for [place, bits @ ..] in edits.as_chunks::<9>().0 {
        numbers[usize::from(*place) % numbers.len()] = f64::from_le_bytes(*bits);
    }
}

/// Whether the call gave figures. It never ends in a caught panic, and a refusal has a code and words.
fn answered(call: impl FnOnce(*mut *mut PoverkaResult) -> i32) -> bool {
    let mut result = ptr::null_mut();
    let status = call(&mut result);
    // SAFETY: the result is live until it is freed here, and its texts are copied before that.
    let [code, words] = unsafe {
        let texts = [poverka_result_code(result), poverka_result_message(result, POVERKA_RUSSIAN)];
        let texts = texts.map(|text| CStr::from_ptr(text).to_str().expect("UTF-8").to_owned());
        poverka_result_free(result);
        texts
    };
    let done = [POVERKA_OK, POVERKA_NEGATIVE].contains(&status);
    assert!(
        done || status != POVERKA_INTERNAL && !code.is_empty() && !words.is_empty(),
        "{status} {code} {words}"
    );
    done
}

/// Makes a call with a result and without, which takes the quick path. Both give the same bits: all
/// numbers, or all NaN.
fn both_ways(mut call: impl FnMut(*mut *mut PoverkaResult) -> (i32, Vec<f64>)) -> bool {
    let (quick_status, quick) = call(ptr::null_mut());
    let done = answered(|result| {
        let (status, figures) = call(result);
        let same =
            figures.iter().zip(&quick).all(|(a, b)| a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan());
        assert!(status == quick_status && same, "{status} {figures:?}\n{quick_status} {quick:?}");
        status
    });
    assert!(quick.iter().all(|figure| if done { figure.is_finite() } else { figure.is_nan() }), "{quick:?}");
    done
}

fn net_mass(flags: u8, edits: &[u8]) -> bool {
    let mut numbers =
        [850.0, 20.0, 0.5, 100.0, 21.0, 0.4, 0.01, 0.02, 0.3, 1010.0, 0.25, 20.0, 851.0, 5.0, 852.0];
    edit(&mut numbers, edits);
    let [
        rho,
        t,
        p,
        amount,
        t_bik,
        p_bik,
        solids,
        salt,
        water,
        rho_water,
        analyser,
        t_lab,
        rho_bik,
        flow,
        rho20,
    ] = numbers;
    let [off, by_mass, mass] = [1, 2, 4].map(|bit| flags & bit);
    both_ways(|result| {
        // SAFETY: the output is a struct of numbers, and `result` is null or writable.
        unsafe {
            let mut out: Calc_Il = mem::zeroed();
            let status = poverka_calc_il(
                rho, t, p, amount, t_bik, p_bik, solids, salt, off, by_mass, water, rho_water, analyser,
                mass, t_lab, rho_bik, 7200, flow, rho20, &mut out, result,
            );
            (status, vec![out.rho15, out.V, out.V15, out.mas, out.Mballast, out.Mnetto])
        }
    })
}

/// The constants of a proving, then `WIDTH` numbers for each run; and how many points and runs are declared.
fn proving<const WIDTH: usize>(
    constants: &[f64],
    run: [f64; WIDTH],
    sizes: u8,
    edits: &[u8],
) -> (Vec<f64>, i32, i32) {
    let (points, runs) = (usize::from(sizes & 15) % (POINTS + 1), usize::from(sizes >> 4) % (RUNS + 1));
    let mut numbers = constants.to_vec();
    for index in 0..POINTS * RUNS {
        let mut run = run;
        run[5] *= 1.0 + (index * 7 % 5) as f64 * 4e-5;
        run[6] *= (index / runs.max(1) + 1) as f64;
        numbers.extend(run);
    }
    edit(&mut numbers, edits);
    (numbers, points as i32, runs as i32)
}

fn mass_meter(sizes: u8, edits: &[u8]) -> bool {
    let constants =
        [1.81, 254.5, 210_000.0, 12.7, 1.12e-5, 0.05, 0.035, 0.2, 0.2, 0.025, 0.0068, 844.7, 21.5, 1128.0];
    let (n, points, runs) =
        proving(&constants, [8.8, 2.6, 877.7, 9.4, 2.8, 190_700.0, 60.0, 22.0], sizes, edits);
    both_ways(|result| {
        let mut factors = [f64::NAN; POINTS * RUNS];
        // SAFETY: a run is eight doubles, there are as many runs as any size declares, and the output's
        // pointers are null but for one with room for them all.
        unsafe {
            let mut out: PoverkaMassOutput = mem::zeroed();
            (out.size, out.run_capacity, out.point_capacity) = (size_of_val(&out), POINTS * RUNS, POINTS);
            out.KF = factors.as_mut_ptr();
            let status = Calc(
                n[constants.len()..].as_ptr().cast(),
                points,
                runs,
                n[0],
                n[1],
                n[2],
                n[3],
                n[4],
                n[5],
                n[6],
                n[7],
                n[8],
                n[9],
                n[10],
                n[11],
                n[12],
                n[13],
                &mut out,
                result,
            );
            (status, vec![out.S, out.KF_range, out.theta, out.delta, out.Z, factors[0]])
        }
    })
}

fn volume_meter(sizes: u8, edits: &[u8]) -> bool {
    let constants = [0.127, 1.12e-5, 254.5, 210_000.0, 12.7, 1.44e-6, 842.9, 20.5, 0.025, 0.05, 0.2, 0.2];
    let run = [15.1, 2.76, 842.9, 15.7, 2.9, 840.3, 100.0, 15.2, 2.84, 183.5, 11.4];
    let (n, points, runs) = proving(&constants, run, sizes, edits);
    both_ways(|result| {
        let mut errors = [f64::NAN; POINTS];
        // SAFETY: as for the mass meter, with runs of eleven doubles.
        unsafe {
            let mut out: PoverkaVolumeOutput = mem::zeroed();
            (out.size, out.run_capacity, out.point_capacity) = (size_of_val(&out), POINTS * RUNS, POINTS);
            out.delta_j = errors.as_mut_ptr();
            let status = CalcVolume(
                n[constants.len()..].as_ptr().cast(),
                points,
                runs,
                sizes & 8,
                n[0],
                n[1],
                n[2],
                n[3],
                n[4],
                &n[5],
                n[6],
                n[7],
                n[8],
                n[9],
                n[10],
                n[11],
                &mut out,
                result,
            );
            (status, vec![out.S, out.K_range, out.theta, out.delta, out.Z, errors[0]])
        }
    })
}

/// A row has figures exactly where its status says so, and where an ordinary job of it has.
fn batch(rows: u8, edits: &[u8]) -> bool {
    let rows = usize::from(rows % 64) + 1;
    let mut numbers: Vec<f64> = [0.0, 850.0, 20.0, 0.5].iter().flat_map(|&value| vec![value; rows]).collect();
    edit(&mut numbers, edits);
    let (inputs, outputs) = ([c"product", c"rho", c"t", c"P"].map(CStr::as_ptr), [c"rho15".as_ptr()]);
    let columns: Vec<*const f64> = numbers.chunks(rows).map(<[f64]>::as_ptr).collect();
    let (mut batch, mut found, mut status) = (ptr::null_mut(), vec![0.0; rows], vec![0; rows]);
    // SAFETY: every array is as long as is said of it, and the batch is used between its opening and closing.
    unsafe {
        let (engine, id) = (ENGINE.with(|engine| *engine), c"r-50.2.076/density".as_ptr());
        assert!(answered(|result| poverka_batch_open(
            engine,
            id,
            inputs.as_ptr(),
            4,
            outputs.as_ptr(),
            1,
            &mut batch,
            result
        )));
        let (lengths, into) = ([rows; 4], [found.as_mut_ptr()]);
        let done = answered(|result| {
            poverka_batch_run(
                batch,
                rows,
                columns.as_ptr(),
                lengths.as_ptr(),
                4,
                into.as_ptr(),
                1,
                status.as_mut_ptr(),
                result,
            )
        });
        for row in 0..rows {
            let given: Vec<f64> = numbers.iter().skip(row).step_by(rows).copied().collect();
            let usable = status[row] & POVERKA_ROW_STATE != POVERKA_ROW_UNUSABLE;
            assert_eq!(usable, found[row].is_finite(), "{given:?}");
            if row == 0 || given != [0.0, 850.0, 20.0, 0.5] {
                assert_eq!(
                    usable,
                    answered(|result| poverka_batch_explain(batch, given.as_ptr(), 4, result)),
                    "{given:?}"
                );
            }
        }
        poverka_batch_close(batch);
        done
    }
}

/// A value's name, its row and a job, parted by zero bytes.
fn job(depth: u8, texts: &[u8]) -> bool {
    let mut texts = texts.split(|&byte| byte == 0).filter_map(|text| CString::new(text).ok());
    let [name, row, job] = std::array::from_fn(|_| texts.next().unwrap_or_default());
    let (engine, row) =
        (ENGINE.with(|engine| *engine), if row.is_empty() { ptr::null() } else { row.as_ptr() });
    // SAFETY: the engine is never closed, and the strings outlive the calls.
    unsafe {
        answered(|result| {
            poverka_explain(engine, job.as_ptr(), name.as_ptr(), row, usize::from(depth % 4), result)
        });
        answered(|result| poverka_run(engine, job.as_ptr(), result))
    }
}
