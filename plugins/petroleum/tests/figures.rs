//! Figures from outside the plugin, and the ends of every range.

mod support;

use std::sync::LazyLock;

use poverka_plugin_host::Plugin;
use support::{CRUDE, FUEL, LUBRICANT, answers, kernel, sample};

static PLUGIN: LazyLock<Plugin> = LazyLock::new(|| Plugin::linked(poverka_petroleum::plugin()).unwrap());

/// The results and the code of the reason, which is empty for a fine row.
fn row(name: &str, arguments: &[f64]) -> (Vec<f64>, &'static str) {
    let kernel = kernel(&PLUGIN, name);
    let (bits, status) = answers(kernel, &[arguments.to_vec()]).remove(0);
    let code = status.checked_sub(1).map_or("", |index| &kernel.reasons[index as usize].code);
    (bits.into_iter().map(f64::from_bits).collect(), code)
}

#[track_caller]
fn value(name: &str, arguments: &[f64]) -> f64 {
    let (results, code) = row(name, arguments);
    assert_eq!(code, "", "{name}{arguments:?}");
    results[0]
}

#[track_caller]
fn assert_near(found: f64, expected: f64, within: f64) {
    assert!((found - expected).abs() <= within, "{found} is not {expected} ± {within}");
}

fn density_at(product: f64, rho15: f64, t: f64, p: f64) -> f64 {
    rho15 * value("ctl", &[value("beta15", &[product, rho15]), t]) * value("cpl", &[rho15, t, p])
}

/// The examples of `r-50.2.076/density` and `petrolsoft/net-mass`, from a separate implementation.
#[test]
fn agrees_with_the_procedures_examples() {
    let rho15 = value("rho15", &[CRUDE, 836.15, 27.3, 2.45, 0.01]);
    let beta15 = value("beta15", &[CRUDE, rho15]);
    assert_near(rho15, 843.502045553, 1e-9);
    assert_near(beta15, 0.000862931848027, 1e-15);
    assert_near(value("beta", &[beta15, 27.3]), 0.000877586587074, 1e-15);
    assert_near(value("gamma", &[rho15, 27.3]), 0.000795111076174, 1e-15);
    assert_near(density_at(CRUDE, rho15, 16.32, 1.28), 843.343330314, 1e-9);

    // This ρ20 takes the β15 of the last cycle.
    let (found, _) = row("rho15", &[FUEL, 727.68, 10.36, 2.43, 0.01]);
    assert_near(found[0], 721.391638725, 1e-9);
    assert_near(found[0] * value("ctl", &[found[1], 20.0]), 716.78772287, 1e-8);
}

/// API MPMS 11.1-2004, examples 11.1.6.1-1 and -5, in SI: another standard on the same data.
#[test]
fn agrees_with_api_mpms() {
    for (product, rho, t, p, expected) in [
        (CRUDE, 946.918739324112, -33.16667, 0.0, 978.178),
        (FUEL, 787.5185666972143, 13.27778, 2.413165, 790.9209),
    ] {
        let rho15 = value("rho15", &[product, rho, 15.5556, 0.0, 0.01]);
        assert_near(density_at(product, rho15, t, p), expected, 0.02);
    }
}

/// Р 50.2.076-2010, table В.1, to half of its last digit.
#[test]
fn agrees_with_the_table_of_compressibility() {
    for (t, rho, gamma) in [(-50.0, 990.0, 0.408e-3), (-48.0, 1100.0, 0.353e-3), (-46.0, 1190.0, 0.324e-3)] {
        let rho15 = value("rho15", &[CRUDE, rho, t, 0.0, 0.01]);
        assert_near(value("gamma", &[rho15, t]), gamma, 0.0005e-3);
    }
}

