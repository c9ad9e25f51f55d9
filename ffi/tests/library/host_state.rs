//! Calls from a host that has changed the floating-point modes, as Delphi programs do.

use std::arch::asm;

use poverka::*;

use crate::support::{Engine, Example, Line, ask, c, fields, with_line};

/// Every trap on, rounding up, small numbers flushed; the x87 in single precision.
const HOSTILE: (u32, u16) = (0xc040, 0x0840);
/// The defaults, with no flag raised.
const CLEAN: (u32, u16) = (0x1f80, 0x037f);

fn swap(modes: (u32, u16)) -> (u32, u16) {
    let mut old = (0, 0);
    // SAFETY: the operands have the sizes of their registers, and between two swaps the tests only
    // pass numbers on.
    unsafe {
        asm!(
            "stmxcsr [{}]", "fnstcw [{}]", "fnclex", "ldmxcsr [{}]", "fldcw [{}]",
            in(reg) &raw mut old.0, in(reg) &raw mut old.1, in(reg) &raw const modes.0, in(reg) &raw const modes.1,
        );
    }
    old
}

#[track_caller]
fn under<T>(modes: (u32, u16), call: impl FnOnce() -> T) -> T {
    let own = swap(modes);
    let value = call();
    assert_eq!(swap(own), modes, "modes and flags must be as the host left them");
    value
}

#[test]
fn the_hosts_modes_neither_change_a_bit_nor_are_changed() {
    let (usual, engine, job) = (Line::usual(), Engine::open(), c(Example::of("volume-meter", "pipe").text));
    let signalling = f64::from_bits(0x7ff0_0000_0000_0001);
    for modes in [HOSTILE, CLEAN] {
        for line in [usual, Line { dens: signalling, ..usual }, Line { masVol: 1e-310, ..usual }] {
            let found = under(modes, || with_line!(CalcIl, line));
            assert_eq!(fields(found).map(f64::to_bits), fields(line.calc()).map(f64::to_bits));
        }
        // SAFETY: the engine and the text are live.
        let answer = ask(|result| under(modes, || unsafe { poverka_run(engine.0, job.as_ptr(), result) }));
        assert_eq!(answer.json, engine.run(job.to_str().unwrap()).json);
    }
}
