//! `CalcIl` and its sibling.

use std::{ptr, thread};

use poverka::*;

use crate::support::{Example, Line, assert_net_mass, fields, with_line};

#[test]
fn it_gives_the_figures_of_the_examples() {
    let cases = "analyser both-densities default-product idle-line idle-sensor lab-and-analyser laboratory";
    for case in cases.split(' ') {
        let example = Example::of("net-mass", case);
        let (line, mut output) = (Line::of(&example), Line::usual().calc());
        assert_net_mass(line.calc(), &example);
        let answer = line.ask(&mut output);
        answer.assert(POVERKA_OK, "");
        assert_eq!(output, line.calc());
        assert_eq!(answer.json["values"]["M_net"].as_f64(), Some(output.Mnetto));
        assert_eq!(answer.english.contains("warning["), case == "idle-sensor", "{case}");
    }
}

#[test]
fn the_first_density_above_zero_counts_and_unused_parameters_do_not() {
    let usual = Line::usual();
    for same in [
        Line { densBik: 900.0, rhoN20: 900.0, tempNlab: f64::INFINITY, W: -1.0, W_type: 1, ..usual },
        Line { dens: 0.0, densBik: usual.dens, rhoN20: 900.0, ..usual },
        Line { mass_meter: 0xff, ..usual },
        Line { mass_meter: 2, ..usual },
    ] {
        assert_eq!(same.calc(), usual.calc());
    }
    let idle = Line { masVol: 0.0, dens: 3.0, Wvlag: -25.0, temp: f64::NAN, RhoStPv: 0.0, ..usual };
    assert_eq!(fields(idle.calc()), [0.0; 9]);
}

#[test]
fn a_failure_is_nan_in_every_field_and_has_a_reason() {
    let usual = Line::usual();
    for (line, named) in [
        (Line { masVol: -1.0, ..usual }, "amount"),
        (Line { masVol: f64::NAN, ..usual }, "amount"),
        (Line { dens: 0.0, ..usual }, "rho_bik"),
        (Line { dens: f64::INFINITY, ..usual }, "rho_bik"),
        (Line { dens: 300.0, ..usual }, "rho15"),
        (Line { temp: 151.0, ..usual }, "151"),
        (Line { Wvlag: f64::NAN, ..usual }, "water"),
        (Line { Wmp: f64::NAN, ..usual }, "W_solids"),
        (Line { Wvlag: 100.0, ..usual }, "100"),
    ] {
        let mut output = usual.calc();
        // SAFETY: the output is writable.
        let quick = unsafe { with_line!(poverka_calc_il, line, &mut output, ptr::null_mut()) };
        let answer = line.ask(&mut output);
        assert_eq!((quick, answer.status), (POVERKA_UNUSABLE, POVERKA_UNUSABLE), "{named}");
        assert!(answer.english.contains(named) && answer.russian.contains("ошибка["), "{answer:?}");
        assert!(fields(line.calc()).into_iter().chain(fields(output)).all(f64::is_nan), "{named}");
    }
    usual.ask(ptr::null_mut()).assert(POVERKA_BAD_CALL, "call_null");
}

#[test]
fn only_a_threads_first_call_allocates() {
    let usual = Line::usual();
    let lines = [
        usual,
        Line { masVol: 0.0, ..usual },
        Line { pres: -0.01, ..usual },
        Line { dens: 0.0, rhoN20: 850.0, tempNlab: 20.0, Woff: 1, W: 0.3, mass_meter: 0, ..usual },
    ];
    usual.calc();
    let counted =
        allocation_counter::measure(|| lines.iter().for_each(|line| assert!(line.calc().Mnetto >= 0.0)));
    assert_eq!(counted.count_total, 0);

    let failing = [Line { temp: 500.0, ..usual }, Line { dens: 0.0, ..usual }];
    let fail = || failing.iter().for_each(|line| assert!(line.calc().Mnetto.is_nan()));
    fail();
    assert_eq!(allocation_counter::measure(|| (0..100).for_each(|_| fail())).bytes_current, 0);
}

#[test]
fn threads_get_the_same_bits_even_while_they_end() {
    struct AtExit(Line, Calc_Il);
    impl Drop for AtExit {
        fn drop(&mut self) {
            assert_eq!(self.0.calc(), self.1);
        }
    }
    thread_local!(static LAST: std::cell::Cell<Option<AtExit>> = const { std::cell::Cell::new(None) });

    let usual = Line::usual();
    let series =
        move || Vec::from_iter((0..200).map(|step| Line { dens: 800.0 + f64::from(step), ..usual }.calc()));
    let expected = usual.calc();
    let work = move || {
        LAST.set(Some(AtExit(usual, expected)));
        series()
    };
    for thread in [(); 8].map(|()| thread::spawn(work)) {
        assert_eq!(thread.join().unwrap(), series());
    }
}