/// The method as it is printed, with the platform's `exp`: ρ15 and the β15 of the last cycle.
fn as_printed(&[product, rho, t, p, tolerance]: &[f64; 5]) -> Option<(f64, f64)> {
    let mut estimate = rho;
    for cycle in 1..=50 {
        let (beta15, square) = (printed_beta15(product, estimate), estimate.powi(2));
        let ctl = (-beta15 * (t - 15.0) * (1.0 + 0.8 * beta15 * (t - 15.0))).exp();
        let gamma = 1e-3 * (-1.62080 + 0.00021592 * t + 0.87096e6 / square + 4.2092e3 * t / square).exp();
        let cpl = 1.0 / (1.0 - gamma * p.max(0.0));
        let previous = std::mem::replace(&mut estimate, rho / (ctl * cpl));
        if cycle >= 2 && (estimate - previous).abs() <= tolerance {
            return Some((estimate, beta15));
        }
    }
    None
}

fn printed_beta15(product: f64, rho15: f64) -> f64 {
    let (k0, k1, k2) = match (product, rho15) {
        (CRUDE, _) => (613.9723, 0.0, 0.0),
        (LUBRICANT, _) => (0.0, 0.6278, 0.0),
        (_, ..770.9) => (346.4228, 0.43884, 0.0),
        (_, ..788.0) => (2690.7440, 0.0, -0.0033762),
        (_, ..838.7) => (594.5418, 0.0, 0.0),
        _ => (186.9696, 0.4862, 0.0),
    };
    (k0 + k1 * rho15) / rho15.powi(2) + k2
}

#[test]
fn agrees_with_the_printed_method_over_the_whole_range() {
    let mut compared = 0;
    for arguments in sample(kernel(&PLUGIN, "rho15"), 20_000) {
        if let (found, "" | "negative_pressure") = row("rho15", &arguments) {
            let (rho15, beta15) = as_printed(arguments[..].try_into().unwrap()).unwrap();
            assert_near(found[0], rho15, 1e-9);
            assert_near(found[1], beta15, 1e-14);
            compared += 1;
        }
    }
    assert!(compared > 10_000, "{compared}");
}

#[test]
fn a_subgroup_starts_at_its_boundary() {
    for boundary in [770.9_f64, 788.0, 838.7] {
        for rho15 in [boundary.next_down(), boundary] {
            assert_near(value("beta15", &[FUEL, rho15]), printed_beta15(FUEL, rho15), 1e-17);
        }
    }
}

#[test]
fn estimates_that_alternate_go_to_bisection() {
    for (rho, t, expected) in [(739.48, 50.0, 770.9), (690.26, 120.0, 779.0)] {
        assert_eq!(as_printed(&[FUEL, rho, t, 0.0, 0.01]), None);
        let (found, code) = row("rho15", &[FUEL, rho, t, 0.0, 0.01]);
        assert_eq!(code, "bisection");
        assert_near(found[0], expected, 0.01);
        assert_eq!(found[1], value("beta15", &[FUEL, found[0]]));
        // The upper end of the bracket.
        assert!(density_at(FUEL, found[0], t, 0.0) >= rho && density_at(FUEL, found[0] - 0.01, t, 0.0) < rho);
        assert_eq!(row("rho15", &[FUEL, rho, t, -0.05, 0.01]), (found, "negative_pressure_and_bisection"));
    }
}

/// Light and hot under pressure, the estimates can run away from a root that is in range.
#[test]
fn every_density_in_range_is_found_again() {
    for (product, lowest) in [(CRUDE, 612), (FUEL, 612), (LUBRICANT, 802)] {
        for rho15 in (lowest..1164).step_by(5).map(f64::from) {
            for (t, p) in [(-50.0, 0.0), (-50.0, 10.34), (60.0, 5.0), (150.0, 0.0), (150.0, 10.34)] {
                let (found, code) = row("rho15", &[product, density_at(product, rho15, t, p), t, p, 1e-6]);
                assert!(matches!(code, "" | "bisection"), "{code} for {rho15} at {t}, {p}");
                assert_near(found[0], rho15, 1e-4);
            }
        }
    }
}

#[test]
fn a_small_negative_pressure_counts_as_zero() {
    let at_zero = row("rho15", &[CRUDE, 850.0, 30.0, 0.0, 0.01]).0;
    assert_eq!(row("rho15", &[CRUDE, 850.0, 30.0, -0.1, 0.01]), (at_zero, "negative_pressure"));
    assert_eq!(row("cpl", &[850.0, 30.0, -0.1]), (vec![1.0], "negative_pressure"));
}

#[test]
fn each_limit_holds_just_inside_and_fails_just_outside() {
    let t = [(-50.0, -50.001), (150.0, 150.001)];
    let p = [(10.34, 10.341), (0.0, -0.101)];
    let beta15 = [(1e-9, 0.0), (0.002, 0.00201)];
    let any = [(611.2, 611.199), (1163.899, 1163.9)];
    let crude = [(611.2, 611.199), (1163.799, 1163.8)];
    let lubricant = [(801.3, 801.299), (1163.899, 1163.9)];
    let rho15 = |product| vec![product, 850.0, 15.0, 0.0, 0.01];
    for (name, usual, index, limits, code) in [
        ("rho15", rho15(CRUDE), 1, crude, "rho15_range_crude"),
        ("rho15", rho15(FUEL), 1, any, "rho15_range_fuel"),
        ("rho15", rho15(LUBRICANT), 1, lubricant, "rho15_range_lubricant"),
        ("rho15", rho15(CRUDE), 2, t, "temperature_range"),
        ("rho15", rho15(CRUDE), 3, p, "pressure_range"),
        ("rho15", rho15(CRUDE), 4, [(1e-9, 0.0), (1.0, 1.001)], "tolerance_range"),
        ("beta15", vec![CRUDE, 0.0], 1, crude, "rho15_range_crude"),
        ("beta15", vec![FUEL, 0.0], 1, any, "rho15_range_fuel"),
        ("beta15", vec![LUBRICANT, 0.0], 1, lubricant, "rho15_range_lubricant"),
        ("beta", vec![0.001, 20.0], 0, beta15, "beta15_range"),
        ("beta", vec![0.001, 20.0], 1, t, "temperature_range"),
        ("ctl", vec![0.001, 20.0], 0, beta15, "beta15_range"),
        ("ctl", vec![0.001, 20.0], 1, t, "temperature_range"),
        ("gamma", vec![850.0, 20.0], 0, any, "rho15_range"),
        ("gamma", vec![850.0, 20.0], 1, t, "temperature_range"),
        ("cpl", vec![850.0, 20.0, 1.0], 0, any, "rho15_range"),
        ("cpl", vec![850.0, 20.0, 1.0], 1, t, "temperature_range"),
        ("cpl", vec![850.0, 20.0, 1.0], 2, p, "pressure_range"),
    ] {
        let mut arguments = usual;
        for (inside, outside) in limits {
            for (value, expected) in [(inside, ""), (outside, code)] {
                arguments[index] = value;
                assert_eq!(row(name, &arguments).1, expected, "{name}{arguments:?}");
            }
        }
    }
}

#[test]
fn the_range_is_judged_on_the_result_and_the_message_can_name_it() {
    assert!(value("rho15", &[LUBRICANT, 790.0, 60.0, 0.0, 0.01]) > 801.3);
    let cold = [LUBRICANT, 810.0, -20.0, 0.0, 0.01];
    let (found, code) = row("rho15", &cold);
    assert_eq!(code, "rho15_range_lubricant");
    assert_near(found[0], as_printed(&cold).unwrap().0, 1e-9);
}

#[test]
fn a_density_in_other_units_is_an_error() {
    for (product, code) in
        [(CRUDE, "no_rho15_crude"), (FUEL, "no_rho15_fuel"), (LUBRICANT, "no_rho15_lubricant")]
    {
        assert_eq!(row("rho15", &[product, 0.85, 20.0, 1.0, 0.01]).1, code);
    }
}

#[test]
fn messages_name_only_what_their_kernel_has() {
    for kernel in &PLUGIN.kernels {
        let names: Vec<_> = kernel.parameters.iter().map(|p| &p.name).chain(&kernel.results).collect();
        for text in kernel.reasons.iter().flat_map(|reason| [&reason.en, &reason.ru]) {
            let rest = names.iter().fold(text.clone(), |text, name| text.replace(&format!("{{{name}}}"), ""));
            assert!(rest != *text && !rest.contains('{'), "{}: {text}", kernel.name);
        }
    }
}
